"""Marks Mohr's circle, which needs no rule beyond those of every plotted drawing."""

from grading.checks.drawing import DrawingCheck

CHECK = DrawingCheck()
