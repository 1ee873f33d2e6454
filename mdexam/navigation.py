"""The links at the head of every page in a course. An app adds a line to `COURSE_LINKS`."""

from collections.abc import Callable
from dataclasses import dataclass

from mdexam.courses.access import INSTRUCTORS, MEMBERS, STAFF
from mdexam.courses.models import Course, Role
from mdexam.review.queue import waiting_count


@dataclass(frozen=True)
class Link:
    label: str
    #: A route that takes the course's slug alone.
    route: str
    roles: frozenset[Role] = MEMBERS
    #: The link is marked as current throughout its route's app, and in these apps too.
    also: tuple[str, ...] = ()
    #: How many things wait there.
    count: Callable[[Course], int] | None = None
    #: It is current on its own page alone, and there no other link is.
    is_one_page: bool = False

    def covers(self, route: str) -> bool:
        if any(link.is_one_page and link.route in (route, self.route) for link in COURSE_LINKS):
            return route == self.route
        return route.partition(":")[0] in (self.route.partition(":")[0], *self.also)


COURSE_LINKS = (
    Link("Home", "practice:home", is_one_page=True),
    Link("Problems", "practice:problems"),
    Link("Questions", "banks:list", STAFF, also=("authoring",)),
    Link("Exams", "exams:list", MEMBERS - STAFF),
    Link("Exams", "exams:manage", STAFF, also=("mocks", "printing", "regrade")),
    Link("Mocks", "mocks:list", MEMBERS - STAFF),
    Link("Handbook", "handbook:in-course"),
    Link("Grades", "gradebook:mine", frozenset({Role.STUDENT})),
    Link("Gradebook", "gradebook:grades", STAFF, also=("insight",)),
    Link("Review", "review:queue", STAFF, also=("audit",), count=waiting_count),
    Link("People", "people:list", STAFF),
    Link("LMS", "lms:course", STAFF, also=("lms_delivery",)),
    Link("Settings", "courses:settings", INSTRUCTORS),
)
