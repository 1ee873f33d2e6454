import re

from playwright.sync_api import expect

from tests.browser.visitors import PHONE

CLASS_LIST = (
    "Gear design, spring\n\nSurname;First name;E-mail;Roll No.\n"
    "Piñón;Inés;ines@demo.invalid;0042\nKeyway;Kofi;kofi@demo.invalid;0043\nLathe;Lu;lu;0044\n"
)


def choose_password(visitor, link):
    visitor.page.goto(link)
    for box in visitor.page.get_by_label("New password").all():
        box.fill("seven oiled gears")
    visitor.page.get_by_role("button", name="Set password").click()
    expect(visitor.page.get_by_role("alert")).to_contain_text("Your password is set")


def test_from_the_first_administrator_to_a_student_signed_in(site, visit):
    printed = site.installation.run("admin", "create", "head@demo.invalid", "--name", "Demo Head")
    head = visit(timezone_id="Europe/Lisbon")
    page = head.page
    choose_password(head, re.search(r"/password/\S+", printed.stdout)[0])
    page.get_by_role("link", name="add the instructors").click()
    head.audit()

    page.get_by_role("link", name="Courses").click()
    page.get_by_role("link", name="Create a course").click()
    page.get_by_label("Title").fill("Gear design")
    page.get_by_label("Short name").fill("gears")
    expect(page.get_by_label("Time zone")).to_have_value("Europe/Lisbon")
    page.get_by_role("button", name="Create course").click()
    page.get_by_role("link", name="Upload a class list").click()
    file = {"name": "class.csv", "mimeType": "text/csv", "buffer": CLASS_LIST.encode("cp1252")}
    page.get_by_label("Class list").set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_text("Line 6")).to_contain_text("not an email address")
    head.audit()
    page.get_by_role("button", name="Confirm 2 students").click()
    expect(page.get_by_role("alert")).to_have_text("2 students enrolled.")
    page.get_by_role("button", name="Show slips").click()
    head.audit(axe=False)
    slip = page.get_by_role("listitem").filter(has_text="Inés Piñón").locator(".secret")

    student = visit()
    choose_password(student, slip.inner_text())
    expect(student.page).to_have_url(re.compile("/courses/gears/$"))

    for link in ("People", "Settings"):
        page.get_by_label("Course", exact=True).get_by_role("link", name=link).click()
        head.audit()

    masthead, one_row = page.get_by_role("banner"), 64
    assert masthead.bounding_box()["height"] <= one_row
    page.set_viewport_size(PHONE)
    assert masthead.bounding_box()["height"] <= one_row
    page.get_by_role("button", name="Menu").press("Enter")
    page.keyboard.press("Tab")
    expect(masthead.get_by_role("link", name="Home")).to_be_focused()
    page.keyboard.press("Escape")
    expect(masthead.get_by_role("link", name="Home")).to_be_hidden()
