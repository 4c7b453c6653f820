"""A corbel. The origin is the re-entrant corner, where its soffit meets the column's face."""

import math

from calcsheet.language import Voice
from calcsheet.note.drawing.callouts import UNDER_SHELF
from calcsheet.note.drawing.draft import Draft
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.geometry import clip, direction, rectangle
from calcsheet.note.drawing.layout import with_section
from calcsheet.note.drawing.section import Cut, draw_section, mark_section
from calcsheet.trace.record import MemberTrace


def draw_corbel(member: MemberTrace, case: int, voice: Voice) -> Figure:
    sizes = Draft(member, case, voice, 1)
    length = sizes.get("length", sizes["l1"])
    column = max(0.55 * sizes["h"], 1.25 * sizes["l_b"])
    height = sizes["h"] + sizes.get("h0_beam")
    room = (105, 100)
    section = draw_section(member, case, voice, Cut(tie_on_top=True))
    return with_section(
        lambda scale, paper: _draw(Draft(member, case, voice, scale), paper, length, column),
        length + column,
        height,
        room,
        section,
    )


def _draw(draft: Draft, paper: float, length: float, column: float) -> Figure:
    h, h0, a, l1, l_sup = (draft[name] for name in ("h", "h0", "a", "l1", "l_sup"))
    h_end = draft.get("h_end", max(h - length, h / 3, min(h, 2 * (h - h0))))
    bracket = [0j, complex(length, h - h_end), complex(length, h), complex(0, h)]
    low, high = -draft.mm(8), h + draft.mm(8) + draft.get("h0_beam")
    draft.line([complex(-column, low), low * 1j, *bracket, high * 1j, complex(-column, high)], "concrete")
    draft.line([low * 1j, *bracket, high * 1j], "outline")
    draft.line([complex(-column, low), complex(-column, high)], "outline")
    for level in (low, high):
        draft.break_line(complex(-column, level), level * 1j)

    seat = draft.plate(a, l_sup, h, 1, "l_sup")
    draft.load(complex(a, seat), draft.factored("F"))
    draft.horizontal_force(complex(l1, seat + draft.mm(0.8)), 1)
    _strut(draft)
    end = draft.tie_end(complex(length, h0), 1, h - h0)
    draft.line([complex(draft.mm(1.2) - column, h0), end], "tie", "tie")
    draft.note(
        complex(-0.85 * column, h0), [*draft.text("T"), UNDER_SHELF, *draft.bars("tie", "A_s")], 150, "tie"
    )
    _stirrups(draft, bracket, column)

    draft.dimension("above", complex(a - l_sup / 2, seat), complex(l1, seat), "l_sup")
    draft.dimension("above", h * 1j, complex(a, seat), "a")
    draft.dimension("above", h * 1j, complex(l1, seat), "l1")
    draft.dimension("right", 0, complex(length, h0), "h0")
    draft.dimension("right", 0, bracket[2], "h")
    if "length" in draft.known:
        draft.dimension("above", h * 1j, bracket[2], "length")
    if "h_end" in draft.known:
        draft.dimension("right", bracket[1], bracket[2], "h_end")
    reach = _beam(draft, seat, length, column) if "h0_beam" in draft.known else length
    draft.stand_off(above=seat + draft.mm(1), right=reach + draft.mm(2))
    mark_section(draft, [0], low, high)
    figure = draft.finish(paper)
    draft.entitle()
    return figure


def _strut(draft: Draft) -> None:
    """The line at α is the band's outer edge, as in figure Ж.1 of the code."""
    alpha, l_b = draft["alpha"], draft["l_b"]
    node = complex(draft["l1"], draft["h0"])
    across, along_tie = l_b * direction(alpha + 90), -l_b / math.sin(math.radians(alpha))
    draft.line([0, node, node + along_tie, across], "strut")
    axis = [across / 2, node + along_tie / 2]
    draft.line(axis, "axis")
    draft.line([0, node], "thin")
    draft.angle(0, 0, alpha, "alpha", min(15, 0.55 * abs(node) / draft.scale), 0)
    draft.note(
        [axis[0] + share * (axis[1] - axis[0]) for share in (0.6, 0.15)],
        [*draft.text("S"), UNDER_SHELF, *draft.text("l_b")],
        160,
    )


def _stirrups(draft: Draft, bracket: list[complex], column: float) -> None:
    inset, h0 = draft.mm(1.2), draft["h0"]
    tip = [point + complex(-inset, inset) for point in bracket[:2]]
    cage = [
        complex(inset - column, inset),
        *tip,
        complex(tip[1].real, draft["h"]),
        complex(inset - column, draft["h"]),
    ]
    below_tie = clip(cage, rectangle(-column, 0, bracket[1].real, h0))
    in_bracket = clip(cage, rectangle(0, 0, bracket[1].real, h0))
    windows = {
        "stirrups_h": (below_tie, 0.0),
        "stirrups_v": (in_bracket, 90.0),
        "stirrups_i": (below_tie, -draft.get("stirrup_angle")),
    }
    for key, (window, angle) in windows.items():
        if key in draft.input:
            spot = complex(
                -0.9 * column if key != "stirrups_v" else 0.6 * bracket[1].real,
                (0.7 if key == "stirrups_i" else 0.5) * h0,
            )
            draft.stirrups(
                key,
                [(window, angle)],
                h0 * 1j,
                [spot, complex(spot.real)],
                160 if key != "stirrups_v" else -40,
            )


def _beam(draft: Draft, seat: float, length: float, column: float) -> float:
    """The beam of a rigid joint, in thin lines. Gives how far it reaches."""
    bars, gap, end = seat + draft["h0_beam"], draft.mm(1.5), length + draft.mm(24)
    top = bars + draft.mm(2.5)
    draft.line([complex(end, seat), complex(gap, seat), complex(gap, top), complex(end, top)], "thin")
    draft.break_line(complex(end, seat), complex(end, top))
    draft.line([complex(-0.8 * column, bars), complex(end, bars)], "tie", "beam_top")
    draft.note(complex((length + end) / 2, bars), draft.bars("beam_top", "A_s_beam"), 60, "beam_top")
    draft.dimension("right", complex(end, seat), complex(end, bars), "h0_beam")
    weld = [*draft.text("k_f"), UNDER_SHELF, *draft.text("l_w")]
    draft.note(complex(draft["l1"], seat), weld, -50, "k_f")
    # Hogging turns the beam's end clockwise.
    turn = draft.arc(complex(end - draft.mm(12), seat + 0.6 * draft["h0_beam"]), 70, -70, 5)
    turn = turn if draft["M"] >= 0 else turn[::-1]
    draft.line(turn[:-2], "force", "M")
    draft.arrow(turn[-5], turn[-1], "M")
    draft.note(
        max(turn, key=lambda point: point.imag), draft.text(draft.factored("M")), 120, "M", beside=True
    )
    return end
