"""A member on two supports. The origin is on its soffit at mid-span."""

from typing import NamedTuple

from calcsheet.formula.namespaces import FAR
from calcsheet.geometry import clip, direction, rectangle
from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.canvas import Canvas
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.layout import to_scale, with_section
from calcsheet.note.drawing.members.loads import draw_loads, thrust_position
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.trace.record import MemberTrace

BRANCH, REACTION = 7, 6  # on paper: how much of a branch is drawn, and the arrow in it
TALLEST_CRACKS = 50


class Axis(NamedTuple):
    foot: complex
    head: complex
    side: int  # -1 for the left strut
    suffix: str


def _span(canvas: Canvas) -> float:
    return canvas["span" if "span" in canvas.known else "l"]


def _half_length(canvas: Canvas) -> float:
    if "l0" in canvas.known:
        return canvas["l0"] / 2 + canvas["h_b"]
    return canvas["span"] / 2 + 0.5 * canvas["l_sup_bottom"] + canvas.get("overhang")


def _far_is_left(canvas: Canvas) -> bool:
    if "e" not in canvas.known:
        return "a_near" in canvas.known
    return canvas.scheme == "VI" or thrust_position(canvas) + canvas.get("l3") > 0


def _axes(canvas: Canvas) -> list[Axis]:
    """The left strut and the right one: from the tie over each reaction up to the top face. Or none."""
    if "S" not in canvas.known:
        return []
    suffixes = ["", ""]
    if FAR.of("S") in canvas.known:
        suffixes[0 if _far_is_left(canvas) else 1] = FAR.of("")
    axes = []
    for side, suffix in zip((-1, 1), suffixes, strict=True):
        foot = complex(side * _span(canvas) / 2, canvas["h"] - canvas["h0"])
        axes.append(
            Axis(foot, foot + complex(-side / canvas[f"tg_alpha{suffix}"], 1) * canvas["h0"], side, suffix)
        )
    return axes


