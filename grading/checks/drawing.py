"""Marks a drawing feature by feature, in whichever sign convention suits it best."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from grading.checks.base import BLANK, UNSURE, Check, WrongAnswer, earned
from grading.ledger import Ledger
from grading.policy import Policy
from grading.reading.sketches import read_sketch, write_sketch
from grading.results import Judgement, Verdict
from question_bank.figures.board import Sketch
from question_bank.maths.evaluation import Values
from question_bank.sheets import Variant
from question_bank.sheets.steps.drawing import DrawingStep, Feature

_Numbers = Sequence[float]


@dataclass(frozen=True, slots=True)
class Drawn:
    sketch: Sketch
    read_as: str


class DrawingCheck(Check[DrawingStep, Drawn]):
    """For drawings that are plotted to a scale. Other kinds override how features compare."""

    def read(self, step: DrawingStep, text: str, policy: Policy) -> Drawn:
        sketch = read_sketch(text, step.handles)
        return Drawn(sketch, step.describe(sketch) or "nothing drawn yet")

    def caution(self, step: DrawingStep, reading: Drawn) -> str:
        missing = [each.label for each in step.handles if each.id not in reading.sketch]
        return f"still to place: {', '.join(missing)}" if missing else ""

    def judge(self, step: DrawingStep, reading: Drawn, ledger: Ledger, policy: Policy) -> Judgement:
        drawn = reading.sketch
        if not drawn:
            return BLANK
        right = {each.id: _target(step, each, ledger.baseline) for each in step.features}
        if not all(right.values()):
            return UNSURE
        by_sign = {sign: self._matches(step, drawn, ledger, sign) for sign in (1, -1)}
        sign = max(by_sign, key=lambda each: (len(by_sign[each]), sum(by_sign[each].values())))
        found = by_sign[sign]
        counted = self._counted(step, found, right)
        spare = {handle.id for handle in step.handles} - right.keys()
        spurious = sorted(spare & drawn.keys())
        credit = sum(1 if found[name] else policy.follow_through_share for name in counted)
        # Filling every spare place costs all the marks, so covering the board earns nothing.
        cost = Decimal(len(spurious)) / (len(spare) or 1)
        share = max(Decimal(0), Decimal(credit) / len(right) - cost)
        ghost = {
            each.id: min(
                self._forms(each, right[each.id], sign),
                key=lambda form: self._gap(form, drawn.get(each.id, form)),
            )
            for each in step.features
        }
        detail = {
            "points": counted,
            "drawn": {name: list(numbers) for name, numbers in drawn.items()},
            "right": {name: list(numbers) for name, numbers in ghost.items()},
        }
        if len(counted) == len(right) and not spurious:
            whole = earned(sound=all(found.values()), policy=policy)
            return Judgement(whole.verdict, whole.reason, whole.feedback, share, detail=detail)
        missed = [each for each in step.features if each.id not in found]
        flipped = [each for each in missed if each.id in by_sign[-sign] and each.mirrored]
        faults = {
            "mixed_convention": _sentence("Keep to one sign convention for", flipped),
            "feature_off": _sentence(
                "Check", [each for each in missed if each.id in drawn and each not in flipped]
            ),
            "feature_missing": _sentence("You left out", [e for e in missed if e.id not in drawn]),
            "spurious_force": spurious and f"No force acts on the body at {_listed(spurious)}.",
        }
        said = {reason: sentence for reason, sentence in faults.items() if sentence}
        verdict = Verdict.PARTIAL if share else Verdict.WRONG
        feedback = " ".join(map(str, said.values())) or "Check the drawing's scale."
        return Judgement(verdict, next(iter(said), "feature_off"), feedback, share, detail=detail)

    def expected(self, step: DrawingStep, ledger: Ledger) -> str:
        return step.describe({e.id: _target(step, e, ledger.baseline) for e in step.features})

    def model_answer(self, step: DrawingStep, variant: Variant) -> str:
        return write_sketch(step.solve(variant.values))

    def wrong_answers(self, step: DrawingStep, variant: Variant) -> Iterator[WrongAnswer]:
        right, nudge = step.solve(variant.values), 2 * self._tolerance(step, variant)
        for name, numbers in right.items():
            yield WrongAnswer(write_sketch({**right, name: (numbers[0] + nudge, *numbers[1:])}))
            yield WrongAnswer(write_sketch({k: v for k, v in right.items() if k != name}))
        # A scale so roomy that a drawing of half the size passes cannot tell right from wrong.
        if not step.unit.angular:
            yield WrongAnswer(write_sketch({k: [x / 2 for x in v] for k, v in right.items()}))
        for handle in step.handles:
            if handle.id not in right:
                yield WrongAnswer(write_sketch({**right, handle.id: (0,)}))

    def _matches(
        self, step: DrawingStep, drawn: Sketch, ledger: Ledger, sign: int
    ) -> dict[str, bool]:
        """The features that are well placed in one convention, and whether on sound values."""
        tolerance, found = self._tolerance(step, ledger.variant) * (1 + 1e-9), dict[str, bool]()
        for feature in step.features:
            if feature.id not in drawn:
                continue
            for values, sound in chain([(ledger.baseline, True)], ledger.mixes(feature.inputs)):
                target = _target(step, feature, values)
                forms = self._forms(feature, target, sign) if target else []
                if any(self._gap(form, drawn[feature.id]) <= tolerance for form in forms):
                    found[feature.id] = sound
                    if sound:
                        break
        return found

    def _forms(self, feature: Feature, target: _Numbers, sign: int) -> list[_Numbers]:
        """The ways in which a feature may rightly be drawn."""
        if feature.reversible:
            return [target, self._reversed(target)]
        return [self._reversed(target) if feature.mirrored and sign < 0 else target]

    def _counted(self, step: DrawingStep, found: dict[str, bool], right: Sketch) -> list[str]:
        """Which of the well placed features earn their marks."""
        return list(found)

    def _tolerance(self, step: DrawingStep, variant: Variant) -> float:
        return step.control(variant).scale.tolerance

    def _reversed(self, numbers: _Numbers) -> _Numbers:
        return (*numbers[:-1], -numbers[-1])

    def _gap(self, one: _Numbers, other: _Numbers) -> float:
        return max(abs(a - b) for a, b in zip(one, other, strict=True))


def _target(step: DrawingStep, feature: Feature, values: Values) -> _Numbers:
    """A feature's numbers, or none where these values are outside its domain or missing."""
    try:
        return step.target(feature, values)
    except (ArithmeticError, ValueError, KeyError):
        return ()


def _sentence(opening: str, features: Sequence[Feature]) -> str:
    return f"{opening} {_listed([each.name for each in features])}." if features else ""


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
