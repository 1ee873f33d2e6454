"""Mark free working: match its results to the steps, mark those as guided steps, then allow for
what only a page of working can show."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from grading.checks.base import UNSURE, Reading, unreadable
from grading.marking import mark_entries, read_entries, rejudged
from grading.policy import DEFAULT_POLICY, Policy
from grading.reading.errors import UnreadableError
from grading.reading.working import Result, Working, read_working
from grading.results import Judgement, MarkedScript, StepMark, Verdict
from grading.working.credit import arithmetic_slip, implied_steps
from grading.working.evidence import Claim, Evidence, gather
from grading.working.hedging import false_starts, loose_results, rivalry, without_spray
from grading.working.matching import Assignment, assign
from grading.working.naming import NAMES_IT, has_words, label_fits
from question_bank.sheets import Variant

_log = logging.getLogger(__name__)

_NEARBY = 4  # a stray value within this factor of a missing step is taken for a try at it
_MISSING = Judgement(Verdict.BLANK, "blank", "No line of your working gives this.")
_AMBIGUOUS = Judgement(
    Verdict.REVIEW, "ambiguous", "Two unlabelled values could be meant here. A person will decide."
)


@dataclass(frozen=True)
class _Matched:
    assignment: Assignment
    claims: Mapping[str, Claim]
    superseded: Mapping[str, Claim]
    doubtful: Mapping[str, Claim]


def mark_working(
    variant: Variant,
    working: str,
    answers: Mapping[str, str] = MappingProxyType({}),
    policy: Policy = DEFAULT_POLICY,
) -> MarkedScript:
    """Mark a page of working. `answers` are for the steps that keep their own inputs.

    Each mark's `detail["line"]` is the line, from 1, beside which it belongs.

    >>> from question_bank.sheets import find_sheet, paper_variant
    >>> variant = paper_variant(find_sheet("impact-beam"))
    >>> float(mark_working(variant, "B.M. = 5000 x 5000/4 = 6.25e6 Nmm").score)
    3.0
    """
    entries = read_entries(variant, answers, policy)
    found = [name for name in entries if name in variant.sheet.numerical and not answers.get(name)]
    try:
        read = read_working(working, variant.sheet, decimal_comma=policy.decimal_comma)
        return _mark(variant, read, entries, found, policy)
    except UnreadableError as error:
        unsure = Judgement(Verdict.REVIEW, error.reason, f"{error} A person will mark it.")
    except Exception:  # a faulty solver, most likely: a person decides
        _log.exception("Working for %s could not be marked", variant.sheet.id)
        unsure = UNSURE
    return mark_entries(variant, entries | dict.fromkeys(found, unsure), policy)


def _mark(
    variant: Variant,
    working: Working,
    entered: Mapping[str, Reading | Judgement],
    sought: list[str],
    policy: Policy,
) -> MarkedScript:
    matched = _match(variant, working.results, policy)
    claims = {name: claim for name, claim in matched.claims.items() if name in sought}
    entries = {**entered, **dict.fromkeys(sought, _MISSING)}
    lines = {name: claim.result.line for name, claim in claims.items()}
    for label, line, error in working.faults:
        fits = label_fits(variant.sheet, label)
        name = max(fits, key=lambda each: fits[each].strength, default="")
        if name in sought and name not in claims and fits[name].strength >= NAMES_IT:
            entries[name], lines[name] = unreadable(error), line
    entries |= {name: claim.reading for name, claim in claims.items()}
    marks = dict(mark_entries(variant, entries, policy, _roundings(working, claims)).steps)

    for name, claim in claims.items():
        if name in matched.doubtful and marks[name].score:
            marks[name] = rejudged(marks[name], _AMBIGUOUS)
        elif marks[name].verdict is Verdict.WRONG:
            step = variant.sheet.numerical[name]
            if slip := arithmetic_slip(step, claim, matched.assignment.ledger, policy):
                marks[name] = rejudged(marks[name], slip)
    for name, (judgement, line) in implied_steps(variant, claims, marks, policy).items():
        marks[name], lines[name] = rejudged(marks[name], judgement), line
    for name, line in lines.items():
        marks[name] = _placed(marks[name], line, matched.superseded.get(name))
    return MarkedScript(marks)


def _match(variant: Variant, results: list[Result], policy: Policy) -> _Matched:
    evidence = gather(variant, results, policy)
    assignment = assign(variant, evidence, {}, policy)
    loose = loose_results(results, evidence, assignment)
    if sifted := without_spray(evidence, loose):
        evidence, assignment = sifted, assign(variant, sifted, {}, policy)
        loose = loose_results(results, evidence, assignment)
    strays = _strays(evidence, assignment, loose)
    loose = [each for each in loose if all(claim.result is not each for claim in strays.values())]
    rivals = rivalry(evidence, assignment, loose)
    superseded = {name: assignment.claims[name] for name in rivals.winners}
    corrected = false_starts(evidence, assignment, loose)
    if rivals.winners:
        # One value cannot be the last word on two steps. The first takes it, the others go without.
        pinned = {claim.result: (name, claim) for name, claim in reversed(rivals.winners.items())}
        beaten = {claim.result for claim in superseded.values()} | set(loose) - set(pinned)
        evidence = {
            name: each.only(claim for claim in each.claims if claim.result not in beaten)
            for name, each in evidence.items()
        }
        assignment = assign(variant, evidence, dict(pinned.values()), policy)
    return _Matched(
        assignment, {**strays, **assignment.claims}, corrected | superseded, rivals.doubtful
    )


def _strays(
    evidence: Mapping[str, Evidence], assignment: Assignment, loose: list[Result]
) -> dict[str, Claim]:
    """For each step that is missing, a loose value that looks like a failed try at it."""
    strays: dict[str, Claim] = {}
    available = set(loose)
    for name, each in evidence.items():
        right = abs(assignment.ledger.baseline.get(name, 0))
        if name in assignment.claims or not each.step.asked or not right:
            continue
        for claim in reversed(each.claims):
            result = claim.result
            if result not in available or not claim.meanings or claim.names_other:
                continue
            is_unnamed = claim.fit.strength > 0 or not has_words(result.label)
            if (
                is_unnamed
                and not result.working
                and 1 / _NEARBY < abs(claim.value) / right < _NEARBY
            ):
                strays[name] = claim
                available.remove(result)
                break
    return strays


def _roundings(working: Working, claims: Mapping[str, Claim]) -> dict[str, float]:
    """The round figures that the student said they would go on with, by step."""
    steps = {claim.result: name for name, claim in claims.items()}
    return {
        steps[result.rounds]: result.reading.value
        for result in working.results
        if result.rounds in steps and result.reading and result not in steps
    }


def _placed(mark: StepMark, line: int, superseded: Claim | None) -> StepMark:
    detail = {"line": line + 1}
    feedback = mark.feedback
    if superseded:
        detail["superseded"] = superseded.result.line + 1
        feedback += " Of several values for one step, the last counts."
    return replace(mark, feedback=feedback, detail=detail)
