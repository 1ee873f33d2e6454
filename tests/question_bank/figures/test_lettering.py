"""Labels are placed by an estimate of their size. Here a real browser measures them."""

from playwright.sync_api import sync_playwright

from question_bank.figures.text import Text

MEASURE = "[...document.querySelectorAll('text')].map(text => text.getComputedTextLength())"


def test_estimated_widths_hold_in_a_browser(draw, chromium_path):
    cases = [
        ("sigma_max", " = −123.4 MPa"),
        ("W_p", " = 1.2 × 10⁶ N·mm"),
        ("M", ""),
        ("m", ""),
        ("theta", " = 180°"),
        ("l_1", ", tilting edge of the WALL"),
    ]
    page = "".join(
        draw(f"parts: [{{part: text, at: [0, 0], label: '${name}${words}'}}]").svg
        for name, words in cases
    )
    with sync_playwright() as driver:
        tab = driver.chromium.launch(executable_path=chromium_path).new_page()
        tab.set_content(page)
        measured = tab.evaluate(MEASURE)
    for (name, words), width in zip(cases, measured, strict=True):
        estimate = (Text.symbol(name) + Text.words(words)).size.real
        # A label keeps 1.5 px clear on each side.
        assert 0.85 * estimate < width < estimate + 3, name
