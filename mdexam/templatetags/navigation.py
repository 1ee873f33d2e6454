"""The course's links, for the masthead."""

from functools import lru_cache
from typing import Any

from django import template
from django.urls import reverse

from mdexam.courses.models import Membership
from mdexam.navigation import COURSE_LINKS

register = template.Library()


@register.simple_tag
def course_links(membership: Membership, current_route: str) -> list[dict[str, Any]]:
    return [
        {
            "label": link.label,
            "url": _address(link.route, membership.course.slug),
            "is_current": link.covers(current_route),
            "count": link.count(membership.course) if link.count else 0,
        }
        for link in COURSE_LINKS
        if membership.role in link.roles
    ]


@lru_cache(maxsize=1024)
def _address(route: str, course: str) -> str:
    return reverse(route, args=(course,))
