"""A student sits an exam, in a course of their own on the demo's site."""

import re
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.browser.visitors import Visitor

SET_UP = """
from mdexam.accounts.models import User
from mdexam.courses.models import Course
from question_bank.models import Bank, Question
from question_bank.publishing import publish
from question_bank.sheets import load_source

name, source = {name!r}, {source!r}
course = Course.objects.create(slug=name, title="Machine Design")
for role in ("student", "assistant"):
    user = User.objects.create_user(f"{{name}}-{{role}}", password=name, name=f"Demo {{role}}")
    course.memberships.create(user=user, role=role)
rod = publish(Bank.objects.create(slug=name), load_source(source, "rod.yaml")).question
drawn = Question.objects.filter(current_version__source__contains="kind: mohr").first()
exam = course.exams.create(
    item=course.grade_items.create(title="Rods", max_score=12),
    slug="rods", title="Rods and stresses", is_published=True, time_limit=60, access_code="gear",
    marks_release="on_hand_in", solutions_release={solutions!r},
)
first = exam.sections.create(position=0, title="Part A")
second = exam.sections.create(position=1, title="Part B", answer_any=1)
for label, (section, question) in enumerate([(first, rod), (second, rod), (second, drawn)], 1):
    parts = section.questions.create(position=label, label=label).parts
    part = parts.create(position=0, marks=6, free_working=label == 2)
    part.pool.create(version=question.current_version, given={{}})
print(exam.pk)
"""
WORKING = "stress = 300/2.5 = 120 MPa\nd = 20.6 mm"
KEPT = "Object.keys(localStorage).filter((key) => key.startsWith('exam:')).length"


@pytest.fixture
def hall(browser, site, tie_rod_source):
    visitors = []

    def open_exam(name, solutions):
        code = SET_UP.format(name=name, source=tie_rod_source, solutions=solutions)
        exam = int(site.installation.python(code))
        own = SimpleNamespace(url=site.url, credentials=lambda role: (f"{name}-{role}", name))
        visitors.append(visitor := Visitor(browser, own))
        visitor.sign_in("student")
        page = visitor.page
        page.goto(f"/courses/{name}/exams/")
        page.get_by_role("link", name="Open Rods").click()
        visitor.audit()
        page.get_by_label("Access code").fill("gear")
        page.get_by_role("button", name="Start the exam").click()
        return visitor, exam

    yield open_exam
    for visitor in visitors:
        visitor.context.close()
        assert [fault for fault in visitor.faults if "net::ERR_" not in fault] == []


def go_to(page, question):
    page.locator("[data-map]").get_by_role("link", name=f"Question {question}").click()


def stress(page):
    return page.get_by_role("textbox", name="Allowable stress")


def expect_state(page, words):
    expect(page.locator("[data-exam-state]")).to_have_text(words)


def test_typing_outlives_a_cut_network_a_crash_and_an_expired_sign_in(hall):
    visitor, exam = hall("cut", "on_hand_in")
    page, context = visitor.page, visitor.context
    stress(page).fill("120")
    expect(page.get_by_text("(no unit)")).to_be_visible()
    go_to(page, 3)
    expect(page.locator(".board-ink")).to_have_count(1)
    page.get_by_role("button", name="Handbook").click()
    expect(page.locator(".handbook")).to_be_visible()
    visitor.audit()
    page.get_by_role("button", name="Handbook").click()
    go_to(page, 2)
    expect(page.locator(".editor.live")).to_be_visible()
    expect_state(page, "Saved")

    context.set_offline(True)
    page.get_by_label("Write here").fill(WORKING)
    go_to(page, 1)
    page.get_by_role("textbox", name="Diameter needed").fill("20.6 mm")
    page.get_by_role("checkbox", name="Flag").check()
    expect_state(page, "Not sent yet: kept on this device")
    address = page.url
    page.close()
    context.set_offline(False)
    page = visitor.page = context.new_page()
    page.goto(address)
    expect(page.get_by_role("textbox", name="Diameter needed")).to_have_value("20.6 mm")
    expect(page.get_by_role("link", name="Question 1, answered, flagged")).to_be_visible()
    expect_state(page, "Saved")
    assert page.evaluate(KEPT) == 0

    context.clear_cookies(name="sessionid")
    page.get_by_role("textbox", name="Diameter needed").fill("20.60 mm")
    go_to(page, 2)
    expect(page.get_by_text("You have been signed out")).to_be_visible()
    visitor.page = context.new_page()
    visitor.sign_in("student")
    visitor.page.close()
    visitor.page = page
    expect_state(page, "Saved")
    expect(page.get_by_label("Write here")).to_have_value(WORKING)

    page.locator("[data-map]").get_by_role("link", name="Check and hand in").click()
    expect(page.get_by_text("Question 1, step 1: no unit")).to_be_visible()
    visitor.audit()
    page.get_by_role("link", name="Question 1, step 1").click()
    expect(stress(page)).to_be_focused()
    stress(page).fill("120 MPa")
    page.locator("[data-map]").get_by_role("link", name="Check and hand in").click()
    page.get_by_role("button", name="Hand in").dblclick()
    expect(page.locator(".score")).to_contain_text("12 / 12")
    expect(page.get_by_text("20.60 mm").first).to_be_visible()
    visitor.audit()

    context.clear_cookies()
    visitor.sign_in("assistant")
    page.goto(f"/courses/cut/exams/{exam}/invigilate/")
    expect(page.get_by_role("link", name="1 handed in")).to_be_visible()
    visitor.audit()
    page.get_by_role("link", name="Demo student").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()


def test_a_stale_tab_asks_and_then_time_runs_out(hall, site):
    visitor, exam = hall("clock", "manual")
    page = visitor.page
    expect(stress(page)).to_be_visible()
    other = visitor.context.new_page()
    other.goto(page.url)
    stress(other).fill("120 MPa")
    expect_state(other, "Saved")
    other.close()
    stress(page).fill("750 MPa")
    expect(page.locator(".both-texts")).to_contain_text(re.compile("120 MPa.*750 MPa", re.S))
    visitor.audit()
    page.get_by_role("button", name="Keep the saved answer").click()
    expect(stress(page)).to_have_value("120 MPa")

    def change(code):
        site.installation.python(f"""
            from datetime import timedelta
            from django.utils.timezone import now
            from mdexam.exams.deadlines import refresh_deadlines
            from mdexam.exams.models import Exam
            Exam.objects.filter(pk={exam}).update({code})
            refresh_deadlines(Exam.objects.get(pk={exam}))
        """)
        page.evaluate("dispatchEvent(new Event('online'))")  # rather than wait for it to ask

    change("extension=15")
    expect(page.get_by_text("You have been given 15 more minutes.")).to_be_visible()
    expect(page.get_by_role("timer")).to_contain_text("1:1")

    visitor.context.set_offline(True)
    page.get_by_role("textbox", name="Diameter needed").fill("20.6 mm")
    page.route("**/save/", lambda route: route.continue_(post_data="{}"))  # only the time gets by
    visitor.context.set_offline(False)
    change("extension=0, closes_at=now() + timedelta(seconds=3)")
    expect(page.locator(".score")).to_contain_text("2 / 12", timeout=60_000)
    expect(page.get_by_text("Handed in automatically when time ran out")).to_be_visible()
    expect(page.locator(".unsent")).to_contain_text("20.6 mm")
    expect(page.get_by_text("Expected")).to_have_count(0)
    visitor.audit()
