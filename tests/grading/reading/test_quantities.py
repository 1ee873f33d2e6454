"""Expected values are in SI, from the definitions of the units and not from Pint."""

import math

import pytest

from grading.reading.errors import UnreadableError
from grading.reading.quantities import MAX_LENGTH, read_quantity
from question_bank.maths.units import parse_unit

INCH, FOOT, POUND, G = 0.0254, 0.3048, 0.45359237, 9.80665
LBF = POUND * G
PSI = LBF / INCH**2
TURN, DEGREE = 2 * math.pi, math.pi / 180


def spellings(rows):
    """One case for each spelling in rows of (expected unit, SI value, "a | b | c")."""
    return [
        pytest.param(each.strip(" \n"), unit, value, id=f"{each.strip()} as {unit}")
        for unit, value, typed in rows
        for each in typed.split("|")
    ]


# fmt: off
UNITS = [
    ("MPa", 1e6, """MPa | MPA | mpa | Mpa | M Pa | N/mm2 | N/mm² | N/mm^2 | N/mm**2 | n/MM2
        | N / mm ^ 2 | N/mm^(2) | N/sq.mm | N/sq mm | N/sqmm | N/mm sq. | N per sq. mm | N/mm/mm
        | N/(mm*mm) | N/mm.mm | N/mm*mm | N mm^-2 | N·mm⁻² | Nmm-2 | Nmm^-2 | N.mm-2 | N/mm 2
        | MN/m2 | mn/m^2 | megapascals | Mega Pascal | newtons per square millimetre
        | Newton per millimeter squared | (MPa) | [N/mm2] | (N/mm^2) | ㎫ | N/㎟ | (N/mm)/mm
        | MPa(N/mm2) | N/mm2 (MPa) | M N/m2 | N\\mm2 | MPa tensile in nature | MPa shear"""),
    ("MPa", 1e9, "GPa | gpa | kN/mm2 | GN/m²"),
    ("MPa", 1e3, "kPa | KPa | KN/m2 | k Pa"),
    ("MPa", 1e-3, "mPa"),
    ("MPa", 1e5, "bar | bars"),
    ("MPa", PSI, """psi | PSI | p.s.i. | psig | lb/in2 | lbf/in^2 | lbs/sq.in. | lb per sq inch
        | pounds per square inch"""),
    ("MPa", 1e3 * PSI, "ksi | kpsi | KSI | kips/in2"),
    ("GPa", 1e6 * PSI, "Mpsi | Msi"),
    ("MPa", G * 1e4, "kgf/cm2 | kg/cm2 | Kg/sq.cm | kp/cm² | ksc | kg(f)/cm2 | kg-f/cm^2"),
    ("MPa", G * 1e6, "kgf/mm2 | kg/mm²"),
    ("N*mm", 1, """Nm | NM | nm | N m | N-m | N.m | N·m | N*m | N x m | N – m | N - m | mN | J
        | newton metres | Newton-meter | newtonmetre | kN-mm | N(m) | N.m. | N⋅m | N×m"""),
    ("N*mm", 1e-3, "Nmm | NMM | n-mm | N.mm | N mm | mmN | newton millimetres | N. mm"),
    ("N*mm", 1e3, "kNm | KNM | kN-m | KN.m | kn m | k Nm | kilo newton metre"),
    ("N*mm", LBF * FOOT, "ft-lb | lb-ft | ft.lbf | ft lbs | ftlb | lbft | foot-pounds | ft.-lb."),
    ("N*mm", LBF * INCH, "in-lb | lb-in | lbf·in | lb. in. | inlb | inch pounds | lbfin | in-lbs"),
    ("N*mm", 1e3 * LBF * INCH, "kip-in | in-kips"),
    ("N*mm", G / 100, "kgf-cm | kg-cm | kgcm | Kg.cm | kgfcm"),
    ("N*mm", G, "kgf m | kg-m | kgm | kpm"),
    ("N", 1, "N | n | newtons | Newton | N per bolt | N/rivet | N each"),
    ("N", 1e3, "kN | KN | kn | Kn | k N | kilonewtons | kilo-newton"),
    ("N", 1e6, "MN | mn | Mn"),
    ("N", 1e-3, "mN"),
    ("N", G, "kgf | kg f | kilogram-force | kg wt | kp"),
    ("N", 1e3 * G, "tf | tonnes | t | T | ton | tonne-force | metric tons"),
    ("N", LBF, "lb | lbs | lbf | lb_f | pounds | pound force | LB"),
    ("N", 1e3 * LBF, "kip | kips"),
    ("N", 2e3 * LBF, "short tons"),
    ("kg", 1, "kg | Kg | KG | kgs | kilograms | kilos"),
    ("kg", POUND, "lb | lbm | pounds"),
    ("kg", 1e3, "t | tonne | Mg"),
    ("kg", 1e-3, "g | gm | grams"),
    ("mm", 1e-3, "mm | MM | Mm | mms | millimetres | millimeter | mm. | ｍｍ"),
    ("mm", 1, "m | M | metres | mtr"),
    ("mm", 1e-6, "µm | μm | um | microns"),
    ("mm", 1e-9, "nm"),
    ("mm", INCH, "in | in. | inch | inches | \" | ” | ″ | ''"),
    ("mm", FOOT, "ft | feet | ' | ′"),
    ("mm", INCH / 1000, "thou | mils"),
    ("mm", 1e-3, "mm/rev | mm per turn"),
    ("mm^2", 1e-6, "mm2 | sq.mm | sq. mm | mm squared | square millimetres"),
    ("mm^3", 1e-9, "mm3 | mm³ | cu.mm | cubic mm | mm cubed"),
    ("mm^3", 1e-6, "cc | cm3"),
    ("mm^4", 1e-12, "mm4 | mm^4 | mm⁴ | mm**4 | mm^{4} | mm to the fourth"),
    ("mm^4", INCH**4, "in4 | in^4 | in.^4"),
    ("kW", 1e3, "kW | KW | Kw | kw | kilowatts | kJ/s | kN-m/s"),
    ("kW", 1e6, "MW | mw"),
    ("kW", 550 * LBF * FOOT, "hp | HP | h.p. | bhp | horse power"),
    ("kW", 75 * G, "PS | metric hp | CV | hp (metric)"),
    ("J", 3.6e6, "kWh | kW-hr"),
    ("m/s", 1, "m/s | m/sec | m s^-1 | ms^-1 | ms-1 | metres per second | mps"),
    ("m/s", FOOT / 60, "ft/min | fpm | ft./min. | f.p.m."),
    ("m/s", 1 / 3.6, "km/h | kmph | km/hr"),
    ("s", 1e-3, "ms"),
    ("h", 3600, "h | hr | hrs | Hours"),
    ("kg/m^3", 1, "kg/m3 | Kg/m³ | kg/cu.m | kgm-3 | kg m^-3"),
    ("kg/m^3", POUND / INCH**3, "lb/in3"),
    ("kg*m^2", 1, "kg-m2 | kgm2 | kg m² | kgm^2"),
    ("N/mm", 1e3, "N/mm | kN/m | N per mm"),
    ("N/mm", LBF / INCH, "lb/in"),
    ("N/mm", G * 1e3, "kg/mm"),
    ("MPa/N", 1e6, "MPa/N | 1/mm^2 | /mm2 | mm^-2 | per sq.mm | (1/mm²) | N/mm2/N"),
    ("J/(kg*K)", 1, "J/kg K | J/kgK | J/kg/K | J/(kg K) | J/kg*K | J/kg°C | J/kg-deg C | J/kg·K"),
    ("Pa*s", 1, "Pa.s | Pas | Ns/m2 | N-s/m²"),
    ("Pa*s", 1e-3, "cP | mPa.s | mpa s"),
    ("degC", 1, "°C | ℃ | deg C | degrees Celsius | C | K | degrees"),
    ("rpm", TURN / 60, """rpm | RPM | r.p.m. | R.P.M | rev/min | revs per minute | r/min | min^-1
        | min⁻¹ | 1/min | /min | per minute | cycles/min | turns/min"""),
    ("rpm", TURN, "rev/s | rps | r.p.s. | Hz | hz | s^-1"),
    ("rad/s", TURN, "rev/s | Hz"),
    ("rad/s", 1, "rad/s | rad/sec | rads/s | radians per second | rad s^-1 | s^-1 | 1/s | rads-1"),
    ("Hz", 1, "Hz | cycles/s | cps | rev/s | 1/s"),
    ("Hz", 1 / 60, "rpm | cycles per minute"),
    ("Hz", 1 / TURN, "rad/s"),
    ("rad", DEGREE, "° | º | ˚ | deg | deg. | Degrees"),
    ("deg", 1, "rad | radians | rads"),
    ("deg", TURN, "rev | turns"),
    ("deg/mm", DEGREE, "°/m | deg per metre"),
    ("rev", TURN, "rev | cycles"),
    ("", 0.01, "% | percent | per cent"),
    ("", DEGREE, "°"),
    ("", 1, """cycles | turns | coils | active coils | teeth | rivets | bolts | rev | revolutions
        | nos. | times | (dimensionless)"""),
    ("", 1e6, "million cycles | million rev | Million Revolutions | millions of rev | M cycles"),
    ("", 1e5, "lakh cycles | lakhs cycles"),
]

