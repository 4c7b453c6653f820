"""Tables and notes as lines and texts, for the DXF. They are in millimetres of paper."""

import textwrap
from collections.abc import Sequence
from itertools import accumulate

from calcsheet.detailing import tables
from calcsheet.detailing.drawing.picture import CAPITAL, LARGE_TEXT, TEXT, Line, Picture, ems
from calcsheet.detailing.drawing.sketches import SKETCH_HEIGHT, sketch
from calcsheet.geometry import rectangle
from calcsheet.language import Voice
from calcsheet.reinforcement.cage.record import Cage

HEAD, ROW, LINE = 15, 8, 4.2  # heights
MARK_WIDTH, FIGURE_WIDTH = 40, 16
NOTE_LETTERS = 115


def _cell(picture: Picture, text: str, corner: complex, size: complex, *, centred: bool = True) -> None:
    """`corner` is its upper left. A long text is broken into lines, and then made smaller."""
    room, font = size.real - 2, TEXT
    lines = [text] * bool(text)
    while ems(text) * TEXT > room:
        letters = max(int(len(text) * room / (ems(text) * font)), 1)
        lines = textwrap.wrap(text, letters, break_long_words=font < 2)
        if (len(lines) * font * 1.25 < size.imag and max(map(ems, lines)) * font <= room) or font < 0.5:
            break
        font *= 0.92
    first = -size.imag / 2 + ((len(lines) - 1) * 1.25 - CAPITAL) * font / 2
    for n, line in enumerate(lines):
        at = corner + complex(size.real / 2 if centred else 1.5, first - n * 1.25 * font)
        picture.write(line, at, font, centred=centred)


def _table(
    title: str, widths: Sequence[float], rows: list[list[str]], heights: list[float], names: int = -1
) -> Picture:
    """Its upper left corner is the origin. The column `names` is set from the left."""
    picture = Picture(1)
    xs, ys = list(accumulate(widths, initial=0)), [-y for y in accumulate(heights, initial=0)]
    frame = rectangle(0, ys[-1], xs[-1], 0)
    picture.lines.append(Line([*frame, frame[0]], "frame"))
    picture.lines += [Line([complex(0, y), complex(xs[-1], y)], "rule") for y in ys[1:-1]]
    picture.lines += [Line([complex(x), complex(x, ys[-1])], "frame") for x in xs[1:-1]]
    picture.write(title, xs[-1] / 2 + 3j, LARGE_TEXT)
    for row, y, height in zip(rows, ys, heights, strict=False):
        for column, (text, x, width) in enumerate(zip(row, xs, widths, strict=False)):
            _cell(picture, text, complex(x, y), complex(width, height), centred=column != names or not y)
    return picture


def specification(table: tables.Specification, voice: Voice) -> Picture:
    rows = table.texts(voice)
    return _table(
        table.title, tables.SPECIFICATION_WIDTHS, [table.heads, *rows], [HEAD, *[ROW] * len(rows)], 2
    )


def shapes(cage: Cage, voice: Voice) -> Picture | None:
    table, height = tables.shapes(cage, voice), SKETCH_HEIGHT + 2
    if not table.rows:
        return None
    rows = [table.heads, *([str(row.position)] for row in table.rows)]
    picture = _table(table.title, tables.SHAPES_WIDTHS, rows, [HEAD, *[height] * len(table.rows)])
    positions, (numbers, sketches) = {each.number: each for each in cage.scheduled}, tables.SHAPES_WIDTHS
    for n, row in enumerate(table.rows):
        drawn = sketch(positions[row.position], voice)
        shift = complex(numbers + sketches / 2, -HEAD - (n + 0.5) * height) - sum(drawn.extent) / 2
        picture.lines += [line._replace(points=[at + shift for at in line.points]) for line in drawn.lines]
        picture.texts += [text._replace(at=text.at + shift) for text in drawn.texts]
    return picture


def summary(table: tables.Summary, voice: Voice) -> Picture:
    sizes = [size for group in table.groups for size in (*group.sizes, table.subtotal_head)]
    widths, rows = [MARK_WIDTH, *[FIGURE_WIDTH] * (len(sizes) + 2)], table.texts(voice)
    picture = _table(table.title, widths, [[], *rows], [HEAD + ROW, *[ROW] * len(rows)])
    xs = list(accumulate(widths, initial=0))
    for column, text in ((0, table.mark_head), (1, table.quantity_head), (len(widths) - 1, table.total_head)):
        _cell(picture, text, xs[column], complex(widths[column], HEAD + ROW))
    for text, x in zip(sizes, xs[2:], strict=False):
        _cell(picture, text, complex(x, -HEAD), complex(FIGURE_WIDTH, ROW))
    left, spanned = xs[2], set[complex]()
    for group in table.groups:
        width = FIGURE_WIDTH * (len(group.sizes) + 1)
        _cell(picture, group.name, left, complex(width, HEAD / 2 if group.standard else HEAD))
        _cell(picture, group.standard, left - 0.5j * HEAD, complex(width, HEAD / 2))
        spanned.update(range(left + FIGURE_WIDTH, left + width, FIGURE_WIDTH))
        left += width
    for line in picture.lines:
        if line.points[0] in spanned:  # it stops under its group's name
            line.points[0] -= 1j * HEAD
    picture.lines.append(Line([complex(xs[2], -HEAD), complex(left, -HEAD)], "rule"))
    return picture


def notes(paragraphs: Sequence[str]) -> Picture:
    picture = Picture(1)
    for n, line in enumerate(line for text in paragraphs for line in textwrap.wrap(text, NOTE_LETTERS)):
        picture.write(line, -1j * n * LINE, centred=False)
    return picture
