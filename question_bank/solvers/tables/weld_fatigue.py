"""Fatigue stress concentration factors of welds.

The two for fillets were checked against a published mark scheme. The two for butts are recalled.
"""

from question_bank.solvers.core import solver
from question_bank.solvers.lookup import named_row
from question_bank.solvers.measures import Ratio

#: The factor that divides a weld's static allowable stress when the load fluctuates.
WELD_FATIGUE_FACTORS = {
    "reinforced butt": 1.2,
    "toe of transverse fillet": 1.5,
    "end of parallel fillet": 2.7,
    "T-butt with sharp corners": 2.0,
}


@solver
def factor(detail: str) -> Ratio:
    """The fatigue stress concentration factor of a weld detail.

    >>> factor("end of parallel fillet")
    2.7
    """
    return named_row(WELD_FATIGUE_FACTORS, detail, "weld detail")