NUMBERS = [
    ("N", 1.23e6, """1230000 | 1230000. | +1230000 | 1.23e6 | 1.23E+06 | 1.23 E6 | 1,23e6
        | 1.23 x 10^6 | 1.23X10^6 | 1.23×10⁶ | 1.23*10**6 | 1.23 * 10^(6) | 1.23·10^6 | 1.23 10^6
        | 1.23 x 10^{6} | 1.23x10e6 | 1.23(10^6) | 1.23(10)^6 | 1230 x 10³ | 1,230,000 | 12,30,000
        | 1 230 000 | 12 30 000 | 1\u2009230\u2009000 | 1\u202f230\u00a0000 | 1'230'000 | 1’230’000
        | 1.230.000 | 1.230.000,0 | 1,230,000.00 | 1 230 000,0 | 1_230_000 | １２３００００
        | १२३०००० | 1.23 million | 12.3 lakh | 1230\u200b000 | 1.23e^6 | 1.23EE6
        | 1.23 exp 6 | 1,23.10^6"""),
    ("N", 1.2e-3, """0.0012 | .0012 | 0,0012 | ,0012 | 1.2e-3 | 1.2e−3 | 1.2 x 10^-3 | 1.2×10⁻³
        | 1.2*10^(-3) | 1.2 x 10-3 | 0.001 2 | 12/10000"""),
    ("N", -15.44, "-15.44 | −15.44 | – 15.44 | (-15.44) | -(15.44) | minus 15.44 | -15,44"),
    ("N", 1234.5, "1,234.5 | 1.234,5 | 1234,5 | 1 234,5 | 1'234.5"),
    ("N", 0.125, "0,125 | 1/8 | ⅛ | 2^-3"),
    ("N", 1.5, "1 1/2 | 1½ | 1 ½ | 3/2 | 3÷2 | 3⁄2 | 1·5"),
    ("N", -2.75, "-2 3/4 | -2¾"),
    ("N", 6.25e6, "5000*5000/4 | 5000 x 5000 / 4 | 5,000×5,000/4 | 5000²/4 | [5000(5000)]/4"),
    ("N", math.pi / 4 * 70**2 * 7, "pi/4*70^2*7 | (π/4)(70²)(7) | π/4 x 70² x 7 | 8575π | 8575 PI"),
    ("N", 4 * math.sqrt(2), "4*sqrt(2) | 4√2 | 4 sqrt 2 | √(32) | 32^0.5 | 32^(1/2) | 32^½"),
    ("N", 180, "300 - 120 | 100+80"),
    ("N", 50, "100 sin(30°) | 100*sin 30 | 100 cos(60 deg) | 100*sin(pi/6)"),
    ("N", math.exp(0.3 * math.pi), "e^(0.3*pi) | exp(0.3π)"),
]

