import re
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler-utils")
POINTS = {"A4": (595, 842), "Letter": (612, 792)}


def printed(page, path):
    """The PDF's page size in points, and the text of each page."""
    page.wait_for_load_state()
    page.evaluate("document.fonts.ready")
    assert page.locator(".katex-error, .math:not(:has(.katex))").count() == 0
    page.pdf(path=path, prefer_css_page_size=True)
    info = subprocess.check_output(["pdfinfo", path], text=True)
    size = re.search(r"Page size: +([\d.]+) x ([\d.]+)", info).groups()
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], text=True)
    return tuple(map(float, size)), text.split("\f")[:-1]


@pytest.mark.parametrize(("paper", "size"), [("17ME54", "A4"), ("17553", "Letter")])
def test_every_printed_page_has_its_size_code_and_number(visit, tmp_path, paper, size):
    visitor = visit("instructor")
    page = visitor.page
    page.goto("/courses/demo/exams/manage/")
    page.get_by_role("link", name=paper).first.click()
    page.get_by_role("link", name="Print", exact=True).click()
    page.get_by_label("Number of versions").fill("2")
    page.get_by_role("button", name="Draw versions").click()
    page.locator(".print-run").wait_for()
    codes, versions = page.locator(".print-run li b").all_inner_texts(), page.url
    visitor.audit(axe=size == "A4")

    page.get_by_role("link", name="All papers").click()
    if size == "Letter":
        page.get_by_role("link", name="Letter").click()
    points, pages = printed(page, tmp_path / "papers.pdf")
    assert points == pytest.approx(POINTS[size], abs=1)
    footers = [re.search(r"Version (\S+) +Page (\d+)\s*$", text).groups() for text in pages]
    counts = {code: sum(each == code for each, _ in footers) for code in codes}
    assert footers == [(code, str(n + 1)) for code in codes for n in range(counts[code])]
    assert ["Maximum marks" in text for text in pages] == [n == "1" for _, n in footers]

    page.goto(versions)
    page.get_by_label("Version code").fill(codes[1].lower().replace("-", " "))
    page.get_by_role("button", name="Open the key").click()
    page.locator(".booklet").wait_for()
    _, pages = printed(page, tmp_path / "key.pdf")
    assert all(f"Version {codes[1]}" in text for text in pages)
    assert "Accept" in "".join(pages)
