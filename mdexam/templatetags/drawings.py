"""Drawing boards in templates."""

import json
from collections.abc import Mapping
from typing import Any

from django import template

from question_bank.figures.board import Board, describe

register = template.Library()


@register.filter
def board_json(board: Board) -> str:
    return json.dumps(board.as_json())


@register.filter
def marked_svg(board: Board, detail: Mapping[str, Any]) -> str:
    """The student's drawing over the right one."""
    alt = f"The drawing as handed in. {describe(board.handles, detail['drawn'])}."
    return board.svg(detail["drawn"], detail["right"], alt)