WHOLE_ANSWERS = [
    ("mm", 0.0486, """h = 48.6 mm | h=48.6mm | d_1 = 48.6 mm | σ₁ = 48.6 mm | = 48.6 mm | ≈ 48.6 mm.
        | ~48.6 mm | d ≅ 48.6 mm | approx. 48.6 mm | about 48.6 mm | say 48.6 mm | Ans: 48.6 mm
        | Ans. 48.6 mm | ∴ d = 48.6 mm | The diameter is 48.6 mm | d ≥ 48.6 mm | Ø48.6 mm
        | 48.6 mm Ans | 48.6 mm (Ans.) | 48.6 mm ...Ans | 48.6 mm approx. | 48.6 mm dia
        | 48.6 mm (say 50 mm) | 48.6 mm (3 s.f.) | 48.6 mm (1.913 in) | 48.6 mm (n = 2)
        | 48.6 mm, so it is safe | 48.6 mm = d | (48.6 mm) | 48.6-mm | 48.6*mm | 48.6\u00a0mm
        | 48.6 (approx) mm | 48.6 mm ✓ | d = 48.59 ≈ 48.6 mm | 48.59 say 48.6 mm | d1: 48.6 mm
        | d = 2r\n= 48.6 mm | 48.6 mm (from eq. 3) | 48.6 mm at the root | 48.6(mm)
        | $48.6\\,\\text{mm}$ | \\(d = 4.86 \\times 10^{1}\\ \\mathrm{mm}\\)
        | \\frac{97.2}{2} mm | \\boxed{48.6~\\text{mm}} | 48{,}6 mm | "48.6 mm"
        | Ans:- 48.6 mm | Ans - 48.6 mm | (a) 48.6 mm | δ 48.6 mm | max length 48.6 mm | 48.6, mm
        | 48.6 mm at x = 0 | 48.6 mm for n = 2 | d is 48.6 mm which is safe | 48.6 mm min
        | 48.6mm(min) | 48.6 mm and safe"""),
    ("N*mm", 79.6, """T = 60P/(2πN) = 79.6 N-m | T = 60*1000/(2*pi*120) = 79.6 Nm | 79.6 Nm cw
        | 79.6 N-m (ccw) | 79.6 N m anti-clockwise | 79.6 Nm (sagging) | 79.6 N\\cdot m"""),
    ("kN", -5780, """5.78 kN (compressive) | 5.78 kN compression | 5.78 kN (C) | 5.78kN(c)
        | 5.78 kN C | -5.78 kN (C) | −5.78 kN, compressive | 5.78 kN in compression
        | 5.78 kN (comp.) | compression 5.78 kN | 5.78 (C) kN | 5.78 kN [Compressive] Ans
        | -5.78 kN (T) | Ans -5.78 kN | Ans: -5.78 kN"""),
    ("kN", 5780, """5.78 kN (tensile) | 5.78 kN (T) | 5.78 kN T | 5.78 kN tension | 5.78 kN upwards
        | 5.78 kN (not compressive) | compressive load = 5.78 kN"""),
    ("deg", (18 + 47 / 60) * DEGREE, "18°47' | 18° 47′ | 18 deg 47 min | θ = 18º47’"),
    ("deg", -(18 + 47 / 60 + 30 / 3600) * DEGREE, "-18°47'30\" | −18° 47′ 30″"),
    ("deg", 18.8 * DEGREE, "18.8^\\circ | $18.8^{\\circ}$"),
    ("mm", 63.5 * INCH, "5 ft 3.5 in | 5' 3 1/2\" | 5'-3½\" | 63-1/2 in | 63 1/2\""),
    ("h", 9000, "2 h 30 min | 2 hours 30 minutes"),
]

