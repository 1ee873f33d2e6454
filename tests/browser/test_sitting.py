"""A student sits an exam, while the test works on the same database."""

import io
import re
from types import SimpleNamespace

import pytest
from PIL import Image
from playwright.sync_api import expect

from mdexam.exams.deadlines import refresh_deadlines
from mdexam.exams.models import Exam
from mdexam.exams.scoring import parts_of
from question_bank.publishing import publish
from question_bank.sheets import find_sheet
from tests.browser.visitors import Visitor
from tests.classroom import Classroom
from tests.exam_hall import from_now, set_exam

WORKING = "stress = 300/2.5 = 120 MPa\nd = 20.6 mm"
KEPT = "Object.keys(localStorage).filter((key) => key.startsWith('exam:')).length"


@pytest.fixture(scope="module", autouse=True)
def _database_beside_playwright():
    """Django takes Playwright's event loop for asynchronous code of our own."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        yield


@pytest.fixture
def hall(browser, live_server, transactional_db, tie_rod_source):
    room, visitors = Classroom("design", tie_rod_source), []
    for role in ("student", "assistant"):
        room.enrol(role, password=role, name=f"Demo {role}")
    usernames = dict(room.course.memberships.values_list("role", "user__username"))
    site = SimpleNamespace(url=live_server.url, credentials=lambda role: (usernames[role], role))

    def open_exam(solutions, third="mohr-circle", *, audit=True):
        rules = {"marks_release": "on_hand_in", "solutions_release": solutions}
        exam = set_exam(room, [(None, 1), (1, 2)], access_code="gear", **rules)
        _, free, drawn = parts = parts_of(exam)
        free.free_working = True
        free.save()
        drawn.pool.update(version=publish(room.bank, find_sheet(third)))
        for part in parts:
            part.pool.update(given={})
        visitors.append(visitor := Visitor(browser, site))
        visitor.sign_in("student")
        page = visitor.page
        page.goto(room.url("exams:list"))
        page.get_by_role("link", name="Open Rods").click()
        visitor.audit(axe=audit)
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
    visitor, exam = hall("on_hand_in")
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
    page.goto(f"/courses/design/exams/{exam.pk}/invigilate/")
    expect(page.get_by_role("link", name="1 handed in")).to_be_visible()
    visitor.audit()
    page.get_by_role("link", name="Demo student").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()


def test_a_stale_tab_asks_and_then_time_runs_out(hall):
    visitor, exam = hall("manual")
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

    def change(**times):
        Exam.objects.update(**times)
        refresh_deadlines(exam)
        page.evaluate("dispatchEvent(new Event('online'))")  # rather than wait for it to ask

    change(extension=15)
    expect(page.get_by_text("You have been given 15 more minutes.")).to_be_visible()
    expect(page.get_by_role("timer")).to_contain_text("1:1")

    visitor.context.set_offline(True)
    page.get_by_role("textbox", name="Diameter needed").fill("20.6 mm")
    page.route("**/save/", lambda route: route.continue_(post_data="{}"))  # only the time gets by
    visitor.context.set_offline(False)
    change(extension=0, closes_at=from_now(seconds=3))
    expect(page.locator(".score")).to_contain_text("2 / 12", timeout=60_000)
    expect(page.get_by_text("Handed in automatically when time ran out")).to_be_visible()
    expect(page.locator(".unsent")).to_contain_text("20.6 mm")
    expect(page.get_by_text("Expected")).to_have_count(0)
    visitor.audit()


def test_handing_in_waits_for_a_photo_and_tells_of_one_that_was_lost(hall):
    visitor, _ = hall("on_hand_in", third="sketch-shoulder-relief", audit=False)
    page, held = visitor.page, []
    Image.new("RGB", (64, 48)).save(png := io.BytesIO(), "PNG")
    photo = {"name": "sketch.png", "mimeType": "image/png", "buffer": png.getvalue()}
    page.route("**/uploads/", lambda route: held.append(route))

    def send_and_check():
        page.get_by_label("Choose a photo").set_input_files(photo)
        expect_state(page, "Sending a photo…")
        page.locator("[data-map]").get_by_role("link", name="Check and hand in").click()
        expect(page.locator("#check")).to_contain_text("once your photo has been sent")
        expect(page.get_by_role("button", name="Hand in")).to_have_count(0)
        return held.pop()

    go_to(page, 3)
    send_and_check().abort()
    expect_state(page, "Saved, but a photo was not added")
    page.get_by_role("link", name="Question 3, step 1").click()
    send_and_check().continue_()
    page.get_by_role("button", name="Hand in").click()
    expect(page.locator(".marked img")).to_have_js_property("naturalWidth", 64)
