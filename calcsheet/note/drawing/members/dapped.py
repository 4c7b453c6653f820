"""A dapped end. The origin is where the notch's face meets the beam's soffit, and the nib is on the left."""

import math

from calcsheet.geometry import clip, direction, rectangle
from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.canvas import END_COVER, Canvas
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.layout import with_section
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.reinforcement.hangers import hanger_layers
from calcsheet.trace.record import MemberTrace

ROOM = (135, 100)
SMALLEST = 62  # it has more to show than other members, so its section moves below sooner
PAST_THE_BARS, NIB_STRUT, NODE = 5, 4, 0.9  # on paper


def draw_dapped_end(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = _Elevation(Canvas(member, case, voice, 1))
    return with_section(
        lambda scale, paper: _Elevation(Canvas(member, case, voice, scale)).draw(paper),
        sizes.end - sizes.tip,
        sizes.h,
        ROOM,
        draw_section(member, case, voice, Cut("h1", "h01", stirrups=("stirrups_nib", "stirrups_h"))),
        smallest=SMALLEST,
    )


def _round_lengths_up(canvas: Canvas) -> None:
    """As the requirements for the drawings do, which take the greatest of all the load cases."""
    canvas.known = canvas.known | {
        name: canvas.known[name]._replace(value=math.ceil(round(canvas[name], 6)))
        for name in ("l_tie", "l_sw")
    }


class _Elevation:
    def __init__(self, canvas: Canvas) -> None:
        _round_lengths_up(canvas)
        self.canvas = canvas
        self.h = h = canvas["h"]
        self.tip = -canvas["a"] - canvas["l_sup"] / 2 - canvas.get("overhang")
        self.end = canvas["l_tie"] + canvas.mm(PAST_THE_BARS)
        self.soffit = h - canvas["h1"]
        self.support = complex(-canvas["a"], h - canvas["h01"])
        self.head = self.support + complex(canvas["l1"], canvas["z1"])
        self.foot = complex(canvas["a_w"], h - canvas["h0"])
        self.node = self.foot + complex(canvas["x2"], canvas["z2"])
        # The level of the stirrups' lower ends, and their distance from the top.
        self.inset = min(self.foot.imag, h - self.head.imag) / 2

    def draw(self, paper: float) -> Figure:
        canvas, h = self.canvas, self.h
        notch = [complex(self.tip, h), complex(self.tip, self.soffit), self.soffit * 1j, 0j]
        outline = [complex(self.end, h), *notch, complex(self.end, 0)]
        canvas.line(outline, "concrete")
        canvas.line(outline, "outline")
        canvas.break_line(outline[-1], outline[0])
        lowest = self._bearing()
        self._nib_stirrups()
        self._ties()
        behind_hangers = self._hangers()
        if "bars_i" in canvas.sets:
            self._inclined_bars()
        self._truss()
        self._stirrups(behind_hangers)
        self._dimensions()
        canvas.stand_off(above=h, below=0, left=self.tip, right=self.end + canvas.mm(1))
        mark_section(canvas, [-canvas["a"] * share for share in (0.2, 0.5, 0.8)], lowest, h)
        figure = canvas.finish(paper)
        canvas.entitle()
        return figure

    def _bearing(self) -> float:
        """The plate, its forces, and the corbel in thin lines. Gives the lowest level that they reach."""
        canvas, x = self.canvas, self.support.real
        seat = canvas.plate(x, canvas["l_sup"], self.soffit, -1, "l_sup")
        face = -min(canvas.mm(2), (canvas["a"] - canvas["l_sup"] / 2) / 2)
        root, depth = self.tip - canvas.mm(4), min(max(0.4 * self.soffit, canvas.mm(5)), canvas.mm(12))
        top, bottom = complex(root, seat), complex(root, seat - depth - 0.6 * (face - root))
        canvas.line([top, complex(face, seat), complex(face, seat - depth), bottom], "thin")
        canvas.break_line(bottom, top)

        tail = complex(x, bottom.imag - canvas.mm(2.5))
        canvas.arrow(tail, complex(x, seat), "F")
        canvas.note(tail, canvas.text(canvas.factored("F")), -150, "F", beside=True)
        if "F_h" in canvas.known:
            # Whatever its sign, the method takes it as pulling the nib off the beam.
            start = complex(x, seat - canvas.mm(3.5))
            tip = complex(root - canvas.mm(5), start.imag)
            canvas.arrow(start, tip, "F_h")
            canvas.note(
                [tip, (start + tip) / 2], canvas.text(canvas.factored("F_h")), -120, "F_h", beside=True
            )
        return tail.imag - canvas.mm(4)  # with the force's label

    def _ties(self) -> None:
        canvas, level = self.canvas, self.support.imag
        start = canvas.tie_end(complex(self.tip, level), -1, level - self.soffit, labelled=False)
        end = complex(canvas["l_tie"], level)
        canvas.line([start, end], "tie", "tie")
        if any(stroke.style == "anchor" for stroke in canvas.figure.strokes):
            canvas.note(start, canvas.words("drawing.anchor"), 118, "A_anchor")
        spots = [end - canvas.mm(3), (self.node + end) / 2]
        canvas.note(spots, [*canvas.text("T"), UNDER_SHELF, *canvas.bars("tie", "A_s")], 118, "tie")

        start = complex(min(canvas.input.get("cover", END_COVER), self.foot.real / 2), self.foot.imag)
        end = complex(self.end, start.imag)
        reach = 1j * min(0.7 * start.imag, canvas.mm(4))
        canvas.line([start, end], "tie", "tie_bottom")
        canvas.line([start - reach, start + reach], "anchor", "tie_bottom")
        runs = [*canvas.text("T_b"), UNDER_SHELF, *canvas.bars("tie_bottom", "A_s_b")]
        canvas.note(start + 0.8 * (end - start), runs, -62, "tie_bottom")

        canvas.note(start - 0.6 * reach, canvas.words("drawing.anchor"), -140, "tie_bottom")

    def _hangers(self) -> float:
        """A line for each layer. Gives the x of the last."""
        canvas, places = self.canvas, hanger_layers(self.canvas.member)
        for x in places:
            canvas.line([complex(x, self.inset), complex(x, self.h - self.inset)], "outline", "hangers")
        spot = complex(places[-1], self.h - self.inset - canvas.mm(1))
        canvas.note(spot, canvas.bars("hangers", "A_w"), 45, "hangers")
        return places[-1]

    def _inclined_bars(self) -> None:
        """They cross the nib's tie at the notch's face, as the method has it."""
        canvas, crossing = self.canvas, self.support.imag * 1j
        reach = 2 * self.h * direction(-canvas["bar_angle"])
        window = rectangle(0.9 * self.tip, self.foot.imag, self.end, self.head.imag)
        top, *_, bottom = sorted(clip([crossing - reach, crossing + reach], window), key=lambda p: p.real)
        canvas.line([top, bottom], "tie", "bars_i")
        runs = [*canvas.bars("bars_i", "A_inc"), UNDER_SHELF, *canvas.text("bar_angle")]
        canvas.note([crossing + share * (bottom - crossing) for share in (0.85, 0.97)], runs, -62, "bars_i")

    def _truss(self) -> None:
        canvas = self.canvas
        # The method gives the nib's strut no width, so its band is only a sign.
        nib_width = min(canvas.mm(NIB_STRUT), canvas["l_sup"] / 2)
        self._strut(self.support, self.head, nib_width, complex(self.tip, self.soffit), "S", 140)
        self._strut(self.foot, self.node, canvas["l_b2"], 0, "S2", 20)
        canvas.line([self.head, complex(self.end, self.head.imag)], "axis")
        for x, low in ((self.support.real, self.soffit), (self.node.real, 0)):
            canvas.line([complex(x, low), complex(x, self.h)], "centre")
        for node in (self.support, self.head, self.foot, self.node):
            canvas.line([node + canvas.mm(NODE) * direction(30 * step) for step in range(12)], "solid")

    def _strut(
        self, start: complex, end: complex, width: float, corner: complex, force: str, bearing: float
    ) -> None:
        """Its band is cut off at the two faces that meet in `corner`."""
        across = 0.5j * width * (end - start) / abs(end - start)
        band = [start - across, end - across, end + across, start + across]
        concrete = rectangle(corner.real, corner.imag, self.end, self.h)
        self.canvas.line(clip(band, concrete), "strut")
        self.canvas.line([start, end], "axis")
        self.canvas.note(
            [start + share * (end - start) for share in (0.6, 0.3, 0.85)], self.canvas.text(force), bearing
        )

    def _stirrups(self, behind_hangers: float) -> None:
        canvas = self.canvas
        zone = rectangle(behind_hangers, self.inset, self.end - canvas.mm(2), self.h - self.inset)
        level = self.support.imag + 0.7 * canvas["z1"]  # clear of the chord above and the tie below
        spots = [complex(x, level) for x in (0.8 * canvas["l_sw"], self.end)]
        first = behind_hangers + canvas.drawn_spacing("stirrups_v") / 2
        canvas.stirrups("stirrups_v", [(zone, 90)], first, spots, 68)

    def _nib_stirrups(self) -> None:
        """Closed ones stand up to the notch. The loops lie above the tie, and run past the hangers."""
        canvas, left, top = self.canvas, self.tip + self.inset, self.h - self.inset
        if "stirrups_nib" in canvas.sets:
            zone = rectangle(left, (self.soffit + self.support.imag) / 2, 0, top)
            canvas.stirrups("stirrups_nib", [(zone, 90)], left + 1, [complex(left, top)], 125)
        if "stirrups_h" in canvas.sets:
            zone = rectangle(left, self.support.imag, self.node.real, self.head.imag)
            first = self.support + 0.5j * min(canvas.drawn_spacing("stirrups_h"), canvas["z1"])
            canvas.stirrups("stirrups_h", [(zone, 0)], first, [complex(self.node.real, first.imag)], 80)

    def _dimensions(self) -> None:
        canvas, top = self.canvas, self.h * 1j
        x, half = self.support.real, canvas["l_sup"] / 2
        outer, inner = complex(x - half, self.soffit), complex(x + half, self.soffit)
        canvas.dimension("above", outer, inner, "l_sup")
        if "overhang" in canvas.known:
            canvas.dimension("above", self.tip + top, outer, "overhang")
        canvas.dimension("above", x + top, self.soffit * 1j, "a")
        canvas.dimension("above", top, self.head, "a_w")
        canvas.dimension("above", self.head, self.node.real + top, "x2")
        canvas.dimension("below", 0, complex(canvas["l_sw"], self.inset), "l_sw")
        canvas.dimension("below", 0, complex(canvas["l_tie"], self.support.imag), "l_tie")
        for name, level in (("h01", self.support.imag), ("h1", self.soffit)):
            canvas.dimension("left", complex(self.tip, level), self.tip + top, name)
        tie, bars = complex(canvas["l_tie"], self.support.imag), complex(self.end, self.foot.imag)
        canvas.dimension("right", tie, complex(self.end, self.head.imag), "z1")
        canvas.dimension("right", bars, tie, "z2")
        canvas.dimension("right", bars, self.end + top, "h0")
        canvas.dimension("right", self.end, self.end + top, "h")
