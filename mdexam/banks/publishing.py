"""Every way in which a version enters a course's own bank."""

from collections.abc import Sequence
from itertools import count

from django.db import transaction

from grading.bank_check import Fault
from mdexam.audit.log import record
from mdexam.banks.access import own_bank, own_questions, require_author
from mdexam.banks.availability import set_exam_only
from mdexam.banks.images import missing_images
from mdexam.banks.proving import describe, prove
from mdexam.courses.models import Membership
from mdexam.practice.models import ExamOnly
from question_bank.entries import Entry
from question_bank.models import Bank, Question, QuestionVersion
from question_bank.publishing import publish_entries
from question_bank.sheets import Sheet, SheetError, load_source

PROOF_VARIANTS = 50


class PublishError(ValueError):
    """Nothing was published, for these `faults`."""

    def __init__(self, faults: Sequence[Fault]) -> None:
        super().__init__("\n".join(map(describe, faults)))
        self.faults = tuple(faults)


def publish_source(
    membership: Membership,
    source: str,
    question: Question | None = None,
    note: str = "",
    *,
    exam_only: bool | None = None,
) -> QuestionVersion:
    """Check a question file, and make it a new question or the next version of `question`.

    With `exam_only`, no student ever finds it in practice; None leaves that as it is. The check
    takes seconds, so call this outside any transaction. Raises PublishError.
    """
    require_author(membership, question)
    (proof,) = prove([source], PROOF_VARIANTS)
    if proof.entry is None:
        raise PublishError(proof.faults)
    slug = proof.entry.slug
    if missing := missing_images(source):
        line = source[: source.index(f"images/{missing[0]}")].count("\n") + 1
        cause = f"the picture {missing[0]} has not been uploaded"
        raise PublishError([Fault("question", line, cause)])
    if question and slug != question.slug:
        raise _wrong_id(source, f"a published question keeps its id, which is {question.slug}")
    with transaction.atomic():
        lock_bank(membership)
        if question is None and own_questions(membership.course).filter(slug=slug).exists():
            raise _wrong_id(source, f"this course already has a question with the id {slug}")
        return _publish(membership, proof.entry, note, exam_only)


@transaction.atomic
def restore(membership: Membership, version: QuestionVersion) -> QuestionVersion:
    """Publish an earlier version's text again, as the newest version."""
    require_author(membership, version.question)
    return _publish(membership, Entry.of(version.sheet), f"Restored version {version.number}")


@transaction.atomic
def copy_question(
    membership: Membership, version: QuestionVersion, *, exam_only: bool = False
) -> QuestionVersion:
    """Start a question of the course's own from any that it can see, under a free id."""
    require_author(membership)
    lock_bank(membership)
    original, sheet = version.question, version.sheet
    taken = set(own_questions(membership.course).values_list("slug", flat=True))
    if sheet.id in taken:
        slugs = (f"{sheet.id[:50].rstrip('-')}-{number}" for number in count(2))
        sheet = _with_id(sheet, next(slug for slug in slugs if slug not in taken))
    # A copy in practice would give away the original that somebody keeps for an exam.
    keepers = (membership.course_id, original.bank.course_id)
    is_kept = ExamOnly.objects.filter(question=original, course__in=keepers).exists()
    note = f"Copied from “{original.bank}”, version {version.number}"
    return _publish(membership, Entry.of(sheet), note, exam_only or is_kept)


def lock_bank(membership: Membership) -> Bank:
    """The course's own bank, which no other transaction changes until this one ends."""
    return Bank.objects.select_for_update().get(pk=own_bank(membership.course).pk)


def store_entries(membership: Membership, entries: Sequence[Entry], note: str) -> None:
    """Publish checked questions, within a transaction. A retired one stays retired."""
    course, author, bank = membership.course, str(membership.user), lock_bank(membership)
    retired = set(own_questions(course).exclude(bank=bank).values_list("slug", flat=True))
    publish_entries(bank, [each for each in entries if each.slug not in retired], author, note)
    if archived := [each for each in entries if each.slug in retired]:
        publish_entries(own_bank(course, is_archive=True), archived, author, note)
    course.banks.add(bank)


def _publish(
    membership: Membership, entry: Entry, note: str, exam_only: bool | None = None
) -> QuestionVersion:
    lock_bank(membership)
    stored = own_questions(membership.course).filter(slug=entry.slug)
    before = stored.values_list("current_version", flat=True).first()
    store_entries(membership, [entry], note.replace("\0", "")[:500])
    question = stored.get()
    version = question.versions.get(pk=question.current_version_id or 0)
    if version.pk != before:
        after = f"version {version.number}"
        record(membership, "Question published", question, after=after, reason=version.note)
    if exam_only is not None:
        set_exam_only(membership, question, exam_only)
    return version


def _with_id(sheet: Sheet, slug: str) -> Sheet:
    """Change only the id, so that comments and layout stay."""
    lines = sheet.source.split("\n")
    at = min(sheet.document.line_of(("id",)), len(lines)) - 1
    head, key, rest = lines[at].partition("id")
    lines[at] = head + key + rest.replace(sheet.id, slug, 1)
    try:
        if (renamed := load_source("\n".join(lines))).id == slug:
            return renamed
    except SheetError:
        pass
    raise _wrong_id(sheet.source, f"this course already has a question with the id {sheet.id}")


def _wrong_id(source: str, cause: str) -> PublishError:
    line = load_source(source).document.line_of(("id",))
    return PublishError([Fault("question", line, cause, "", ("id",))])
