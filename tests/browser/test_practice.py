"""Practice with help, and a set for credit, in Chromium."""

from playwright.sync_api import expect


def test_a_student_finds_a_problem_takes_help_and_sees_their_mastery(visit):
    student = visit("student")
    page = student.page
    student.audit()
    page.get_by_role("link", name="Problems", exact=True).click()
    student.audit(axe=False)
    page.get_by_role("searchbox").fill("flywheels")
    page.keyboard.press("Enter")
    page.wait_for_url("**/?q=flywheels")
    student.audit()
    page.get_by_role("button", name="Start").last.click()
    page.get_by_role("heading", name="Your working").wait_for()
    page.wait_for_load_state()

    step = page.locator(".step").first
    box, check = step.get_by_role("textbox"), step.get_by_role("button", name="Check")
    box.fill("12 +*")
    check.click()
    expect(step).to_contain_text("costs no try")
    box.fill("7 K")
    expect(step.locator(".checked")).to_be_empty()
    check.press("Enter")
    expect(step).to_contain_text("1 try so far")
    expect(check).to_be_focused()
    step.get_by_role("button", name="Hint").press("Enter")
    expect(step.locator(".taken-hint")).to_be_focused()
    page.reload()
    expect(step).to_contain_text("Wrong.")
    expect(step.locator(".taken-hint")).to_be_visible()
    student.audit()

    page.get_by_role("button", name="Give up and see the solution").click()
    page.get_by_role("button", name="Show the solution").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    page.get_by_role("link", name="What next?").click()
    expect(page.locator(".masteries li", has_text="Flywheels")).to_contain_text("Beginning")
    student.audit()


def test_an_instructor_sets_homework_and_a_student_works_through_it(visit):
    instructor = visit("instructor")
    page = instructor.page
    instructor.audit()
    page.get_by_role("link", name="Practice sets").click()
    page.get_by_role("link", name="New set").click()
    page.get_by_label("Title").fill("Drives")
    page.get_by_label("Due", exact=True).fill("2099-01-09T17:00")
    page.get_by_label("Counts for credit").check()
    for topic in ("Belt drives", "Gears"):
        page.get_by_role("group", name=topic).get_by_role("checkbox").first.check()
    instructor.audit()
    page.get_by_role("button", name="Save the set").click()
    expect(page.get_by_role("heading", name="Drives", exact=True)).to_be_visible()

    student = visit("student")
    page = student.page
    page.get_by_role("link", name="Drives", exact=True).click()
    page.get_by_role("button", name="Start").first.click()
    page.get_by_role("textbox").first.fill("7 K")
    expect(page.get_by_role("button", name="Check")).to_have_count(0)
    page.get_by_role("button", name="Submit for marking").click()
    expect(page.get_by_role("heading", name="Worked solution")).to_be_visible()
    page.get_by_role("link", name="Back to the set").click()
    expect(page.get_by_text("1 of 2 done")).to_be_visible()
    student.audit()
