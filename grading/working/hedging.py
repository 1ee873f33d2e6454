"""Hedging does not pay: of rival values the last counts, and a spray of guesses is set aside."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from grading.ledger import attempt
from grading.reading.working import Result
from grading.working.evidence import SAME_VALUE, Claim, Evidence, same_digits
from grading.working.matching import Assignment
from question_bank.maths.dimensions import Dimension
from question_bank.sheets.steps.numerical import NumericalStep
from question_bank.sheets.steps.size import SizeStep

# More loose values than these make a spray: bare ones of a dimension, bare ones in all, and
# ones of a dimension that come with arithmetic.
_SPRAY_OF_A_KIND, _SPRAY_IN_ALL, _SPRAY_WITH_SUMS = 4, 10, 20


@dataclass
class Rivalry:
    #: The later value that counts in place of the one matched, by step.
    winners: dict[str, Claim] = field(default_factory=dict)
    #: Steps with a second bare value, which may be a rival or may be something else.
    doubtful: dict[str, Claim] = field(default_factory=dict)


def loose_results(
    results: Sequence[Result], evidence: Mapping[str, Evidence], assignment: Assignment
) -> list[Result]:
    """The results that nothing accounts for: not a step, its repetition, data or known working."""
    ledger, known = assignment.ledger, assignment.results
    for name, each in evidence.items():
        values = [candidate.value for candidate in ledger.candidates(name)]
        if name in assignment.claims:
            values = [assignment.claims[name].value] if assignment.claims[name].meanings else []
        elif each.step.asked:
            values = []
        if isinstance(each.step, SizeStep):
            needs = (attempt(each.step.need, mix) for mix, _ in ledger.mixes(each.step.inputs))
            values += filter(None, needs)
        known |= {
            claim.result for value in values for claim in each.near(value) if claim.equals(value)
        }
    data = ledger.variant.data.values()
    return [
        result
        for result in results
        if result not in known
        and not result.rounds
        and not any(_restates(result, each.si, each.number, each.unit.dimension) for each in data)
    ]


def _restates(result: Result, value: float, number: float, dimension: Dimension) -> bool:
    reading = result.reading
    if reading is None or (reading.unit and reading.unit.dimension != dimension):
        return False
    return SAME_VALUE.accepts(reading.value, value if reading.unit else number)


def without_spray(
    evidence: Mapping[str, Evidence], loose: Sequence[Result]
) -> dict[str, Evidence] | None:
    """The evidence less the guesses, or None if the script is no spray.

    Among guesses, a value counts only if its label or formula ties it to the step, or if it is
    among the last of its kind, one for each step of that kind.
    """
    kinds: dict[Dimension | None, list[Result]] = defaultdict(list)
    for result in loose:
        kinds[_kind(result)].append(result)
    bare = {kind: sum(not each.working for each in found) for kind, found in kinds.items()}
    everywhere = sum(bare.values()) > _SPRAY_IN_ALL
    sprayed = {
        kind
        for kind, found in kinds.items()
        if bare[kind] > _SPRAY_OF_A_KIND or len(found) > _SPRAY_WITH_SUMS
    }
    if not (sprayed or everywhere):
        return None
    asked = [each.step.unit.dimension for each in evidence.values() if each.step.asked]
    kept = {}
    for name, each in evidence.items():
        last = set(each.claims[-max(1, asked.count(each.step.unit.dimension)) :])
        kept[name] = each.only(
            claim
            for claim in each.claims
            if not (everywhere or _kind(claim.result) in sprayed)
            or (claim in last and not claim.names_other)
            or each.is_tied(claim)
        )
    return kept


def _kind(result: Result) -> Dimension | None:
    return result.reading.unit.dimension if result.reading and result.reading.unit else None


def rivalry(
    evidence: Mapping[str, Evidence], assignment: Assignment, loose: Sequence[Result]
) -> Rivalry:
    """Find the steps for which the script goes on to give another value."""
    found, available = Rivalry(), set(loose)
    for name, matched in assignment.claims.items():
        step, claims = evidence[name].step, evidence[name].claims
        others = [claim for claim in claims if claim.result in available and claim.meanings]
        after = set(claims[claims.index(matched) + 1 :])
        later = [claim for claim in others if claim in after]
        if named := [claim for claim in later if _is_rival(step, matched, claim)]:
            found.winners[name] = named[-1]
        elif _is_bare(matched.result):
            guesses = [claim for claim in later if _is_bare(claim.result)]
            guesses = [claim for claim in guesses if _kind(claim.result) == _kind(matched.result)]
            if guesses:
                several = sum(_is_bare(claim.result) for claim in others) > 1
                (found.winners if several else found.doubtful)[name] = guesses[-1]
    return found


def false_starts(
    evidence: Mapping[str, Evidence], assignment: Assignment, loose: Sequence[Result]
) -> dict[str, Claim]:
    """For each step, the earlier value that the student went on to correct."""
    found, available = {}, set(loose)
    for name, matched in assignment.claims.items():
        step, claims = evidence[name].step, evidence[name].claims
        for claim in claims[: claims.index(matched)]:
            if claim.result in available and claim.meanings and _is_rival(step, claim, matched):
                found[name] = claim
    return found


def _is_bare(result: Result) -> bool:
    return not (result.label or result.heading or result.working)


def _is_rival(step: NumericalStep, first: Claim, later: Claim) -> bool:
    one, other = first.result, later.result
    if other.chosen and not isinstance(step, SizeStep):
        return False
    # Working that starts from the first value gives a new quantity, whatever it is called.
    figures = other.figures if other.working is not one.working else ()
    if one.reading and any(same_digits(one.reading.number, figure) for figure in figures):
        return False
    if one.chosen and other.chosen and not later.names_other:
        return True
    if one.label_key and one.label_key == other.label_key:
        return True
    return later.names_step and later.fit.exact and not other.working
