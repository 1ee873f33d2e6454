import stat
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.management import call_command
from django.db import connection

from mdexam.home import home_folder, secret_key


def test_the_secret_key_is_made_once_and_kept_private(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        [key] = set(pool.map(secret_key, [tmp_path] * 8))
    [file] = tmp_path.iterdir()
    assert len(key) >= 50
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    file.unlink()
    assert secret_key(tmp_path) != key


@pytest.mark.django_db
def test_no_migration_is_missing(capsys):
    call_command("makemigrations", "--check", "--dry-run", skip_checks=False)
    assert "No changes detected" in capsys.readouterr().out


@pytest.mark.django_db
def test_sqlite_lets_readers_work_beside_a_writer():
    with connection.cursor() as cursor:
        assert cursor.execute("PRAGMA journal_mode").fetchone() == ("wal",)


def test_an_https_address_makes_the_cookies_secure(installation):
    installation.environment["MDEXAM_URL"] = "https://exams.example.edu/"
    printed = installation.python("""
        from django.conf import settings as s
        print(s.ALLOWED_HOSTS[-1], *s.CSRF_TRUSTED_ORIGINS, s.SESSION_COOKIE_SECURE, s.DEBUG)
    """)
    assert printed.split() == ["exams.example.edu", "https://exams.example.edu", "True", "False"]


def test_a_home_that_is_a_file_is_named(tmp_path, monkeypatch):
    (tmp_path / "home").touch()
    monkeypatch.setenv("MDEXAM_HOME", str(tmp_path / "home"))
    with pytest.raises(ValueError, match="MDEXAM_HOME must name a folder"):
        home_folder()
