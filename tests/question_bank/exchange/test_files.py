import io
import stat
import zipfile

import pytest

from question_bank.exchange import archives
from question_bank.exchange.bundle import Bundle, ExchangeError
from question_bank.exchange.files import read_folder, write_folder, write_zip
from question_bank.exchange.importing import read_bank

TEXT = (
    "\ufeff# Kept.\r\nid: a\r\ntitle: A\r\ntext: T\r\nsteps:\r\n- {id: x, ask: X, formula: 2}\r\n"
)
BANK = Bundle({"shafts/a.yaml": TEXT}, {"rod.png": b"\x89PNG"})


def zipped(*entries):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in entries:
            archive.writestr(name, data)
    return buffer.getvalue()


def test_a_folder_and_a_zip_lose_nothing(tmp_path):
    write_folder(BANK, tmp_path)
    write_folder(BANK, tmp_path)
    assert (tmp_path / "shafts/a.yaml").read_bytes() == TEXT.encode()
    assert read_folder(tmp_path) == read_bank(write_zip(BANK), "bank.zip") == BANK


def test_what_is_no_sound_question_is_reported():
    data = zipped(("a.yaml", TEXT), ("b.yaml", TEXT), ("c.yaml", "id: ["), ("d.txt", ""))
    bundle = read_bank(data, "bank.zip")
    assert list(bundle.questions) == ["a.yaml"]
    assert sorted(note.question for note in bundle.report) == ["b.yaml", "c.yaml", "d.txt"]


@pytest.mark.parametrize("obstacle", ["images", "images/rod.png"])
def test_a_failed_write_changes_nothing(tmp_path, obstacle):
    (tmp_path / obstacle).parent.mkdir(exist_ok=True)
    (tmp_path / obstacle).write_text("mine")
    before = set(tmp_path.rglob("*"))
    with pytest.raises(ExchangeError, match="nothing was written"):
        write_folder(BANK, tmp_path)
    assert (set(tmp_path.rglob("*")), (tmp_path / obstacle).read_text()) == (before, "mine")


def test_links_in_a_folder_are_not_followed(tmp_path):
    (bank := tmp_path / "bank").mkdir()
    (outside := tmp_path / "outside").mkdir()
    (outside / "b.yaml").write_text(TEXT)
    (bank / "shafts").symlink_to(outside)
    assert read_folder(bank).questions == {}
    with pytest.raises(ExchangeError, match="leads out"):
        write_folder(BANK, bank)


@pytest.mark.parametrize("name", ["../a.yaml", "/a.yaml", "x\\..\\..\\a.yaml", "C:a.yaml"])
def test_a_path_cannot_leave_the_bank(name):
    with pytest.raises(ExchangeError, match="within the bank"):
        read_bank(zipped((name, TEXT)), "bank.zip")


def test_links_and_floods_in_a_zip_are_refused(monkeypatch):
    link = zipfile.ZipInfo("a.yaml")
    link.external_attr = stat.S_IFLNK << 16
    monkeypatch.setattr(archives, "MAX_ENTRIES", 3)
    monkeypatch.setattr(archives, "MAX_EXPANDED_BYTES", 1000)
    for cause, entries in {
        "symbolic link": [(link, "b.yaml")],
        "entries": [(name, "") for name in "abcd"],
        "expands": [("a.yaml", " " * 1001)],
    }.items():
        with pytest.raises(ExchangeError, match=cause):
            read_bank(zipped(*entries), "bank.zip")
