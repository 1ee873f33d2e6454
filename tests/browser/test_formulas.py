from playwright.sync_api import expect


def test_a_formula_is_typed_with_the_palette_previewed_and_marked(visit):
    student = visit("student")
    page, keys = student.page, student.page.keyboard
    student.open_problem("Formulas for a round shaft")
    student.box("tau").fill("16T/(πD³)")
    expect(page.locator("#reading-answer-tau")).to_contain_text("D is not d")
    student.box("theta").fill("32TL/(πG(do⁴ - di⁴))")
    expect(page.locator("#reading-answer-theta .katex .mfrac")).to_be_visible()

    student.box("tau_max").focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "Enter"):
        keys.press(key)
    palette = page.get_by_role("toolbar").last
    for sign, typed in (("σ_b", "^2/4 + "), ("τ", ""), ("Squared", "")):
        palette.get_by_role("button", name=sign, exact=True).click()
        keys.type(typed)
    expect(student.box("tau_max")).to_have_value("√(σ_b^2/4 + τ²)")
    expect(page.locator("#reading-answer-tau_max annotation")).to_contain_text(r"\tau^{2}")
    student.audit()

    page.get_by_role("button", name="Submit for marking").click()
    expect(page.locator(".marked[data-verdict=correct]")).to_have_count(2)
    expect(page.locator(".marked[data-verdict=wrong]")).to_contain_text("D is not d")
    student.audit()
