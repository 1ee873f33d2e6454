import math
import sys
from importlib.metadata import EntryPoint

import numpy as np
import pytest
import sympy

from question_bank.solvers import (
    OutOfRangeError,
    all_series,
    all_solvers,
    belts,
    registry,
    screws,
    shafts,
    solver,
    stress,
)
from question_bank.solvers.core import screening
from question_bank.solvers.tables import threads


def test_one_solver_runs_on_floats_arrays_and_symbols():
    T, tau = sympy.symbols("T tau", positive=True)
    assert shafts.diameter(math.pi, 2.0) == pytest.approx(2)
    assert shafts.diameter(np.array([1, 8]) * math.pi, 2.0) == pytest.approx([2, 4])
    assert float(shafts.diameter(T, tau).subs({T: sympy.pi, tau: 2})) == pytest.approx(2)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: shafts.diameter(-1, 1), "shafts.diameter needs T to be above zero"),
        (lambda: shafts.diameter(1, tau=0), "needs tau to be above zero"),
        (lambda: shafts.diameter(np.array([1, -1]), 1), "needs T"),
        (lambda: belts.slack_tension(1, 1, 0.9), "must pull harder"),
        (lambda: threads.pitch(0.025), "not an ISO metric coarse thread"),
        (lambda: threads.size_for_core(0.07), "no thread up to M64"),
    ],
)
def test_outside_its_range_a_solver_says_why(call, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        call()


def test_screening_marks_bad_elements_and_solves_the_rest():
    with screening() as screens:
        slack = belts.slack_tension(100.0, 0.1, np.array([3, 0.5]))
    assert slack[0] == pytest.approx(500)
    assert [list(passes) for _, passes in screens] == [[True, False]]


def test_a_solver_must_declare_its_units():
    def area(d: float) -> float:
        return d * d

    with pytest.raises(TypeError, match="must declare its units"):
        solver(area)


@pytest.mark.parametrize("name", all_solvers())
def test_every_solver_has_an_example(name):
    assert ">>>" in all_solvers()[name].function.__doc__


def test_a_package_adds_solvers_through_an_entry_point(tmp_path, monkeypatch):
    (tmp_path / "acme_pins.py").write_text(
        "from question_bank.solvers import solver\n"
        "from question_bank.solvers.measures import Area, Length\n"
        "@solver\n"
        "def bearing_area(d: Length, t: Length) -> Area:\n"
        "    return d * t\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    entries = [EntryPoint(name, name, "mdexam.solvers") for name in ("missing", "acme_pins")]
    monkeypatch.setattr(registry, "entry_points", lambda group: entries)
    assert all_solvers.__wrapped__()["acme_pins.bearing_area"].function(2, 3) == 6
    del sys.modules["acme_pins"]


def test_principal_stresses_are_the_eigenvalues():
    for x, y, xy in np.random.default_rng(1).uniform(-200, 200, (50, 3)):
        low, high = np.linalg.eigvalsh([[x, xy], [xy, y]])
        assert stress.major_principal(x, y, xy) == pytest.approx(high)
        assert stress.minor_principal(x, y, xy) == pytest.approx(low)
        assert stress.tresca(high, low) == pytest.approx(np.ptp([low, high, 0]))
        assert stress.von_mises(high, low) == pytest.approx(
            math.sqrt(x * x - x * y + y * y + 3 * xy * xy)
        )


def test_screw_torques_are_those_of_an_inclined_plane():
    for lead, mu in np.random.default_rng(2).uniform((0.002, 0.05), (0.03, 0.3), (50, 2)):
        alpha, phi = math.atan(lead / (math.pi * 0.04)), math.atan(mu)
        assert screws.raising_torque(50, 0.04, lead, mu) == pytest.approx(math.tan(phi + alpha))
        assert screws.lowering_torque(50, 0.04, lead, mu) == pytest.approx(math.tan(phi - alpha))


@pytest.mark.parametrize(
    ("need", "usual", "two_above"), [(8.2, 10, 14), (10, 10, 14), (23.06, 24, 30), (59, 60, 64)]
)
def test_the_usual_thread_passes_over_rare_sizes(need, usual, two_above):
    series = all_series()["metric-threads"]
    assert series.at_least(need / 1000) == usual / 1000
    assert series.at_least(np.array([need / 1000]), above=2) == [two_above / 1000]
