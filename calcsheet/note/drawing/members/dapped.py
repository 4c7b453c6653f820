"""A dapped end. The origin is where the notch's face meets the beam's soffit, and the nib is on the left."""

import math

from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.draft import END_COVER, Draft
from calcsheet.note.drawing.figure import Figure, Run
from calcsheet.note.drawing.geometry import clip, direction, rectangle
from calcsheet.note.drawing.layout import with_section
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.trace.record import MemberTrace

ROOM = (135, 100)
SMALLEST = 62  # it has more to show than other members, so its section moves below sooner
PAST_THE_BARS, NIB_STRUT, NODE = 5, 4, 0.9  # on paper
GAP_BETWEEN_LAYERS = 25  # the least that the check of the hangers' fit allows


def draw_dapped_end(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = _Elevation(Draft(member, case, voice, 1))
    return with_section(
        lambda scale, paper: _Elevation(Draft(member, case, voice, scale)).draw(paper),
        sizes.end - sizes.tip,
        sizes.h,
        ROOM,
        draw_section(member, case, voice, Cut("h1", "h01", stirrups=())),
        smallest=SMALLEST,
    )


def _show_required_lengths(draft: Draft) -> None:
    """One set of bars serves every load case, so its lengths are those of the conditions, rounded up."""
    asked = {each.id: each.value for condition in draft.member.conditions for each in condition.amounts}
    draft.known = draft.known | {
        name: draft.known[name]._replace(value=math.ceil(round(asked[name], 6))) for name in ("l_tie", "l_sw")
    }


class _Elevation:
    def __init__(self, draft: Draft) -> None:
        _show_required_lengths(draft)
        self.draft = draft
        self.h = h = draft["h"]
        self.tip = -draft["a"] - draft["l_sup"] / 2 - draft.get("overhang")
        self.end = draft["l_tie"] + draft.mm(PAST_THE_BARS)
        self.soffit = h - draft["h1"]
        self.support = complex(-draft["a"], h - draft["h01"])
        self.head = self.support + complex(draft["l1"], draft["z1"])
        self.foot = complex(draft["a_w"], h - draft["h0"])
        self.node = self.foot + complex(draft["x2"], draft["z2"])
        # The level of the stirrups' lower ends, and their distance from the top.
        self.inset = min(self.foot.imag, h - self.head.imag) / 2

    def draw(self, paper: float) -> Figure:
        draft, h = self.draft, self.h
        notch = [complex(self.tip, h), complex(self.tip, self.soffit), self.soffit * 1j, 0j]
        outline = [complex(self.end, h), *notch, complex(self.end, 0)]
        draft.line(outline, "concrete")
        draft.line(outline, "outline")
        draft.break_line(outline[-1], outline[0])
        lowest = self._bearing()
        self._ties()
        behind_hangers = self._hangers()
        if "bars_i" in draft.input:
            self._inclined_bars()
        self._truss()
        self._stirrups(behind_hangers)
        self._dimensions()
        draft.stand_off(above=h, below=0, left=self.tip, right=self.end + draft.mm(1))
        mark_section(draft, [-draft["a"] * share for share in (0.2, 0.5, 0.8)], lowest, h)
        figure = draft.finish(paper)
        draft.entitle()
        return figure

    def _bearing(self) -> float:
        """The plate, its forces, and the corbel in thin lines. Gives the lowest level that they reach."""
        draft, x = self.draft, self.support.real
        seat = draft.plate(x, draft["l_sup"], self.soffit, -1, "l_sup")
        face = -min(draft.mm(2), (draft["a"] - draft["l_sup"] / 2) / 2)
        root, depth = self.tip - draft.mm(4), min(max(0.4 * self.soffit, draft.mm(5)), draft.mm(12))
        top, bottom = complex(root, seat), complex(root, seat - depth - 0.6 * (face - root))
        draft.line([top, complex(face, seat), complex(face, seat - depth), bottom], "thin")
        draft.break_line(bottom, top)

        tail = complex(x, bottom.imag - draft.mm(2.5))
        draft.arrow(tail, complex(x, seat), "F")
        draft.note(tail, draft.text(draft.factored("F")), -150, "F", beside=True)
        if "F_h" in draft.known:
            # Whatever its sign, the method takes it as pulling the nib off the beam.
            start = complex(x, seat - draft.mm(3.5))
            tip = complex(root - draft.mm(5), start.imag)
            draft.arrow(start, tip, "F_h")
            draft.note(tip, draft.text(draft.factored("F_h")), -120, "F_h", beside=True)
        return tail.imag - draft.mm(4)  # with the force's label

    def _ties(self) -> None:
        draft, level = self.draft, self.support.imag
        start = draft.tie_end(complex(self.tip, level), -1, level - self.soffit, labelled=False)
        end = complex(draft["l_tie"], level)
        draft.line([start, end], "tie", "tie")
        if any(stroke.style == "anchor" for stroke in draft.figure.strokes):
            draft.note(start, [Run(draft.voice.notation["drawing.anchor"])], 118, "A_anchor")
        spots = [end - draft.mm(3), (self.node + end) / 2]
        draft.note(spots, [*draft.text("T"), UNDER_SHELF, *draft.bars("tie", "A_s")], 118, "tie")

        start = complex(min(draft.input.get("cover", END_COVER), self.foot.real / 2), self.foot.imag)
        end = complex(self.end, start.imag)
        reach = 1j * min(0.7 * start.imag, draft.mm(4))
        draft.line([start, end], "tie", "tie_bottom")
        draft.line([start - reach, start + reach], "anchor", "tie_bottom")
        runs = [*draft.text("T_b"), UNDER_SHELF, *draft.bars("tie_bottom", "A_s_b")]
        draft.note(start + 0.8 * (end - start), runs, -62, "tie_bottom")
        draft.note(start - 0.6 * reach, [Run(draft.voice.notation["drawing.anchor"])], -140, "tie_bottom")

    def _hangers(self) -> float:
        """A line for each layer, closed up if they would leave the concrete. Gives the x of the last."""
        draft, layers, centre = self.draft, round(self.draft.get("n_w", 1)), self.foot.real
        pitch = min(draft.get("d_w") + GAP_BETWEEN_LAYERS, 2 * centre / layers)
        places = [centre + pitch * (layer - (layers - 1) / 2) for layer in range(layers)]
        for x in places:
            draft.line([complex(x, self.inset), complex(x, self.h - self.inset)], "outline", "hangers")
        spot = complex(places[-1], self.h - self.inset - draft.mm(1))
        draft.note(spot, draft.bars("hangers", "A_w"), 45, "hangers")
        return places[-1]

    def _inclined_bars(self) -> None:
        """They cross the nib's tie at the notch's face, as the method has it."""
        draft, crossing = self.draft, self.support.imag * 1j
        reach = 2 * self.h * direction(-draft["bar_angle"])
        window = rectangle(0.9 * self.tip, self.foot.imag, self.end, self.head.imag)
        top, *_, bottom = sorted(clip([crossing - reach, crossing + reach], window), key=lambda p: p.real)
        draft.line([top, bottom], "tie", "bars_i")
        runs = [*draft.bars("bars_i", "A_inc"), UNDER_SHELF, *draft.text("bar_angle")]
        draft.note(crossing + 0.85 * (bottom - crossing), runs, -62, "bars_i")

    def _truss(self) -> None:
        draft = self.draft
        # The method gives the nib's strut no width, so its band is only a sign.
        nib_width = min(draft.mm(NIB_STRUT), draft["l_sup"] / 2)
        self._strut(self.support, self.head, nib_width, complex(self.tip, self.soffit), "S", 140)
        self._strut(self.foot, self.node, draft["l_b2"], 0, "S2", 20)
        draft.line([self.head, complex(self.end, self.head.imag)], "axis")
        for x, low in ((self.support.real, self.soffit), (self.node.real, 0)):
            draft.line([complex(x, low), complex(x, self.h)], "centre")
        for node in (self.support, self.head, self.foot, self.node):
            draft.line([node + draft.mm(NODE) * direction(30 * step) for step in range(12)], "solid")

    def _strut(
        self, start: complex, end: complex, width: float, corner: complex, force: str, bearing: float
    ) -> None:
        """Its band is cut off at the two faces that meet in `corner`."""
        across = 0.5j * width * (end - start) / abs(end - start)
        band = [start - across, end - across, end + across, start + across]
        concrete = rectangle(corner.real, corner.imag, self.end, self.h)
        self.draft.line(clip(band, concrete), "strut")
        self.draft.line([start, end], "axis")
        self.draft.note(
            [start + share * (end - start) for share in (0.6, 0.3, 0.85)], self.draft.text(force), bearing
        )

    def _stirrups(self, behind_hangers: float) -> None:
        draft = self.draft
        zone = rectangle(behind_hangers, self.inset, self.end - draft.mm(2), self.h - self.inset)
        level = self.support.imag + 0.7 * draft["z1"]  # clear of the chord above and the tie below
        spots = [complex(x, level) for x in (0.8 * draft["l_sw"], self.end)]
        first = behind_hangers + draft.drawn_spacing("stirrups_v") / 2
        draft.stirrups("stirrups_v", [(zone, 90)], first, spots, 68)

    def _dimensions(self) -> None:
        draft, top = self.draft, self.h * 1j
        x, half = self.support.real, draft["l_sup"] / 2
        outer, inner = complex(x - half, self.soffit), complex(x + half, self.soffit)
        draft.dimension("above", outer, inner, "l_sup")
        if "overhang" in draft.known:
            draft.dimension("above", self.tip + top, outer, "overhang")
        draft.dimension("above", x + top, self.soffit * 1j, "a")
        draft.dimension("above", top, self.head, "a_w")
        draft.dimension("above", self.head, self.node.real + top, "x2")
        draft.dimension("below", 0, complex(draft["l_sw"], self.inset), "l_sw")
        draft.dimension("below", 0, complex(draft["l_tie"], self.support.imag), "l_tie")
        for name, level in (("h01", self.support.imag), ("h1", self.soffit)):
            draft.dimension("left", complex(self.tip, level), self.tip + top, name)
        tie, bars = complex(draft["l_tie"], self.support.imag), complex(self.end, self.foot.imag)
        draft.dimension("right", tie, complex(self.end, self.head.imag), "z1")
        draft.dimension("right", bars, tie, "z2")
        draft.dimension("right", bars, self.end + top, "h0")
        draft.dimension("right", self.end, self.end + top, "h")
