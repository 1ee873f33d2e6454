"""Enrolling a class list: first a plan, which changes nothing, and then carrying it out."""

import secrets
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.db import transaction
from django.db.models import Q
from django.db.models.functions import Lower

from mdexam.accounts.models import User
from mdexam.accounts.people import Usernames, username_from
from mdexam.audit.log import record
from mdexam.class_lists.students import IDENTIFIERS, Remark, Student
from mdexam.courses.handover import in_sole_care
from mdexam.courses.members import MembershipError, lock_members, returning
from mdexam.courses.models import Course, Membership


class Match(NamedTuple):
    student: Student
    #: With the list's details put in, and not saved.
    member: Membership


@dataclass
class Plan:
    new: list[Student] = field(default_factory=list)
    #: People who have an account, and are not in the course now.
    joining: list[Match] = field(default_factory=list)
    updated: list[Match] = field(default_factory=list)
    unchanged: list[Match] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)
    #: Students of the course whom the list lacks. They stay.
    absent: list[Membership] = field(default_factory=list)

    @property
    def changes(self) -> int:
        return len(self.new) + len(self.joining) + len(self.updated)


def plan_enrolment(course: Course, students: Sequence[Student]) -> Plan:
    plan, directory = Plan(), _Directory(course, students)
    editable = set(in_sole_care(course).values_list("user", flat=True))
    lines: dict[int, int] = {}
    for student in students:
        try:
            member = directory.find(student)
        except MembershipError as error:
            plan.problems.append(Remark(student.line, str(error)))
            continue
        if member is None:
            plan.new.append(student)
        elif (line := lines.setdefault(member.user_id, student.line)) != student.line:
            plan.problems.append(Remark(student.line, f"This is the same person as line {line}."))
        else:
            is_changed = _fill_in(member, student, may_edit=member.user_id in editable)
            enrolled = plan.updated if is_changed else plan.unchanged
            (enrolled if member.pk else plan.joining).append(Match(student, member))
    plan.absent = [
        each for each in directory.members if not each.is_staff and each.user_id not in lines
    ]
    return plan


@transaction.atomic
def enrol(by: Membership, students: Sequence[Student]) -> Plan:
    """Carry out the plan as it now stands. Doing so again changes nothing."""
    course = by.course
    lock_members(course)
    plan = plan_enrolment(course, students)
    if not plan.changes:
        return plan
    usernames = Usernames()
    users = User.objects.bulk_create([_new_user(student, usernames) for student in plan.new])
    members = [
        Membership(course=course, user=user, login=row.login, canvas_id=row.canvas_id, is_home=True)
        for row, user in zip(plan.new, users, strict=True)
    ]
    known = [member for _, member in plan.joining + plan.updated]
    # Upserts, because bulk_update takes seconds for a large class.
    User.objects.bulk_create(
        [member.user for member in known],
        update_conflicts=True,
        unique_fields=["id"],
        update_fields=["name", "email", "student_id"],
    )
    Membership.objects.bulk_create(
        members + known,
        update_conflicts=True,
        unique_fields=["course", "user"],
        update_fields=["login", "canvas_id"],
    )
    course.former_members.filter(user__memberships__course=course).delete()
    counts = f"{len(plan.new)} new, {len(plan.joining)} joined, {len(plan.updated)} updated"
    record(by, "Class list enrolled", course, after=counts)
    return plan


class _Directory:
    """Whom a row may mean. An ID is unique only within a school, so alone it finds no outsider."""

    def __init__(self, course: Course, students: Sequence[Student]) -> None:
        self._course = course
        self.members = list(course.memberships.select_related("user"))
        former = [returning(each) for each in course.former_members.select_related("user")]
        self._by_user = {member.user_id: member for member in former + self.members}
        self._by_key: dict[tuple[str, str], set[int]] = defaultdict(set)
        for user_id, member in self._by_user.items():
            user = member.user
            for key, value in (
                ("email", user.email),
                ("student_id", user.student_id),
                ("login", member.login),
                ("canvas_id", member.canvas_id),
            ):
                if value:
                    self._by_key[key, value.casefold()].add(user_id)
        emails = {
            name.lower() for row in students for name in (row.email, row.login) if "@" in name
        }
        names = set(map(_username_for, students))
        users = User.objects.alias(address=Lower("email"))
        found = list(users.filter(Q(address__in=emails) | Q(username__in=names)))
        self._by_email = {user.email.lower(): user for user in found if user.email}
        self._by_username = {user.username: user for user in found}

    def find(self, student: Student) -> Membership | None:
        keys = ((key, getattr(student, key).casefold()) for key in IDENTIFIERS)
        user_ids = set[int]().union(*(self._by_key.get(key, ()) for key in keys))
        if user := self._account_of(student, is_known_here=bool(user_ids)):
            user_ids.add(user.pk)
            if user.pk not in self._by_user:
                self._by_user[user.pk] = Membership(course=self._course, user=user)
        if not user_ids:
            return None
        member, *others = (self._by_user[user_id] for user_id in sorted(user_ids))
        if others:
            both = f"{member.user.username} and {others[0].user.username}"
            raise MembershipError(f"The details belong to two accounts: {both}.")
        if member.is_staff:
            raise MembershipError(f"{member.user} teaches this course, and keeps that role.")
        if student.email and member.user.email.lower() not in ("", student.email):
            raise MembershipError(
                f"The ID or username is that of {member.user}, whose email is {member.user.email}."
            )
        return member

    def _account_of(self, student: Student, *, is_known_here: bool) -> User | None:
        if user := self._by_email.get(student.email):
            return user
        if is_known_here:
            return None
        if not student.email and (user := self._by_email.get(student.login.lower())):
            return user
        user = self._by_username.get(_username_for(student))
        if not user or (student.email and user.email):
            return None
        is_same_id = student.student_id and user.student_id == student.student_id
        return user if is_same_id and (student.login or user.name == student.name) else None


def _fill_in(member: Membership, student: Student, *, may_edit: bool) -> bool:
    """Put in the list's details. Of an account that is shared, only a missing ID is filled in."""
    user = member.user
    before = (member.login, member.canvas_id, user.name, user.email, user.student_id)
    member.login = student.login or member.login
    member.canvas_id = student.canvas_id or member.canvas_id
    if may_edit or not user.student_id:
        user.student_id = student.student_id or user.student_id
    if may_edit:
        user.name = student.name or user.name
        user.email = user.email or student.email
    return before != (member.login, member.canvas_id, user.name, user.email, user.student_id)


def _username_for(student: Student) -> str:
    return username_from(
        student.login or student.email or student.student_id or f"canvas{student.canvas_id}"
    )


def _new_user(student: Student, usernames: Usernames) -> User:
    return User(
        username=usernames.claim(_username_for(student)),
        name=student.name,
        email=student.email,
        student_id=student.student_id,
        password=UNUSABLE_PASSWORD_PREFIX + secrets.token_urlsafe(),  # nothing to hash
    )
