"""Drawing practice data that are nobody's exam data."""

import secrets
from collections.abc import Sequence

from mdexam.practice.secrecy import Data, exam_data, is_among
from question_bank.models import QuestionVersion, StoredVariant
from question_bank.sheets import VariantError, draw_variants

_HANDFUL = 32


def draw_for_practice(version: QuestionVersion, avoid: Sequence[Data] = ()) -> StoredVariant:
    """Store a variant whose data are in no exam, nor in `avoid`. Else raise VariantError."""
    taken = [*exam_data(version.sheet), *avoid]
    # One draw nearly always serves. One more than all that are taken must, if any is free.
    for count in (1, _HANDFUL, len(taken) + 1):
        for variant in draw_variants(version.sheet, count, secrets.randbits(63)):
            if not is_among(variant.given, taken):
                return StoredVariant.objects.create(
                    version=version, given=dict(variant.given), shuffle=variant.shuffle
                )
    raise VariantError(f"{version.sheet.id} has no data left to draw")
