"""A long row of a formula into lines."""

from calcsheet.language import Voice
from calcsheet.note.math.tree import ATOM, CLAUSE, LIST, PRODUCT, Row, Upright, width
from calcsheet.note.math.typeset import roman

RUN_ON_INDENT = 1.6
# A line breaks between the sides of a check, or before "take", sooner than at any "=".
SEMICOLON = roman(";\u2003", CLAUSE)


def broken(row: Row, line_width: float, voice: Voice, indent: float = 0) -> list[Row]:
    """Each line breaks at the loosest sign that it can, and at the last such sign that fits."""
    room = line_width - indent
    if width(row) <= room:
        return [row]
    used, candidates = 0.0, []
    for index, node in enumerate(row):
        used += node.width
        if index > 1 and isinstance(node, Upright) and node.breaks < ATOM and used <= room:
            # A break that would leave a stub of a line is the last resort.
            candidates.append((node.breaks if used > line_width / 4 else ATOM, index, node))
    if not candidates:
        return [row]
    _, index, sign = min(reversed(candidates), key=lambda candidate: candidate[0])
    if sign.breaks == LIST or sign == SEMICOLON:
        return [row[: index + 1], *broken(row[index + 1 :], line_width, voice, RUN_ON_INDENT)]
    if sign.breaks == PRODUCT:
        sign = roman(" × ")
    # GOST 2.105 has the sign at the end of the line, and again at the start of the next.
    repeated = [sign] if voice.main["style.repeat_sign"] == "yes" else []
    return [[*row[:index], *repeated], *broken([sign, *row[index + 1 :]], line_width, voice, RUN_ON_INDENT)]
