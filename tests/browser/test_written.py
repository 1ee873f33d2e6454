from playwright.sync_api import expect

ANSWER = "They are not heavy & <b>cheapr</b>.\nRiveted joints are stronger."


def test_a_written_answer_is_kept_marked_and_highlighted(visit):
    student = visit("student")
    page = student.page
    student.open_problem("Advantages of welding")
    student.box("answer").fill(ANSWER)
    expect(page.locator(".reading")).to_contain_text("10 words")
    page.reload()
    expect(student.box("answer")).to_have_value(ANSWER)
    student.audit()
    page.get_by_role("button", name="Submit for marking").click()
    expect(page.locator("mark")).to_contain_text(["not heavy", "cheapr"])
    expect(page.locator(".prose-marked")).to_contain_text("<b>")
    expect(page.locator(".ideas-missed li", has_text="stronger")).to_contain_text("otherwise")
    student.audit()
