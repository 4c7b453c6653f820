"""A member on two supports. The origin is on its soffit at mid-span."""

from typing import NamedTuple

from calcsheet.formula.scopes import FAR
from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.draft import Draft
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.geometry import clip, direction, rectangle
from calcsheet.note.drawing.layout import to_scale, with_section
from calcsheet.note.drawing.members.loads import draw_loads
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.trace.record import MemberTrace

BRANCH, REACTION = 7, 6  # on paper: how much of a branch is drawn, and the arrow in it
TALLEST_CRACKS = 50


class Axis(NamedTuple):
    foot: complex
    head: complex
    side: int  # -1 for the left strut
    suffix: str


def _span(draft: Draft) -> float:
    return draft["span" if "span" in draft.known else "l"]


def _half_length(draft: Draft) -> float:
    if "l0" in draft.known:
        return draft["l0"] / 2 + draft["h_b"]
    return draft["span"] / 2 + 0.5 * draft["l_sup_bottom"] + draft.get("overhang")


def _axes(draft: Draft) -> list[Axis]:
    """The left strut and the right one: from the tie over each reaction up to the top face."""
    suffixes = ["", ""]
    if FAR.of("S") in draft.known:
        far_is_left = draft["e"] + draft.get("l3") > 0 if "e" in draft.known else "a_near" in draft.known
        suffixes[0 if far_is_left else 1] = FAR.of("")
    axes = []
    for side, suffix in zip((-1, 1), suffixes, strict=True):
        foot = complex(side * _span(draft) / 2, draft["h"] - draft["h0"])
        axes.append(
            Axis(foot, foot + complex(-side / draft[f"tg_alpha{suffix}"], 1) * draft["h0"], side, suffix)
        )
    return axes


