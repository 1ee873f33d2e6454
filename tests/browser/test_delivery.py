"""An instructor finds that the LMS refused a grade, mends the cause, and resends it."""

from types import SimpleNamespace

from playwright.sync_api import expect, sync_playwright

from mdexam.accounts.models import User
from mdexam.lms_delivery.models import Delivery
from mdexam.lms_delivery.sending import due_deliveries
from tests.browser.visitors import Visitor
from tests.classroom import Classroom, signed_in
from tests.platforms.linked import Linked
from tests.platforms.strict import StrictPlatform
from tests.processes import wait_for

NAMES = ("Ada Axle", "Bo Bearing", "Cy Camshaft", "Di Dowel", "Ed Eccentric")


def test_a_refused_grade_is_resent(live_server, chromium_path, tie_rod_source):
    room = Classroom("design", tie_rod_source)
    item = room.course.grade_items.create(title="Class test", max_score=20, is_released=True)
    session = signed_in(room.enrol("instructor")).cookies["sessionid"].value
    with StrictPlatform("canvas") as lms:
        link = Linked(lms, item)
        ada, bo, cy, _, ed = users = link.enrol(4) + link.enrol(known=False)
        for user, name in zip(users, NAMES, strict=True):
            User.objects.filter(pk=user.pk).update(name=name, student_id=f"S{user.pk:04}")
        del lms.course.members[bo.username]
        for marked in ((ada, 17.5), (bo, 12), (cy, 9, "awaiting_review"), (ed, 0)):
            link.mark(*marked)
        wait_for(lambda: not due_deliveries().exists())

        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=chromium_path)
            instructor = Visitor(browser, SimpleNamespace(url=live_server.url))
            instructor.context.add_cookies(
                [{"name": "sessionid", "value": session, "url": live_server.url}]
            )
            page = instructor.page
            page.goto(room.url("lms_delivery:item", item.pk))
            first = page.get_by_role("list", name="Students").get_by_role("listitem").first
            expect(first).to_contain_text("Enrol them there, then resend.")
            instructor.audit()
            lms.course.add_member(bo.username)
            page.get_by_role("button", name="Resend for Bo Bearing").click()
            expect(page.get_by_text("Bo Bearing’s grade will be sent again.")).to_be_visible()
        wait_for(lambda: Delivery.objects.get(student=bo).sent_at)
    assert link.column.scores == {ada.username: 87.5, bo.username: 60, cy.username: 45}
    assert instructor.faults == []
