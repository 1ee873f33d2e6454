from playwright.sync_api import expect


def test_the_handbook_opens_beside_a_problem_and_is_accessible(visit):
    student = visit("student")
    student.open_problem("overhung pulley")
    with student.context.expect_page() as opened:
        student.page.get_by_role("link", name="Data handbook").click()
    student.page = page = opened.value
    page.get_by_role("link", name="Notch sensitivity").click()
    expect(page.get_by_role("heading", name="Notch sensitivity")).to_be_in_viewport()
    student.audit()
