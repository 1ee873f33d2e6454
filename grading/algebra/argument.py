"""Follow an argument claim by claim: is each true, and does it follow from those before?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from grading.algebra.relations import Locus, Relation, Space
from grading.reading.derivations import Claim, WrittenLine
from question_bank.sheets.steps.derivation import DerivationStep


class Standing(Enum):
    EMPTY = auto()  # true of any values, or given by the question
    STATED = auto()  # true, and a fresh starting point
    DERIVED = auto()  # true, and follows from earlier lines
    LEAP = auto()  # true, but it is the whole result, with nothing to show for it
    SLIP = auto()  # false
    CARRIED = auto()  # false, but follows from the student's own slip


@dataclass(frozen=True)
class Move:
    line: int  # from 0
    relation: Relation
    standing: Standing
    grounds: tuple[Relation, ...]  # the premises and true starting points so far


class Argument:
    def __init__(self, step: DerivationStep) -> None:
        self.space = Space(step)
        self.forms, self._premises = self.space.forms, self.space.premises
        self._principles = [self.forms[each.id] for each in step.milestones if each.is_principle]
        self._stated: list[Relation] = []
        self._slips: list[Relation] = []

    def follow(self, lines: Sequence[WrittenLine]) -> Iterator[Move]:
        for index, line in enumerate(lines):
            for claim in line.claims:
                relation, standing = self._weigh(claim)
                if standing is Standing.STATED:
                    self._stated.append(relation)
                elif standing is Standing.SLIP:
                    self._slips.append(relation)
                yield Move(index, relation, standing, (*self._premises, *self._stated))

    def _weigh(self, claim: Claim) -> tuple[Relation, Standing]:
        readings = [Relation(each, claim.approximate) for each in claim.readings]
        for relation in readings:
            if self.space.holds(relation, self.space.model):
                return relation, self._standing_of_true(relation)
        for relation in readings if self._slips else ():
            if self.space.holds(relation, self._own_locus()):
                return relation, Standing.CARRIED
        return readings[0], Standing.SLIP

    def _standing_of_true(self, relation: Relation) -> Standing:
        space = self.space
        if space.holds(relation, space.where(self._premises)):
            return Standing.EMPTY
        if space.holds(relation, space.where([*self._premises, *self._stated])):
            return Standing.DERIVED
        # A fair start is a listed form of a principle, or else does without some principle.
        usual = [forms[0] for forms in self._principles]
        all_but_one = ([*self._premises, *usual[:i], *usual[i + 1 :]] for i in range(len(usual)))
        if space.holds(relation, space.where(*all_but_one)):
            return Standing.STATED
        listed = space.where(*([form] for forms in self._principles for form in forms))
        return Standing.STATED if space.holds(relation, listed) else Standing.LEAP

    def _own_locus(self) -> Locus:
        """Where the student believes they are. A slip may have displaced any one true line."""
        true = [*self._premises, *self._stated]
        kept = [[], true, *(true[:i] + true[i + 1 :] for i in range(len(true)))]
        beliefs = dict.fromkeys([tuple(self._slips[-2:]), tuple(self._slips[-1:])])
        return self.space.where(*([*lines, *slips] for slips in beliefs for lines in kept))
