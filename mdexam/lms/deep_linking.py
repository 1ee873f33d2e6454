"""The signed answer that puts a link in the LMS."""

import secrets

from mdexam.lms import keys, line_items
from mdexam.lms.messages import Launch
from mdexam.lms.models import Platform
from mdexam.lms.targets import Target
from mdexam.lms.vocabulary import CLAIM, DEEP_LINKING_CLAIM, VERSION


def link_to(target: Target, launch_url: str) -> dict[str, object]:
    link: dict[str, object] = {
        "type": "ltiResourceLink",
        "title": target.title,
        "url": launch_url,
        "custom": {"mdexam_target": target.key},
        "window": {"targetName": "_blank"},
    }
    if target.item:
        link["lineItem"] = line_items.describe(target.item)
    return link


def response(platform: Platform, launch: Launch, links: list[dict[str, object]]) -> str:
    claims: dict[str, object] = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_urlsafe(),
        f"{CLAIM}deployment_id": launch.deployment_id,
        f"{CLAIM}version": VERSION,
        f"{CLAIM}message_type": "LtiDeepLinkingResponse",
        f"{DEEP_LINKING_CLAIM}content_items": links,
    }
    if launch.deep_linking and launch.deep_linking.data is not None:
        claims[f"{DEEP_LINKING_CLAIM}data"] = launch.deep_linking.data
    return keys.sign(claims)
