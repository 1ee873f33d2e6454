"""A course's students as plain rows, in order of name."""

import unicodedata
from typing import NamedTuple, Self

from mdexam.accounts.models import User
from mdexam.courses.models import Course, Role


class Student(NamedTuple):
    pk: int
    name: str
    student_id: str
    username: str
    email: str
    #: Their username in the LMS and Canvas's number for them, if a class list gave these.
    login: str = ""
    canvas_id: str = ""

    @classmethod
    def of(cls, user: User) -> Self:
        return cls(user.pk, str(user), user.student_id, user.username, user.email)


def students_of(course: Course, words: str = "") -> list[Student]:
    """The students whose details hold all of `words`, whatever their case and accents."""
    rows = course.memberships.filter(role=Role.STUDENT).values_list(
        "user",
        "user__name",
        "user__student_id",
        "user__username",
        "user__email",
        "login",
        "canvas_id",
    )
    students = [
        Student(pk, name or username, student_id, username, *others)
        for pk, name, student_id, username, *others in rows
    ]
    # Not in SQL, where SQLite would fold ASCII alone and each database sorts in its own way.
    if wanted := _folded(words).split():
        students = [each for each in students if _matches(each, wanted)]
    return sorted(students, key=lambda student: (_folded(student.name), student.pk))


def _matches(student: Student, words: list[str]) -> bool:
    details = _folded(" ".join((student.name, student.student_id, student.username, student.email)))
    return all(word in details for word in words)


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
