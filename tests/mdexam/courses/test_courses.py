from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError
from django.db import IntegrityError

from grading.policy import Policy
from mdexam.accounts.models import User
from mdexam.courses.models import Course, Role

pytestmark = pytest.mark.django_db


def test_a_course_has_the_default_policy_until_it_is_changed():
    assert Course().policy == Policy()
    half, none = Decimal("0.5"), Decimal(0)
    strict = Course(follow_through_share=half, unit_missing_share=none, decimal_comma=True)
    assert strict.policy == Policy(
        follow_through_share=half, unit_missing_share=none, decimal_comma=True
    )


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"time_zone": "Mars/Olympus"}, "Give a time zone"),
        ({"follow_through_share": Decimal("1.01")}, "between 0 and 1"),
        ({"unit_missing_share": Decimal("-0.5")}, "between 0 and 1"),
    ],
)
def test_impossible_settings_are_refused(fields, message):
    with pytest.raises(ValidationError, match=message):
        Course(slug="design", title="Design", **fields).full_clean()


def test_a_person_has_one_role_in_a_course():
    course, user = Course.objects.create(slug="design"), User.objects.create_user("someone")
    course.memberships.create(user=user, role=Role.STUDENT)
    with pytest.raises(IntegrityError):
        course.memberships.create(user=user, role=Role.INSTRUCTOR)
