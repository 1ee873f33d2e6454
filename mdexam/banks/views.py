"""The list of questions, the banks, a question's page with its history, and the pictures."""

import secrets
from contextlib import suppress

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.paginator import Paginator
from django.db.models import Count, Exists, F, OuterRef
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_POST, require_safe

from mdexam.banks import availability, publishing
from mdexam.banks.access import may_edit, own_bank, visible_banks, visible_questions
from mdexam.banks.differences import differences
from mdexam.banks.finding import Search
from mdexam.banks.models import Image
from mdexam.courses.access import INSTRUCTORS, STAFF, course_view
from mdexam.courses.models import Membership
from mdexam.regrade.versions import versions_for
from mdexam.workbook.scripts import WorkedStep
from question_bank.models import Question, QuestionVersion
from question_bank.sheets import VariantError, draw_variant, paper_variant, present, worked_solution

PAGE_SIZE = 50


def show(request: HttpRequest, membership: Membership, name: str, **more: object) -> HttpResponse:
    context = {"membership": membership, "course": membership.course, **more}
    context["is_author"] = membership.role in INSTRUCTORS
    return render(request, f"banks/{name}.html", context)


@course_view(STAFF)
@require_safe
def question_list(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    search = Search.asked(course, request.GET)
    found = search.questions().select_related("bank").prefetch_related("tags").defer("words")
    found = found.annotate(
        number=F("current_version__number"),
        is_kept=Exists(course.exam_only.filter(question=OuterRef("pk"))),
    )
    page = Paginator(found, PAGE_SIZE).get_page(request.GET.get("page"))
    others = visible_banks(course).exclude(course=course).order_by("title")
    return show(request, membership, "list", search=search, page=page, banks=others)


@course_view(INSTRUCTORS)
def sharing(request: HttpRequest, membership: Membership) -> HttpResponse:
    course = membership.course
    own, others = own_bank(course), visible_banks(course).exclude(course=course)
    if request.method == "POST":
        if "bank" in request.POST:
            bank = get_object_or_404(others, slug=request.POST["bank"].replace("\0", ""))
            availability.set_used(membership, bank, "on" in request.POST)
        else:
            availability.set_shared(membership, "on" in request.POST)
        return redirect("banks:sharing", course.slug)
    banks = others.annotate(
        size=Count("questions"), is_used=Exists(course.banks.filter(pk=OuterRef("pk")))
    )
    users = own.courses.exclude(pk=course.pk).count()
    return show(request, membership, "sharing", own=own, users=users, banks=banks.order_by("title"))


@course_view(STAFF)
@require_safe
def question_page(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    course, question = membership.course, _question(membership, question_id)
    version = _version(membership, question, request.GET.get("version"))
    variant = paper_variant(version.sheet)
    if "draw" in request.GET:
        with suppress(VariantError):  # the paper's data are still worth showing
            variant = draw_variant(version.sheet, secrets.randbits(63))
    return show(
        request,
        membership,
        "question",
        stored=question,
        version=version,
        versions=versions_for(course, question.pk).select_related("correction").defer("source"),
        question=present(variant),
        script={"solution": [WorkedStep(step) for step in worked_solution(variant)]},
        may_edit=may_edit(membership, question),
        is_used=course.banks.filter(pk=question.bank_id).exists(),
        is_kept=course.exam_only.filter(question=question).exists(),
    )


@course_view(STAFF)
@require_safe
def compare(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = _question(membership, question_id)
    old, new = (_version(membership, question, request.GET.get(end)) for end in ("from", "to"))
    return show(
        request,
        membership,
        "compare",
        stored=question,
        old=old,
        new=new,
        versions=versions_for(membership.course, question.pk).defer("source"),
        runs=differences(old.source, new.source),
    )


@course_view(INSTRUCTORS)
@require_POST
def restore(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = _question(membership, question_id)
    old = _version(membership, question, request.POST.get("version"))
    new = publishing.restore(membership, old)
    messages.success(request, f"Version {new.number} is current, with the text of {old.number}.")
    return _back(membership, question)


@course_view(INSTRUCTORS)
@require_POST
def copy(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = _question(membership, question_id)
    version = _version(membership, question, request.POST.get("version"))
    try:
        made = publishing.copy_question(membership, version, exam_only="exam_only" in request.POST)
    except publishing.PublishError as error:
        messages.error(request, f"It was not copied. {error}")
        return _back(membership, question)
    messages.success(request, "This is your course’s own copy, to change as you like.")
    return _back(membership, made.question)


@course_view(INSTRUCTORS)
@require_POST
def keep(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = _question(membership, question_id)
    availability.set_exam_only(membership, question, "on" in request.POST)
    return _back(membership, question)


@course_view(INSTRUCTORS)
@require_POST
def retire(request: HttpRequest, membership: Membership, question_id: int) -> HttpResponse:
    question = _question(membership, question_id)
    try:
        availability.set_retired(membership, question, "on" in request.POST)
    except availability.StillSetError as error:
        messages.error(request, str(error))
    return _back(membership, question)


@login_required
@require_safe
@cache_control(private=True, max_age=86_400, immutable=True)
def image(request: HttpRequest, name: str) -> HttpResponse:
    """Only somebody who was shown the question knows the name."""
    found = get_object_or_404(Image, pk=name)
    return HttpResponse(bytes(found.data), content_type=found.content_type)


def _question(membership: Membership, question_id: int) -> Question:
    visible = visible_questions(membership.course).select_related("bank")
    return get_object_or_404(visible, pk=question_id)


def _version(membership: Membership, question: Question, number: str | None) -> QuestionVersion:
    """The version with this number, or with none the current one."""
    versions = versions_for(membership.course, question.pk)
    if not number:
        return get_object_or_404(versions, pk=question.current_version_id)
    if not number.isdecimal() or len(number) > 9:
        raise Http404
    return get_object_or_404(versions, number=int(number))


def _back(membership: Membership, question: Question) -> HttpResponse:
    return redirect("banks:question", membership.course.slug, question.pk)
