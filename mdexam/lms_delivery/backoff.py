"""How long to wait before trying again."""

import random
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime

FIRST_WAIT = timedelta(seconds=5)
LONGEST_RETRY_AFTER = timedelta(hours=1)


def backoff(failures: int, longest: timedelta) -> timedelta:
    """It doubles with each failure, less up to half at random, so that retries spread out."""
    doubled: timedelta = FIRST_WAIT * 2 ** min(failures - 1, 20)
    return min(doubled, longest) * random.uniform(0.5, 1)


def asked_wait(retry_after: str, now: datetime) -> timedelta:
    """The wait in a Retry-After header, as seconds or a date. Anything else asks for none."""
    try:
        if retry_after.strip().isdecimal():
            seconds = float(retry_after)
        else:
            until = parsedate_to_datetime(retry_after)
            seconds = (until.replace(tzinfo=until.tzinfo or UTC) - now).total_seconds()
    except (ValueError, OverflowError):
        return timedelta(0)
    return timedelta(seconds=min(max(seconds, 0), LONGEST_RETRY_AFTER.total_seconds()))
