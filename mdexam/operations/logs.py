"""Logs as JSON Lines that hold no answer and no token.

An error's own words may quote whatever was typed, and a path may hold a password link's code. So
an error is logged as its type and place, and a request as its route.
"""

import json
import logging
import re
import traceback
from collections.abc import Mapping
from datetime import UTC, datetime

from django.http import HttpRequest

_URL = re.compile(r"(\w+://)(?:[^\s/]*@)?([\w.:\[\]-]*)\S*")
_QUERY = re.compile(r"\?\S+")
_QUOTED_BY_CELERY = frozenset({"exc", "traceback", "args", "kwargs", "return_value"})
# By name, since the database, Redis and Celery each have their own.
_OUTAGES = frozenset({"OSError", "OperationalError", "ConnectionError", "TimeoutError"})


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry: dict[str, object] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "process": record.process,
        }
        message = _message(record)
        if isinstance(request := getattr(record, "request", None), HttpRequest):
            route = f"/{request.resolver_match.route}" if request.resolver_match else "(no route)"
            if request.path != "/":  # Django logs it escaped
                message = message.replace(request.path.encode("unicode_escape").decode(), route)
            status = getattr(record, "status_code", None)
            entry |= {"method": request.method, "route": route, "status": status}
        entry["message"] = _without_addresses(message)
        if record.exc_info and (error := record.exc_info[1]):
            entry |= {"error": _describe(error), "traceback": _traceback(error)}
        return json.dumps(entry)


def _message(record: logging.LogRecord) -> str:
    template = str(_safe(record.msg))
    if not record.args:
        return template
    if isinstance(record.args, Mapping):
        return template % {
            name: "(withheld)" if name in _QUOTED_BY_CELERY else _safe(value)
            for name, value in record.args.items()
        }
    return template % tuple(map(_safe, record.args))


def _safe(value: object) -> object:
    return _describe(value) if isinstance(value, BaseException) else value


def _describe(error: BaseException) -> str:
    """Name an error. Only an outage keeps its words, which speak of a server and not of data."""
    kind = type(error)
    if _OUTAGES.isdisjoint(base.__name__ for base in kind.__mro__):
        return kind.__name__
    cause = str(error).partition("\n")[0]
    return f"{kind.__name__}: {_without_addresses(cause)}"


def _traceback(last: BaseException) -> str:
    chain = [last]
    while (cause := chain[-1].__cause__ or chain[-1].__context__) and cause not in chain:
        chain.append(cause)
    return "\n\n".join(
        "Traceback (most recent call last):\n"
        + "".join(traceback.format_tb(error.__traceback__))
        + _describe(error)
        for error in reversed(chain)
    )


def _without_addresses(text: str) -> str:
    """Cut each URL down to its scheme and host, and drop any query."""
    return _QUERY.sub("", _URL.sub(r"\1\2", text))
