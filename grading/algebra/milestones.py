"""Which milestones an argument earns, and on which lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grading.algebra.argument import Argument, Move, Standing
from grading.algebra.relations import Relation
from grading.reading.derivations import WrittenLine
from question_bank.sheets.steps.derivation import DerivationStep, Milestone

# Likeness is the share of their symbols that two equations have in common.
_ALIKE, _MUCH_ALIKE = 0.4, 0.7


@dataclass(frozen=True, slots=True)
class Award:
    line: int
    carried: bool = False  # from the student's own slip


@dataclass(frozen=True, slots=True)
class Assessment:
    moves: tuple[Move, ...]
    awards: dict[str, Award]  # by milestone


def assess(step: DerivationStep, lines: Sequence[WrittenLine]) -> Assessment:
    """Raises TooMuchWorkError where the lines would take too long to check."""
    return _Examiner(step, lines).assess()


class _Examiner:
    def __init__(self, step: DerivationStep, lines: Sequence[WrittenLine]) -> None:
        argument = Argument(step)
        self._moves = tuple(argument.follow(lines))
        self._space, self._forms = argument.space, argument.forms
        self._milestones, self._unknowns = step.milestones, frozenset(step.unknowns)
        self._principles = [each for each in step.milestones if each.is_principle]
        self._results = [each for each in step.milestones if not each.is_principle]
        self._awards: dict[str, Award] = {}
        self._recalled: set[str] = set()  # passed over by quoting a result from memory
        self._forfeits: list[str] = []
        self._repairs: list[Relation] = []  # the principles that slips were meant to be

    def assess(self) -> Assessment:
        for move in self._moves:
            if move.standing is Standing.STATED:
                self._credit_principles(move)
        has_principle = bool(self._awards)
        moves = []
        for move in map(self._after_repairs, self._moves):
            moves.append(move)
            if move.standing is Standing.STATED:
                self._note_recall(move)
            elif move.standing is Standing.SLIP:
                self._charge(move)
            elif move.standing is Standing.DERIVED or (
                move.standing is Standing.CARRIED and has_principle
            ):
                self._credit_results(move)
        kept = {name: each for name, each in self._awards.items() if name not in self._forfeits}
        return Assessment(tuple(moves), kept)

    def _after_repairs(self, move: Move) -> Move:
        """A true line that lacks only a miswritten principle is not penalised for it again."""
        if self._repairs and self._awards and move.standing in (Standing.STATED, Standing.LEAP):
            grounds = (*(each for each in move.grounds if each != move.relation), *self._repairs)
            if self._space.holds(move.relation, self._space.where(grounds)):
                return replace(move, standing=Standing.DERIVED, grounds=grounds)
        return move

    def _credit_principles(self, move: Move) -> None:
        shown = self._space.where(move.grounds)
        for each in self._principles:
            usual, *others = self._forms[each.id]
            # Another form counts only as written: it may also follow from other principles.
            if each.id not in self._awards and (
                self._space.holds(usual, shown) or self._is_one_of(others, move.relation)
            ):
                self._awards[each.id] = Award(move.line)

    def _note_recall(self, move: Move) -> None:
        if any(self._is_one_of(self._forms[each.id], move.relation) for each in self._principles):
            return
        for each in self._results:
            if self._is_one_of(self._forms[each.id], move.relation):
                self._recalled |= {earlier.id for earlier in self._up_to(each)}

    def _credit_results(self, move: Move) -> None:
        carried = move.standing is Standing.CARRIED
        for result in self._results:
            if result.id in self._awards or not self._reaches(move, result):
                continue
            self._awards[result.id] = Award(move.line, carried)
            for each in self._up_to(result):
                if not (each.subject or self._is_only_recalled(each)):
                    self._awards.setdefault(each.id, Award(move.line, carried))

    def _reaches(self, move: Move, result: Milestone) -> bool:
        forms, space = self._forms[result.id], self._space
        if result.subject and not move.relation.equation.is_solved_for(result.subject):
            return False
        if self._is_only_recalled(result):
            return False
        if move.standing is Standing.DERIVED:
            return self._is_one_of(forms, move.relation) and (
                bool(result.subject) or not self._is_one_of(move.grounds, move.relation)
            )
        # It is false, so it must have the result's shape, and the working must have been enough.
        repaired = space.where([*move.grounds, *self._repairs])
        return self._has_shape(move.relation, result) and space.holds(forms[0], repaired)

    def _is_only_recalled(self, milestone: Milestone) -> bool:
        principles = (each for each in self._up_to(milestone) if each.is_principle)
        return milestone.id in self._recalled and any(p.id not in self._awards for p in principles)

    def _charge(self, slip: Move) -> None:
        """Forfeit the one milestone that the slip was most likely meant to be."""
        symbols = self._space.symbols_of(slip.relation)

        def closest(milestone: Milestone) -> Relation:
            return max(self._forms[milestone.id], key=lambda form: _likeness(symbols, form))

        def rank(milestone: Milestone) -> tuple[bool, bool, float]:
            likeness = _likeness(symbols, closest(milestone))
            is_open = milestone.id not in self._awards
            if milestone.is_principle:
                return False, is_open and likeness >= _ALIKE, likeness
            is_it = self._has_shape(slip.relation, milestone)
            return is_it, is_it and is_open, likeness

        if left := [each for each in self._milestones if each.id not in self._forfeits]:
            meant = max(left, key=rank)
            self._forfeits.append(meant.id)
            if meant.is_principle and rank(meant)[1]:
                self._repairs.append(closest(meant))

    def _is_one_of(self, forms: Sequence[Relation], relation: Relation) -> bool:
        """Whether a line that says something says no more than one of the forms does."""
        return bool(forms) and self._space.holds(relation, self._space.where(*zip(forms)))

    def _has_shape(self, relation: Relation, result: Milestone) -> bool:
        symbols = self._space.symbols_of(relation)
        return any(
            symbols & self._unknowns == form.equation.names & self._unknowns
            and _likeness(symbols, form) >= _MUCH_ALIKE
            for form in self._forms[result.id]
        )

    def _up_to(self, milestone: Milestone) -> Sequence[Milestone]:
        return self._milestones[: self._milestones.index(milestone) + 1]


def _likeness(symbols: frozenset[str], form: Relation) -> float:
    return len(symbols & form.equation.names) / len(symbols | form.equation.names)
