"""What shares a line with its formula. A formula's line never wraps, so it is measured here."""

from typing import NamedTuple

from calcsheet.language import Phrase, Voice
from calcsheet.note.content.lines import Line
from calcsheet.note.fonts import text_width
from calcsheet.note.math.tree import width

# In ems, as in the style sheet.
TEXT_WIDTH, INDENT, RUN_ON_INDENT, GAP = 45.0, 1.3, 2.9, 0.75


class Packed(NamedTuple):
    lead: Phrase
    lead_fits: bool
    outcome: Phrase | None
    """The outcome, if it fits after the formula."""


def packed(line: Line, voice: Voice) -> Packed:
    lead = Phrase("note.cited" if line.basis else "note.uncited", text=line.sentence, basis=line.basis)
    if len(voice.versions(lead)) > 1:
        return Packed(lead, False, None)

    def taken(text: Phrase) -> float:
        return GAP + text_width(voice.plain(text), "serif")

    single = len(line.formula.lines) == 1
    room = TEXT_WIDTH - (INDENT if single else RUN_ON_INDENT) - width(line.formula.lines[-1])
    room -= GAP + text_width(f"({line.number})", "serif")
    outcome = None if line.where or line.fails else line.short_outcome or line.outcome
    if outcome and taken(outcome) <= room:
        room -= taken(outcome)
    else:
        outcome = None
    return Packed(lead, single and taken(lead) <= room + INDENT, outcome)
