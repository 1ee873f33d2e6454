"""A course with one question in it, for tests of pages."""

import math

from django.test import Client
from django.urls import reverse

from grading.submissions import hand_in
from grading.tasks import mark_submission
from mdexam.accounts.models import User
from mdexam.courses.models import Course, Membership
from mdexam.practice.attempts import start_attempt
from question_bank.models import Bank
from question_bank.publishing import publish
from question_bank.sheets import load_source


class Classroom:
    def __init__(self, slug, source):
        self.course = Course.objects.create(slug=slug, title=slug.title())
        self.bank = Bank.objects.create(slug=slug, title=slug)
        self.course.banks.add(self.bank)
        self.question = self.publish(source)

    def publish(self, source):
        return publish(self.bank, load_source(source, "test.yaml")).question

    def enrol(self, role="student", **fields):
        user = User.objects.create_user(f"user{User.objects.count()}", **fields)
        return Membership.objects.create(course=self.course, user=user, role=role)

    def url(self, route, *arguments):
        return reverse(route, args=(self.course.slug, *arguments))

    def start(self, member):
        return start_attempt(member, self.question)

    def hand_in(self, member, right=(), *, marked=True):
        """A tie-rod script with the `right` steps answered, and the others blank."""
        attempt = self.start(member)
        hand_in(attempt.submission, {step: tie_rod_key(attempt)[step] for step in right})
        if marked:
            mark_submission(attempt.submission.pk)
        return attempt


def signed_in(member):
    client = Client()
    client.force_login(member.user)
    return client


def tie_rod_key(attempt):
    """The answers to the attempt's variant, from the closed form, to four figures."""
    given = {
        name: float(text.split()[0]) for name, text in attempt.submission.variant.given.items()
    }
    sigma = given["S_y"] / 2.5
    d = math.sqrt(4000 * given["P"] / (math.pi * sigma))
    return {"sigma": f"{sigma:.4g} MPa", "d_req": f"{d:.4g} mm"}
