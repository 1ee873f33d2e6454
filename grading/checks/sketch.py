"""Sends a photo of a sketch to a person. The answer is the id of the upload."""

import re
from dataclasses import dataclass

from grading.checks.base import Check
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.errors import UnreadableError
from grading.results import Judgement, Verdict
from question_bank.sheets import Variant
from question_bank.sheets.steps.sketch import SketchStep

_UPLOAD_ID = re.compile(r"[0-9a-f]{32}")


@dataclass(frozen=True, slots=True)
class Photo:
    read_as: str  # it names the upload, so that no two sketches are taken for like answers


class SketchCheck(Check[SketchStep, Photo]):
    def needs_a_person(self, step: SketchStep) -> bool:
        return True

    def read(self, step: SketchStep, text: str, policy: Policy) -> Photo:
        if not _UPLOAD_ID.fullmatch(text := text.strip()):
            raise UnreadableError("not_a_photo", "This is not the code of an uploaded photo.")
        return Photo(f"photo {text}")

    def judge(self, step: SketchStep, reading: Photo, ledger: Ledger, policy: Policy) -> Judgement:
        return Judgement(Verdict.REVIEW, "sketch", "A person marks this sketch by its rubric.")

    def expected(self, step: SketchStep, ledger: Ledger) -> str:
        return ""

    def model_answer(self, step: SketchStep, variant: Variant) -> str:
        return "0" * 32


CHECK = SketchCheck()
