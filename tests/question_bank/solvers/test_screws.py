"""Power screws against a block on an inclined plane."""

import numpy as np
import pytest

from question_bank.solvers import OutOfRangeError, screws


@pytest.mark.parametrize("seed", range(10))
def test_the_torques_hold_a_block_on_the_unrolled_thread(seed):
    d_m, lead, mu = np.random.default_rng(seed).uniform([0.01, 0.002, 0], [0.08, 0.03, 0.3])
    alpha = screws.helix_angle(lead, d_m)
    s, c = np.sin(alpha), np.cos(alpha)
    for way, torque in ((1, screws.raising_torque), (-1, screws.lowering_torque)):
        balance = [[way, -s - way * mu * c], [0, c - way * mu * s]]
        push, _normal = np.linalg.solve(balance, [0, 5000])
        assert torque(5000, d_m, lead, mu) == pytest.approx(push * d_m / 2)
    by_angles = screws.torque_by_angles(5000, d_m, alpha, np.arctan(mu))
    assert by_angles == pytest.approx(screws.raising_torque(5000, d_m, lead, mu))


def test_a_frictionless_screw_loses_nothing():
    assert screws.efficiency(900, 0.01, screws.raising_torque(900, 0.03, 0.01, 0)) == pytest.approx(
        1
    )


def test_the_pressure_on_the_flanks_adds_up_to_the_load():
    flanks = 8 * (np.pi * 0.033) * 0.003
    assert screws.bearing_pressure(7500, 0.036, 0.03, 8) * flanks == pytest.approx(7500)


@pytest.mark.parametrize(
    ("solver", "arguments", "cause"),
    [
        (screws.torque_by_angles, (1000, 0.01, 1.4, 0.3), "jams"),
        (screws.raising_torque, (1000, 0.01, 0.2, 0.3), "jams"),
        (screws.bearing_pressure, (1000, 0.01, 0.012, 8), "root diameter"),
    ],
)
def test_out_of_range(solver, arguments, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        solver(*arguments)
