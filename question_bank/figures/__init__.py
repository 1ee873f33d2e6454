"""Engineering drawings in SVG, declared in a question file and drawn from a variant's values."""

from question_bank.figures.errors import FigureError
from question_bank.figures.figure import Drawing, Figure, compile_figure
from question_bank.figures.spec import FigureSpec

__all__ = ["Drawing", "Figure", "FigureError", "FigureSpec", "compile_figure"]
