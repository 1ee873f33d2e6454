"""Which of a course's students each row of an LMS's file is. A name is never enough."""

from collections import defaultdict
from collections.abc import Sequence

from mdexam.class_lists.students import IDENTIFIERS
from mdexam.class_lists.students import Student as Listed
from mdexam.gradebook.roll import Student

_Index = dict[tuple[str, str], set[Student]]


def match(listed: Sequence[Listed], students: Sequence[Student]) -> list[Student | str]:
    """For each person listed, the student that they are, or the reason why none is."""
    index: _Index = defaultdict(set)
    for student in students:
        for key in (*IDENTIFIERS, "username"):
            if value := getattr(student, key):
                index[key, value.casefold()].add(student)
    found = [_find(person, index) for person in listed]
    claims = defaultdict(list)
    for person, each in zip(listed, found, strict=True):
        if isinstance(each, Student):
            claims[each].append(person)
    # A row that is merely repeated is still one person.
    disputes: dict[Student | str, str] = {
        student: f"Lines {people[0].line} and {people[-1].line} both match {student.name}."
        for student, people in claims.items()
        if len({person[1:] for person in people}) > 1
    }
    return [disputes.get(each, each) for each in found]


def _find(person: Listed, index: _Index) -> Student | str:
    keys = [(key, getattr(person, key).casefold()) for key in IDENTIFIERS]
    login = person.login.casefold()
    owners = [index[key] for key in (*keys, ("email", login)) if key in index]
    if not owners and ("username", login) in index:
        # An account's name here need not be the LMS's, so it counts only if nothing disagrees.
        owners = [{each for each in index["username", login] if not _differs(person, each)}]
    if not any(owners):
        has_key = any(value for _, value in keys)
        return "Nobody here has these details." if has_key else "It has no email, ID or username."
    if len(agreed := set.intersection(*owners)) == 1:
        return agreed.pop()
    names = sorted(student.name for student in set.union(*owners))
    return f"It could be {' or '.join(names[:4])}."


def _differs(person: Listed, student: Student) -> bool:
    return any(getattr(person, key) and getattr(student, key) for key in IDENTIFIERS)
