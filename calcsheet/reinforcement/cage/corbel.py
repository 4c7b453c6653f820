"""The cage of a corbel. The origin is where its soffit meets the column's face."""

from calcsheet.geometry import chord, clip, inset, rectangle
from calcsheet.reinforcement.cage import stirrups
from calcsheet.reinforcement.cage.anchors import IN_COLUMN, anchor
from calcsheet.reinforcement.cage.bending import bend_radius, rounded_up, saved_by_bend
from calcsheet.reinforcement.cage.builder import Builder
from calcsheet.reinforcement.cage.record import Cage, Outline, Point
from calcsheet.reinforcement.far_end import far_end_of
from calcsheet.reinforcement.rules import THINNEST_COVER
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.trace.record import MemberTrace

STUB = 0.25  # of its depth: how much of the column is drawn, above and below


def corbel_cage(member: MemberTrace) -> Cage:
    return _Corbel(Builder(member, SectionLayout(member))).build()


class _Corbel:
    def __init__(self, cage: Builder) -> None:
        self.cage, known = cage, cage.known
        self.h, self.length, self.h_col = known["h"], known["length"], known["h_col"]
        self.bracket = [0j, complex(self.length, self.h - known["h_end"]), complex(self.length, self.h)]
        self.two_sided = known.get("sides") == 2
        far = [self._mirrored(point) for point in self.bracket] if self.two_sided else []
        self.body = [*self.bracket, *reversed(far or [complex(-self.h_col), complex(-self.h_col, self.h)])]
        self.lowest = 0.0

    def _mirrored(self, point: complex) -> complex:
        return -self.h_col - point.conjugate()

    def build(self) -> Cage:
        cage = self.cage
        plate = self._tie()
        if "stirrups_v" in cage.sets:
            self._vertical(plate)
        cover = self._cover_of_horizontal()
        if horizontal := cage.sets.get("stirrups_h"):
            level = (
                self.h
                - stirrups.first_level(cage, "stirrups_h")
                - stirrups.depth_of_layer(cage, "stirrups_h")
            )
            top = level + stirrups.depth_of_layer(cage, "stirrups_h") + cover + horizontal.thickest
            stirrups.across(cage, "stirrups_h", self._below(self.body, top), level * 1j, 0, cover)
            cover += horizontal.thickest + stirrups.LENGTH_STEP
        if "stirrups_i" in cage.sets:
            self._inclined(cover)
        return cage.cage(self._outline())

    def _below(self, zone: list[complex], level: float) -> list[complex]:
        reach = self.h_col + self.length + 1
        return clip(zone, rectangle(-reach, -1, reach, min(level, self.h)))

    def _tie(self) -> float:
        """Gives the thickness of the plates at the tip."""
        cage, far, h = self.cage, far_end_of(self.cage.member), self.h
        tip, rows = self.length - cage.cover, cage.layout.rows
        reach = {
            "through": self.h_col + tip,
            "straight": min(rounded_up(far.straight, 10), self.h_col - cage.cover),
        }.get(far.kind, far.straight)
        for row in rows:
            for bar in row:
                axis = [Point(x, h - bar.y, bar.x) for x in (tip, -reach)]
                if far.kind == "turned_down":
                    axis[1:] = self._turned_down(axis[1], bar.diameter, bar.y - rows[0][0].y, far.leg)
                cage.bar("tie", bar.diameter, axis)
        cage.met |= {"turned_down"}

        def ends(x: float) -> list[tuple[Point, int]]:
            return [(Point(x, h - bar.y, bar.x), bar.diameter) for row in rows for bar in row]

        at_tip = self.bracket[1].imag, h
        if far.kind == "through":
            anchor(cage, ends(-reach), 1, at_tip)
        elif far.kind == "anchored":
            anchor(cage, ends(-reach), 1, (0, h), IN_COLUMN)
        return anchor(cage, ends(tip), -1, at_tip)

    def _turned_down(self, end: Point, diameter: int, behind: float, leg: float) -> list[Point]:
        """The leg gains what the bend, and the rows outside it, take from the length in the column."""
        short = self.cage.known["d_s"] / 2 + behind
        radius = bend_radius(self.cage.sets["tie"].steel, diameter)
        drop = rounded_up(leg + short + saved_by_bend(radius, 90), 10)
        corner = end._replace(x=end.x + short)
        self.lowest = min(self.lowest, corner.y - drop)
        return [corner, corner._replace(y=corner.y - drop)]

    def _cover_of_horizontal(self) -> float:
        """They pass outside the tie's turned-down ends if that leaves them cover enough."""
        cage, cover = self.cage, self.cage.layout.side_cover
        if "stirrups_v" in cage.sets:  # their lower ends stand this much clear of the sloping soffit
            return cover + stirrups.LENGTH_STEP + stirrups.depth_of_layer(cage, "stirrups_v")
        if "stirrups_h" not in cage.sets:
            return cover
        diameter = cage.sets["stirrups_h"].thickest
        outside = min(cover, cage.cover) - diameter
        return outside if outside >= max(diameter, THINNEST_COVER, cage.known.get("c_min", 0)) else cover

    def _vertical(self, plate: float) -> None:
        cage, bars = self.cage, self.cage.sets["stirrups_v"]
        near, far = cage.layout.upright_ends()
        inner, legs = inset(self.body, self.h - far), cage.layout.legs("stirrups_v")
        depth = stirrups.depth_of_layer(cage, "stirrups_v")
        last = self.length - cage.cover - plate - bars.thickest - depth
        for x in stirrups.places(bars.thickest, last, bars.spacing or 0):
            if ends := chord(inner, complex(x + depth), 90):
                bottom = self.h - near - 10 * ((self.h - near - ends[0].imag) // 10)
                xs = [x, -self.h_col - x - depth] if self.two_sided else [x]
                stirrups.upright(cage, "stirrups_v", legs, xs, bottom, self.h - near)

    def _inclined(self, cover: float) -> None:
        cage, angle = self.cage, self.cage.known["stirrup_angle"]
        under_tie = self.h - cage.layout.rows[-1][0].y - cage.known["d_s"] / 2 + cover
        zone, through = self._below(self.body, under_tie), complex(0, cage.known["h0"])
        if not self.two_sided:
            stirrups.across(cage, "stirrups_i", zone, through, -angle, cover)
            return
        near = clip(zone, rectangle(-self.h_col / 2 - cover, -1, self.length + 1, self.h))
        stirrups.across(cage, "stirrups_i", near, through, -angle, cover)
        far = [self._mirrored(point) for point in reversed(near)]
        stirrups.across(cage, "stirrups_i", far, self._mirrored(through), angle, cover)

    def _outline(self) -> Outline:
        h, h_col = self.h, self.h_col
        low, high = self.lowest - STUB * h, h + STUB * h
        near = [low * 1j, *self.bracket, h * 1j, high * 1j]
        far = [self._mirrored(point) for point in (near if self.two_sided else (near[0], near[-1]))]
        xs = [*([-h_col - self.length] * self.two_sided), -h_col, 0, self.length]
        ys = list(dict.fromkeys((0, self.bracket[1].imag, h)))
        breaks = [(far[0], near[0]), (far[-1], near[-1])]
        return Outline([near, far], breaks, xs, ys, self.cage.layout.b, [(0, 0, h)])
