"""Assign results to steps, over the whole script, so that order and naming do not matter.

What is right at one step depends on what was taken for the steps before it, so this is a beam
search down the sheet. Each branch keeps its own ledger, and is judged by the guided checks.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from grading.checks import check_for
from grading.ledger import Ledger, attempt
from grading.policy import Policy
from grading.reading.working import Result
from grading.results import Verdict
from grading.working.evidence import Claim, Evidence, same_digits
from question_bank.sheets import Variant
from question_bank.sheets.steps.numerical import NumericalStep
from question_bank.sheets.steps.size import SizeStep

_BEAM = 4
_CHOICES = 3  # the most right claims, and the most wrong ones, that a branch tries at a step
_MAX_SUSPECTS = 12

# A right value outweighs any label, and a label outweighs everything else.
_RIGHT = 10.0
_WRONG_BUT_TIED = 2.0
_WRONG_BUT_FOLLOWED = -0.5
_MISNAMED = -4.0
_PROMISED = 8.0


@dataclass(frozen=True)
class Assignment:
    ledger: Ledger
    claims: Mapping[str, Claim] = field(default_factory=dict)
    merit: float = 0
    #: Later steps seen to follow from a slip taken here. They keep the branch alive until reached.
    promised: frozenset[str] = frozenset()

    @property
    def results(self) -> set[Result]:
        return {claim.result for claim in self.claims.values()}


def assign(
    variant: Variant, evidence: Mapping[str, Evidence], pinned: Mapping[str, Claim], policy: Policy
) -> Assignment:
    """The best assignment. A pinned step takes its claim whatever that earns."""
    search = _Search(variant, evidence, pinned, policy)
    beam = [Assignment(Ledger(variant))]
    for step in variant.sheet.numerical.values():
        for branch in beam:
            branch.ledger.open(step)
        if step.asked:
            branches = [new for branch in beam for new in search.branches(branch, step)]
            branches.sort(key=_rank, reverse=True)
            beam = [
                each for each in branches[:_BEAM] if _rank(each) > _rank(branches[0]) - 2 * _RIGHT
            ]
    return max(beam, key=lambda each: each.merit)


def _rank(branch: Assignment) -> float:
    return branch.merit + _PROMISED * len(branch.promised)


@dataclass
class _Search:
    variant: Variant
    evidence: Mapping[str, Evidence]
    pinned: Mapping[str, Claim]
    policy: Policy

    def branches(self, branch: Assignment, step: NumericalStep) -> Iterator[Assignment]:
        promised = branch.promised - {step.id}

        def taking(claim: Claim, ledger: Ledger, merit: float, *followers: str) -> Assignment:
            claims = {**branch.claims, step.id: claim}
            return Assignment(ledger, claims, branch.merit + merit, promised.union(followers))

        if claim := self.pinned.get(step.id):
            ledger, merit = self._tried(step, claim, branch.ledger)
            yield taking(claim, ledger, merit or 0)
            return
        taken = branch.results | {claim.result for claim in self.pinned.values()}
        tried = (
            (c, *self._tried(step, c, branch.ledger)) for c in self._likely(step, branch, taken)
        )
        right = list(islice(((c, ledger, merit) for c, ledger, merit in tried if merit), _CHOICES))
        yield from (taking(claim, ledger, merit) for claim, ledger, merit in right)
        if not any(claim.names_step for claim, _, _ in right):
            taken |= {claim.result for claim, _, _ in right}
            for claim, merit, followers in self._slips(step, branch, taken, seek=not right):
                ledger = branch.ledger.fork()
                if claim.meanings:
                    ledger.carry_slip(step, claim.value)
                yield taking(claim, ledger, merit, *followers)
        yield Assignment(branch.ledger, branch.claims, branch.merit, promised)

    def _likely(self, step: NumericalStep, branch: Assignment, taken: set[Result]) -> list[Claim]:
        """The claims whose value may be right, the best labelled and latest first."""
        evidence, ledger = self.evidence[step.id], branch.ledger
        if isinstance(step, SizeStep):
            found = [claim for claim in evidence.claims if _could_be_a_choice(step, claim)]
        else:
            targets = {each.value for each in ledger.outcomes(step)}
            targets |= {ledger.baseline[step.id]} if step.id in ledger.baseline else set()
            near = dict.fromkeys(
                claim for target in sorted(targets) for claim in evidence.near(target)
            )
            found = [claim for claim in near if not _is_a_round_figure(claim)]
        found = [c for c in found if c.result not in taken and not self._restates_data(c)]
        found.sort(key=lambda claim: (-_label_merit(claim), -claim.result.line))
        return found[:_MAX_SUSPECTS]

    def _tried(self, step: NumericalStep, claim: Claim, before: Ledger) -> tuple[Ledger, float]:
        """The ledger after this answer, and its merit, which is 0 unless it earns marks."""
        ledger = before.fork()
        verdict = check_for(step.kind).judge(step, claim.reading, ledger, self.policy).verdict
        if verdict in (Verdict.WRONG, Verdict.REVIEW):
            return ledger, 0
        merit = _RIGHT + _label_merit(claim) - (verdict is Verdict.PARTIAL)
        merit += 0.3 * (verdict is Verdict.CORRECT)
        # Between two steps with all but equal values, the nearer takes the result.
        right = ledger.candidates(step.id)
        return ledger, merit - min(
            0.2, *(abs(claim.value / (x.value or 1) - 1) for x in right[1:] or right)
        )

    def _slips(
        self, step: NumericalStep, branch: Assignment, taken: set[Result], *, seek: bool
    ) -> list[tuple[Claim, float, list[str]]]:
        """Wrong values that belong here: by label or formula, or by the lines that follow them."""
        evidence, found = self.evidence[step.id], []
        is_size = isinstance(step, SizeStep)
        suspects = [
            claim
            for claim in reversed(evidence.claims)
            if claim.result not in taken
            and (claim.names_step or (seek and claim.meanings))
            and (is_size or not claim.result.rounds)
            and not self._restates_data(claim)
        ]
        suspects.sort(key=lambda claim: (not claim.names_step, self._is_right_elsewhere(claim)))
        for claim in suspects[:_MAX_SUSPECTS]:
            followers = self._followers(step, claim, branch.ledger, taken) if claim.meanings else []
            if claim.names_step or (
                not self._is_right_elsewhere(claim) and evidence.is_tied(claim)
            ):
                found.append((claim, _WRONG_BUT_TIED + _label_merit(claim) / 3, followers))
            elif followers:
                found.append(
                    (claim, _WRONG_BUT_FOLLOWED + _MISNAMED * claim.names_other, followers)
                )
        found.sort(key=lambda each: -each[1] - _PROMISED * len(each[2]))
        return found[:_CHOICES]

    def _followers(
        self, slipped: NumericalStep, claim: Claim, ledger: Ledger, taken: set[Result]
    ) -> list[str]:
        """The later steps for which the script has the value that this slip would lead to."""
        steps = self.variant.sheet.numerical
        earlier, later = list(steps)[: (at := list(steps).index(slipped.id))], list(steps)[at + 1 :]
        before = dict(next(ledger.mixes(earlier), (ledger.baseline, True))[0])
        after, changed, followers = {**before, slipped.id: claim.value}, {slipped.id}, []
        for name in later:
            step = steps[name]
            if changed.isdisjoint(step.inputs):
                continue
            if (value := attempt(step.solve, after)) is None:
                break
            after[name] = value
            changed.add(name)
            lines = set(self.evidence[name].near(value)) if step.asked else set()
            lines -= set(self.evidence[name].near(before.get(name, 0)))
            if any(each.result not in taken and each.result is not claim.result for each in lines):
                followers.append(name)
        return followers

    def _restates_data(self, claim: Claim) -> bool:
        reading = claim.result.reading
        return claim.names_other and any(
            reading and claim.equals(datum.si) and same_digits(reading.number, datum.number)
            for datum in self.variant.data.values()
        )

    def _is_right_elsewhere(self, claim: Claim) -> bool:
        return claim.result in self._right_results

    @cached_property
    def _right_results(self) -> set[Result]:
        """The results that have the reference value of some step."""
        values = self.variant.values
        near = (each.near(values[name]) for name, each in self.evidence.items() if name in values)
        return {claim.result for claims in near for claim in claims}


def _label_merit(claim: Claim) -> float:
    return claim.fit.strength + _MISNAMED * claim.names_other


def _is_a_round_figure(claim: Claim) -> bool:
    """Whether it is the 55 of "51.2 mm, say 55 mm": a choice, and no second try at the value."""
    before = claim.result.rounds
    return bool(before and before.reading and not claim.equals(before.reading.value))


def _could_be_a_choice(step: SizeStep, claim: Claim) -> bool:
    """A size step accepts a wide span, so a number that was calculated is not taken for one."""
    result = claim.result
    is_offered = (
        result.chosen or claim.fit.strength > 0 or not (result.working or claim.names_other)
    )
    return bool(is_offered and claim.meanings and step.sizes.find(claim.value))
