"""LTI in Chromium, with third-party cookies blocked: the LMS on 127.0.0.1 frames localhost."""

import re
from contextlib import ExitStack
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect, sync_playwright

from mdexam.accounts.models import User
from mdexam.lms.models import Platform
from mdexam.lms.views import launching
from tests.browser.visitors import Visitor
from tests.classroom import Classroom
from tests.exam_hall import set_exam
from tests.platforms.campus import forget_platforms
from tests.platforms.independent import IndependentPlatform
from tests.platforms.strict import StrictPlatform
from tests.processes import wait_for


@pytest.fixture(scope="module")
def browser(whole_chromium_path):
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")  # the event loop is Playwright's, not ours
        # Playwright can lose a frame that changes process twice in quick succession.
        flags = ["--test-third-party-cookie-phaseout", "--disable-site-isolation-trials"]
        yield playwright.chromium.launch(executable_path=whole_chromium_path, args=flags)


class Campus:
    def __init__(self, browser, url, room, stack):
        self.browser, self.url, self.room, self.stack = browser, url, room, stack
        self.visitors = []

    def start(self, kind, *, registered=True):
        lms = IndependentPlatform() if kind == "independent" else StrictPlatform(kind, page_size=2)
        self.stack.enter_context(lms)
        if registered:
            Platform.objects.create(name="Campus LMS", **lms.details)
            lms.trust(*(f"{self.url}/lti/{path}/" for path in ("login", "launch", "keys")))
        course = getattr(lms, "course", lms)
        course.add_member("grace", "Instructor", name="Grace Rao")
        for name in ("Ada Okafor", "Ben Ito", "Cai Wen"):
            course.add_member(name[:3].lower(), name=name)
        return lms

    def visitor(self):
        site = SimpleNamespace(url=self.url, credentials=lambda name: (name, "a long phrase"))
        self.visitors.append(visitor := Visitor(self.browser, site))
        self.stack.callback(visitor.context.close)
        return visitor


@pytest.fixture
def campus(browser, live_server, transactional_db, tie_rod_source):
    assert live_server.url.startswith("http://localhost:")
    forget_platforms()
    with ExitStack() as stack:
        campus = Campus(browser, live_server.url, Classroom("design", tie_rod_source), stack)
        yield campus
    expected = re.compile(r"request to http://127\.0\.0\.1:|status of 40[34]")
    assert [f for each in campus.visitors for f in each.faults if not expected.search(f)] == []


def launch(visitor, lms, subject, **options):
    visitor.page.goto(lms.launch_url(subject, framed=True, **options))
    return visitor.page.frame_locator("iframe")


def press(where, name):
    where.get_by_role("button", name=name).click()


def into_new_window(visitor, control):
    with visitor.context.expect_page() as opened:
        control.click()
    visitor.page = opened.value
    return visitor.page


def scores(lms):
    """As shares of the maximum."""
    if isinstance(lms, IndependentPlatform):
        sent = lms.scores[0].items()
        return {who: s["scoreGiven"] / s["scoreMaximum"] for who, s in sent if "scoreGiven" in s}
    [column] = lms.course.line_items
    return {who: s / column.fields["scoreMaximum"] for who, s in column.scores.items() if s}


@pytest.mark.parametrize("kind", ["independent", "moodle", "canvas"])
def test_from_a_deep_link_to_a_grade_in_the_lms(campus, kind):
    lms, room = campus.start(kind), campus.room
    exam = set_exam(room, marks_release="on_hand_in")
    exam.sections.get().questions.get().parts.get().pool.update(given={})
    account = room.enrol("instructor", password="a long phrase").user

    teacher = campus.visitor()
    frame = launch(teacher, lms, "grace", deep_linking=True)
    frame.get_by_label("Username").fill(account.username)
    frame.get_by_label("Password").fill("a long phrase")
    press(frame, "Link my account")
    press(frame, "Link this course")
    press(frame, "Add Rods")
    expect(frame.get_by_role("heading")).to_have_text("Links added: 1")

    student = campus.visitor()
    frame = launch(student, lms, "ada", link="deep-1")
    page = into_new_window(student, frame.get_by_role("button", name="Open in a new window"))
    press(page, "Continue with a new account")
    press(page, "Start the exam")
    page.get_by_role("textbox", name="Allowable stress").fill("120 MPa")  # 1 of the rod's 3 marks
    expect(page.get_by_text(re.compile("read as", re.I)).first).to_be_visible()
    expect(page.locator("[data-exam-state]")).to_have_text("Saved")
    page.get_by_role("link", name=re.compile("hand in", re.I)).first.click()
    press(page, re.compile("^Hand in"))
    wait_for(lambda: scores(lms) == {"ada": pytest.approx(1 / 3)}, lambda: str(scores(lms)))

    page = teacher.page
    page.goto(lms.launch_url("grace"))  # with a window of its own, it needs no click
    page.get_by_role("link", name="LMS", exact=True).click()
    press(page, "Fetch the class list")
    expect(page.get_by_text("3 students in the LMS; 2 added here")).to_be_visible()
    refused = {path for _, path, status in getattr(lms, "log", []) if status >= 400}
    assert refused <= {"/favicon.ico"}


@pytest.mark.parametrize("offers_storage", [True, False])
def test_a_browser_that_keeps_no_cookie_in_a_frame(campus, monkeypatch, offers_storage):
    monkeypatch.setattr(launching, "_SAME_SITE", "None")  # not partitioned, so Chromium drops it
    lms, visitor = campus.start("independent"), campus.visitor()
    lms.offers_storage = offers_storage
    frame = launch(visitor, lms, "grace")
    if offers_storage:
        control = frame.get_by_role("button", name="Open in a new window")
    else:
        control = frame.get_by_role("link", name="Continue in a new window")
    control.wait_for()
    assert visitor.context.cookies() == []
    page = into_new_window(visitor, control)
    page.get_by_role("heading", name="Welcome, Grace Rao").wait_for()
    visitor.audit()
    press(page, "Continue with a new account")
    press(page, "Create the course")
    expect(page).to_have_url(f"{campus.url}/courses/me301/")


def test_a_spoilt_launch_gets_a_clear_page_in_the_frame(campus):
    lms, visitor = campus.start("moodle"), campus.visitor()
    for subject, flaw, words in (
        ("grace", None, "Exams and practice"),
        ("grace", "replayed", "answers a different sign-in"),
        ("grace", "expired", "has expired"),
        ("grace", "wrongly signed", "not signed by your LMS"),
        ("grace", "wrongly addressed", "not addressed to this site"),
        ("ada", None, "not ready yet"),
    ):
        frame = launch(visitor, lms, subject, flaw=flaw)
        expect(frame.get_by_role("heading")).to_contain_text(words)
    assert not User.objects.exists()


def test_an_administrator_invites_an_lms(campus):
    lms, visitor = campus.start("moodle", registered=False), campus.visitor()
    User.objects.create_superuser("root", password="a long phrase")
    visitor.sign_in("root")
    page = visitor.page
    page.get_by_role("link", name="LMSs").click()
    page.get_by_label("Name").fill("Campus Moodle")
    page.get_by_label("host").fill(lms.issuer)
    press(page, "Make an invitation")
    link = page.locator(".notice code").inner_text()
    visitor.audit()
    page.goto(f"{link}?{urlencode(lms.registration_query())}")
    press(page, "Register")
    expect(page.get_by_role("heading")).to_have_text("Campus Moodle is registered")
    expect(launch(visitor, lms, "grace").get_by_role("button")).to_have_text("Open in a new window")
