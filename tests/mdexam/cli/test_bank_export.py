import zipfile

import pytest

from mdexam.cli import main


@pytest.fixture
def bank(tmp_path, tie_rod_source):
    for folder in ("rods", "images"):
        (tmp_path / "bank" / folder).mkdir(parents=True)
    source = tie_rod_source.replace("A round", "![rod](images/rod.png) A round")
    (tmp_path / "bank/rods/rod.yaml").write_bytes(source.replace("\n", "\r\n").encode())
    (tmp_path / "bank/images/rod.png").write_bytes(b"picture")
    return tmp_path / "bank"


def export(path, kind, target):
    return main(["bank", "export", str(path), "--format", kind, "--to", str(target)])


def test_a_zip_holds_the_files_as_they_are(bank, tmp_path):
    assert export(bank, "zip", tmp_path / "out.zip") == 0
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        for name in ("rods/rod.yaml", "images/rod.png"):
            assert archive.read(name) == (bank / name).read_bytes()


def test_one_file_finds_its_pictures_and_the_report_is_printed(bank, tmp_path, capsys):
    assert export(bank / "rods/rod.yaml", "moodle", tmp_path / "out.xml") == 0
    assert (tmp_path / "out.xml").read_text().count('<file name="rod.png"') == 10
    assert "tie-rod: changed: follow-through is lost at d_req" in capsys.readouterr().out


def test_a_shipped_id_is_exported(tmp_path):
    assert export("keyway-effect", "qti", tmp_path / "out.zip") == 0
    assert "imsmanifest.xml" in zipfile.ZipFile(tmp_path / "out.zip").namelist()


def test_a_failure_leaves_the_old_file(bank, tmp_path, capsys):
    (bank / "rods/broken.yaml").write_text("id: [")
    (target := tmp_path / "out.xml").write_text("old")
    assert export(bank, "moodle", target) == 1
    assert "broken.yaml" in capsys.readouterr().err
    assert target.read_text() == "old"
