"""Which addresses an LMS may have. A host is a name, with its port unless that is the usual one."""

import re

from django.core.exceptions import ValidationError

# Narrower than any URL parser, so that none can read a different host in what this accepts.
_ADDRESS = re.compile(
    r"(https?)://([a-z0-9-]+(?:\.[a-z0-9-]+)*)(?::([0-9]{1,5}))?(?:[/?][!-\[\]-~]*)?",
    re.IGNORECASE | re.ASCII,
)


def host_of(url: str) -> str | None:
    """The host of an address that is https, or http on loopback. Any other has none.

    >>> host_of("https://LMS.example.edu:443/a?b"), host_of("http://localhost:8000")
    ('lms.example.edu', 'localhost:8000')
    >>> host_of("http://lms.example.edu"), host_of("https://lms.example.edu@other.example")
    (None, None)
    """
    if not (match := _ADDRESS.fullmatch(url)):
        return None
    scheme, name, port = match[1].lower(), match[2].lower(), match[3]
    if scheme == "http" and not is_loopback(name):
        return None
    return name if port in (None, "443" if scheme == "https" else "80") else f"{name}:{port}"


def is_loopback(host: str) -> bool:
    return host.partition(":")[0] in ("localhost", "127.0.0.1")


def origin_of(host: str) -> str:
    return f"{'http' if is_loopback(host) else 'https'}://{host}"


def validate_address(url: str) -> None:
    if host_of(url) is None:
        raise ValidationError("Give a whole address that starts with https://.")
