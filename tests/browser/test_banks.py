import io
import zipfile

from PIL import Image
from playwright.sync_api import expect


def test_a_bank_is_imported_compared_restored_and_exported(visit, tmp_path, tie_rod_source):
    visitor = visit("instructor")
    page = visitor.page
    source = tie_rod_source.replace("tie-rod", "strut").replace("Tie rod", "Pictured strut")
    source = source.replace("{{ P }}", "{{ P }} ![A view](images/view.png)", 1)
    Image.new("RGB", (1800, 200), "steelblue").save(picture := io.BytesIO(), "PNG")

    def upload(text):
        with zipfile.ZipFile(tmp_path / "bank.zip", "w") as archive:
            archive.writestr("strut.yaml", text)
            archive.writestr("broken.yaml", "id: [")
            archive.writestr("images/view.png", picture.getvalue())
        page.goto("/courses/demo/questions/")
        page.get_by_role("link", name="Import", exact=True).click()
        page.get_by_label("File of questions").set_input_files(tmp_path / "bank.zip")
        page.get_by_role("button", name="Check the file").click()
        expect(page.get_by_text("1 left out")).to_be_visible()

    upload(source)
    visitor.audit(axe=False)
    page.get_by_role("button", name="Import these questions").click()
    upload(source.replace("Pictured strut", "Pictured column"))
    page.get_by_role("button", name="Import these questions").click()
    page.get_by_role("link", name="Questions", exact=True).click()
    visitor.audit()

    page.get_by_role("link", name="Pictured column").click()
    visitor.audit(axe=False)
    assert page.get_by_alt_text("A view").evaluate("image => image.naturalWidth") == 1800
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".added mark")).to_have_text("column")
    visitor.audit()
    page.go_back()
    page.get_by_role("link", name="Version 1").click()
    page.get_by_role("button", name="Restore as a new version").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Pictured strut")

    page.goto("/courses/demo/questions/?bank=own&q=pictured")
    page.get_by_role("link", name="Export it").click()
    page.get_by_role("button", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    archive = zipfile.ZipFile(download.value.path())
    assert archive.read("static-stress/strut.yaml").decode() == source

    page.goto("/courses/demo/questions/?bank=own&q=pictured")
    page.get_by_role("link", name="Pictured strut").click()
    page.get_by_text("Retire this question").click()
    page.get_by_role("button", name="Retire it").click()
    expect(page.get_by_role("button", name="Bring it back")).to_be_visible()
