"""A zip read into memory, within limits. No entry is ever unpacked by its own path."""

import io
import stat
import zipfile
import zlib
from pathlib import PurePosixPath

from question_bank.exchange.bundle import ExchangeError

MAX_BYTES = 50 * 2**20
MAX_EXPANDED_BYTES = 100 * 2**20
MAX_ENTRIES = 10_000

_ENTRY_MARK = b"PK\x01\x02"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def is_clutter(path: str) -> bool:
    """Whether a file is one that a file manager or version control leaves behind."""
    parts = PurePosixPath(path).parts
    return any(part.startswith(".") or part in ("__MACOSX", "Thumbs.db") for part in parts)


def inner_path(name: str) -> str:
    r"""A path that stays within its bank on every system. Raises ExchangeError for any other.

    >>> inner_path("./shafts\\torque.yaml")
    'shafts/torque.yaml'
    """
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or ".." in path.parts or not path.parts or {":", "\0"} & set(name):
        raise ExchangeError(f"the path “{name[:200]}” does not stay within the bank")
    return str(path)


def read_zip(data: bytes) -> dict[str, bytes]:
    """Each file of a zip, by its path."""
    # Counted before the directory is parsed, which is itself the cost of a flood of entries.
    if data.count(_ENTRY_MARK) > MAX_ENTRIES:
        raise ExchangeError(f"the zip has more than {MAX_ENTRIES:,} entries")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _files(archive)
    except ExchangeError:
        raise
    except (*_DAMAGE, NotImplementedError) as error:
        raise ExchangeError(f"the zip is damaged: {error}") from None


def _files(archive: zipfile.ZipFile) -> dict[str, bytes]:
    entries = [entry for entry in archive.infolist() if not entry.filename.endswith(("/", "\\"))]
    if sum(entry.file_size for entry in entries) > MAX_EXPANDED_BYTES:
        raise ExchangeError(f"the zip expands to more than {MAX_EXPANDED_BYTES >> 20} MB")
    files: dict[str, bytes] = {}
    for entry in entries:
        path = inner_path(entry.filename)
        if stat.S_ISLNK(entry.external_attr >> 16):
            raise ExchangeError(f"“{path}” in the zip is a symbolic link; zip the file itself")
        if entry.flag_bits & 1:
            raise ExchangeError("the zip has a password; save it again without one")
        # Only these two can be expanded a bounded amount at a time.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ExchangeError("the zip has an unusual compression; save it again with Deflate")
        if path in files:
            raise ExchangeError(f"the zip holds “{path}” twice")
        if not is_clutter(path):
            with archive.open(entry) as file:
                files[path] = file.read(entry.file_size)
    return files
