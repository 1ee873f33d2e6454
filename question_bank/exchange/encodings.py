"""The text of a file that does not say how it is encoded."""

import re

from question_bank.decoding import decode_text
from question_bank.exchange.bundle import ExchangeError

# Western words have an accent here and there. Other scripts, read as cp1252, have nothing else.
_FOREIGN_WORD = re.compile(rb"[\xa1-\xff]{4}|(?:[\x81-\x8f][\x40-\xfc]){3}")
_UTF_8 = re.compile(rb"[\xc2\xc3\xce\xcf][\xa0-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")


def readable_text(data: bytes) -> str:
    """Unicode or cp1252. Raises ExchangeError for what is plainly in another code page."""
    try:
        data.decode()
    except UnicodeDecodeError as error:
        if b"\0" not in data and _is_nearly_utf8(data):
            line = data.count(b"\n", 0, error.start) + 1
            cause = "a character is not UTF-8, as the rest of the file is; type it again"
            raise ExchangeError(f"line {line}: {cause}") from None
        if b"\0" not in data and (word := _FOREIGN_WORD.search(data)):
            line = data.count(b"\n", 0, word.start()) + 1
            cause = "the text is neither Unicode nor Western European; save the file as UTF-8"
            raise ExchangeError(f"line {line}: {cause}") from None
    return decode_text(data)


def _is_nearly_utf8(data: bytes) -> bool:
    return bool(_UTF_8.search(data)) and data.decode(errors="replace").count("\ufffd") <= 5