REFUSALS = {
    "several_values": """130 or 140 MPa | 130 MPa or 140 MPa | 130 MPa (or 140) | 130-140 MPa
        | 130 – 140 MPa | 130 to 140 MPa | 130 MPa - 140 MPa | 130 ± 5 MPa | 130 +/- 5 MPa
        | 130+-5 MPa | ±130 MPa | 130, 140 MPa | 130; 140 | 130 MPa 140 MPa | 130 MPa, 140 MPa
        | 130 MPa / 140 MPa | 130 MPa (140 MPa) | 130 (140) MPa | 130 and 140 | 13 14 MPa
        | 130\n140 | between 130 and 140 | > 130 MPa | 120 < s < 140 | 130~140 MPa
        | a = 130 MPa, b = 140 MPa | s = 130 or s = 140 | 130 MPa or more | 5 kN (T) (C)
        | 130MPa/140MPa | 130MPa-140MPa""",
    "bad_number": "1.2.3 mm | 1,2,3 mm | 1..2 mm | 12,34,5 | 1,234.5.6 | 1230,000 N | 1e | 1e5.5",
    "bad_arithmetic": "(1+2 mm | 1+2) mm | 2*/3 mm | 5 + | 2^",
    "undefined": "1/0 mm | sqrt(-1) mm | (-8)^0.5 | ln(0)",
    "out_of_range": """9^9^9^9 mm | 1e999 | 1e-999 | 1e308 GPa | 1 x 10^999 | 10^400 | exp(1000)
        | nan | inf | -Infinity | ∞ mm | 1e200*1e200""",
    "no_number": "MPa | I don't know | ? | - | = | __import__('os') | <script>alert</script>x | ",
    "unknown_unit": "130 MPx | 130 bananas | 48 mmm | 130 N/mn2q",
    "bad_unit": "130 N/ | 130 N//mm | 130 mm^99 | 130 N/(mm | 130 #",
    "too_deep": "(" * 13 + "1" + ")" * 13 + "| 5 " + "(kg.lb)" * 5,
    "too_long": "1" * (MAX_LENGTH + 1),
}
# fmt: on


