"""The strict platform registered with the site, and launches made with Django's test client."""

from django.test import Client

from mdexam.jobs.running import run_to_end
from mdexam.lms import client, keys, verification
from mdexam.lms.models import Platform

SITE = "http://localhost"


def forget_platforms():
    """An earlier platform may have had the same port."""
    client._tokens.clear()
    verification._key_sets.clear()


class Campus:
    """`grace` teaches the LMS's course, and `ada` takes it."""

    def __init__(self, lms, room):
        forget_platforms()
        self.lms, self.room = lms, room
        self.platform = Platform.objects.create(name="Campus LMS", **lms.details)
        published = keys.key_set()
        lms.trust(f"{SITE}/lti/login/", f"{SITE}/lti/launch/", lambda: published)
        lms.course.add_member("grace", "Instructor", name="Grace Rao")
        lms.course.add_member("ada", name="Ada Okafor", email="ada@example.edu")

    def link(self):
        course = self.lms.course
        return self.platform.contexts.create(
            course=self.room.course,
            deployment_id=self.lms.deployment_id,
            context_id=course.id,
            lineitems_url=course.lineitems_url,
            memberships_url=course.memberships_url,
        )

    def browser(self):
        return Browser(self.lms)

    def arrive(self, subject, **options):
        """Launch and, if asked, take a new account. Gives the browser and its last response."""
        browser = self.browser()
        browser.launch(subject, **options)
        response = browser.enter()
        if b"Continue with a new account" in response.content:
            response = browser.enter(action="new-account")
        return browser, response

    def run_jobs(self):
        for job in (jobs := list(self.room.course.jobs.filter(state="running"))):
            run_to_end(job)
        return jobs


class Browser(Client):
    def __init__(self, lms):
        super().__init__(headers={"Host": "localhost", "Sec-Fetch-Dest": "document"})
        self.lms, self.ticket = lms, ""

    def begin(self, subject, extra=None, **options):
        """The fields that the LMS has the browser post."""
        login = self.post("/lti/login/", self.lms.login(subject, **options) | (extra or {}))
        return self.lms.authorize(login.url)[1]

    def finish(self, fields, origin=None):
        response = self.post("/lti/launch/", fields, headers={"Origin": origin or self.lms.issuer})
        self.ticket = response.context.get("ticket", "")
        return response

    def launch(self, subject, **options):
        return self.finish(self.begin(subject, **options))

    def enter(self, origin=SITE, **fields):
        return self.post(
            "/lti/enter/", {"ticket": self.ticket, **fields}, headers={"Origin": origin}
        )

    @property
    def user_id(self):
        return int(self.session.get("_auth_user_id", 0)) or None
