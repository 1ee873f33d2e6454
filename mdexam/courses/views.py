"""One's courses: listing them, making one, its settings, and joining another."""

from collections.abc import Callable
from functools import partial
from typing import cast

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_required
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from mdexam.accounts.forms import SignUpForm
from mdexam.accounts.models import User
from mdexam.accounts.throttling import ThrottledError
from mdexam.audit.log import record
from mdexam.courses import joining
from mdexam.courses.access import INSTRUCTORS, course_view
from mdexam.courses.forms import NewCourseForm, SettingsForm
from mdexam.courses.members import MembershipError, admit
from mdexam.courses.models import Course, Membership, Role
from question_bank.models import Bank
from question_bank.publishing import SHIPPED_BANK


@never_cache
@login_required
@require_safe
def my_courses(request: HttpRequest, *, opens_only_course: bool = False) -> HttpResponse:
    mine = Membership.objects.filter(user=request.user.pk).select_related("course")
    memberships = list(mine.order_by("course__title"))
    if opens_only_course and len(memberships) == 1 and not request.user.is_superuser:
        return redirect("practice:home", memberships[0].course.slug)
    return render(request, "courses/my_courses.html", {"memberships": memberships})


@never_cache
@login_required
def create(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if not user.may_create_courses:
        raise PermissionDenied
    form = NewCourseForm(request.POST or None)
    if not form.is_valid():
        return render(request, "courses/create.html", {"form": form})
    with transaction.atomic():
        course = form.save()
        course.banks.set(Bank.objects.filter(slug=SHIPPED_BANK))
        record(admit(course, user, Role.INSTRUCTOR), "Course created", course)
    messages.success(request, "Your course is ready. Now add its students.")
    return redirect("people:list", course.slug)


@course_view(INSTRUCTORS)
def course_settings(request: HttpRequest, membership: Membership) -> HttpResponse:
    # A copy, since a form that is refused still writes on its instance.
    course = Course.objects.get(pk=membership.course_id)
    form = SettingsForm(membership.user, request.POST or None, instance=course)
    if not form.is_valid():
        return render(request, "courses/settings.html", {"membership": membership, "form": form})
    with transaction.atomic():
        form.save()
        for name in form.changed_data:
            before, after = form.initial[name], form.cleaned_data[name]
            if name == "banks":
                before, after = (", ".join(map(str, banks)) for banks in (before, after))
            record(membership, "Setting changed", form[name].label, before=before, after=after)
    messages.success(request, "The settings are saved.")
    return redirect("courses:settings", course.slug)


@never_cache
def join(request: HttpRequest) -> HttpResponse:
    code, error, status = request.GET.get("code", "")[:100], "", 200
    if code:
        try:
            if course := joining.course_with_code(request, code):
                return _let_in(request, course, Role.STUDENT, partial(joining.join_by_code, course))
            error = "No course has that code. Check it, or ask your instructor for the current one."
        except ThrottledError as refusal:
            error, status = refusal.messages[0], 429
    return render(request, "courses/join.html", {"code": code, "error": error}, status=status)


@never_cache
def invitation(request: HttpRequest, code: str) -> HttpResponse:
    found = joining.find_invitation(code)
    if found is None:
        return render(request, "accounts/dead_link.html", {"is_invitation": True}, status=404)
    accept = partial(joining.accept, found)
    return _let_in(request, found.course, Role(found.role), accept, found.email)


def _let_in(
    request: HttpRequest,
    course: Course,
    role: Role,
    enter: Callable[[User], Membership],
    email: str = "",
) -> HttpResponse:
    """Ask somebody signed in to confirm, and anybody else to sign up or sign in."""
    form = None
    if not request.user.is_authenticated:
        form = SignUpForm(request.POST or None, initial={"email": email})
        if role != Role.STUDENT:
            del form.fields["student_id"]
    if request.method == "POST" and (form is None or form.is_valid()):
        user = form.new_user() if form else cast(User, request.user)
        try:
            enter(user)
        except MembershipError as error:
            messages.error(request, str(error))
        except IntegrityError:
            messages.error(request, "That account has just been made. Try signing in with it.")
        else:
            if form:
                login(request, user)
            messages.success(request, f"You are in {course}.")
            return redirect("practice:home", course.slug)
    return render(request, "courses/enter.html", {"course": course, "role": role, "form": form})
