"""The inputs that are not typed, in Chromium. Each test keeps to problems of its own."""

import io

from PIL import Image, ImageDraw
from playwright.sync_api import expect

from tests.browser.visitors import PHONE

STAGES = ["the power", "tensions", "reactions", "resultant", "Combine", "allowable", "Round up"]


def saved(page):
    expect(page.locator("[data-save-state]")).to_have_text("Saved")


def submit(visitor):
    visitor.page.get_by_role("button", name="Submit for marking").click()
    expect(visitor.page.get_by_role("heading", name="Worked solution")).to_be_visible()


def photo(width):
    image = Image.new("RGB", (width, 500), "ivory")
    ImageDraw.Draw(image).rectangle((100, 150, 500, 350), outline="navy", width=4)
    image.save(file := io.BytesIO(), "PNG")
    return {"name": "sketch.png", "mimeType": "image/png", "buffer": file.getvalue()}


def test_ordering_by_menu_keyboard_and_drag(visit):
    student = visit("student")
    page = student.page
    student.open_problem("order of work in sizing a shaft")
    rows = page.locator(".movable")
    assert {row.locator("select").input_value() for row in rows.all()} == {""}
    for place, stage in enumerate(STAGES, 1):
        rows.filter(has_text=stage).locator("select").select_option(label=str(place))
    expect(rows.locator("label")).to_contain_text(STAGES)

    rows.first.locator("select").focus()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    expect(rows.nth(2)).to_contain_text("the power")
    rows.nth(2).locator(".handle").drag_to(rows.last, target_position={"x": 90, "y": 42})
    page.get_by_label("A stronger steel").check()
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Submit for marking")).to_be_focused()
    saved(page)
    page.reload()
    expect(rows.locator("label")).to_contain_text([*STAGES[1:], STAGES[0]])
    student.audit()
    submit(student)
    expect(page.locator(".score")).to_contain_text("3 / 5")
    expect(page.locator(".judged [data-verdict=wrong]")).to_contain_text(["number 1", "stronger"])
    student.audit()


def test_unsaved_ticks_and_matches_outlive_a_reload(visit):
    student = visit("student")
    page = student.page
    student.open_problem("Choosing a coupling")
    gear = page.get_by_role("checkbox", name="Gear")
    gear.check()
    saved(page)
    held = []
    page.route(
        "**/*", lambda route: held.append(route) if route.request.post_data else route.fallback()
    )
    gear.uncheck()
    page.get_by_role("checkbox", name="Muff", exact=True).check()
    page.get_by_role("checkbox", name="Protected flange").check()
    page.get_by_label("small offset").select_option(label="Oldham coupling")
    page.get_by_label("meet at 20°").select_option(label="Friction clutch")
    page.goto("about:blank")
    page.unroute_all(behavior="ignoreErrors")
    page.go_back()
    saved(page)
    page.goto(page.url)
    expect(page.get_by_role("checkbox", checked=True)).to_have_count(2)
    expect(gear).not_to_be_checked()
    student.audit()
    submit(student)
    expect(page.locator(".score")).to_contain_text("2.33 / 6")
    student.audit()


def test_matching_maths_without_javascript(visit):
    student = visit("student", java_script_enabled=False)
    page = student.page
    student.open_problem("Which theory of failure says what")
    menu = page.get_by_role("combobox", name="Maximum shear stress")
    menu.select_option(label=menu.locator("option", has_text="σ_1 - σ_2 = S").inner_text())
    page.get_by_role("radio", name="Maximum normal stress").check()
    student.box("eponym").fill("tresca")
    page.get_by_role("button", name="Save and show how it reads").click()
    expect(menu.locator(":checked")).to_contain_text("σ_1 - σ_2 = S")
    expect(page.get_by_role("radio", name="Maximum normal stress")).to_be_checked()


def test_a_sketch_is_added_replaced_and_removed_on_a_phone(visit):
    student = visit("student", viewport=PHONE, has_touch=True, is_mobile=True)
    page = student.page
    student.open_problem("Easing the stress at a shoulder")
    image, camera = page.get_by_alt_text("Your sketch"), page.get_by_label("Take a photo")
    expect(page.get_by_text("Take a photo")).to_be_visible()
    camera.set_input_files(photo(600))
    expect(image).to_have_js_property("naturalWidth", 600)
    page.get_by_role("button", name="Remove").tap()
    expect(image).to_be_hidden()
    page.get_by_label("Choose a photo").set_input_files(photo(700))
    page.get_by_label("Replace the photo").set_input_files(photo(800))
    expect(image).to_have_js_property("naturalWidth", 800)
    camera.set_input_files(photo(600) | {"buffer": b"%PDF-1.7"})
    expect(page.locator(".sketch [role=status]")).to_contain_text("This is a PDF")
    student.faults = [fault for fault in student.faults if "status of 400" not in fault]
    saved(page)
    student.audit()
    page.reload()
    submit(student)
    expect(page.locator(".marked img")).to_have_js_property("naturalWidth", 800)
    expect(page.locator(".verdict")).to_have_text("Awaiting review.")
    student.audit()
