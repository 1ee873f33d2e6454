"""A quick look at Redis."""

from django.conf import settings
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

from mdexam.celery import queue_names

_PATIENCE = 0.5  # seconds


def queue_depths() -> dict[str, int] | None:
    """Return how many tasks wait on each queue, or None if there is no Redis or it is down."""
    if not settings.CELERY_BROKER_URL:
        return None
    try:
        with Redis.from_url(
            settings.CELERY_BROKER_URL,
            socket_connect_timeout=_PATIENCE,
            socket_timeout=_PATIENCE,
            retry=Retry(NoBackoff(), 0),
        ) as client:
            lengths = client.pipeline(transaction=False)
            for name in queue_names():
                lengths.llen(name)
            return dict(zip(queue_names(), lengths.execute(), strict=True))
    except RedisError:
        return None