def assert_reads(typed, unit, value):
    reading = read_quantity(typed, parse_unit(unit))
    assert reading.value == pytest.approx(value, rel=1e-9)
    assert reading.unit.dimension == parse_unit(unit).dimension


@pytest.mark.parametrize(("typed", "unit", "factor"), spellings(UNITS))
def test_unit_spellings(typed, unit, factor):
    assert_reads(f"12.5 {typed}", unit, 12.5 * factor)
    if not typed[0].isdigit():
        assert_reads(f"x = 12.5{typed}", unit, 12.5 * factor)


@pytest.mark.parametrize(("typed", "unit", "value"), spellings(NUMBERS))
def test_ways_of_writing_a_number(typed, unit, value):
    assert_reads(f"{typed} {unit}", unit, value)
    bare = read_quantity(typed, parse_unit(unit))
    assert bare.unit is None
    assert bare.value == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(("typed", "unit", "value"), spellings(WHOLE_ANSWERS))
def test_labels_and_remarks(typed, unit, value):
    assert_reads(typed, unit, value)


@pytest.mark.parametrize(
    ("typed", "unit", "reason"), spellings(("MPa", *row) for row in REFUSALS.items())
)
def test_refusals_say_why(typed, unit, reason):
    with pytest.raises(UnreadableError) as refusal:
        read_quantity(typed, parse_unit(unit))
    assert refusal.value.reason == reason
    assert str(refusal.value).endswith(".")


@pytest.mark.parametrize(
    ("typed", "with_points", "with_commas"),
    [
        ("1,234", 1234, 1.234),
        ("48,62", 48.62, 48.62),
        ("0,234", 0.234, 0.234),
        ("1.234", 1.234, 1.234),
        ("1.234,5", 1234.5, 1234.5),
        ("1,234,567", 1234567, 1234567),
        ("1 234,567", 1234.567, 1234.567),
        ("2*1,500", 3000, 3),
    ],
)
def test_the_course_setting_settles_only_the_ambiguous_comma(typed, with_points, with_commas):
    assert read_quantity(f"{typed} N").number == with_points
    assert read_quantity(f"{typed} N", decimal_comma=True).number == with_commas


@pytest.mark.parametrize(
    ("typed", "expected", "read"),
    [
        ("130 N", "MPa", "N"),
        ("130 N/mm", "MPa", "N/mm"),
        ("1230 N/m", "N*mm", "N/m"),
        ("5 mm", "mm^2", "mm"),
        ("5 Nm", "mm", "N*m"),
        ("5 mm/min", "mm", "mm/min"),
        ("100 kg", "N", "kg"),
        ("5 bolts", "mm", ""),
    ],
)
def test_a_unit_of_the_wrong_dimension_is_read_as_typed(typed, expected, read):
    assert read_quantity(typed, parse_unit(expected)).unit == parse_unit(read)


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("1230000 n-mm", "1.23 × 10⁶ N·mm"),
        ("5.78 KN (C)", "−5.78 kN"),
        ("18°30'", "18.5°"),
        ("2e4 mm4", "20000 mm⁴"),
        ("12 teeth", "12"),
        ("3:1", "3"),
    ],
)
def test_a_reading_is_shown_back(typed, shown):
    assert read_quantity(typed).read_as == shown


def test_a_sign_word_is_reported():
    senses = [read_quantity(f"5 MPa {word}").sense for word in ("(C)", "tensile", "Ans")]
    assert senses == ["compression", "tension", ""]
