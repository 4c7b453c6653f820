"""The reinforcement drawing as a DXF at 1:1: a row for each member, and the steel summary above them."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ezdxf.filemanagement import new

from calcsheet.detailing import tables
from calcsheet.detailing.drawing import ruled
from calcsheet.detailing.drawing.picture import (
    CAPITAL,
    PAST_THE_LINE,
    TEXT,
    TICK,
    Dimension,
    Dot,
    Line,
    Picture,
    Text,
)
from calcsheet.detailing.drawing.views import general_notes, still_to_do, views
from calcsheet.geometry import Box
from calcsheet.language import Phrase, Voice
from calcsheet.reinforcement.cage.record import Cage

ROOM, GUTTER = 200 + 130j, 15  # on paper
FONT = "calcsheet"
# A colour's index, and a pen in hundredths of a millimetre.
LAYERS = {
    "CONCRETE": (7, 35),
    "BARS": (1, 50),
    "STIRRUPS": (5, 35),
    "PLATES": (6, 35),
    "DIMENSIONS": (7, 18),
    "TEXT": (7, 18),
}
LAYER_OF = {
    "concrete": "CONCRETE",
    "break": "CONCRETE",
    "bar": "BARS",
    "other": "BARS",
    "stirrup": "STIRRUPS",
    "plate": "PLATES",
}
OWN_PENS = {
    "break": {"lineweight": 18},
    "other": {"color": 8},
    "cut": {"lineweight": 70},
    "frame": {"lineweight": 35},
}
CENTRED, OWN_BLOCK, OWN_TEXT_PLACE = 1, 32, 128


def dxf_bytes(cages: Sequence[Cage], voice: Voice) -> bytes:
    sheet, top = _Sheet(), 0.0
    drawings = [views(cage, voice, ROOM) for cage in cages]
    scale = max((pictures[0].scale for pictures in drawings), default=1)
    summary = ruled.summary(tables.steel_summary(cages, voice), voice)
    top -= sheet.put(summary, 0j, scale).imag + 2 * scale
    top -= (
        sheet.put(ruled.notes([voice.plain(Phrase("bar_workbook.per_member"))]), 1j * top, scale).imag
        + GUTTER * scale
    )
    for cage, pictures in zip(cages, drawings, strict=True):
        scale, left, depth = pictures[0].scale, 0.0, 0.0
        for column in [*([picture] for picture in pictures), *_tables(cage, voice)]:
            width = height = 0.0
            for picture in column:
                size = sheet.put(picture, complex(left, top - height), scale / picture.scale)
                width, height = max(width, size.real), height + size.imag + GUTTER * scale / 2
            left, depth = left + width + GUTTER * scale, max(depth, height)
        top -= depth + GUTTER * scale
    return sheet.content()


def _tables(cage: Cage, voice: Voice) -> Iterator[list[Picture]]:
    """Column by column."""
    table = tables.specification(cage, voice)
    notes = [
        *general_notes([cage]),
        *(Phrase("bar_drawing.to_do", text=text) for text in still_to_do(cage, voice)),
    ]
    numbered = [f"{n}. {version}" for n, note in enumerate(notes, 1) for version in voice.versions(note)]
    yield [ruled.specification(table, voice), ruled.notes([table.warning, *numbered])]
    if shapes := ruled.shapes(cage, voice):
        yield [shapes]


def literal(text: str) -> str:
    """For a TEXT entity, which has codes that start with %%, ^, \\U+ and \\M+. It has no \\P."""
    text = re.sub(r"%{2,}", lambda signs: "%%%" * len(signs[0]), re.sub(r"[\x00-\x1f]", " ", text))
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")


def _xy(point: complex) -> tuple[float, float]:
    return round(point.real, 2), round(point.imag, 2)


class _Sheet:
    def __init__(self) -> None:
        self._document: Any = new("R2010", units=4)  # UTF-8, and millimetres
        self._space: Any = self._document.modelspace()
        self._document.styles.add(FONT, font="arial.ttf")
        for name, (colour, pen) in LAYERS.items():
            self._document.layers.add(name, color=colour, lineweight=pen)
        self._corners: list[complex] = []
        self._shift, self._zoom = 0j, 1.0

    def put(self, picture: Picture, corner: complex, zoom: float) -> complex:
        """With its upper left at the corner. Gives its size."""
        low, high = picture.extent
        self._shift, self._zoom = corner - complex(low.real, high.imag) * zoom, zoom
        self._corners += [low * zoom + self._shift, high * zoom + self._shift]
        for line in picture.lines:
            self._line(self._space, line, LAYER_OF.get(line.kind, "TEXT"))
        for dot in picture.dots:
            self._dot(dot)
        for text in picture.texts:
            self._text(self._space, text, "TEXT")
        for dimension in picture.dimensions:
            self._dimension(dimension, picture.scale)
        return (high - low) * zoom

    def _at(self, point: complex) -> tuple[float, float]:
        return _xy(point * self._zoom + self._shift)

    def _line(self, space: Any, line: Line, layer: str) -> None:
        look = {"layer": layer, "const_width": line.width * self._zoom} | OWN_PENS.get(line.kind, {})
        space.new_entity("LWPOLYLINE", look).lwpoints.set(
            [(*self._at(point), 0, 0, 0) for point in line.points]
        )

    def _dot(self, dot: Dot) -> None:
        """Two half circles, as wide as the radius."""
        look = {
            "layer": LAYER_OF.get(dot.kind, "TEXT"),
            "const_width": dot.diameter / 2,
            "flags": 1,
        } | OWN_PENS.get(dot.kind, {})
        ends = [(*self._at(dot.centre + side * dot.diameter / 4), 0, 0, 1) for side in (-1, 1)]
        self._space.new_entity("LWPOLYLINE", look).lwpoints.set(ends)

    def _text(self, space: Any, text: Text, layer: str) -> None:
        at, height = self._at(text.at), round(CAPITAL * text.size * self._zoom, 2)
        look = {"layer": layer, "style": FONT, "text": literal(text.text), "height": height, "insert": at}
        if text.centred:
            look |= {"halign": CENTRED, "align_point": at}
        if text.upright:
            look["rotation"] = 90
        space.new_entity("TEXT", look)

    def _dimension_style(self, scale: float) -> str:
        name, styles = f"calcsheet-{scale}", self._document.dimstyles
        if name not in styles:
            sizes = {"dimtxt": CAPITAL * TEXT, "dimtsz": TICK.real, "dimexe": PAST_THE_LINE, "dimexo": 0}
            rules = {
                "dimscale": scale,
                "dimlfac": 1,
                "dimdec": 0,
                "dimtad": 1,
                "dimtih": 0,
                "dimtoh": 0,
                "dimtmove": 2,
            }
            styles.new(name, dxfattribs=sizes | rules | {"dimtxsty": FONT})
        return name

    def _dimension(self, dimension: Dimension, scale: float) -> None:
        """Its picture is drawn here: ezdxf's own takes several times as long, and would move the label."""
        block, label = self._document.blocks.new_anonymous_block("D"), dimension.label
        (first, last), (start, past_first), (end, past_last) = dimension.lines(scale)
        first_tick, last_tick = dimension.ticks(scale)
        path = [start, past_first, first, *first_tick, first, last, *last_tick, last, past_last, end]
        self._line(block, Line(path, "thin"), "DIMENSIONS")
        self._text(block, label, "DIMENSIONS")
        look = {
            "layer": "DIMENSIONS",
            "geometry": block.name,
            "dimstyle": self._dimension_style(scale),
            "dimtype": OWN_BLOCK | OWN_TEXT_PLACE,
            "defpoint": self._at(last),
            "defpoint2": self._at(start),
            "defpoint3": self._at(end),
            "angle": 90 * label.upright,
            "text_midpoint": self._at(sum(label.box.corners) / 2),
            "text": "<>" if label.text.isdecimal() else label.text,
        }
        self._space.new_entity("DIMENSION", look)

    def content(self) -> bytes:
        low, high = Box.around(self._corners).corners
        self._document.set_modelspace_vport(
            max((high - low).imag, (high - low).real / 1.6), _xy((low + high) / 2)
        )
        written = io.StringIO()
        self._document.write(written)
        return written.getvalue().encode()
