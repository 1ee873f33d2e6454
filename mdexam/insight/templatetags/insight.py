"""The plots, and how the figures are written."""

from django import template

from mdexam.insight import plots

register = template.Library()
for _function in (plots.histogram, plots.score_bands, plots.fall_off, plots.question_map):
    register.filter(_function)


@register.filter
def percent(share: float | None) -> str:
    return "–" if share is None else f"{100 * share:.0f}\N{NO-BREAK SPACE}%"


@register.filter
def coefficient(value: float | None) -> str:
    return "–" if value is None else f"{value:z.2f}".replace("-", "\N{MINUS SIGN}")
