"""The cage of a dapped end. The origin is the foot of the notch's face, and the nib is on the left."""

import math
from itertools import pairwise

from calcsheet.geometry import direction, rectangle
from calcsheet.reinforcement.cage import stirrups
from calcsheet.reinforcement.cage.anchors import anchor
from calcsheet.reinforcement.cage.bending import bend_radius, rounded_up
from calcsheet.reinforcement.cage.builder import Builder
from calcsheet.reinforcement.cage.record import Cage, Outline, Point
from calcsheet.reinforcement.hangers import hanger_layers
from calcsheet.reinforcement.rules import GAP_BETWEEN_LEGS
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.reinforcement.tie import rows_at
from calcsheet.trace.record import MemberTrace

PAST_THE_BARS = 150  # of the beam is drawn


def dapped_cage(member: MemberTrace) -> Cage:
    return _DappedEnd(Builder(member, SectionLayout(member, "h1", "h01"))).build()


class _DappedEnd:
    def __init__(self, cage: Builder) -> None:
        self.cage, known = cage, cage.known
        self.h, self.soffit = known["h"], known["h"] - known["h1"]
        self.tip = -known["a"] - known["l_sup"] / 2 - known.get("overhang", 0)
        self.l_tie, self.l_sw = rounded_up(cage.most("l_tie"), 10), cage.most("l_sw")
        bottom = cage.sets["tie_bottom"]
        self.bottom_cover = max(cage.cover, bottom.thickest)
        self.bottom_rows = rows_at(bottom, known["b"], self.h - known["h0"], self.bottom_cover)

    def build(self) -> Cage:
        cage = self.cage
        plate = self._tie()
        reach = max(self.l_tie, self._stirrups(self._hangers()))
        if "bars_i" in cage.sets:
            reach = max(reach, self._inclined_bars())
        self._in_nib(plate)
        end = rounded_up(reach + PAST_THE_BARS, 50)
        for bar in (bar for row in self.bottom_rows for bar in row):
            cage.bar(
                "tie_bottom", bar.diameter, [Point(x, bar.y, bar.x) for x in (cage.cover, end)], own=False
            )
        cage.met |= {"tie_past_notch", "stirrups_past_notch"}
        tip, h, soffit = self.tip, self.h, self.soffit
        face = [complex(end, h), complex(tip, h), complex(tip, soffit), soffit * 1j, 0j, complex(end)]
        cuts = [(tip / 3, soffit, h), (cage.known["a_w"], 0, h)]
        return cage.cage(
            Outline([face], [(face[-1], face[0])], [tip, 0], [0, soffit, h], cage.layout.b, cuts)
        )

    def _tie(self) -> float:
        """Gives the thickness of its plates."""
        cage = self.cage
        bars = [bar for row in cage.layout.rows for bar in row]
        ends = [(Point(self.tip + cage.cover, self.soffit + bar.y, bar.x), bar.diameter) for bar in bars]
        for start, diameter in ends:
            cage.bar("tie", diameter, [start, start._replace(x=self.l_tie)])
        return anchor(cage, ends, 1, (self.soffit, self.h))

    def _round_bottom_bars(self, key: str, diameters: list[int], xs: list[float]) -> None:
        cage, d = self.cage, max(diameters)
        cover = min(cage.layout.side_cover, self.bottom_cover) - d
        bottom = self.bottom_rows[0][0].y - (cage.sets["tie_bottom"].thickest + d) / 2
        stirrups.upright(
            cage, key, stirrups.spread(cage, diameters, cover), xs, bottom, self.h - cover - d / 2
        )

    def _hangers(self) -> float:
        """Gives the x of the last one's far side."""
        cage, hangers = self.cage, self.cage.sets["hangers"]
        legs, layers = round(cage.known["hanger_legs"]), hanger_layers(cage.member)
        sizes = hangers.diameters
        for number, x in enumerate(layers):
            own = sizes[number * legs : (number + 1) * legs]
            self._round_bottom_bars("hangers", own, [x - (math.ceil(len(own) / 2) - 1) * max(own) / 2])
        return layers[-1] + math.ceil(legs / 2) * hangers.thickest / 2

    def _stirrups(self, behind_hangers: float) -> float:
        """They keep their spacing to the end of their zone. Gives the x of the last."""
        bars = self.cage.sets["stirrups_v"]
        spacing = bars.spacing or 0
        first = rounded_up(behind_hangers + GAP_BETWEEN_LEGS + bars.thickest / 2, 10)
        xs = [first + spacing * n for n in range(max(math.ceil((self.l_sw - first) / spacing), 0) + 1)]
        self._round_bottom_bars("stirrups_v", bars.diameters, xs)
        return xs[-1]

    def _inclined_bars(self) -> float:
        """They cross the nib's tie at the notch, or as near as the corner's cover allows. Gives their end."""
        cage, known, bars = self.cage, self.cage.known, self.cage.sets["bars_i"]
        d, along = bars.thickest, direction(-known["bar_angle"])
        clear, over_corner = cage.cover + d / 2, known["h1"] - known["h01"]
        crossing = complex(
            max((clear - over_corner * along.real) / -along.imag, 0), self.soffit + over_corner
        )
        up = min(
            (self.h - clear - crossing.imag) / -along.imag, (crossing.real - self.tip - clear) / along.real
        )
        level = self.bottom_rows[-1][0].y + (cage.sets["tie_bottom"].thickest + d) / 2
        top, corner = crossing - up * along, crossing + along * (level - crossing.imag) / along.imag
        bend = bend_radius(bars.steel, d) * math.tan(math.radians(known["bar_angle"] / 2))
        end = corner + rounded_up(cage.most("l_an_inc") + bend, 10)
        for z, diameter in zip(self._between_tie_bars(bars.diameters), bars.diameters, strict=True):
            cage.bar("bars_i", diameter, [Point(at.real, at.imag, z) for at in (top, corner, end)])
        return end.real

    def _between_tie_bars(self, diameters: list[int]) -> list[float]:
        """In the outer gaps of the tie if it has enough of them, and otherwise evenly."""
        cage, row = self.cage, self.cage.layout.rows[0]
        gaps = [(a.x + b.x) / 2 for a, b in pairwise(row)]
        if len(gaps) >= len(diameters) and (len(diameters) % 2 == 0 or len(gaps) % 2):
            half = len(diameters) // 2
            return [*gaps[:half], *[gaps[len(gaps) // 2]] * (len(diameters) % 2), *gaps[len(gaps) - half :]]
        beside_corner_bars = cage.layout.side_cover + cage.known["d_s"]
        needed = sum(diameters) + GAP_BETWEEN_LEGS * (len(diameters) - 1)
        cover = max(min(beside_corner_bars, (cage.layout.b - needed) / 2), cage.cover)
        return [leg.x for leg in stirrups.spread(cage, diameters, cover)]

    def _in_nib(self, plate: float) -> None:
        cage, layout = self.cage, self.cage.layout
        if bars := cage.sets.get("stirrups_nib"):
            first = self.tip + cage.cover + plate + bars.thickest
            last = -bars.thickest - stirrups.depth_of_layer(cage, "stirrups_nib")
            levels = (self.soffit + level for level in layout.upright_ends())
            xs = stirrups.places(first, last, bars.spacing or 0)
            stirrups.upright(cage, "stirrups_nib", layout.legs("stirrups_nib"), xs, *levels)
        if loops := cage.sets.get("stirrups_h"):
            cover, level = layout.side_cover, self.soffit + stirrups.first_level(cage, "stirrups_h")
            zone = rectangle(self.tip, level - cover - loops.thickest, self.l_sw + cover, self.h)
            stirrups.across(cage, "stirrups_h", zone, level * 1j, 0, cover)
