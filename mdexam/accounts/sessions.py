"""Django's sessions in the database, read as cheaply as may be, since every request reads one."""

from copy import deepcopy
from functools import lru_cache
from typing import Any

from django.contrib import auth
from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import Subquery
from django.db.models.functions import Now
from django.utils import timezone

from mdexam.prepared import Prepared

_MOST_REMEMBERED = 50_000

_sessions = Prepared(lambda key: Session.objects.filter(session_key=key))
_last_users: dict[str | None, int] = {}  # by session key


class SessionStore(db.SessionStore):
    @property
    def user_id(self) -> int:
        """Whom it names, or 0."""
        return int(self.get(auth.SESSION_KEY, 0))

    @property
    def likely_user_id(self) -> int:
        """Whom it named when this process last saw it, or 0. It is a guess, and proves nothing."""
        return _last_users.get(self.session_key, 0)

    def take(self, session_data: str) -> None:
        """Use what another query has just read with `data_of_session`, and spare the database."""
        self._session_cache = deepcopy(_decoded(session_data))

    def load(self) -> dict[str, Any]:
        data = super().load()
        self._remember(data)
        return data

    def save(self, must_create: bool = False) -> None:
        super().save(must_create)
        self._remember(dict(self.items()))

    def _remember(self, data: dict[str, Any]) -> None:
        if user_id := data.get(auth.SESSION_KEY):
            if len(_last_users) >= _MOST_REMEMBERED:
                _last_users.clear()
            _last_users[self.session_key] = int(user_id)

    def _get_session_from_db(self) -> Session | None:
        session = _sessions.first(self.session_key or "")
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None


@lru_cache(maxsize=10_000)  # checking the signature costs as much as reading the row
def _decoded(session_data: str) -> dict[str, Any]:
    return SessionStore().decode(session_data)


def data_of_session(key: str) -> Subquery:
    """Null if it has ended."""
    live = Session.objects.filter(session_key=key, expire_date__gt=Now())
    return Subquery(live.values("session_data"))
