"""What a bank records of a question, so that thousands are listed without compiling any."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass

from question_bank.sheets import Sheet
from question_bank.topics import topic_title


@dataclass(frozen=True)
class Entry:
    slug: str
    title: str
    topic: str
    tags: Sequence[str]
    words: str
    source: str

    @classmethod
    def of(cls, sheet: Sheet) -> "Entry":
        tags = sorted({tag.strip().casefold()[:100] for tag in sheet.tags} - {""})
        names = (sheet.id, sheet.title, topic_title(sheet.topic), sheet.origin, *tags)
        words = " ".join((*names, sheet.text, *(step.title for step in sheet.asked)))
        return cls(sheet.id, sheet.title, sheet.topic, tags, words.casefold(), sheet.source)

    @property
    def digest(self) -> str:
        """The same as its sheet's."""
        return hashlib.sha256(self.source.encode()).hexdigest()
