from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db import connection
from django.db.models import F
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from mdexam.accounts import sessions
from mdexam.courses.models import Membership
from mdexam.prepared import Prepared
from tests.classroom import Classroom, signed_in


@pytest.fixture
def room(db, tie_rod_source):
    return Classroom("design", tie_rod_source)


def students(slug, user):
    members = Membership.objects.filter(course__slug=slug, user=user, role="student")
    return members.select_related("course", "user")


def test_it_gives_the_rows_that_the_queryset_gives(room, django_assert_num_queries):
    members = [room.enrol(), room.enrol("instructor"), room.enrol()]
    prepared = Prepared(students)
    for slug in ("design", "other", "' OR 1 = 1 --", "%s"):
        for user in (*(each.user_id for each in members), 0):
            assert prepared(slug, user) == list(students(slug, user))
    assert prepared("design", 10**30) == []
    with django_assert_num_queries(1):
        found = prepared.first("design", members[2].user_id)
        assert (found.course, found.user) == (room.course, members[2].user)


@pytest.mark.parametrize(
    "shape",
    [
        lambda found: found.select_related("course").only("role", "course__title"),
        lambda found: found.values("pk", "user__date_joined", share=F("course__arithmetic_share")),
        lambda found: found.values_list(F("is_home"), "course__unit_missing_share", "pk"),
        lambda found: found.values_list("role", flat=True).distinct().order_by("role"),
    ],
)
def test_lists_of_any_length_give_the_rows_that_the_queryset_gives(room, shape):
    ids = [room.enrol(role).pk for role in ("student", "instructor", "student")]

    def build(chosen, slug):
        return shape(Membership.objects.filter(pk__in=chosen, course__slug=slug).order_by("-user"))

    prepared = Prepared(build)
    for chosen in ([], ids[:1], ids[1:2], ids[:2], [ids[2]] * 2, ids[::-1], [*ids, *range(-50, 0)]):
        assert prepared(chosen, "design") == list(build(chosen, "design"))


def test_rows_that_it_cannot_make_are_refused(db):
    with pytest.raises(TypeError, match="named tuples"):
        Prepared(lambda pk: Membership.objects.filter(pk=pk).values_list("role", named=True))(1)


def test_each_thread_uses_its_own_connection(transactional_db, room):
    members, prepared = [room.enrol() for _ in range(8)], Prepared(students)
    prepared("design", 0)

    def find(member):
        try:
            return prepared.first("design", member.user_id)
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(find, members)) == members


def test_an_argument_that_is_changed_on_its_way_is_refused(db):
    with pytest.raises(ValueError, match="Argument 1"):
        Prepared(lambda pk: Membership.objects.filter(pk=pk + 1))(1)


@pytest.mark.parametrize("change", ["password", "deactivated", "expired", "signed out"])
def test_the_quick_way_into_a_course_refuses_a_lapsed_session(room, change):
    member = room.enrol()
    client, page = signed_in(member), room.url("exams:list")
    assert client.get(page).status_code == 200
    if change == "password":
        member.user.set_password("another one altogether")
    member.user.is_active = change != "deactivated"
    member.user.save()
    if change == "expired":
        Session.objects.update(expire_date=timezone.now() - timedelta(seconds=1))
    if change == "signed out":
        Session.objects.all().delete()
    assert client.get(page).url.startswith("/sign-in/")


def test_a_session_and_its_membership_take_one_query_once_it_is_known(room, monkeypatch):
    client, page = signed_in(room.enrol()), room.url("exams:handbook")
    monkeypatch.setattr(sessions, "_last_users", {})  # as in another process
    counts = []
    for _ in range(2):
        with CaptureQueriesContext(connection) as made:
            assert client.get(page).status_code == 200
        counts.append(len(made))
    assert counts == [2, 1]


def test_a_wrong_guess_at_a_sessions_user_admits_nobody_else(room, monkeypatch):
    student, instructor = room.enrol(), room.enrol("instructor")
    client = signed_in(student)
    monkeypatch.setitem(sessions._last_users, client.session.session_key, instructor.user_id)
    assert client.get(room.url("exams:manage")).status_code == 403
    student.delete()
    assert client.get(room.url("exams:list")).status_code == 404
