import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, concentration


def test_the_plate_agrees_with_kirsch_and_with_howland():
    assert concentration.plate_with_hole(1, 1e-9) == pytest.approx(3)
    d, on_gross_area = np.linspace(0.1, 0.5, 5), np.array([3.03, 3.14, 3.36, 3.74, 4.32])
    assert concentration.plate_with_hole(1, d) == pytest.approx(on_gross_area * (1 - d), rel=0.01)


@pytest.mark.parametrize(
    ("loading", "D", "A", "b"),
    [
        ("bending", 1.2, 0.97098, -0.21796),
        ("bending", 2, 0.90879, -0.28598),
        ("axial", 1.5, 0.99957, -0.28221),
        ("torsion", 1.2, 0.83425, -0.21649),
    ],
)
def test_the_shoulder_agrees_with_nortons_power_laws(loading, D, A, b):
    r = np.array([0.08, 0.1, 0.15, 0.2])
    assert concentration.stepped_shaft(D, 1, r, loading) == pytest.approx(A * r**b, rel=0.08)


@pytest.mark.parametrize("loading", ["axial", "bending"])
def test_the_two_ranges_of_a_fit_meet(loading):
    D = np.linspace(1.05, 3, 20)
    below, above = (concentration.stepped_shaft(D, 1, (D - 1) / k, loading) for k in (3.99, 4.01))
    assert below == pytest.approx(above, rel=0.02)


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        (concentration.plate_with_hole, (1, 1), "narrower"),
        (concentration.stepped_shaft, (1, 2, 0.1, "axial"), "larger than the shaft"),
        (concentration.stepped_shaft, (2, 1, 0.1, "torsion"), "0.25 to 4"),
        (concentration.stepped_shaft, (2, 1, 0.1, "shear"), "no known loading"),
    ],
)
def test_values_out_of_range_are_refused(function, arguments, message):
    with pytest.raises(OutOfRangeError, match=message):
        function(*arguments)
