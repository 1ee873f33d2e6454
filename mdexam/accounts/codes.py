"""Secret codes that a person can copy from paper."""

import re
import secrets
from hashlib import sha256

_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"  # none of i, l, 1, o and 0, which look alike


def new_code(length: int = 16) -> str:
    """A random code in groups of four. Each letter is worth nearly five bits."""
    number, base = secrets.randbelow(len(_ALPHABET) ** length), len(_ALPHABET)
    return tidy_code("".join(_ALPHABET[number // base**place % base] for place in range(length)))


def tidy_code(typed: str) -> str:
    """A code as it was issued, whatever case and spacing it was typed in.

    >>> tidy_code(" ABCD efgh–JK")
    'abcd-efgh-jk'
    """
    return "-".join(re.findall(".{1,4}", re.sub("[^a-z0-9]", "", typed.lower())))


def digest_of(code: str) -> str:
    # A fast hash is enough: the code is random, and too long to search for.
    return sha256(tidy_code(code).encode()).hexdigest()
