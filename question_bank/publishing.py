"""Putting question files into a bank, as versions."""

from django.db import transaction
from django.db.models import Max

from question_bank.models import Bank, Question, QuestionVersion
from question_bank.sheets import Sheet, shipped_sheets

SHIPPED_BANK = "shipped"


@transaction.atomic
def publish(bank: Bank, sheet: Sheet) -> QuestionVersion:
    """Make `sheet` its question's current version. An unchanged source makes no new version."""
    question, _ = Question.objects.select_for_update().get_or_create(bank=bank, slug=sheet.id)
    current = question.current_version
    if current is not None and current.digest == sheet.digest:
        return current
    latest = question.versions.aggregate(number=Max("number", default=0))["number"]
    version = QuestionVersion(
        question=question, number=latest + 1, source=sheet.source, digest=sheet.digest
    )
    version.save()
    question.title, question.topic, question.current_version = sheet.title, sheet.topic, version
    question.save()
    return version


def sync_shipped_bank() -> Bank:
    """Bring the bank "shipped" up to date with the library in this installation."""
    library = shipped_sheets()  # compiled before any lock is taken
    with transaction.atomic():
        bank, _ = Bank.objects.get_or_create(
            slug=SHIPPED_BANK, defaults={"title": "Machine design"}
        )
        for sheet in library:
            publish(bank, sheet)
    return bank
