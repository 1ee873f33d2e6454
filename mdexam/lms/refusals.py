"""Why a launch is turned away, in words for the person who meets it."""

from enum import Enum

from mdexam.lms.models import Platform

_AGAIN = "Go back to your LMS, reload its page and open the link again."
_TELL = "If it happens again, show this page to your instructor or this site's administrator."
_SET_UP = "The set-up needs correcting. Show this page to this site's administrator."


class Reason(Enum):
    """A heading, and what to do."""

    NOT_A_LAUNCH = (
        "Open this from your LMS",
        f"This address works only as part of a launch. {_AGAIN}",
    )
    UNKNOWN_PLATFORM = "This LMS is not registered here", _SET_UP
    UNKNOWN_DEPLOYMENT = "This deployment is not registered here", _SET_UP
    DECLINED = "Your LMS did not sign you in", f"You may have been signed out of it. {_AGAIN}"
    REPLAYED = "This launch has been used already", f"Each works only once. {_AGAIN}"
    EXPIRED = "This launch has expired", f"Each lasts only a short time. {_AGAIN}"
    EARLY = "This launch is dated in the future", f"One server's clock is wrong. {_TELL}"
    OTHER_BROWSER = (
        "This launch was not started in this browser",
        f"Or the browser has lost its cookie. {_AGAIN} {_TELL}",
    )
    WRONG_NONCE = "This launch answers a different sign-in", f"{_AGAIN} {_TELL}"
    WRONGLY_SIGNED = "This launch was not signed by your LMS", f"{_AGAIN} {_TELL}"
    WRONGLY_ADDRESSED = "This launch is not addressed to this site", _SET_UP
    NO_KEYS = "Your LMS's keys could not be fetched", f"Try again in a minute. {_TELL}"
    MALFORMED = "This launch cannot be read", f"Open the link from inside a course. {_TELL}"
    NO_ROLE = (
        "You are not a student or teacher of this course",
        "Your LMS gives you some other role in it. Ask the instructor to enrol you there.",
    )
    NOT_SET_UP = (
        "This course is not ready yet",
        "Its instructor has to open this link once, to set it up. Ask them to, then try again.",
    )
    NOT_INSTRUCTOR = "Only an instructor can add links", "Ask an instructor of the course to do it."
    REMOVED = "You were removed from this course", "Its instructor can put you back."
    DISABLED = "Your account here is turned off", "Ask this site's administrator."
    REGISTRATION = (
        "The LMS could not be registered",
        "Put that right and start again from the LMS, or ask this site's administrator.",
    )

    def __init__(self, heading: str, advice: str) -> None:
        self.heading, self.advice = heading, advice


class RefusalError(Exception):
    """`detail` is for whoever corrects the set-up. Only `platform`, if known, may frame it."""

    def __init__(self, reason: Reason, detail: str = "", platform: Platform | None = None) -> None:
        super().__init__(f"{reason.heading}. {detail}")
        self.reason, self.detail, self.platform = reason, detail[:500], platform
