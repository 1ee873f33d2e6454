"""An export is written in the background, from the versions that were current when it began."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import asdict

from django.db.models import QuerySet

from mdexam.audit.log import record
from mdexam.banks.images import images_in, rename_images
from mdexam.banks.models import Transfer
from mdexam.banks.transfers import progress_of, start_transfer
from mdexam.courses.models import Membership
from mdexam.jobs.errors import JobError
from mdexam.jobs.models import Job
from mdexam.jobs.running import checkpoint
from question_bank.exchange.bundle import Bundle, ExchangeError, Note, Progress
from question_bank.exchange.exporting import Export, export_bank
from question_bank.exchange.files import write_zip
from question_bank.models import Question, QuestionVersion
from question_bank.sheets import Sheet
from question_bank.sheets.prose import image_names

FORMATS = {
    "yaml": "Zip of YAML: every question exactly as written, with its pictures",
    "moodle": "Moodle XML: fixed variants, as cloze questions",
    "qti": "QTI 1.2 for Canvas: fixed variants",
}


def start_export(
    by: Membership, questions: QuerySet[Question], format: str, variants: int
) -> Transfer:
    ids = list(questions.values_list("current_version", flat=True))
    parameters = {"versions": ids, "format": format, "variants": variants}
    name = f"{by.course.slug}-{format}"
    record(by, "Questions exported", name, after=f"{len(ids)} in all")
    return start_transfer(by, write, "Exporting", parameters, is_import=False, file_name=name)


def write(job: Job) -> bool:
    transfer, asked = job.transfer, job.parameters
    if job.cursor:
        return True
    found = QuestionVersion.objects.select_related("question").in_bulk(asked["versions"])
    versions = [found[pk] for pk in asked["versions"]]
    progress = progress_of(job, "Export one topic at a time, or ask for fewer variants.")
    try:
        if asked["format"] == "yaml":
            export = _as_zip(versions)
        else:
            images = {each.name: bytes(each.data) for each in images_in(v.source for v in versions)}
            sheets = _compiled(versions, progress)
            export = export_bank(sheets, asked["format"], asked["variants"], images, progress)
    except ExchangeError as error:
        raise JobError(f"The reason: {error}.") from None
    transfer.data, transfer.report = export.data, [asdict(note) for note in export.report]
    transfer.file_name += export.suffix
    job.cursor = 1
    with checkpoint(job):
        transfer.save()
    return True


def _compiled(versions: Sequence[QuestionVersion], progress: Progress) -> Iterable[Sheet]:
    for version in versions:
        progress(0, len(versions))
        yield version.sheet


def _as_zip(versions: Sequence[QuestionVersion]) -> Export:
    """Each picture has the name that it came with, unless another came with the same."""
    images = images_in(version.source for version in versions)
    uses = Counter(image.file_name or image.name for image in images)
    names = {
        image.name: image.file_name if uses[image.file_name] == 1 else image.name
        for image in images
    }
    bundle = Bundle(images={names[image.name]: bytes(image.data) for image in images})
    slugs = set()
    for version in versions:
        question = version.question
        if question.slug in slugs:
            why = "a question from another bank has the same id"
            bundle.report.append(Note(question.slug, "left out", why))
            continue
        slugs.add(question.slug)
        path = f"{question.topic}/{question.slug}.yaml"
        bundle.questions[path] = rename_images(version.source, names)
        bundle.report += (
            Note(question.slug, "changed", f"the picture {name} is missing from the bank")
            for name in image_names(version.source)
            if name not in names
        )
    return Export(write_zip(bundle), ".zip", bundle.report)
