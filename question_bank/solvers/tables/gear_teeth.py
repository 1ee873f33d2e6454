"""Spur gear teeth.

The Lewis factors were checked against public secondary sources. The modules and the service
factors are recalled.
"""

from question_bank.solvers.series import Series, Size

#: Standard modules, in millimetres.
FIRST_CHOICE_MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
SECOND_CHOICE_MODULES = (
    1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45,
)  # fmt: skip

#: (a, b) of the Lewis form factor y = a − b/z, by the form of the teeth.
LEWIS_FACTORS = {"20-full-depth": (0.154, 0.912), "14.5-full-depth": (0.124, 0.684)}

#: The service factor by kind of load, then by hours a day. Intermittent use counts as 3 hours.
SERVICE_FACTORS = {
    "steady": {3: 0.8, 10: 1.0, 24: 1.25},
    "light-shock": {3: 1.0, 10: 1.25, 24: 1.54},
    "medium-shock": {3: 1.25, 10: 1.54, 24: 1.8},
    "heavy-shock": {3: 1.54, 10: 1.8, 24: 2.0},
}

STANDARD_MODULES = Series(
    "modules",
    "standard modules",
    tuple(
        Size(m / 1000, rare=m in SECOND_CHOICE_MODULES)
        for m in sorted(FIRST_CHOICE_MODULES + SECOND_CHOICE_MODULES)
    ),
)
