"""A corbel. The origin is the re-entrant corner, where its soffit meets the column's face."""

import math

from calcsheet.geometry import clip, direction, rectangle
from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import Figure, Run, named
from calcsheet.note.drawing.layout import with_section
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.reinforcement.far_end import TieEnd, far_end_of
from calcsheet.trace.record import MemberTrace


def draw_corbel(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Canvas(member, case, voice, 1)
    length = sizes.get("length", sizes["l1"])
    column = sizes.get("h_col", max(0.55 * sizes["h"], 1.25 * sizes["l_b"]))
    far = far_end_of(member)
    height = sizes["h"] + sizes.get("h0_beam")
    room = (105, 100)
    section = draw_section(member, case, voice, Cut(tie_on_top=True))
    return with_section(
        lambda scale, paper: _draw(Canvas(member, case, voice, scale), paper, length, column, far),
        (2 if far.kind == "through" else 1) * length + column,
        height,
        room,
        section,
    )


def _draw(canvas: Canvas, paper: float, length: float, column: float, far: TieEnd) -> Figure:
    h, h0, a, l1, l_sup = (canvas[name] for name in ("h", "h0", "a", "l1", "l_sup"))
    h_end = canvas.get("h_end", max(h - length, h / 3, min(h, 2 * (h - h0))))
    bracket = [0j, complex(length, h - h_end), complex(length, h), complex(0, h)]
    rigid = canvas.scheme == "rigid"
    low, high = min(0, h0 - far.leg) - canvas.mm(8), h + canvas.mm(8) + rigid * canvas.get("h0_beam")
    _concrete(canvas, [low * 1j, *bracket, high * 1j], column, far)
    if far.kind == "through":
        canvas.plate(-column - a, l_sup, h, 1, "l_sup")

    seat = canvas.plate(a, l_sup, h, 1, "l_sup")
    canvas.load(complex(a, seat), canvas.factored("F"))
    canvas.horizontal_force(complex(l1, seat + canvas.mm(0.8)), 1)
    _strut(canvas)
    _tie(canvas, length, column, far)
    _stirrups(canvas, bracket, column, far)

    canvas.dimension("above", complex(a - l_sup / 2, seat), complex(l1, seat), "l_sup")
    canvas.dimension("above", h * 1j, complex(a, seat), "a")
    canvas.dimension("above", h * 1j, complex(l1, seat), "l1")
    canvas.dimension("right", 0, complex(length, h0), "h0")
    canvas.dimension("right", 0, bracket[2], "h")
    if "length" in canvas.known:
        canvas.dimension("above", h * 1j, bracket[2], "length")
    if "h_end" in canvas.known:
        canvas.dimension("right", bracket[1], bracket[2], "h_end")
    reach = _beam(canvas, seat, length, column) if rigid else length
    if "h_col" in canvas.known:
        canvas.dimension("below", complex(-column, low), low * 1j, "h_col")
    canvas.stand_off(above=seat + canvas.mm(1), right=reach + canvas.mm(2), below=low - canvas.mm(1))
    mark_section(canvas, [0], low, high)
    figure = canvas.finish(paper)
    canvas.entitle()
    return figure


def _mirrored(points: list[complex], column: float) -> list[complex]:
    return [-column - point.conjugate() for point in points]


def _concrete(canvas: Canvas, near: list[complex], column: float, far: TieEnd) -> None:
    """`near` is the column's face with its corbel, from the bottom up."""
    back = _mirrored(near if far.kind == "through" else [near[0], near[-1]], column)
    canvas.line([back[0], *near, *back[:0:-1]], "concrete")
    canvas.line(near, "outline")
    if far.kind == "unknown":
        canvas.break_line(back[0], back[-1])
    else:
        canvas.line(back, "outline")
    for end in (0, -1):
        canvas.break_line(back[end], near[end])


def _tie(canvas: Canvas, length: float, column: float, far: TieEnd) -> None:
    h0, depth = canvas["h0"], canvas["h"] - canvas["h0"]
    start = complex(-(far.straight or column), h0)
    if far.kind == "through":
        start = canvas.tie_end(complex(-column - length, h0), -1, depth, labelled=False)
    leg = [start - far.leg * 1j] if far.leg else []
    canvas.line([*leg, start, canvas.tie_end(complex(length, h0), 1, depth)], "tie", "tie")
    if far.kind == "anchored":
        canvas.anchor(start, -1, depth)
    elif far.kind == "turned_down":
        canvas.note(start - 0.5j * far.leg, _at_least(canvas, "l_leg", far.leg), 200, "tie")
    elif far.kind == "straight":
        canvas.note(start, _at_least(canvas, "l_an", far.straight), 200, "tie")
    label = [*canvas.text("T"), UNDER_SHELF, *canvas.bars("tie", "A_s")]
    canvas.note(complex(0.85 * max(start.real, -column), h0), label, 150, "tie")


def _at_least(canvas: Canvas, name: str, length: float) -> list[Run]:
    """The most that any case needs, rounded up as in the conditions."""
    runs = named(name, f"\u00a0≥\u00a0{canvas.voice.number(math.ceil(round(length, 6)))}")
    return runs if len(canvas.member.cases) == 1 else [*runs, UNDER_SHELF, *canvas.words("drawing.required")]


def _strut(canvas: Canvas) -> None:
    """The line at α is the band's outer edge, as in figure Ж.1 of the code."""
    alpha, l_b = canvas["alpha"], canvas["l_b"]
    node = complex(canvas["l1"], canvas["h0"])
    across, along_tie = l_b * direction(alpha + 90), -l_b / math.sin(math.radians(alpha))
    canvas.line([0, node, node + along_tie, across], "strut")
    axis = [across / 2, node + along_tie / 2]
    canvas.line(axis, "axis")
    canvas.line([0, node], "thin")
    canvas.angle(0, 0, alpha, "alpha", min(15, 0.55 * abs(node) / canvas.scale), 0)
    canvas.note(
        [axis[0] + share * (axis[1] - axis[0]) for share in (0.6, 0.15)],
        [*canvas.text("S"), UNDER_SHELF, *canvas.text("l_b")],
        160,
    )


def _stirrups(canvas: Canvas, bracket: list[complex], column: float, far: TieEnd) -> None:
    inset, h0 = canvas.mm(1.2), canvas["h0"]
    tip = [point + complex(-inset, inset) for point in bracket[:2]]
    near = [*tip, complex(tip[1].real, canvas["h"])]
    back = [complex(inset - column, canvas["h"]), complex(inset - column, inset)]
    cage = [*near, *back]
    below_tie = clip(cage, rectangle(-column, 0, bracket[1].real, h0))
    in_bracket = clip(cage, rectangle(0, 0, bracket[1].real, h0))
    slope = canvas.get("stirrup_angle")
    windows = {
        "stirrups_h": [(below_tie, 0.0)],
        "stirrups_v": [(in_bracket, 90.0)],
        "stirrups_i": [(below_tie, -slope)],
    }
    if far.kind == "through":
        for each in windows.values():
            each += [(_mirrored(window, column)[::-1], -angle) for window, angle in each]
    for key, hatched in windows.items():
        if key in canvas.sets:
            spot = complex(
                -0.9 * column if key != "stirrups_v" else 0.6 * bracket[1].real,
                (0.7 if key == "stirrups_i" else 0.5) * h0,
            )
            canvas.stirrups(
                key,
                hatched,
                h0 * 1j,
                [spot, complex(spot.real)],
                160 if key != "stirrups_v" else -40,
            )


def _beam(canvas: Canvas, seat: float, length: float, column: float) -> float:
    """The beam of a rigid joint, in thin lines. Gives how far it reaches."""
    bars, gap, end = seat + canvas["h0_beam"], canvas.mm(1.5), length + canvas.mm(24)
    top = bars + canvas.mm(2.5)
    canvas.line([complex(end, seat), complex(gap, seat), complex(gap, top), complex(end, top)], "thin")
    canvas.break_line(complex(end, seat), complex(end, top))
    canvas.line([complex(-0.8 * column, bars), complex(end, bars)], "tie", "beam_top")
    canvas.note(complex((length + end) / 2, bars), canvas.bars("beam_top", "A_s_beam"), 60, "beam_top")
    canvas.dimension("right", complex(end, seat), complex(end, bars), "h0_beam")
    weld = [*canvas.text("k_f"), UNDER_SHELF, *canvas.text("l_w")]
    canvas.note(complex(canvas["l1"], seat), weld, -50, "k_f")
    # Hogging turns the beam's end clockwise.
    turn = canvas.arc(complex(end - canvas.mm(12), seat + 0.6 * canvas["h0_beam"]), 70, -70, 5)
    turn = turn if canvas["M"] >= 0 else turn[::-1]
    canvas.line(turn[:-2], "force", "M")
    canvas.arrow(turn[-5], turn[-1], "M")
    canvas.note(
        max(turn, key=lambda point: point.imag), canvas.text(canvas.factored("M")), 120, "M", beside=True
    )
    return end
