from playwright.sync_api import expect

from tests.platforms import importers


def test_an_instructor_takes_the_demos_grades_to_an_lms(visit, tmp_path):
    instructor = visit("instructor")
    page = instructor.page

    def download(role, name):
        with page.expect_download() as started:
            page.get_by_role(role, name=name).click()
        return started.value.path().read_bytes()

    page.goto("/courses/demo/gradebook/")
    page.get_by_role("link", name="Excel or LMS file").click()
    page.get_by_role("heading", name="Grade files").wait_for()
    instructor.audit()
    for lms in ("canvas", "moodle", "brightspace", "blackboard"):
        _, students = getattr(importers, lms)(download("link", f"Download for {lms}"))
        assert sum(any(grades.values()) for grades in students.values()) >= 4

    maxima, students = importers.canvas(download("link", "Download for Canvas"))
    title, mark = next(each for each in students["DEMO001"].items() if each[1])
    file = tmp_path / "canvas.csv"
    file.write_text(
        "Student,ID,SIS User ID,SIS Login ID,Section,Test (9)\n"
        f"Points Possible,,,,,{2 * maxima[title]}\n"
        '"Axle, Ada",1,DEMO001,,,\n"Stranger, Sam",2,X9,,,\n'
    )
    page.get_by_role("link", name="Fill in my").click()
    page.get_by_label("Your LMS's gradebook").set_input_files(file)
    page.get_by_role("button", name="Read the file").click()
    page.get_by_label("Take the marks of").select_option(label=f"{title} (out of {maxima[title]})")
    page.get_by_role("button", name="See who matches").click()
    expect(page.get_by_role("region", name="In the file, but not")).to_contain_text("Sam Stranger")
    instructor.audit()
    _, filled = importers.canvas(download("button", "Download the filled file"))
    assert filled == {"1": {"Test (9)": 2 * mark}, "2": {"Test (9)": None}}
