"""How well a student knows each question and topic, and when to come back to it.

Nothing is stored: the schedule is replayed from the marked attempts, so a changed mark changes it.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from django.db.models import QuerySet
from fsrs import Card, Rating, Scheduler

from grading.models import Mark
from grading.results import Verdict
from mdexam.practice.catalogue import Topic
from mdexam.practice.coaching import MISSES
from mdexam.practice.models import HintTaken, PracticeAttempt, StepCheck
from question_bank.models import Question

_COST_OF_HELP = 0.25  # of a step, for each hint and each check that missed
_KEPT_AFTER_REVEAL = 0.5
_QUESTIONS_FOR_MASTERY = 3
_RATINGS = ((0.85, Rating.Good), (0.6, Rating.Hard), (0.0, Rating.Again))

# No steps of minutes: a design problem is not a flash card.
_SCHEDULER = Scheduler(
    learning_steps=(), relearning_steps=(), maximum_interval=120, enable_fuzzing=False
)


@dataclass(frozen=True, slots=True)
class Memory:
    """What a student holds of one question."""

    share: float  # earned unaided at the last attempt
    recall: float  # the chance that it is still remembered
    due: datetime

    @property
    def strength(self) -> float:
        return self.share * self.recall


@dataclass(frozen=True, slots=True)
class TopicMastery:
    topic: Topic
    tried: int
    share: float

    @property
    def level(self) -> str:
        if not self.tried:
            return "Not started"
        return "Secure" if self.share >= 0.8 else "Growing" if self.share >= 0.4 else "Beginning"


@dataclass(frozen=True, slots=True)
class Suggestion:
    question: Question
    why: str


def memories(attempts: QuerySet[PracticeAttempt], now: datetime) -> dict[int, Memory]:
    """One student's memory of each question that they have had marked, by the question's id."""
    shares = _unaided_shares(attempts)
    history = defaultdict(list)
    rows = attempts.order_by("submission__submitted_at", "pk").values_list(
        "pk", "question", "submission__submitted_at", "revealed_at"
    )
    for pk, question, submitted_at, revealed_at in rows:
        if submitted_at and pk in shares:
            share = shares[pk] * (_KEPT_AFTER_REVEAL if revealed_at else 1)
            history[question].append((submitted_at.astimezone(UTC), share))
    return {question: _replay(each, now.astimezone(UTC)) for question, each in history.items()}


def mastery_of(topic: Topic, known: Mapping[int, Memory]) -> TopicMastery:
    """The mean strength of the questions tried. One good answer does not master a large topic."""
    strengths = [known[each.pk].strength for each in topic.questions if each.pk in known]
    needed = max(len(strengths), min(len(topic.questions), _QUESTIONS_FOR_MASTERY))
    return TopicMastery(topic, len(strengths), sum(strengths) / needed)


def suggestions(
    topics: Sequence[Topic], known: Mapping[int, Memory], now: datetime
) -> Iterator[Suggestion]:
    """Reviews that are due, weakest first; then a new question from each topic that needs one.

    They come lazily, since choosing a topic's new question compiles all of its questions.
    """
    questions = [question for topic in topics for question in topic.questions]
    due = [each for each in questions if each.pk in known and known[each.pk].due <= now]
    due.sort(key=lambda each: known[each.pk].strength)
    for each in due:
        yield Suggestion(each, f"Due for review: {known[each.pk].share:.0%} unaided last time")
    masteries = [mastery_of(topic, known) for topic in topics]
    # Topics begun but not secure, then those not begun, in teaching order.
    masteries.sort(key=lambda each: (each.level == "Secure", not each.tried, each.share))
    for mastery in masteries:
        if new := [each for each in mastery.topic.questions if each.pk not in known]:
            why = "New, in a topic that you have begun" if mastery.tried else "Opens a new topic"
            yield Suggestion(min(new, key=_difficulty), why)


def _difficulty(question: Question) -> tuple[bool, int]:
    """A short calculation makes the best way in to a topic."""
    version = question.current_version
    return (not version.sheet.asks_for_numbers, len(version.sheet.asked)) if version else (True, 0)


def _unaided_shares(attempts: QuerySet[PracticeAttempt]) -> dict[int, float]:
    """Each marked attempt's share of its marks, less help. Steps in review are left out."""
    misses = StepCheck.objects.filter(attempt__in=attempts, verdict__in=MISSES)
    helps = Counter(misses.values_list("attempt", "step_id"))
    helps.update(HintTaken.objects.filter(attempt__in=attempts).values_list("attempt", "step_id"))
    marks = Mark.objects.filter(submission__practice_attempt__in=attempts)
    earned: dict[int, float] = defaultdict(float)
    possible: dict[int, float] = defaultdict(float)
    for attempt, step, score, most in marks.exclude(verdict=Verdict.REVIEW).values_list(
        "submission__practice_attempt", "step_id", "score", "max_score"
    ):
        earned[attempt] += float(score) * max(0, 1 - _COST_OF_HELP * helps[attempt, step])
        possible[attempt] += float(most)
    return {attempt: earned[attempt] / most for attempt, most in possible.items() if most}


def _replay(history: Iterable[tuple[datetime, float]], now: datetime) -> Memory:
    card = Card(card_id=1)
    for when, share in history:
        rating = next(rating for least, rating in _RATINGS if share >= least)
        card, _ = _SCHEDULER.review_card(card, rating, when)
    return Memory(share, _SCHEDULER.get_card_retrievability(card, now), card.due)
