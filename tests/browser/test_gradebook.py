from playwright.sync_api import expect


def test_an_instructor_weighs_the_course_and_reads_its_insight(visit):
    instructor = visit("instructor")
    page = instructor.page

    def open_view(name, heading):
        page.get_by_role("navigation", name="Gradebook").get_by_role("link", name=name).click()
        page.get_by_role("heading", name=heading, level=1).wait_for()
        instructor.audit()

    page.goto("/courses/demo/gradebook/")
    open_view("Weights", "Weights and scoring")
    page.locator("select:enabled").first.select_option("mean")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("alert")).to_contain_text("saved")

    open_view("Grades", "Gradebook")
    expect(page.get_by_role("columnheader", name="· mean")).to_have_count(1)
    page.get_by_label("Name, ID or email").fill("AXLE")
    page.keyboard.press("Enter")
    expect(page.get_by_role("rowheader")).to_have_count(1)
    page.get_by_role("link", name="Ada Axle").click()
    page.get_by_role("link", name="Attempt 1").first.wait_for()
    instructor.audit()

    open_view("Free practice", "Free practice")
    open_view("Insight", "Insight")
    page.locator(".records a").first.click()
    expect(page.get_by_role("img", name="Histogram of scores")).to_be_visible()
    page.get_by_role("region", name="Facility").get_by_role("link").last.click()
    expect(page.get_by_role("img", name="Scripts by step").last).to_be_visible()
    instructor.audit()
