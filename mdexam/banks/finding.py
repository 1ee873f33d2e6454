"""The filters of the list of questions, which also choose what is exported."""

from dataclasses import dataclass

from django.db.models import Case, Count, Q, QuerySet, When
from django.http import QueryDict

from mdexam.banks.access import visible_questions
from mdexam.courses.models import Course
from question_bank.models import Question, Tag
from question_bank.topics import teaching_order

OWN, RETIRED = "own", "retired"
_MOST_WORDS, _MOST_TAGS = 12, 200


@dataclass(frozen=True)
class Search:
    course: Course
    words: str
    bank: str  # OWN, RETIRED, a bank's slug, or empty for all but the retired
    topic: str
    tag: str

    @classmethod
    def asked(cls, course: Course, query: QueryDict) -> "Search":
        names = ("q", "bank", "topic", "tag")
        return cls(course, *(query.get(name, "").replace("\0", "")[:200].strip() for name in names))

    @property
    def is_narrowed(self) -> bool:
        return bool(self.words or self.topic or self.tag)

    def questions(self) -> QuerySet[Question]:
        """The course's own first, then bank by bank."""
        found = self._in_bank()
        if self.topic:
            found = found.filter(topic=self.topic)
        if self.tag:
            found = found.filter(tags__name=self.tag)
        for word in self.words.casefold().split()[:_MOST_WORDS]:
            found = found.filter(words__contains=word)
        is_ours = Q(bank__course=self.course)
        return found.order_by(
            Case(When(is_ours, then=0), default=1), "bank", "topic", "title", "pk"
        )

    def topics(self) -> list[str]:
        topics = self._in_bank().order_by().values_list("topic", flat=True).distinct()
        return sorted({*topics, self.topic} - {""}, key=teaching_order)

    def tags(self) -> list[str]:
        """The commonest, in alphabetical order."""
        tags = Tag.objects.filter(question__in=self._in_bank()).values("name")
        commonest = tags.annotate(uses=Count("pk")).order_by("-uses", "name")[:_MOST_TAGS]
        return sorted({*(each["name"] for each in commonest), self.tag} - {""})

    def _in_bank(self) -> QuerySet[Question]:
        found = visible_questions(self.course).filter(bank__is_archive=self.bank == RETIRED)
        if self.bank in (OWN, RETIRED):
            return found.filter(bank__course=self.course)
        return found.filter(bank__slug=self.bank) if self.bank else found