def draw_spanning(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Canvas(member, case, voice, 1)
    width = 2 * max(_half_length(sizes), sizes.get("x_crane") if "F_crane" in sizes.known else 0)
    section = draw_section(member, case, voice, Cut())
    return with_section(
        lambda scale, paper: _draw(Canvas(member, case, voice, scale), paper),
        width,
        sizes["h"],
        (145, 82),
        section,
    )


def _draw(canvas: Canvas, paper: float) -> Figure:
    half, h, axes = _half_length(canvas), canvas["h"], _axes(canvas)
    tie = h - canvas["h0"]
    force = [*canvas.text("T"), UNDER_SHELF] if axes else []
    bottom = _outline(canvas)
    canvas.note(
        [complex(x, tie) for x in (half - canvas.mm(3), 0.75 * half, 0.3 * half, -0.3 * half)],
        [*force, *canvas.bars("tie", "A_s")],
        -25,
        "tie",
    )
    # The labels of the loads choose their places first, since the top face is the most crowded.
    above = draw_loads(canvas, _span(canvas), [axis.head for axis in axes])
    _stirrups(canvas, sum(axis.head.real for axis in axes) / 2)
    for axis in axes:
        _strut(canvas, axis, labelled=axis.side > 0 or axes[0].suffix != axes[1].suffix)
    canvas.horizontal_force(complex(half, h), 1)

    canvas.dimension("left", complex(-half, tie), complex(-half, h), "h0")
    canvas.dimension("left", -half, complex(-half, h), "h")
    reactions = [complex(side * _span(canvas) / 2, bottom) for side in (-1, 1)]
    canvas.dimension("below", reactions[0], reactions[1], "span" if "span" in canvas.known else "l")
    if "l1" in canvas.known:
        for axis, reaction in zip(axes, reactions, strict=True):
            canvas.dimension("below", reaction, axis.head.real, "l2" if axis.suffix else "l1")
    canvas.stand_off(left=-half - canvas.mm(1), below=bottom, above=above)
    clear = canvas["l0"] if "l0" in canvas.known else canvas["span"] - canvas["l_sup_bottom"]
    mark_section(canvas, [share * clear for share in (0.3, -0.3, 0.42, -0.42, 0.15, -0.15)], 0, h)
    figure = canvas.finish(paper)
    canvas.entitle()
    return figure


def _outline(canvas: Canvas, *, dimensioned: bool = True) -> float:
    """The concrete, the supports and the tie. Gives the lowest level drawn."""
    half, h, l = _half_length(canvas), canvas["h"], _span(canvas)
    if "l0" in canvas.known:
        inner, seat, bottom = canvas["l0"] / 2, 0.0, -canvas.mm(BRANCH)
        outside = [complex(half, bottom), complex(half, h), complex(-half, h), complex(-half, bottom)]
        opening = [complex(-inner, bottom), complex(-inner), complex(inner), complex(inner, bottom)]
        canvas.line([*outside, *opening], "concrete")
        canvas.line(outside, "outline")
        canvas.line(opening, "outline")
        for start, end in ((outside[3], opening[0]), (opening[3], outside[0])):
            canvas.break_line(start, end)
            canvas.dimension("below", start, end, "h_b")
        canvas.dimension("below", opening[0], opening[3], "l0")
    else:
        body, l_n = rectangle(-half, 0, half, h), canvas["l_sup_bottom"]
        canvas.line(body, "concrete")
        canvas.line([*body, body[0]], "outline")
        for side in (-1, 1):
            seat = canvas.plate(side * l / 2, l_n, 0, -1, "l_sup_bottom")
        canvas.dimension("below", complex((l - l_n) / 2, seat), complex((l + l_n) / 2, seat), "l_sup_bottom")
        if "overhang" in canvas.known:
            canvas.dimension("below", -half, complex(-(l + l_n) / 2, seat), "overhang")
        bottom = seat - canvas.mm(REACTION)
    for side in (-1, 1):
        canvas.arrow(
            complex(side * l / 2, seat - canvas.mm(REACTION - 1 if "l0" in canvas.known else REACTION)),
            complex(side * l / 2, seat),
        )
    tie = h - canvas["h0"]
    ends = [
        canvas.tie_end(complex(side * half, tie), side, tie, labelled=dimensioned and side < 0)
        for side in (-1, 1)
    ]
    canvas.line(ends, "tie", "tie")
    return bottom


def _strut(canvas: Canvas, axis: Axis, *, labelled: bool) -> None:
    foot, head, side, suffix = axis
    half, along = _half_length(canvas), (head - foot) / abs(head - foot)
    across, beyond = along * 1j * canvas[f"l_b{suffix}"] / 2, along * 4 * half
    band = [foot - beyond - across, head + beyond - across, head + beyond + across, foot - beyond + across]
    canvas.line(clip(band, rectangle(-half, foot.imag, half, head.imag)), "strut")
    canvas.line([foot, head], "axis")
    if labelled:
        alpha = canvas[f"alpha{suffix}"]
        bearings = (0, alpha) if side < 0 else (180, 180 - alpha)
        canvas.angle(
            foot, *bearings, f"alpha{suffix}", min(8, 0.25 * _span(canvas) / canvas.scale), sum(bearings) / 2
        )
        runs = [*canvas.text(f"S{suffix}"), UNDER_SHELF, *canvas.text(f"l_b{suffix}")]
        canvas.note([foot + share * (head - foot) for share in (0.8, 0.65, 0.45)], runs, 90 - 65 * side)


def _stirrups(canvas: Canvas, parting: float) -> None:
    """Inclined ones cross the struts, so they lean opposite ways either side of `parting`."""
    reach, tie = _half_length(canvas) - canvas.mm(1.2), canvas["h"] - canvas["h0"]
    top, beta = canvas["h"] - canvas.mm(1), canvas.get("stirrup_angle")
    whole = rectangle(-reach, tie, reach, top)
    halves = [(rectangle(-reach, tie, parting, top), -beta), (rectangle(parting, tie, reach, top), beta)]
    sets = {"stirrups_v": [(whole, 90.0)], "stirrups_h": [(whole, 0.0)], "stirrups_i": halves}
    spots = [complex(reach, tie + level * canvas["h0"]) for level in (0.55, 0.28, 0.15)]
    for spot, (key, windows) in zip(spots, sets.items(), strict=True):
        if key in canvas.sets:
            near = [spot, complex(0.8 * reach, top), complex(-0.8 * reach, top), complex(parting, tie)]
            canvas.stirrups(key, windows, complex(parting, tie), near, 15)


def draw_cracks(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Canvas(member, case, voice, 1)
    return to_scale(
        lambda scale: _cracks(Canvas(member, case, voice, scale)),
        2 * _half_length(sizes),
        sizes["h"],
        (130, 35),
        TALLEST_CRACKS,
    )


def _cracks(canvas: Canvas) -> Figure:
    """An inclined crack splits each strut under T1, and a vertical one opens across the tie under T."""
    axes = _axes(canvas)
    _outline(canvas, dimensioned=False)
    for foot, head, side, suffix in axes:
        _crack(canvas, foot + 0.15 * (head - foot), foot + 0.85 * (head - foot))
        middle, across = (foot + head) / 2, -side * 1j * (head - foot) / abs(head - foot)
        for way in (-1, 1):
            canvas.arrow(middle + way * across * canvas.mm(1), middle + way * across * canvas.mm(7))
        if side > 0 or axes[0].suffix != axes[1].suffix:
            canvas.note(
                middle + across * canvas.mm(7), canvas.text(f"T1{suffix}"), 90 - 70 * side, beside=True
            )
    for x in {round(axis.head.real) for axis in axes}:
        canvas.arrow(complex(x, canvas["h"] + canvas.mm(5)), complex(x, canvas["h"]))
    root = complex((axes[0].head.real + axes[1].head.real) / 2)
    _crack(canvas, root, root + 1j * (axes[0].foot.imag + 0.3 * canvas["h0"]))
    level = root + 1j * (axes[0].foot.imag + canvas.mm(2))
    for way in (-1, 1):
        canvas.arrow(level + way * canvas.mm(1), level + way * canvas.mm(6))
    canvas.note(level + canvas.mm(2.5), canvas.text("T_ser" if "T_ser" in canvas.known else "T"), -100)
    return canvas.finish(tallest=TALLEST_CRACKS)


def _crack(canvas: Canvas, start: complex, end: complex) -> None:
    kinks = max(3, round(abs(end - start) / canvas.mm(2.2)))
    wobble = (end - start) / abs(end - start) * direction(90) * canvas.mm(0.35)
    canvas.line(
        [start + (end - start) * step / kinks + wobble * (-1) ** step for step in range(kinks + 1)], "crack"
    )
