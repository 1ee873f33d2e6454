"""The site's settings, cut off from any real installation that the environment points to."""

import atexit
import os
import shutil
import tempfile

for _name in list(os.environ):
    if _name in ("DATABASE_URL", "REDIS_URL") or _name.startswith(("MDEXAM_", "CELERY_")):
        del os.environ[_name]
os.environ["MDEXAM_HOME"] = tempfile.mkdtemp(prefix="mdexam-test-")
atexit.register(shutil.rmtree, os.environ["MDEXAM_HOME"], ignore_errors=True)

from mdexam.settings import *  # noqa: E402, F403
from mdexam.settings import DATABASES, HOME  # noqa: E402

# A file, as in a real installation: threads cannot safely share an in-memory database.
DATABASES["default"]["TEST"] = {"NAME": HOME / "test.sqlite3"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # spares each test client a scan of the static files
