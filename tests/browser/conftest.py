import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.visitors import DemoSite, Visitor
from tests.processes import Installation

expect.set_options(timeout=30_000)  # only to stop a hung test


@pytest.fixture(scope="session")
def site(chromium_path, tmp_path_factory):
    installation = Installation(tmp_path_factory.mktemp("site"))
    try:
        site = DemoSite(installation)
        yield site
        assert "Traceback" not in site.process.output()
    finally:
        installation.close()


# Not for the session: while Playwright's event loop runs, Django refuses to use the database.
@pytest.fixture(scope="module")
def browser(chromium_path):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium_path)


@pytest.fixture
def visit(browser, site):
    """Make visitors, signed in if given a role. Any fault that they meet fails the test."""
    visitors = []

    def visit(role=None, **options):
        visitors.append(visitor := Visitor(browser, site, **options))
        if role:
            visitor.sign_in(role)
        return visitor

    yield visit
    for visitor in visitors:
        visitor.context.close()
    assert [fault for visitor in visitors for fault in visitor.faults] == []
