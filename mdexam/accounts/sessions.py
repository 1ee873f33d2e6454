"""Django's sessions in the database, read by a prepared query, since every request reads one."""

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.db.models import Subquery
from django.db.models.functions import Now
from django.utils import timezone

from mdexam.prepared import Prepared

_sessions = Prepared(lambda key: Session.objects.filter(session_key=key))


class SessionStore(db.SessionStore):
    def _get_session_from_db(self) -> Session | None:
        session = _sessions.first(self.session_key or "")
        if session and session.expire_date > timezone.now():
            return session
        self._session_key = None
        return None

    def take(self, session_data: str) -> None:
        """Use what another query has just read with `data_of_session`, and spare the database."""
        self._session_cache = self.decode(session_data)


def data_of_session(key: str) -> Subquery:
    """Null if it has ended."""
    live = Session.objects.filter(session_key=key, expire_date__gt=Now())
    return Subquery(live.values("session_data"))
