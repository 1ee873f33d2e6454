"""Words on a drawing."""

from itertools import chain
from typing import Literal

from question_bank.figures.canvas import Canvas, Spot, around, with_leader
from question_bank.figures.fields import Angle, Label, Pixels, Point
from question_bank.figures.geometry import heading
from question_bank.figures.part import Frame, Part


class Note(Part):
    """A label at the end of a leader, which leaves `at` as nearly at `angle` as there is room."""

    part: Literal["note"]
    at: Point
    label: Label
    angle: Angle = Angle("45")
    length: Pixels = 30

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        text, direction = frame.text(self.label), heading(frame.angle(self.angle))
        canvas.label(text, with_leader(frame.point(self.at), text, direction, self.length))


class NamedPoint(Part):
    """A dot, or a pin joint, with a label beside it."""

    part: Literal["point"]
    at: Point
    label: Label | None = None
    angle: Angle = Angle("45")
    mark: Literal["dot", "pin"] = "dot"

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, text = frame.point(self.at), frame.text(self.label)
        direction = heading(frame.angle(self.angle))
        if self.mark == "dot":
            canvas.dot(at)
        else:
            canvas.circle(at, 4, "medium", "white")
        far = with_leader(at, text, direction, head=False)
        canvas.label(text, chain(around(at, text, direction, gaps=(8, 15)), far))


class Words(Part):
    """A label centred on a point, or beside it in the direction `angle`."""

    part: Literal["text"]
    at: Point
    label: Label
    angle: Angle | None = None

    def draw(self, canvas: Canvas, frame: Frame) -> None:
        at, text = frame.point(self.at), frame.text(self.label)
        if self.angle is None:
            canvas.label(text, chain([Spot(at)], around(at, text)))
        else:
            canvas.label(text, around(at, text, heading(frame.angle(self.angle))))
