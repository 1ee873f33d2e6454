"""The data handbook, set out from the tables and solvers that the questions themselves use."""

import functools

from question_bank.handbook import elements, fatigue, joints
from question_bank.handbook.entries import Chart, Section, Status, Table

__all__ = ["Chart", "Section", "Status", "Table", "sections"]


@functools.cache
def sections() -> tuple[Section, ...]:
    """The whole handbook, in the order of its contents."""
    return (
        joints.thread_section(),
        joints.rivet_section(),
        joints.weld_section(),
        elements.wire_gauge_section(),
        elements.spring_wire_section(),
        elements.bearing_section(),
        elements.gear_section(),
        fatigue.endurance_section(),
        fatigue.concentration_section(),
        fatigue.notch_section(),
    )
