from playwright.sync_api import expect

QUESTION = "Why a coupling sits near a bearing"
ANSWER = "Somebody once told me that the millwright prefers things arranged like this."


def follow(page, control):
    with page.expect_navigation():
        control.press("Enter")
    page.wait_for_load_state()


def test_a_self_mark_is_queried_and_settled_at_the_desk_by_keyboard(visit):
    student = visit("student")
    student.open_problem(QUESTION)
    student.box("answer").fill(ANSWER)
    script = student.page
    follow(script, script.get_by_role("button", name="Submit"))
    script.get_by_label("Vibration is smaller").press("Space")
    student.audit()
    follow(script, script.get_by_role("button", name="Save my mark"))
    expect(script.locator(".mark-review .tag")).to_have_text("Self-marked")
    script.get_by_text("Query this mark").press("Enter")
    script.get_by_label("Why should it change?").fill("Is my own mark fair?")
    follow(script, script.get_by_role("button", name="Send query"))

    marker = visit("assistant")
    page, keys = marker.page, marker.page.keyboard
    page.goto("/courses/demo/review/")
    marker.audit()
    follow(page, page.locator(f"a[aria-label^=Queried][aria-label$='{QUESTION}']").first)
    expect(page.locator("main")).not_to_contain_text("Demo Student")
    keys.type("12423?")  # the fourth line starts ticked, as the student left it
    expect(page.get_by_label("Mark to be given")).to_have_text("2 / 4")
    expect(page.get_by_text("Tick or untick a line")).to_be_visible()
    marker.audit()
    keys.type("rWorth 2 marks")
    follow(page, keys)
    script.reload()
    expect(script.locator(".query")).to_contain_text("Worth 2 marks")
    expect(script.locator(".score")).to_contain_text("2 / 4")

    follow(page, page.locator(f"a[aria-label^=Awaiting][aria-label$='{QUESTION}']").first)
    expect(page.get_by_text("3 like answers")).to_be_visible()
    keys.press("2")
    follow(page, keys)
    expect(page.get_by_text("One answer")).to_be_visible()
    keys.press("?")
    page.get_by_label("Use these shortcuts").press("Space")
    page.reload()
    keys.press("5")
    expect(page.get_by_label("Alignment is kept").first).not_to_be_checked()

    page.goto("/courses/demo/log/")
    expect(page.get_by_text("1 / 4 (by staff)")).to_have_count(3)
    marker.audit()
