"""Drafting in a member's own millimetres, with y up. Dimensions, loads and callouts are placed last."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from calcsheet.formula.units import MM
from calcsheet.geometry import direction, hatch, rectangle
from calcsheet.language import Phrase, Voice
from calcsheet.model.bars import Bars
from calcsheet.model.members import MEMBER_TYPES, stirrup_keys
from calcsheet.note.drawing.callouts import UNDER_SHELF, Callout, place_callouts
from calcsheet.note.drawing.dimensions import Dimension, Side
from calcsheet.note.drawing.figure import Figure, Label, Run, Stroke, named, runs_width
from calcsheet.note.drawing.layout import TALLEST, WIDEST
from calcsheet.note.fitting import fit
from calcsheet.reinforcement.sets import reinforcement_of
from calcsheet.trace.record import MemberTrace
from calcsheet.wording import naming, numbers

PLATE = 1.2  # on paper
CLOSEST_LINES = 0.8
HEADING = 6.5  # the height of a title of one line
ALONG_STIRRUP = (0.03, 0.15, 0.3, 0.45, 0.55, 0.7, 0.85, 0.97)  # where its leader may start
END_COVER = 20  # where the input gives no cover


def _distance(a: complex, b: complex) -> float:
    return abs(a - b)


def _in_rows(texts: list[str]) -> list[Run]:
    return [run for text in texts for run in (UNDER_SHELF, Run(text))][1:]


class Canvas:
    def __init__(self, member: MemberTrace, case: int, voice: Voice, scale: float) -> None:
        self.member, self.voice, self.scale = member, voice, scale
        self.scheme = member.cases[case].scheme
        self.known = member.quantities(case)
        self.input: dict[str, Any] = member.input
        self.sets = reinforcement_of(member)
        self.figure = Figure()
        self._dimensions: dict[str, list[Dimension]] = {}
        self._loads: list[tuple[complex, list[Run], str, str]] = []
        self._notes: list[Callout] = []

    def __getitem__(self, name: str) -> float:
        return self.known[name].value

    def get(self, name: str, default: float = 0) -> float:
        return self[name] if name in self.known else default

    def paper(self, point: complex) -> complex:
        return complex(point).conjugate() / self.scale

    def mm(self, length: float) -> float:
        """The length in the member that is drawn this many millimetres long."""
        return length * self.scale

    def text(self, name: str) -> list[Run]:
        """`h = 700`; sizes go without their unit, as on any drawing."""
        quantity = self.known[name]
        number = self.voice.localize(numbers.printed(quantity))
        value = self.voice.with_unit(number, "" if quantity.unit == MM else quantity.unit)
        return named(name, f"\u00a0=\u00a0{value}")

    def factored(self, name: str) -> str:
        """The load as the drawn forces take it."""
        return f"{name}_d" if f"{name}_d" in self.known else name

    def bars(self, key: str, area: str) -> list[Run]:
        steel = self.sets[key]
        name = naming.reinforcement_name(steel, self.voice)
        return [Run(name)] if isinstance(steel, Bars) else named(area, f"\u00a0=\u00a0{name}")

    def line(self, points: Sequence[complex], style: str, key: str = "") -> None:
        if points:
            self.figure.strokes.append(Stroke([self.paper(point) for point in points], style, key))

    def plate(self, middle: float, length: float, face: float, side: int, key: str) -> float:
        """A bearing plate above (1) or below (-1) a face. Gives the level of its free side."""
        free = face + side * self.mm(PLATE)
        self.line(rectangle(middle - length / 2, face, middle + length / 2, free), "plate", key)
        return free

    def break_line(self, start: complex, end: complex) -> None:
        along = (end - start) / abs(end - start) * self.mm(1)
        middle, kink = (start + end) / 2, min(1, abs(end - start) / self.mm(5))
        zigzag = [middle + along * kink * step for step in (-1.2, -0.5 + 1.6j, 0.5 - 1.6j, 1.2)]
        self.line([start - 1.5 * along, *zigzag, end + 1.5 * along], "thin")

    def arc(self, centre: complex, start: float, end: float, radius: float) -> list[complex]:
        return [centre + self.mm(radius) * direction(start + (end - start) * step / 12) for step in range(13)]

    def angle(
        self, corner: complex, start: float, end: float, name: str, radius: float, bearing: float
    ) -> None:
        points = self.arc(corner, start, end, radius)
        self.line(points, "thin")
        tip, back = points[-1], end + math.copysign(90, start - end)
        self.line([tip, *(tip + self.mm(1.6) * direction(back + spread) for spread in (-16, 16))], "solid")
        self.note(points[4], self.text(name), bearing, beside=True)

    def arrow(self, tail: complex, tip: complex, key: str = "") -> None:
        self.figure.arrow(self.paper(tail), self.paper(tip), key)

    def load(self, tip: complex, name: str, *, half: bool = False, moment: str = "") -> None:
        """A downward force, with its `moment` named beside it. Its arrow rises clear of the dimensions."""
        runs = self.text(name)
        if half:
            value = self.voice.localize(numbers.rounded(self[name] / 2))
            runs = named(name, f"/2\u00a0=\u00a0{self.voice.with_unit(value, self.known[name].unit)}")
        self._loads.append((self.paper(tip), runs, name.removesuffix("_d"), moment))

    def horizontal_force(self, at: complex, towards: int) -> None:
        if "F_h" in self.known:
            free = at + towards * self.mm(9)
            self.arrow(*((at, free) if self["F_h"] * towards > 0 else (free, at)), "F_h")
            self.note(free, self.text(self.factored("F_h")), 90 - 60 * towards, "F_h", beside=True)

    def tie_end(self, face: complex, side: int, depth: float, *, labelled: bool = True) -> complex:
        """Where the tie ends by the left (-1) or right (1) face, anchored if any load case needs it."""
        end = face - side * float(self.input.get("cover", END_COVER))
        steps = (step for case in self.member.cases for step in case.working.steps)
        if any(step.id == "N_anchor" and step.value > 0 for step in steps):
            self.anchor(end, side, depth, labelled=labelled)
        return end

    def anchor(self, end: complex, side: int, depth: float, *, labelled: bool = True) -> None:
        reach = 1j * min(max(0.7 * depth, self.mm(1)), self.mm(4))
        self.line([end - reach, end + reach], "anchor", "A_anchor")
        if labelled:
            self.note(
                [end - 0.6 * reach, end + 0.6 * reach],
                self.words("drawing.anchor"),
                side * 50 - 90,
                "A_anchor",
            )

    def drawn_spacing(self, key: str, closest: float = CLOSEST_LINES) -> float:
        """At a small scale every stirrup would be a black patch, so some are left out."""
        spacing = self.sets[key].spacing
        if spacing is None:
            raise ValueError(f"{key} has no spacing")
        return spacing * math.ceil(self.mm(closest) / spacing)

    def words(self, key: str) -> list[Run]:
        """A second language goes a row lower."""
        return _in_rows(self.voice.versions(Phrase(key)))

    def stirrup_name(self, key: str, *, spaced: bool = True) -> list[Run]:
        """The bars over the shelf, and under it their direction, spacing and angle."""
        ids, given = stirrup_keys(MEMBER_TYPES[self.member.type])[key], self.sets[key]
        name = naming.reinforcement_name(replace(given, spacing=None), self.voice)
        over = [Run(name)] if isinstance(given, Bars) else named(ids.area, f"\u00a0=\u00a0{name}" * spaced)
        crossed = key != "stirrups_i" and "stirrups_v" in self.sets and "stirrups_h" in self.sets
        way = Phrase(f"stirrups.label_{ids.direction}") if crossed else ""
        about = Phrase("style.spaced", bars=way, spacing=given.spacing) if spaced and given.spacing else way
        versions = [text.lstrip(", \u00a0") for text in self.voice.versions(about) if text]
        under = _in_rows(versions if crossed and spaced else [" / ".join(versions)]) if versions else []
        if key == "stirrups_i":
            parting = UNDER_SHELF if len(versions) > 1 else Run(",\u00a0")
            under += [*[parting] * bool(under), *self.text("stirrup_angle")]
        return [*over, UNDER_SHELF, *under]

    def stirrups(
        self,
        key: str,
        windows: Sequence[tuple[Sequence[complex], float]],
        through: complex,
        near: list[complex],
        bearing: float,
    ) -> None:
        """One set, in each window at its angle. Its leader starts as close as it can to one of `near`."""
        spacing = self.drawn_spacing(key)
        lines = [
            line for window, angle in windows if window for line in hatch(window, angle, spacing, through)
        ]
        for line in lines:
            self.line(line, "stirrup", key)
        spots = [start + (end - start) * share for start, end in lines for share in ALONG_STIRRUP]
        anchors = [min(spots, key=partial(_distance, point), default=point) for point in near]
        self.note(anchors, self.stirrup_name(key), bearing, key)

    def note(
        self,
        anchor: complex | list[complex],
        runs: list[Run],
        bearing: float,
        key: str = "",
        *,
        beside: bool = False,
    ) -> None:
        """`anchor` may be a list of the points from which its leader may start, the preferred one first."""
        anchors = [self.paper(point) for point in (anchor if isinstance(anchor, list) else [anchor])]
        self._notes.append(Callout(anchors, runs, -bearing, key, beside))

    def dimension(
        self, side: str, start: complex, end: complex, name: str, key: str = "", *, inner: bool = False
    ) -> None:
        if abs(self[name]) > 1e-9:
            dimension = Dimension(self.paper(start), self.paper(end), self.text(name), key or name, inner)
            self._dimensions.setdefault(side, []).append(dimension)

    def stand_off(self, **edges: float) -> None:
        """Draws the dimensions and loads. `edges` gives the level from which each side's stand off."""
        figure = self.figure
        tails = min((tip.imag - 10 for tip, *_ in self._loads), default=0)
        for name, edge in edges.items():
            level = edge / self.scale * (1 if name in ("left", "right") else -1)
            arrows = [tip.real for tip, *_ in self._loads] if name == "above" else []
            outer = Side(figure, name, level).place(self._dimensions.get(name, []), arrows)
            tails = min(tails, outer - 0.5) if name == "above" else tails
        # Of two arrows too close for their labels, one is drawn longer.
        self._loads.sort(key=lambda load: load[0].real)
        heads, reach, raised = [], -math.inf, False
        for tip, runs, key, moment in self._loads:
            half = runs_width(runs) / 2 + 1.3
            raised, reach = tip.real - half < reach and not raised, tip.real + half
            tail = complex(tip.real, tails - 5 * raised)
            figure.arrow(tail, tip, key)
            if moment:
                self._notes.append(
                    Callout([tail + 3.4j, tail + 8j], self.text(moment), 180, "M", beside=True)
                )
            heads.append(Callout([tail], runs, -90.0, key, beside=True))
        if heads:
            place_callouts(figure, heads, (math.inf, math.inf))

    def finish(self, paper: float = WIDEST, tallest: float = TALLEST - HEADING) -> Figure:
        """Places the callouts, on paper of this size if what is already drawn allows."""
        bounds = self.figure.bounds
        room = paper if bounds.right - bounds.left <= paper else WIDEST, tallest
        place_callouts(self.figure, sorted(self._notes, key=lambda note: not note.beside), room)
        return self.figure

    def entitle(self) -> None:
        """The mark, the scale and the bearing's width, which neither view shows."""
        bounds = self.figure.bounds
        widths = [Run("\u00a0\u00a0\u00a0"), *self.text("b_sup")] if "b_sup" in self.known else []
        heading = fit([f"{self.member.mark} (1:{self.voice.number(self.scale)})"], 105, 24, 3.6, "sans")
        rows = [[Run(line, size=heading.size)] for line in heading.versions[0]]
        rows[-1] += widths
        for above, runs in enumerate(reversed(rows)):
            middle = (bounds.left + bounds.right - sum(run.width for run in runs)) / 2
            baseline = bounds.top - 2 - above * (heading.size + 1.5)
            self.figure.labels.append(
                Label(runs, complex(middle, baseline), key="b_sup" if widths and not above else "")
            )
