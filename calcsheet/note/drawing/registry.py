"""Which drawing a member gets."""

from calcsheet.language import Voice
from calcsheet.note.drawing.figure import Figure
from calcsheet.note.drawing.members.corbel import draw_corbel
from calcsheet.note.drawing.members.dapped import draw_dapped_end
from calcsheet.note.drawing.members.spanning import draw_cracks, draw_spanning
from calcsheet.trace.record import MemberTrace
from calcsheet.wording.combinations import main_case

DRAWINGS = {
    "corbel": draw_corbel,
    "short-beam": draw_spanning,
    "lintel": draw_spanning,
    "crossbar": draw_spanning,
    "dapped-end": draw_dapped_end,
}
# Those that a part of the working declares. The caption of each is `note.figure_NAME`.
FIGURES = {"cracks": draw_cracks}


def draw_member(member: MemberTrace, case: int, voice: Voice) -> Figure:
    return DRAWINGS[member.type](member, case, voice)


def governing_case(member: MemberTrace) -> int:
    """The case of the worst strength check, of those that can be drawn."""
    return main_case(member)
