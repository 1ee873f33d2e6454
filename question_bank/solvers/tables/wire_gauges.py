"""Wire gauges, checked against public secondary sources."""

import re

from question_bank.solvers.series import Series, Size

#: Standard Wire Gauge, in millimetres.
SWG = {
    "7/0": 12.700, "6/0": 11.786, "5/0": 10.973, "4/0": 10.160, "3/0": 9.449, "2/0": 8.839,
    "0": 8.230, "1": 7.620, "2": 7.010, "3": 6.401, "4": 5.893, "5": 5.385, "6": 4.877,
    "7": 4.470, "8": 4.064, "9": 3.658, "10": 3.251, "11": 2.946, "12": 2.642, "13": 2.337,
    "14": 2.032, "15": 1.829, "16": 1.626, "17": 1.422, "18": 1.219, "19": 1.016, "20": 0.914,
}  # fmt: skip

#: Washburn and Moen gauge, in inches.
WASHBURN_MOEN = {
    "10": 0.135, "11": 0.1205, "12": 0.1055, "13": 0.0915, "14": 0.080, "15": 0.072, "16": 0.0625,
}  # fmt: skip

_GAUGE = r"(\d{1,2}(?:/0)?)"
_WORD = r"(?:s\.?w\.?g\.?|gauge|gage)"

STANDARD_WIRE_GAUGE = Series(
    "swg",
    "sizes of the Standard Wire Gauge",
    tuple(Size(d / 1000, f"SWG {gauge}") for gauge, d in reversed(SWG.items())),
    re.compile(
        rf"(?:\b{_WORD}[ :-]*(?:no\.? ?|#)?|\bno\.? ?|#){_GAUGE}(?![\d.,]*\d| ?mm)"
        rf"|(?<![\d.,]){_GAUGE}[ -]?{_WORD}",
        re.IGNORECASE,
    ),
    "SWG {}",
)
