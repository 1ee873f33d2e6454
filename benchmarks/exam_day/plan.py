"""What the load generator is told about the exam and the class."""

import json
from typing import NamedTuple, Self


class Entry(NamedTuple):
    question: int  # its place in the paper, from 0
    script: int
    step: str
    text: str


class Seat(NamedTuple):
    username: str
    session: str
    entries: list[Entry]


class Plan(NamedTuple):
    cover: str
    start: str
    code: str
    password: str
    deadline: float  # as `time.time()` gives it
    seats: list[Seat]

    @classmethod
    def from_json(cls, text: str) -> Self:
        cover, start, code, password, deadline, rows = json.loads(text)
        seats = [Seat(name, key, [Entry(*x) for x in entries]) for name, key, entries in rows]
        return cls(cover, start, code, password, deadline, seats)
