"""Built-up sections against numerical integration over a grid."""

import numpy as np
import pytest
import sympy

from question_bank.sheets import draw_variants, find_sheet
from question_bank.solvers import OutOfRangeError, sections
from question_bank.solvers.sections import circle, hole, rectangle, triangle

CELL = 0.02
X, Y = np.meshgrid(*[np.arange(-6, 10, CELL) + CELL / 2] * 2)


def within_triangle(*corners):
    sides = [
        (x_2 - x_1) * (Y - y_1) > (y_2 - y_1) * (X - x_1)
        for (x_1, y_1), (x_2, y_2) in zip(corners, corners[1:] + corners[:1], strict=True)
    ]
    return (sides[0] == sides[1]) & (sides[1] == sides[2])


def gabled_plate(seed):
    """A plate with a lopsided gable, a round boss and two holes: its shapes, and its points."""
    generator = np.random.default_rng(seed)
    b, h = generator.integers(5, 9, 2)
    apex, d, x = generator.uniform([-4, 1, 0.8], [4, 2, 1.4])
    gable = (-b / 2, h / 2), (b / 2, h / 2), (apex, h / 2 + 3)
    notch = (-2, -2), (-1.9, 1), (-0.5, -1.3)
    shapes = [
        rectangle(b, h),
        triangle(*np.ravel(gable)),
        circle(3, b / 2 + 1.5, -1),
        hole(circle(d, x, 0.5)),
        hole(triangle(*np.ravel(notch))),
    ]
    inside = (abs(X) < b / 2) & (abs(Y) < h / 2) | within_triangle(*gable)
    inside |= np.hypot(X - b / 2 - 1.5, Y + 1) < 1.5
    inside &= (np.hypot(X - x, Y - 0.5) > d / 2) & ~within_triangle(*notch)
    return shapes, X[inside], Y[inside]


@pytest.mark.parametrize("seed", range(4))
def test_properties_match_integration(seed):
    shapes, x, y = gabled_plate(seed)
    u, v = x - x.mean(), y - y.mean()
    assert sections.centroid_x(shapes) == pytest.approx(x.mean(), abs=0.003)
    assert sections.centroid_y(shapes) == pytest.approx(y.mean(), abs=0.003)
    for function, integrand in (
        (sections.area, np.ones_like(x)),
        (sections.second_moment_x, v**2),
        (sections.second_moment_y, u**2),
        (sections.product_moment, u * v),
        (sections.polar_moment, u**2 + v**2),
    ):
        error = function(shapes) - integrand.sum() * CELL**2
        assert abs(error) < 0.002 * abs(integrand).sum() * CELL**2, function.__name__
    Z = (v**2).sum() * CELL**2 / abs(v).max()
    assert sections.modulus(shapes) == pytest.approx(Z, rel=0.01)
    k = np.sqrt(np.linalg.eigvalsh(np.cov(x, y))[0])
    assert sections.least_radius_of_gyration(shapes) == pytest.approx(k, rel=0.002)


@pytest.mark.parametrize("seed", range(2))
def test_bending_stresses_add_up_to_the_moment_and_nothing_else(seed):
    shapes, x, y = gabled_plate(seed)
    forces = sections.bending_stress(shapes, 100, x, y) * CELL**2
    resultants = forces.sum(), (forces * x).sum(), (forces * y).sum()
    assert resultants == pytest.approx((0, 0, 100), abs=0.3)


def test_a_tube_on_symbols_and_on_arrays():
    D, d = sympy.symbols("D d", positive=True)
    I = sections.second_moment_x([circle(D), hole(circle(d))])
    assert float(I.subs({D: 5, d: 3})) == pytest.approx(np.pi * (5**4 - 3**4) / 64)
    bores = np.array([1.0, 3.0])
    Z = sections.modulus([circle(5), hole(circle(bores))])
    assert pytest.approx(np.pi * (5**4 - bores**4) / (32 * 5)) == Z


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: rectangle(0, 1), "b to be above zero"),
        (lambda: triangle(0, 0, 1, 1, 2, 2), "in a line"),
        (lambda: hole(hole(circle(1))), "another hole"),
        (lambda: sections.centroid_y([circle(1), hole(circle(2))]), "more solid area"),
        (lambda: sections.second_moment_x([circle(2), hole(circle(1, 0, 9))]), "lie within"),
    ],
)
def test_impossible_sections_are_refused(call, cause):
    with pytest.raises(OutOfRangeError, match=cause):
        call()


@pytest.mark.parametrize(
    ("question", "layers"),
    [
        ("bending-i-section", [("b_top", "t_top"), ("t_web", "h_web"), ("b_bottom", "t_bottom")]),
        ("bending-t-section", [("b", "t"), ("t", "h")]),
    ],
)
def test_the_bending_questions_agree_with_the_general_solver(question, layers):
    for variant in draw_variants(find_sheet(question), 20):
        values, shapes, y = variant.values, [], 0
        for width, height in layers:
            shapes.append(rectangle(values[width], values[height], 0, y - values[height] / 2))
            y -= values[height]
        top, bottom = (sections.bending_stress(shapes, values["M"], 0, edge) for edge in (0, y))
        assert values["y_bar"] == pytest.approx(-sections.centroid_y(shapes))
        assert (values["sigma_t"], values["sigma_c"]) == pytest.approx((top, -bottom))
