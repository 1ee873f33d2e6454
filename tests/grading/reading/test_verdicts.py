"""From typed text to verdict, as `mdexam compare` gives it. A row stands for a kind of answer."""

import pytest

from grading.requests import compare_request

# fmt: off
ROWS = [
    ("130 N/mm2", "130 MPa", "correct"),
    ("130N/mm²", "130 MPa", "correct"),
    ("130 Mpa", "130 MPa", "correct"),
    ("130 N/sq.mm", "130 MPa", "correct"),
    ("130 N mm^-2", "130 MPa", "correct"),
    ("130 megapascals", "130 MPa", "correct"),
    ("18.85 ksi", "130 MPa", "correct"),
    ("1325.6 kgf/cm2", "130 MPa", "correct"),
    ("1230 Nm", "1.23e6 N*mm", "correct"),
    ("1.23 kN-m", "1.23e6 N*mm", "correct"),
    ("907 ft-lb", "1.23e6 N*mm", "correct"),
    ("99 KN", "99000 N", "correct"),
    ("7250 Kg/m3", "7250 kg/m^3", "correct"),
    ("1800 r.p.m.", "188.5 rad/s", "correct"),
    ("30 rev/s", "1800 rpm", "correct"),
    ("18.8°", "0.328 rad", "correct"),
    ("12.8 %", "0.128", "correct"),
    ("2.3e5 cycles", "230000", "correct"),
    ("12.3*m/s", "12.3 m/s", "correct"),
    ("1.23 x 10^6 N-mm", "1.23e6 N*mm", "correct"),
    ("1.23×10⁶ N·mm", "1.23e6 N*mm", "correct"),
    ("330.945 * 10^3 Nmm", "330945 N*mm", "correct"),
    ("1,230,000 N.mm", "1.23e6 N*mm", "correct"),
    ("12,30,000 Nmm", "1.23e6 N*mm", "correct"),
    ("1 230 000 N mm", "1.23e6 N*mm", "correct"),
    ("48,62 mm", "48.62 mm", "correct"),
    ("1,234 N", "1234 N", "correct"),
    ("−15.44 MPa", "-15.44 MPa", "correct"),
    ("5000*5000/4 N mm", "6.25e6 N*mm", "correct"),
    ("pi/4*70^2*7 N", "26939 N", "correct"),
    ("1 1/2 in", "38.1 mm", "correct"),
    ("h = 48.62 mm", "48.63 mm", "correct"),
    ("≈ 48.6 mm.", "48.63 mm", "correct"),
    ("35.8 kg Ans", "35.84 kg", "correct"),
    ("5.78 kN (compressive)", "-5.77 kN", "correct"),
    ("130", "130 MPa", "partial", "unit_missing"),
    ("130 kPa", "130 MPa", "wrong", "power_of_ten"),
    ("130 N", "130 MPa", "wrong", "dimension"),
    ("15.44 MPa", "-15.44 MPa", "wrong", "sign"),
    ("1230 N/m", "1.23e6 N*mm", "wrong", "dimension"),
    ("188.5 rpm", "188.5 rad/s", "wrong"),
    ("130 or 140 MPa", "130 MPa", "unreadable"),
    ("1.2.3 mm", "1.2 mm", "unreadable"),
    ("9^9^9^9 mm", "1 mm", "unreadable"),
    ("30 Hz", "1800 rpm", "correct"),
    ("2.3e5 rev", "230000", "correct"),
    ("100 lb", "45.36 kg", "correct"),
    ("100 lb", "444.8 N", "correct"),
    ("35.8 kg", "35.8 N", "wrong", "dimension"),
    ("130 mPa", "130 MPa", "wrong"),
    ("12 teeth", "12 mm", "wrong"),
]
# fmt: on


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row[0]} for {row[1]}")
def test_verdict(row):
    typed, expected, verdict, *reason = row
    result = compare_request({"kind": "quantity", "answer": typed, "expected": expected})
    assert result["verdict"] == verdict
    if reason:
        assert [result["reason"]] == reason
