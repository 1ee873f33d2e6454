"""How marks, topics and verdicts are written."""

from decimal import Decimal

from django import template

from question_bank.topics import topic_title

register = template.Library()
register.filter(topic_title)

_VERDICTS = {
    "correct": "Correct",
    "follow_through": "Follow-through",
    "partial": "Partly right",
    "wrong": "Wrong",
    "unreadable": "Unreadable",
    "blank": "Not answered",
    "review": "Awaiting review",
}


@register.filter
def marks(score: Decimal | None) -> str:
    """A mark to two decimal places at most: 10, 1.5, 0.33."""
    return "" if score is None else f"{round(score, 2).normalize():f}"


@register.filter
def verdict_word(verdict: str) -> str:
    return _VERDICTS[verdict]
