from mdexam.courses.models import Course, Membership
from tests.classroom import signed_in


def test_one_course_is_opened_at_once(room):
    assert signed_in(room.enrol()).get("/").url == "/courses/design/"


def test_several_courses_are_listed_and_no_others(room):
    student = room.enrol()
    second = Course.objects.create(slug="second", title="Gears")
    Course.objects.create(slug="third", title="Turbines")
    Membership.objects.create(course=second, user=student.user)
    client = signed_in(student)
    page = client.get("/").text
    assert "Design" in page
    assert "Gears" in page
    assert "Turbines" not in page
    assert "no problems yet" in client.get("/courses/second/").text


def test_with_no_course_the_page_says_whom_to_ask(room):
    student = room.enrol()
    client = signed_in(student)
    student.delete()
    assert "Ask your instructor" in client.get("/").text
