"""Requests to an LMS. Every other host here is a second loopback server."""

import threading

import pytest

from mdexam.lms import client
from mdexam.lms.addresses import host_of
from mdexam.lms.vocabulary import MEMBERS_SCOPE, MEMBERS_TYPE
from tests.platforms.strict import StrictPlatform, failing, stalling
from tests.platforms.wire import Response


def members(campus, url=None):
    url = url or campus.lms.course.memberships_url
    return list(client.pages(campus.platform, MEMBERS_SCOPE, url, accept=MEMBERS_TYPE))


def test_a_token_is_kept_and_renewed_when_it_is_refused(campus):
    members(campus)
    members(campus)
    campus.lms.tokens.clear()
    members(campus)
    assert [status for *_, status in campus.lms.log] == [200, 200, 200, 401, 200, 200]


def test_the_tokens_audience_can_be_set(campus):
    campus.lms.token_audience = "urn:tokens"
    with pytest.raises(client.Refused, match="refused an access token"):
        members(campus)
    campus.platform.token_audience = "urn:tokens"
    assert members(campus)[0].status == 200


def test_no_address_redirect_or_next_page_leads_to_another_host(campus):
    members(campus)
    with StrictPlatform() as other:
        with pytest.raises(client.Refused, match="registered hosts"):
            members(campus, other.jwks_url)
        for response in (
            Response(302, "", {"Location": other.jwks_url}),
            Response(200, {}, {"Link": f'<{other.jwks_url}>; rel="next"'}),
            Response(200, {"next": other.jwks_url}),
        ):
            campus.lms.fault = lambda _, response=response: response
            with pytest.raises(client.Refused):
                members(campus)
        assert other.log == []


@pytest.mark.parametrize(
    "url",
    ["https://a.example\\@b.example", "https://a.example/\n", "ftp://a.example", "//a.example", ""],
)
def test_an_ambiguous_address_has_no_host(url):
    assert host_of(url) is None


def test_a_busy_slow_or_endless_answer_is_given_up(campus, monkeypatch):
    members(campus)
    campus.lms.fault = failing(429, retry_after=7)
    with pytest.raises(client.Unreachable) as raised:
        members(campus)
    assert raised.value.retry_after == "7"
    monkeypatch.setattr(client, "MAX_BYTES", 10)
    with pytest.raises(client.Refused, match="more than 10 bytes"):
        members(campus)
    monkeypatch.setattr(client, "TIMEOUT", 0.05)
    campus.lms.fault = stalling(released := threading.Event())
    with pytest.raises(client.Unreachable, match="took too long"):
        members(campus)
    released.set()
