"""Banks, their questions, and the versions and variants that students are given."""

import secrets
from functools import lru_cache
from typing import ClassVar

from django.db import models

from question_bank import sheets
from question_bank.immutable import ImmutableModel, ImmutableQuerySet

FORMAT_VERSION = 1
"""The edition of the question file format. Raise it when old sources would read differently."""


class Bank(models.Model):
    """A collection of questions that courses can share."""

    slug = models.SlugField(unique=True)
    title = models.CharField(max_length=200)
    #: The course whose instructors write it. The shipped bank has none.
    course = models.ForeignKey(
        "courses.Course", models.SET_NULL, null=True, blank=True, related_name="own_banks"
    )
    #: Whether other courses' instructors may use it and copy from it.
    is_shared = models.BooleanField(default=False)
    #: It holds its course's retired questions, and no course draws on it.
    is_archive = models.BooleanField(default=False)

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("course", "is_archive"), name="one_bank_a_course"),
        )

    def __str__(self) -> str:
        return self.title


class Question(models.Model):
    """A question through all its versions. It is described by the current one."""

    bank = models.ForeignKey(Bank, models.PROTECT, related_name="questions")
    slug = models.SlugField(max_length=100)
    title = models.TextField()
    topic = models.SlugField(max_length=100)
    #: What it is searched by, in folded case.
    words = models.TextField(default="")
    # Empty only inside the transaction that stores the first version.
    current_version = models.ForeignKey(
        "QuestionVersion", models.PROTECT, null=True, related_name="+"
    )

    class Meta:
        ordering = ("topic", "title")
        constraints = (models.UniqueConstraint(fields=("bank", "slug"), name="unique_question"),)

    def __str__(self) -> str:
        return self.title


class Tag(models.Model):
    """One of the tags in a question's current version."""

    question = models.ForeignKey(Question, models.CASCADE, related_name="tags")
    name = models.CharField(max_length=100, db_index=True)

    def __str__(self) -> str:
        return self.name


class QuestionVersion(ImmutableModel):
    """The text of a question file as it was published."""

    question = models.ForeignKey(Question, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    digest = models.CharField(max_length=64)
    format_version = models.PositiveSmallIntegerField(default=FORMAT_VERSION)
    author = models.TextField(default="", help_text="Who published it, by their name then.")
    note = models.TextField(default="", help_text="What changed, in their words.")
    created_at = models.DateTimeField(auto_now_add=True)

    objects = ImmutableQuerySet.as_manager()

    class Meta:
        constraints = (
            models.UniqueConstraint(fields=("question", "number"), name="unique_version"),
        )

    def __str__(self) -> str:
        return f"{self.question.slug}, version {self.number}"

    @property
    def sheet(self) -> sheets.Sheet:
        """The compiled question. A process compiles each text once."""
        if self.format_version > FORMAT_VERSION:
            raise ValueError(f"{self} was written by a newer mdexam. Upgrade this one.")
        if "source" not in vars(self):  # deferred, by a query that is made very often
            return _fetch_and_compile(self.digest)
        return _compile(self.digest, self.source)


@lru_cache(maxsize=1024)
def _fetch_and_compile(digest: str) -> sheets.Sheet:
    return QuestionVersion.objects.filter(digest=digest)[0].sheet


@lru_cache(maxsize=1024)
def _compile(digest: str, source: str) -> sheets.Sheet:
    return sheets.load_source(source, f"version {digest[:12]}")


class StoredVariantManager(models.Manager["StoredVariant"]):
    def get_queryset(self) -> ImmutableQuerySet["StoredVariant"]:
        return ImmutableQuerySet(self.model, using=self._db)

    def draw(self, version: QuestionVersion, seed: int | None = None) -> "StoredVariant":
        """Draw a variant and store its exact values. With no seed, nobody can predict them."""
        variant = sheets.draw_variant(version.sheet, secrets.randbits(63) if seed is None else seed)
        return self.create(version=version, given=dict(variant.given), shuffle=variant.shuffle)


class StoredVariant(ImmutableModel):
    """The data that a student was given: exact values, since what a seed yields may change."""

    version = models.ForeignKey(QuestionVersion, models.PROTECT, related_name="variants")
    given = models.JSONField()
    shuffle = models.PositiveIntegerField(default=0)
    created_at = models.DateTimeField(auto_now_add=True)

    objects: ClassVar[StoredVariantManager] = StoredVariantManager()

    def __str__(self) -> str:
        return f"variant {self.pk} of {self.version}"

    def load(self) -> sheets.Variant:
        """Rebuild the variant, to show or to mark."""
        return sheets.make_variant(self.version.sheet, self.given, self.shuffle)
