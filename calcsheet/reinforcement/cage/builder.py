"""Gathers a member's bars one by one, and numbers those that are alike."""

import math
from collections.abc import Sequence
from itertools import count, pairwise

from calcsheet.model.bars import Bars
from calcsheet.reinforcement.cage.bending import cut_length
from calcsheet.reinforcement.cage.record import Cage, Outline, Plate, Point, Position
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.reinforcement.sets import reinforcement_of
from calcsheet.trace.record import Condition, MemberTrace

# They have no number, but bear on how the bars are made.
ABOUT_BARS = ("no_welds", "weld_group_kept", "grouted_joint")


class Builder:
    def __init__(self, member: MemberTrace, layout: SectionLayout) -> None:
        self.member, self.layout = member, layout
        self.known = {name: quantity.value for name, quantity in member.quantities(0).items()}
        self.sets = {key: bars for key, bars in reinforcement_of(member).items() if isinstance(bars, Bars)}
        self.asked = {
            each.id: {amount.id: amount.value for amount in each.amounts} for each in member.conditions
        }
        self.cover = self.known["cover"]
        self.met: set[str] = set()
        """The conditions that its shapes meet."""
        self.unmet: list[Condition] = []
        """What is still to do, beside the other conditions."""
        self._positions: dict[Position, list[tuple[Point, ...]]] = {}
        self._plates: dict[Plate, list[Point]] = {}

    def most(self, name: str) -> float:
        """The greatest value of a step in any case."""
        steps = (step for case in self.member.cases for step in case.working.steps)
        return max((step.value for step in steps if step.id == name), default=0)

    def bar(
        self, key: str, diameter: int, axis: Sequence[Point], *, shape: str = "", own: bool = True
    ) -> None:
        """A straight or a bent bar, unless its shape is named."""
        sides = list(pairwise(axis[:3]))
        legs = tuple(math.ceil(round(math.dist(*side), 3)) for side in sides)
        shape = shape or ("bent" if len(legs) > 1 else "straight")
        slopes = [math.degrees(math.atan2(end.y - start.y, end.x - start.x)) for start, end in sides]
        angle = round(abs((slopes[-1] - slopes[0] + 180) % 360 - 180), 3) if shape == "bent" else 0
        bars = self.sets[key]
        length = cut_length(shape, legs, angle, bars.steel, diameter)
        alike = Position(int(own), key, bars.steel, diameter, shape, legs, angle, length, bars.spacing, ())
        self._positions.setdefault(alike, []).append(tuple(axis))

    def plate(self, plate: Plate) -> None:
        self._plates.setdefault(plate._replace(centres=()), []).extend(plate.centres)

    def cage(self, outline: Outline) -> Cage:
        numbers = count(1)
        positions = [
            alike._replace(number=alike.number and next(numbers), pieces=tuple(pieces))
            for alike, pieces in self._positions.items()
        ]
        plates = [each._replace(number=next(numbers), centres=tuple(at)) for each, at in self._plates.items()]
        conditions = (each for each in self.member.conditions if each.amounts or each.id in ABOUT_BARS)
        to_do = [*dict.fromkeys(self.unmet), *(each for each in conditions if each.id not in self.met)]
        member = self.member
        quantity = member.input.get("count", 1)
        return Cage(
            member.mark, member.type, quantity, outline, self.cover, positions, plates, to_do, member.ok
        )
