"""Plane stress against the stress tensor."""

import math

import numpy as np
import pytest

from grading.marking import mark_script
from question_bank.sheets import draw_variants, find_sheet, make_variant
from question_bank.solvers import stress

STATE = SIGMA_X, SIGMA_Y, TAU = np.random.default_rng(0).uniform(-200, 200, (3, 100))
TENSOR = np.array([[SIGMA_X, TAU], [TAU, SIGMA_Y]]).transpose(2, 0, 1)
MINOR, MAJOR = np.linalg.eigvalsh(TENSOR).T


@pytest.mark.parametrize("theta", [0, 0.3, -1.1, 2.5])
def test_the_stresses_on_a_plane_are_the_components_of_its_traction(theta):
    c, s = math.cos(theta), math.sin(theta)
    traction = TENSOR @ [c, s]
    assert stress.normal_on_plane(*STATE, theta) == pytest.approx(traction @ [c, s])
    assert stress.shear_on_plane(*STATE, theta) == pytest.approx(traction @ [-s, c])


def test_the_principal_stresses_are_the_eigenvalues():
    assert stress.major_principal(*STATE) == pytest.approx(MAJOR)
    assert stress.minor_principal(*STATE) == pytest.approx(MINOR)
    assert stress.mohr_radius(*STATE) == pytest.approx((MAJOR - MINOR) / 2)


def test_the_principal_angle_leads_to_the_major_stress_and_no_shear():
    theta = stress.principal_angle(*STATE)
    assert stress.normal_on_plane(*STATE, theta) == pytest.approx(MAJOR)
    assert stress.shear_on_plane(*STATE, theta) == pytest.approx(0, abs=1e-9)


def test_the_theories_of_failure_in_three_dimensions():
    solid = np.pad(TENSOR, ((0, 0), (0, 1), (0, 1)))
    principal = np.linalg.eigvalsh(solid)
    deviator = solid - (SIGMA_X + SIGMA_Y)[:, None, None] / 3 * np.eye(3)
    assert stress.rankine(MAJOR, MINOR) == pytest.approx(abs(principal).max(axis=1))
    assert stress.tresca(MAJOR, MINOR) == pytest.approx(np.ptp(principal, axis=1))
    assert stress.von_mises(MAJOR, MINOR) == pytest.approx(np.sqrt(1.5 * (deviator**2).sum((1, 2))))


def test_mohr_circle_with_the_second_data_of_its_paper():
    given = {"sigma_x": "12 MPa", "sigma_y": "24 MPa", "tau_xy": "-8 MPa"}
    answers = {
        "centre": "18 MPa",
        "x_face": "lower-left",
        "tau_max": "10 MPa",
        "sigma_1": "28 MPa",
        "sigma_2": "8 MPa",
        "theta_p": "63.43 deg",
        "sense": "anticlockwise",
    }
    marks = mark_script(make_variant(find_sheet("mohr-circle"), given), answers).steps
    assert {name: marks[name].verdict for name in answers} == dict.fromkeys(answers, "correct")


def test_the_angle_and_sense_of_mohr_circle_point_along_the_major_stress():
    sheet, senses = find_sheet("mohr-circle"), set()
    for variant in draw_variants(sheet, 40):
        values, step = variant.values, sheet.step("sense")
        sense = step.outcomes[step.decide(values)].id
        theta = values["theta_p"] * {"clockwise": -1, "anticlockwise": 1}[sense]
        tau = -values["tau_xy"]  # clockwise shear acts downwards on the right-hand face
        tensor = np.array([[values["sigma_x"], tau], [tau, values["sigma_y"]]])
        direction = np.array([math.cos(theta), math.sin(theta)])
        assert tensor @ direction == pytest.approx(values["sigma_1"] * direction)
        senses.add(sense)
    assert len(senses) == 2