def draw_spanning(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Draft(member, case, voice, 1)
    width = 2 * max(_half_length(sizes), sizes.get("x_crane") if "F_crane" in sizes.known else 0)
    section = draw_section(member, case, voice, Cut())
    return with_section(
        lambda scale, paper: _draw(Draft(member, case, voice, scale), paper),
        width,
        sizes["h"],
        (145, 82),
        section,
    )


def _draw(draft: Draft, paper: float) -> Figure:
    half, h, axes = _half_length(draft), draft["h"], _axes(draft)
    tie = axes[0].foot.imag
    bottom = _outline(draft)
    draft.note(
        [complex(x, tie) for x in (half - draft.mm(3), 0.75 * half, 0.3 * half, -0.3 * half)],
        [*draft.text("T"), UNDER_SHELF, *draft.bars("tie", "A_s")],
        -25,
        "tie",
    )
    _stirrups(draft, (axes[0].head.real + axes[1].head.real) / 2)
    for axis in axes:
        _strut(draft, axis, labelled=axis.side > 0 or axes[0].suffix != axes[1].suffix)
    draft.horizontal_force(complex(half, h), 1)
    above = draw_loads(draft, _span(draft), [axis.head for axis in axes])

    draft.dimension("left", complex(-half, tie), complex(-half, h), "h0")
    draft.dimension("left", -half, complex(-half, h), "h")
    reactions = [complex(axis.foot.real, bottom) for axis in axes]
    draft.dimension("below", reactions[0], reactions[1], "span" if "span" in draft.known else "l")
    if "l1" in draft.known:
        for axis, reaction in zip(axes, reactions, strict=True):
            draft.dimension("below", reaction, axis.head.real, "l2" if axis.suffix else "l1")
    draft.stand_off(left=-half - draft.mm(1), below=bottom, above=above)
    clear = draft["l0"] if "l0" in draft.known else draft["span"] - draft["l_sup_bottom"]
    mark_section(draft, [share * clear for share in (0.3, -0.3, 0.42, -0.42, 0.15, -0.15)], 0, h)
    figure = draft.finish(paper)
    draft.entitle()
    return figure


def _outline(draft: Draft, *, dimensioned: bool = True) -> float:
    """The concrete, the supports and the tie. Gives the lowest level drawn."""
    half, h, l = _half_length(draft), draft["h"], _span(draft)
    if "l0" in draft.known:
        inner, seat, bottom = draft["l0"] / 2, 0.0, -draft.mm(BRANCH)
        outside = [complex(half, bottom), complex(half, h), complex(-half, h), complex(-half, bottom)]
        opening = [complex(-inner, bottom), complex(-inner), complex(inner), complex(inner, bottom)]
        draft.line([*outside, *opening], "concrete")
        draft.line(outside, "outline")
        draft.line(opening, "outline")
        for start, end in ((outside[3], opening[0]), (opening[3], outside[0])):
            draft.break_line(start, end)
            draft.dimension("below", start, end, "h_b")
        draft.dimension("below", opening[0], opening[3], "l0")
    else:
        body, l_n = rectangle(-half, 0, half, h), draft["l_sup_bottom"]
        draft.line(body, "concrete")
        draft.line([*body, body[0]], "outline")
        for side in (-1, 1):
            seat = draft.plate(side * l / 2, l_n, 0, -1, "l_sup_bottom")
        draft.dimension("below", complex((l - l_n) / 2, seat), complex((l + l_n) / 2, seat), "l_sup_bottom")
        if "overhang" in draft.known:
            draft.dimension("below", -half, complex(-(l + l_n) / 2, seat), "overhang")
        bottom = seat - draft.mm(REACTION)
    for side in (-1, 1):
        draft.arrow(
            complex(side * l / 2, seat - draft.mm(REACTION - 1 if "l0" in draft.known else REACTION)),
            complex(side * l / 2, seat),
        )
    tie = h - draft["h0"]
    ends = [
        draft.tie_end(complex(side * half, tie), side, tie, labelled=dimensioned and side < 0)
        for side in (-1, 1)
    ]
    draft.line(ends, "tie", "tie")
    return bottom


def _strut(draft: Draft, axis: Axis, *, labelled: bool) -> None:
    foot, head, side, suffix = axis
    half, along = _half_length(draft), (head - foot) / abs(head - foot)
    across, beyond = along * 1j * draft[f"l_b{suffix}"] / 2, along * 4 * half
    band = [foot - beyond - across, head + beyond - across, head + beyond + across, foot - beyond + across]
    draft.line(clip(band, rectangle(-half, foot.imag, half, head.imag)), "strut")
    draft.line([foot, head], "axis")
    if labelled:
        alpha = draft[f"alpha{suffix}"]
        bearings = (0, alpha) if side < 0 else (180, 180 - alpha)
        draft.angle(
            foot, *bearings, f"alpha{suffix}", min(8, 0.25 * _span(draft) / draft.scale), sum(bearings) / 2
        )
        runs = [*draft.text(f"S{suffix}"), UNDER_SHELF, *draft.text(f"l_b{suffix}")]
        draft.note([foot + share * (head - foot) for share in (0.8, 0.65, 0.45)], runs, 90 - 65 * side)


def _stirrups(draft: Draft, parting: float) -> None:
    """Inclined ones cross the struts, so they lean opposite ways either side of `parting`."""
    reach, tie = _half_length(draft) - draft.mm(1.2), draft["h"] - draft["h0"]
    top, beta = draft["h"] - draft.mm(1), draft.get("stirrup_angle")
    whole = rectangle(-reach, tie, reach, top)
    halves = [(rectangle(-reach, tie, parting, top), -beta), (rectangle(parting, tie, reach, top), beta)]
    sets = {"stirrups_v": [(whole, 90.0)], "stirrups_h": [(whole, 0.0)], "stirrups_i": halves}
    spots = [complex(reach, tie + level * draft["h0"]) for level in (0.55, 0.28, 0.15)]
    for spot, (key, windows) in zip(spots, sets.items(), strict=True):
        if key in draft.input:
            near = [spot, complex(0.8 * reach, top), complex(-0.8 * reach, top), complex(parting, tie)]
            draft.stirrups(key, windows, complex(parting, tie), near, 15)


def draw_cracks(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Draft(member, case, voice, 1)
    return to_scale(
        lambda scale: _cracks(Draft(member, case, voice, scale)),
        2 * _half_length(sizes),
        sizes["h"],
        (130, 35),
        TALLEST_CRACKS,
    )


def _cracks(draft: Draft) -> Figure:
    """An inclined crack splits each strut under T1, and a vertical one opens across the tie under T."""
    axes = _axes(draft)
    _outline(draft, dimensioned=False)
    for foot, head, side, suffix in axes:
        _crack(draft, foot + 0.15 * (head - foot), foot + 0.85 * (head - foot))
        middle, across = (foot + head) / 2, -side * 1j * (head - foot) / abs(head - foot)
        for way in (-1, 1):
            draft.arrow(middle + way * across * draft.mm(1), middle + way * across * draft.mm(7))
        if side > 0 or axes[0].suffix != axes[1].suffix:
            draft.note(middle + across * draft.mm(7), draft.text(f"T1{suffix}"), 90 - 70 * side, beside=True)
    for x in {round(axis.head.real) for axis in axes}:
        draft.arrow(complex(x, draft["h"] + draft.mm(5)), complex(x, draft["h"]))
    root = complex((axes[0].head.real + axes[1].head.real) / 2)
    _crack(draft, root, root + 1j * (axes[0].foot.imag + 0.3 * draft["h0"]))
    level = root + 1j * (axes[0].foot.imag + draft.mm(2))
    for way in (-1, 1):
        draft.arrow(level + way * draft.mm(1), level + way * draft.mm(6))
    draft.note(level + draft.mm(2.5), draft.text("T_ser" if "T_ser" in draft.known else "T"), -100)
    return draft.finish(tallest=TALLEST_CRACKS)


def _crack(draft: Draft, start: complex, end: complex) -> None:
    kinks = max(3, round(abs(end - start) / draft.mm(2.2)))
    wobble = (end - start) / abs(end - start) * direction(90) * draft.mm(0.35)
    draft.line(
        [start + (end - start) * step / kinks + wobble * (-1) ** step for step in range(kinks + 1)], "crack"
    )
