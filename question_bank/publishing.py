"""Putting question files into a bank, as versions."""

from collections.abc import Sequence

from django.db import transaction
from django.db.models import Max, OuterRef, Subquery

from question_bank.entries import Entry
from question_bank.models import Bank, Question, QuestionVersion, Tag
from question_bank.sheets import Sheet, shipped_sheets

SHIPPED_BANK = "shipped"
_BATCH = 500


def publish(bank: Bank, sheet: Sheet, author: str = "", note: str = "") -> QuestionVersion:
    """Make `sheet` its question's current version. An unchanged source makes no new version."""
    publish_entries(bank, [Entry.of(sheet)], author, note)
    question = bank.questions.get(slug=sheet.id)
    return question.versions.get(pk=question.current_version_id or 0)


@transaction.atomic
def publish_entries(bank: Bank, entries: Sequence[Entry], author: str = "", note: str = "") -> None:
    """Publish any number of questions with distinct ids, in a few queries for every 500."""
    Bank.objects.select_for_update().get(pk=bank.pk)  # so that an id is created only once
    for start in range(0, len(entries), _BATCH):
        _publish_batch(bank, entries[start : start + _BATCH], author, note)


def add_versions(
    texts: Sequence[tuple[Question, Entry]], author: str = "", note: str = ""
) -> list[QuestionVersion]:
    """Give each question, which the caller has locked, its next version. None is made current."""
    earlier = QuestionVersion.objects.filter(question__in=[question for question, _ in texts])
    latest = dict(earlier.values_list("question").annotate(Max("number")))
    return QuestionVersion.objects.bulk_create(
        QuestionVersion(
            question=question,
            number=latest.get(question.pk, 0) + 1,
            source=entry.source,
            digest=entry.digest,
            author=author,
            note=note,
        )
        for question, entry in texts
    )


def sync_shipped_bank() -> Bank:
    """Bring the bank "shipped" up to date with the library in this installation."""
    library = [Entry.of(sheet) for sheet in shipped_sheets()]  # compiled before any lock is taken
    with transaction.atomic():
        bank, _ = Bank.objects.get_or_create(
            slug=SHIPPED_BANK, defaults={"title": "Machine design"}
        )
        publish_entries(bank, library)
    return bank


def _publish_batch(bank: Bank, entries: Sequence[Entry], author: str, note: str) -> None:
    stored = bank.questions.filter(slug__in=[entry.slug for entry in entries])
    known = {question.slug: question for question in stored.select_for_update()}
    digests = dict(stored.values_list("slug", "current_version__digest"))
    texts = [
        (known.get(entry.slug) or Question(bank=bank, slug=entry.slug), entry) for entry in entries
    ]
    stale = [(q, e) for q, e in texts if digests.get(e.slug) != e.digest or q.words != e.words]
    _describe(stale)
    changed = [(q, e) for q, e in stale if digests.get(e.slug) != e.digest]
    add_versions(changed, author, note)
    newest = QuestionVersion.objects.filter(question=OuterRef("pk")).order_by("-number")
    Question.objects.filter(pk__in=[question.pk for question, _ in changed]).update(
        current_version=Subquery(newest.values("pk")[:1])
    )


def _describe(texts: Sequence[tuple[Question, Entry]]) -> None:
    for question, entry in texts:
        question.title, question.topic, question.words = entry.title, entry.topic, entry.words
    old = [question for question, _ in texts if question.pk]
    Question.objects.bulk_create(question for question, _ in texts if not question.pk)
    Question.objects.bulk_update(old, ("title", "topic", "words"))
    Tag.objects.filter(question__in=old).delete()
    Tag.objects.bulk_create(
        Tag(question=question, name=name) for question, entry in texts for name in entry.tags
    )
