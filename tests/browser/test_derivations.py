from playwright.sync_api import expect

SCRIPT = """Treat the throat as a thin ring.
sigma = M/Z
Z = pi t d^2/2
sigma = 2M/(pi t d^2)
t = (s sin 45
t = 0.707 s
sigma = 2.83M/(pi s d^2)"""


def test_a_derivation_is_previewed_and_marked_line_by_line(visit):
    student = visit("student")
    page = student.page
    student.open_problem("Deriving the bending stress in a circular fillet weld")
    student.box("derivation").fill(SCRIPT)
    reading = page.locator("#reading-answer-derivation")
    expect(reading.get_by_role("listitem")).to_have_count(7)
    expect(reading).to_contain_text("lacks a closing")
    student.audit()

    page.get_by_role("button", name="Submit for marking").click()
    expect(page.locator(".marked")).to_contain_text("Line 3 is the first that is not true")
    expect(page.locator(".derived [data-state=carried]")).to_have_count(2)
    expect(page.locator(".derived .milestone")).to_have_count(4)
    student.audit()
