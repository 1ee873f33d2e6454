"""Stored versions and variants."""

import pytest
from django.db import IntegrityError
from django.db.models import ProtectedError

from question_bank.immutable import ImmutableError
from question_bank.models import FORMAT_VERSION, Bank, QuestionVersion, StoredVariant
from question_bank.publishing import publish, sync_shipped_bank
from question_bank.sheets import load_source, shipped_sheets


@pytest.fixture
def publish_text(db):
    bank = Bank.objects.create(slug="own")
    return lambda source: publish(bank, load_source(source, "tie-rod.yaml"))


@pytest.fixture
def version(publish_text, tie_rod_source):
    return publish_text(tie_rod_source)


def test_only_a_changed_source_makes_a_version(publish_text, tie_rod_source):
    edited = tie_rod_source.replace("Tie rod in tension", "Tie bar")
    versions = [publish_text(text) for text in (tie_rod_source, tie_rod_source, edited)]
    assert [version.number for version in versions] == [1, 1, 2]
    assert versions[-1].question.title == "Tie bar"
    assert publish_text(tie_rod_source).number == 3


def test_a_variant_keeps_the_version_it_was_drawn_from(version, publish_text, tie_rod_source):
    variant = StoredVariant.objects.draw(version)
    publish_text(tie_rod_source.replace("marks: 2", "marks: 5"))
    loaded = StoredVariant.objects.get().load()
    assert (loaded.sheet.marks, dict(loaded.given)) == (3, variant.given)


def test_a_seed_repeats_a_draw_and_no_seed_varies_it(version):
    def loads(seed):
        return {StoredVariant.objects.draw(version, seed).given["P"] for _ in range(20)}

    assert len(loads(0)) == 1
    assert len(loads(None)) > 1


def test_versions_and_variants_cannot_be_changed(version):
    variant = StoredVariant.objects.draw(version)
    for change in (
        version.save,
        variant.save,
        lambda: QuestionVersion.objects.update(source=""),
        lambda: version.question.versions.update(source=""),
        lambda: version.variants.update(given={}),
        lambda: StoredVariant.objects.bulk_create(
            [variant], update_conflicts=True, update_fields=["given"], unique_fields=["id"]
        ),
    ):
        with pytest.raises(ImmutableError, match="never changes"):
            change()
    with pytest.raises(ProtectedError):
        version.delete()
    with pytest.raises(IntegrityError):
        StoredVariant(pk=variant.pk, version=version, given={}).save()


def test_a_version_is_compiled_once(version):
    assert QuestionVersion.objects.get().sheet is QuestionVersion.objects.get().sheet


def test_a_version_from_a_newer_release_is_not_misread(version):
    version.format_version = FORMAT_VERSION + 1
    with pytest.raises(ValueError, match="newer mdexam"):
        _ = version.sheet


@pytest.mark.django_db
def test_syncing_twice_stores_each_shipped_question_once():
    sync_shipped_bank()
    bank = sync_shipped_bank()
    sources = dict(bank.questions.values_list("slug", "current_version__source"))
    assert sources == {sheet.id: sheet.source for sheet in shipped_sheets()}
    assert QuestionVersion.objects.count() == len(sources) > 0
