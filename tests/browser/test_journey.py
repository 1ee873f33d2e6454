"""The main job, in Chromium, against `mdexam demo`. Each test keeps to a problem of its own."""

import csv
import io

from playwright.sync_api import expect

from tests.browser.shaft_script import TITLE, working_with_one_slip


def test_a_student_is_marked_and_the_instructor_downloads_the_grade(visit):
    student = visit()
    page = student.page
    page.goto("/")
    student.audit()
    student.sign_in("student")
    student.audit()

    student.open_problem(TITLE)
    expect(page.locator(".question figure").get_by_role("img")).to_be_visible()
    answers = working_with_one_slip(page)
    student.box("T").fill("1.23e6 N mm")
    expect(page.locator("#reading-answer-T")).to_have_text("read as 1.23 × 10⁶ N·mm")

    # By keyboard alone from here, with a garbled first entry.
    for entry in (answers | {"T": "12 +* N"}).values():
        page.keyboard.press("ControlOrMeta+a")
        page.keyboard.type(entry)
        page.keyboard.press("Enter")
    submit = page.get_by_role("button", name="Submit for marking")
    expect(submit).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="1 entry could not be read")).to_be_in_viewport()
    page.get_by_text("Hint").first.press("Enter")
    student.audit()
    page.get_by_role("link", name="Step 1").press("Enter")
    expect(student.box("T")).to_be_focused()
    student.box("T").fill(answers["T"])
    submit.press("Enter")

    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    verdicts = page.locator(".verdict").all_inner_texts()
    assert verdicts[:6] == [*["Correct."] * 4, "Wrong.", "Follow-through."]
    expect(page.locator("[data-verdict=wrong]")).to_contain_text("weight of the pulley")
    expect(page.locator(".score")).to_contain_text("7 / 8")
    student.audit()
    page.get_by_role("button", name="Try another variant").click()
    expect(student.box("T")).to_have_value("")
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("heading", name="Sign in")).to_be_visible()

    instructor = visit("instructor")
    page = instructor.page
    page.get_by_role("link", name="Gradebook").click()
    page.get_by_role("link", name="Free practice", exact=True).click()
    page.get_by_role("heading", name="Free practice").wait_for()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download CSV").click()
    instructor.audit()
    rows = csv.DictReader(io.StringIO(download.value.path().read_text(encoding="utf-8-sig")))
    assert {row["Name"]: row[f"{TITLE} (out of 8)"] for row in rows}["Demo Student"] == "7"
    page.get_by_role("link", name="Demo Student").click()
    page.get_by_role("listitem").filter(has_text=TITLE).locator(
        ".record-attempt", has_text="7 / 8"
    ).get_by_role("link").click()
    expect(page.locator(".entry bdi")).to_have_text(list(answers.values()))
    instructor.audit()


def test_typing_outlives_a_lost_connection_and_a_reload(visit):
    student = visit("student")
    page = student.page
    student.open_problem("Design of a compression spring")
    box, state = page.get_by_role("textbox").first, page.get_by_role("status")

    page.route("**/entry/", lambda route: route.abort())
    box.fill("42 mm")
    expect(state).to_contain_text("Not saved yet")
    student.audit()
    page.reload()
    expect(box).to_have_value("42 mm")
    page.unroute("**/entry/")
    expect(state).to_have_text("Saved")
    student.faults[:] = [
        fault for fault in student.faults if "ERR_FAILED" not in fault and "htmx:" not in fault
    ]

    elsewhere = visit("student")
    elsewhere.open_problem("Design of a compression spring")
    expect(elsewhere.page.get_by_role("textbox").first).to_have_value("42 mm")
    elsewhere.page.get_by_role("button", name="Submit for marking").click()
    expect(elsewhere.page.locator(".score")).to_be_visible()
    box.fill("43 mm")
    expect(state).to_contain_text("submitted already")


def test_the_journey_works_without_javascript(visit):
    student = visit("student", java_script_enabled=False)
    page = student.page
    student.open_problem("Weight falling")
    page.get_by_role("textbox").first.fill("5 mm")
    page.keyboard.press("Enter")
    expect(page.locator(".reading").first).not_to_be_empty()
    page.get_by_role("button", name="Submit for marking").click()
    waiting = page.get_by_role("link", name="Look for the marks")
    expect(waiting.or_(page.locator(".score"))).to_be_visible()
    student.site.process.wait_until(lambda: page.reload() and not waiting.count())
    expect(page.locator(".entry bdi").first).to_have_text("5 mm")


def test_scripts_of_other_problems_are_typeset_and_fit_a_phone(visit):
    instructor = visit("instructor")
    page = instructor.page
    page.get_by_role("link", name="Gradebook").click()
    page.get_by_role("link", name="Free practice", exact=True).click()
    page.get_by_role("heading", name="Free practice").wait_for()
    page.wait_for_load_state()
    addresses = []
    for topic in [link.get_attribute("href") for link in page.locator("thead a").all()]:
        page.goto(f"/courses/demo/gradebook/practice/{topic}")
        columns = range(3, page.get_by_role("columnheader").count() + 1)
        links = [page.locator(f"td:nth-child({column}) a").first for column in columns]
        addresses += [link.get_attribute("href") for link in links if link.count()]
    assert addresses
    for address in addresses:
        page.goto(address)
        instructor.audit(axe=False)


def test_the_page_waits_for_a_slow_worker(visit, site):
    student = visit("student")
    page = student.page
    student.open_problem("sluice valve")
    page.get_by_role("textbox").first.fill("40 mm")
    script = f"""
        from datetime import timedelta
        from django.utils import timezone
        from grading.models import Submission
        script = Submission.objects.filter(practice_attempt={page.url.split("/")[-2]})
        day, now = timedelta(days=1), timezone.now()
        """
    site.installation.python(script + "script.update(claimed_at=now + day)")
    page.get_by_role("button", name="Submit for marking").click()
    expect(page.get_by_role("heading", name="Being marked")).to_be_visible()
    student.audit()
    site.installation.python(script + "script.update(claimed_at=None, enqueued_at=now - day)")
    expect(page.locator(".score")).to_be_visible()


def test_an_error_page_is_accessible(visit):
    student = visit("student")
    assert student.page.goto("/courses/demo/gradebook/").status == 403
    student.audit()
    student.faults[:] = [fault for fault in student.faults if "403" not in fault]
