import math
import random

import pytest

from question_bank.figures.geometry import Box, arc_points, encloses, hatch_lines, heading
from question_bank.figures.plotting import nice_ticks


def test_crossing_agrees_with_sampling_along_the_segment():
    rng, box = random.Random(1), Box(-1, -0.5, 1, 0.5)
    for _ in range(300):
        a, b = (complex(rng.uniform(-3, 3), rng.uniform(-3, 3)) for _ in range(2))
        samples = [a + (b - a) * step / 400 for step in range(401)]
        depth = max(min(1 - abs(p.real), 0.5 - abs(p.imag)) for p in samples)
        if abs(depth) > 0.03:
            assert box.is_crossed_by(a, b) == (depth > 0)


@pytest.mark.parametrize("angle", [0, 0.7, 2.4])
def test_hatching_covers_a_ring_and_not_its_hole(angle):
    rings = [arc_points(5j, radius, 0, math.tau)[:-1] for radius in (100, 60)]
    inked = sum(abs(b - a) for a, b in hatch_lines(rings, heading(angle), 0.5))
    assert inked * 0.5 == pytest.approx(math.pi * (100**2 - 60**2), rel=0.005)
    assert [encloses(rings, x + 5j) for x in (0, 80, 120)] == [False, True, False]


def test_ticks_are_round_even_and_in_range():
    rng = random.Random(2)
    for _ in range(200):
        size = 10 ** rng.uniform(-6, 9)
        low, high = -size * rng.random(), size
        ticks = nice_ticks(low, high, 6)
        assert 2 <= len(ticks) <= 7
        assert low <= ticks[0] <= 0 <= ticks[-1] <= high
        assert f"{ticks[1] - ticks[0]:.3e}"[:5] in ("1.000", "2.000", "5.000")
