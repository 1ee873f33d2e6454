"""A course's members, and their sign-in links."""

import csv

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from mdexam.accounts.links import IssuedLink, issue_links
from mdexam.accounts.mail import site_url
from mdexam.accounts.search import matching, search_words
from mdexam.audit.log import record
from mdexam.class_lists.cells import as_text
from mdexam.courses import members
from mdexam.courses.access import INSTRUCTORS, STAFF, course_view
from mdexam.courses.handover import in_sole_care
from mdexam.courses.models import Course, Membership, Role
from mdexam.courses.people.forms import RoleForm

_PAGE_SIZE = 50
_NEVER_SIGNED_IN = Q(user__last_login=None, user__password__startswith="!")


@course_view(STAFF)
@require_safe
def people(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, words = membership.course, search_words(request)
    everyone = course.memberships.select_related("user").order_by("user__name", "pk")
    found = matching(words, "user__")
    students = everyone.filter(found, role=Role.STUDENT)
    context = {
        "membership": membership,
        "words": words,
        "staff": everyone.exclude(role=Role.STUDENT),
        "page": Paginator(students, _PAGE_SIZE).get_page(request.GET.get("page")),
        "waiting": _awaiting_links(course).count(),
        "invitations": course.invitations.all(),
        "removed": course.former_members.filter(found)
        .select_related("user")
        .order_by("-removed_at")[:_PAGE_SIZE],
        "now": timezone.now(),
    }
    return render(request, "people/list.html", context)


@course_view(INSTRUCTORS)
def member(request: HttpRequest, membership: Membership, member_id: int) -> HttpResponse:
    person = _member(membership, member_id)
    form = RoleForm(request.POST or None, initial={"role": person.role})
    if form.is_valid():
        try:
            members.change_role(membership, person, form.cleaned_data["role"])
        except members.MembershipError as error:
            form.add_error("role", str(error))
        else:
            messages.success(request, f"The role of {person.user} is now {person.role}.")
            return _back(membership, person)
    context = {
        "membership": membership,
        "person": person,
        "form": form,
        "may_reset": in_sole_care(membership.course).filter(pk=person.pk).exists(),
    }
    return render(request, "people/member.html", context)


@course_view(INSTRUCTORS)
def remove(request: HttpRequest, membership: Membership, member_id: int) -> HttpResponse:
    person = _member(membership, member_id)
    if request.method == "POST":
        try:
            members.remove(membership, person)
        except members.MembershipError as error:
            messages.error(request, str(error))
        else:
            messages.success(request, f"{person.user} is removed. Their work is kept.")
            return _back(membership, person)
    return render(request, "people/remove.html", {"membership": membership, "person": person})


@course_view(INSTRUCTORS)
@require_POST
def put_back(request: HttpRequest, membership: Membership, former_id: int) -> HttpResponse:
    former = get_object_or_404(membership.course.former_members, pk=former_id)
    members.put_back(membership, former)
    messages.success(request, f"{former.user} is back, as a student.")
    return redirect("people:list", membership.course.slug)


@course_view(INSTRUCTORS)
@require_POST
def password_link(request: HttpRequest, membership: Membership, member_id: int) -> HttpResponse:
    person = _member(membership, member_id)
    if not in_sole_care(membership.course).filter(pk=person.pk).exists():
        raise PermissionDenied
    with transaction.atomic():
        [link] = issue_links([person.user], is_from_instructor=True)
        record(membership, "Password link issued", person.user)
    context = {"membership": membership, "link": link, "site": site_url(request)}
    return render(request, "accounts/link.html", context)


@course_view(INSTRUCTORS)
def first_links(request: HttpRequest, membership: Membership) -> HttpResponse:
    """Links for every student who has yet to choose a password, as slips or as a file."""
    course, waiting = membership.course, _awaiting_links(membership.course)
    if request.method != "POST":
        counts = course.memberships.aggregate(new=Count("pk", filter=_NEVER_SIGNED_IN))
        ours = waiting.count()
        context = {"membership": membership, "waiting": ours, "shared": counts["new"] - ours}
        return render(request, "people/links.html", context)
    users = [each.user for each in waiting.select_related("user").order_by("user__name", "pk")]
    with transaction.atomic():
        links = issue_links(users, is_from_instructor=True)
        record(membership, "Sign-in links issued", course, after=f"{len(links)} links")
    if request.POST.get("as") == "csv":
        return _links_file(course, links, site_url(request))
    slips = {"membership": membership, "links": links, "site": site_url(request)}
    return render(request, "people/slips.html", slips)


def _links_file(course: Course, links: list[IssuedLink], site: str) -> HttpResponse:
    response = HttpResponse("\ufeff", content_type="text/csv; charset=utf-8")
    response["Content-Disposition"] = f'attachment; filename="{course.slug}-sign-in-links.csv"'
    writer = csv.writer(response, quoting=csv.QUOTE_ALL)
    writer.writerow(("Name", "Student ID", "Email", "Username", "Link", "Expires"))
    for user, path, expires_at in links:
        details = map(as_text, (user.name, user.student_id, user.email, user.username))
        writer.writerow((*details, site + path, timezone.localdate(expires_at)))
    return response


def _awaiting_links(course: Course) -> QuerySet[Membership]:
    return in_sole_care(course).filter(_NEVER_SIGNED_IN)


def _member(membership: Membership, member_id: int) -> Membership:
    return get_object_or_404(membership.course.memberships.select_related("user"), pk=member_id)


def _back(membership: Membership, changed: Membership) -> HttpResponse:
    if changed.user_id == membership.user_id:  # who may no longer be let in to the list
        return redirect("courses:all")
    return redirect("people:list", membership.course.slug)
