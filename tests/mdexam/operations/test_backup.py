import json
import random
import stat
from hashlib import sha256
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.conf import settings

from mdexam.accounts.models import User
from mdexam.operations.backup import BackupError, restore_backup, save_backup
from mdexam.uploads.models import Upload
from tests.classroom import Classroom
from tests.exam_hall import Candidate, set_exam
from tests.mdexam.operations.backup_round import contents

pytestmark = pytest.mark.django_db(transaction=True)

CHECKOUT = Path(__file__).parents[3]
PHOTO = random.Random(1).randbytes(1_500_000)


@pytest.fixture
def archive(tmp_path, tie_rod_source):
    """A backup, from SQLite, of a marked exam attempt and an upload."""
    room = Classroom("design", tie_rod_source)
    member = room.enrol(name='Zoë "σ" \\ O\'Neil\u2028%s 🔩')
    candidate = Candidate(room, set_exam(room), member)
    candidate.answer()
    candidate.hand_in()
    Upload.objects.create(owner=member.user, course=room.course, width=1, height=1, jpeg=PHOTO)
    save_backup(tmp_path / "first.zip")
    return tmp_path / "first.zip"


def edited(archive, name, member, change):
    """A copy with one member changed, and sound checksums."""
    with ZipFile(archive) as source, ZipFile(archive.with_name(name), "w") as copy:
        for each in source.namelist():
            data = source.read(each)
            copy.writestr(each, change(data) if each == member else data)
    return archive.with_name(name)


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_backup_comes_back_exactly(database, archive, installation, request):
    if database == "postgresql":
        server = request.getfixturevalue("postgres_server")
        installation.environment["DATABASE_URL"] = server.new_database()
    edited(archive, "short.zip", "tables/uploads_upload.jsonl", lambda _: b"")
    original = contents()
    assert [original[name][0] for name in ("exams.Attempt", "grading.Mark")] == [1, 2]

    printed = installation.python(f"""
        import pathlib, sys
        sys.path.append({str(CHECKOUT)!r})
        from tests.mdexam.operations.backup_round import go_round
        go_round(pathlib.Path.cwd(), {database!r})
    """)
    seen = json.loads(printed)

    assert seen["restored"] == original
    assert (installation.home / "secret_key").read_text().strip() == settings.SECRET_KEY
    assert seen["latecomer"] > User.objects.latest("pk").pk

    assert seen["not empty"][0] == seen["short"][0] == 1
    assert "--replace" in seen["not empty"][1]
    assert "uploads_upload has 0 of its 1 rows" in seen["short"][1]
    assert seen["after refusals"] == seen["before refusals"] != original

    # This database's own backup, which the latecomer neither waited for nor got into.
    assert seen["backup"] == seen["replace"] == [0, ""]
    assert seen["replaced"] == original

    assert seen["old"] == [[0, ""], [0, ""]]
    assert (seen["unapplied"], seen["old upload"]) == (0, sha256(PHOTO).hexdigest())


def test_a_newer_or_damaged_archive_is_refused_and_none_is_overwritten(archive):
    def manifest(name, **changes):
        return edited(
            archive, name, "manifest.json", lambda data: json.dumps(json.loads(data) | changes)
        )

    def holding(name, data):
        archive.with_name(name).write_bytes(data)
        return archive.with_name(name)

    original, whole = contents(), archive.read_bytes()
    flipped = bytearray(whole)
    flipped[len(whole) // 2] ^= 1
    for path, message in [
        (manifest("a.zip", migrations=[["exams", "9999_later"]]), "newer release.*exams.9999"),
        (manifest("b.zip", format=2), "newer release"),
        (manifest("c.zip", tables={}), "damaged"),
        (holding("d.zip", whole[:-100]), "damaged"),
        (holding("e.zip", flipped), "damaged"),
        (holding("f.zip", b"name,email\n"), "not a backup"),
    ]:
        with pytest.raises(BackupError, match=message):
            restore_backup(path, replace=True)
    assert contents() == original

    with pytest.raises(BackupError, match="exists already"):
        save_backup(archive)
    assert stat.S_IMODE(archive.stat().st_mode) == 0o600
