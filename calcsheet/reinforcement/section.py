"""The bars in a rectangular cross-section: x from its left side, and y from the face in tension."""

import math
from typing import NamedTuple

from calcsheet.model.bars import Bars
from calcsheet.reinforcement.sets import reinforcement_of
from calcsheet.reinforcement.tie import USUAL_SIDE_COVER, tie_rows
from calcsheet.trace.record import MemberTrace

INCLINED = "stirrups_i"
SYMBOLIC_LEG = 8  # the diameter that places stirrups given as an area


class Leg(NamedTuple):
    x: float
    diameter: int


class SectionLayout:
    """`h` and `h0` are the ids of its depths. No stirrup's axis is nearer the outline than `margin`."""

    def __init__(self, member: MemberTrace, h: str = "h", h0: str = "h0", margin: float = 0) -> None:
        self._known = known = member.quantities(0)
        self._margin = margin
        self.upright = "stirrups_nib" if h == "h1" else "stirrups_v"
        self.sets = reinforcement_of(member)
        self.b, self.h = known["b"].value, known[h].value
        self.tie_level = self.h - known[h0].value
        tie = self.sets["tie"]
        self.rows = tie_rows(member, tie, self.h, known[h0].value) if isinstance(tie, Bars) else []
        # From the outline to the tie's bars, round which the stirrups are bent.
        self.face_cover = min(self.tie_level / 2, USUAL_SIDE_COVER)
        self.side_cover = min(self.face_cover, self.b / 4)
        if self.rows:
            corner, radius = self.rows[0][0], known["d_s"].value / 2
            self.face_cover = corner.y - radius
            if len(self.rows[0]) > 1:
                self.side_cover = corner.x - radius

    def legs(self, key: str) -> list[Leg]:
        """One layer of stirrups, from the left. Horizontal and inclined ones lie inside the upright ones."""
        legs = self._legs_round_tie(key)
        if key == self.upright or self.upright not in self.sets or len(legs) == 1:
            return legs
        first, *inner, last = legs
        inward = (self._diameters(self.upright)[0] + first.diameter) / 2
        return [first._replace(x=first.x + inward), *inner, last._replace(x=last.x - inward)]

    def upright_ends(self) -> tuple[float, float]:
        """The y of the upright stirrups' axis, at the tie and at the far face."""
        leg = self._diameters(self.upright)[0]
        near = self._outside(self.face_cover, leg)
        return near, self.h - min(near, self._outside(self.side_cover, leg))

    def levels(self, key: str, spacing: float) -> list[float]:
        """The y at which horizontal or inclined stirrups cross the section, clear of the tie."""
        pitch, share = spacing, 0.5
        if key == INCLINED:
            pitch, share = spacing / math.cos(math.radians(self._known["stirrup_angle"].value)), 0.25
        free = self.rows[-1][0].y + self._known["d_s"].value if self.rows else self.tie_level
        first = self.tie_level + pitch * share
        count = math.ceil((self.h - self.side_cover - first) / pitch)
        return [level for step in range(count) if (level := first + pitch * step) > free]

    def _diameters(self, key: str) -> list[int]:
        stirrups = self.sets[key]
        return stirrups.diameters if isinstance(stirrups, Bars) else [SYMBOLIC_LEG] * 2

    def _legs_round_tie(self, key: str) -> list[Leg]:
        """An inner leg passes beside a bar where there is one for it."""
        sizes = self._diameters(key)
        if len(sizes) == 1:
            return [Leg(self.b / 2, sizes[0])]
        edge, last = self._outside(self.side_cover, sizes[0]), len(sizes) - 1
        places = [edge + (self.b - 2 * edge) * leg / last for leg in range(last + 1)]
        outer = self.rows[0] if self.rows else []
        if len(outer) >= len(sizes):
            for leg in range(1, last):
                along = min(leg, last - leg) * (len(outer) - 1) // last
                bar, way = (outer[along], -1) if 2 * leg <= last else (outer[-1 - along], 1)
                places[leg] = bar.x + way * (bar.diameter + sizes[0]) / 2
        return [Leg(x, size) for x, size in zip(places, sizes, strict=True)]

    def _outside(self, cover: float, leg: float) -> float:
        """From the outline to the axis of a stirrup. A thin cover does not push it out of the concrete."""
        return max(cover - leg / 2, leg / 2, self._margin)
