"""An instructor sets an exam from a blank paper, and a student finds it."""

import re

from playwright.sync_api import expect


def pick(page, *titles):
    for title in titles:
        with page.expect_response(re.compile("search=")):
            page.get_by_label("Search").fill(title)
        found = page.locator("#found li:not(:has(:checked))")
        expect(found).to_have_count(1)
        found.get_by_role("checkbox").click()
    page.get_by_role("button", name="Add the ticked questions").click()


def test_an_instructor_sets_an_exam(visit):
    instructor = visit("instructor")
    page = instructor.page
    page.get_by_role("link", name="Exams", exact=True).click()
    instructor.audit(axe=False)
    page.get_by_role("link", name="New exam").click()
    page.get_by_label("Title").fill("Class test")
    page.get_by_role("button", name="Create the exam").click()

    page.get_by_role("link", name="Add questions").click()
    instructor.audit()
    pick(page, "flywheel-rim", "spring-analysis")
    total = page.locator("#paper-total")
    expect(total).to_have_text("Total: 13 marks")

    page.get_by_label("Answer any").fill("1")
    page.keyboard.press("Tab")
    expect(total).to_have_text("Total: 8 marks")
    expect(page.get_by_text("should carry equal marks")).to_be_visible()
    first = page.get_by_role("form", name="Part 1")
    first.get_by_label("Marks").fill("8")
    page.keyboard.press("Tab")
    expect(page.get_by_text("equal marks")).to_have_count(0)
    expect(first.get_by_label("Free working")).to_be_focused()

    page.get_by_role("button", name="Move Question 2 up").press("Enter")
    expect(page.locator(".paper-question").first).to_contain_text(re.compile("spring", re.I))
    expect(page.get_by_role("button", name="Move Question 1 up")).to_be_focused()
    page.get_by_role("link", name="Draw from a pool").first.click()
    pick(page, "spring-design", "flat-belt-drive")
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name=re.compile("Remove.*belt", re.I)).click()
    expect(page.get_by_text("One of 2, drawn for each student")).to_be_visible()
    instructor.audit()

    page.get_by_role("link", name="Next: times and rules").click()
    page.get_by_label("Closes", exact=True).fill("2099-05-14T11:00")
    page.get_by_label("Time limit").fill("40")
    instructor.audit()
    page.get_by_role("button", name="Save the settings").click()
    page.get_by_role("button", name="Publish").click()
    page.get_by_role("button", name="Extend").click()
    expect(page.get_by_text("Thu 14 May 2099, 11:10")).to_be_visible()
    instructor.audit()

    page.get_by_role("link", name="Accommodations").click()
    page.get_by_label("Student", exact=True).select_option(label="Ada Axle (DEMO001)")
    page.get_by_label("Extra minutes").fill("15")
    page.get_by_role("button", name="Save the terms").click()
    expect(page.get_by_text("15 min more.")).to_be_visible()
    instructor.audit(axe=False)
    page.get_by_role("link", name="Preview").click()
    expect(page.get_by_text("Answer either 1 or 2")).to_be_visible()
    instructor.audit(axe=False)

    student = visit("student")
    student.page.goto("/courses/demo/exams/")
    expect(student.page.get_by_role("link", name="Class test").first).to_be_visible()
    student.page.get_by_role("link", name="Mocks").click()
    student.audit(axe=False)
    student.page.get_by_role("button", name="Sit ME308").click()
    expect(student.page.get_by_role("heading", level=1)).to_contain_text("Mock: ME308")
