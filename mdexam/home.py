"""The folder that holds an installation's state: its secret key and, by default, its database."""

import os
import secrets
import tempfile
from pathlib import Path

import platformdirs


def home_folder() -> Path:
    """Return `MDEXAM_HOME`, or the platform's user data folder. A new one is its owner's alone."""
    named = os.environ.get("MDEXAM_HOME") or platformdirs.user_data_dir("mdexam", appauthor=False)
    home = Path(named).expanduser().resolve()
    if home.exists() and not home.is_dir():
        raise ValueError(f"MDEXAM_HOME must name a folder, but {home} is a file.")
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    return home


def secret_key(home: Path) -> str:
    """Return the key kept in `home`, generating it on first use."""
    path = home / "secret_key"
    if not path.exists():
        _write_once(path, secrets.token_urlsafe(48) + "\n")
    key = path.read_text(encoding="utf-8").strip()
    if not key:
        raise ValueError(f"{path} is empty. Delete it to have a new key made.")
    return key


def _write_once(path: Path, text: str) -> None:
    """Create `path` whole, with mode 0600. Of processes that start together, the first one wins."""
    descriptor, name = tempfile.mkstemp(dir=path.parent)
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(descriptor)
        path.hardlink_to(draft)
    except FileExistsError:
        pass
    except OSError:  # some shared and removable drives have no hard links
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
