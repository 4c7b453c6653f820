"""Placed things as Word's shapes and text boxes, anchored to the page."""

import itertools
from typing import NamedTuple

from docx.oxml.ns import nsdecls
from docx.parts.story import StoryPart
from docx.text.paragraph import Paragraph
from markupsafe import Markup

from calcsheet.note.docx import vml
from calcsheet.note.docx.pictures import append_xml, emu, graphic
from calcsheet.note.docx.placed import Box, Lines, Number, Picture, Placed, PlacedText
from calcsheet.note.docx.sheet_numbers import number_field
from calcsheet.note.fitting import LINE_HEIGHT

STYLE = "TitleBlock"
POINTS_PER_MM = 72 / 25.4
# Word's sizes go in half points. One may be rounded up by this much, and its box is widened to match.
LEEWAY = 1.02
SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"

RUN = Markup(
    f'<w:r {nsdecls("w", "wp", "a", "r")} xmlns:wps="{SHAPES}"'
    ' xmlns:v="urn:schemas-microsoft-com:vml"'
    ' xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006">{}</w:r>'
)
IF_SHAPES_ARE_KNOWN = Markup(
    '<mc:AlternateContent><mc:Choice Requires="wps">{}</mc:Choice>'
    "<mc:Fallback><w:pict>{}</w:pict></mc:Fallback></mc:AlternateContent>"
)
ANCHOR = Markup(
    '<w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{id}"'
    ' behindDoc="{behind:d}" locked="0" layoutInCell="1" allowOverlap="1"><wp:simplePos x="0" y="0"/>'
    '<wp:positionH relativeFrom="page"><wp:posOffset>{x}</wp:posOffset></wp:positionH>'
    '<wp:positionV relativeFrom="page"><wp:posOffset>{y}</wp:posOffset></wp:positionV>'
    '<wp:extent cx="{cx}" cy="{cy}"/><wp:effectExtent l="0" t="0" r="0" b="0"/><wp:wrapNone/>'
    '<wp:docPr id="{id}" name="{name} {id}"/><wp:cNvGraphicFramePr/>{graphic}</wp:anchor></w:drawing>'
)
SHAPE = Markup(
    f'<a:graphic><a:graphicData uri="{SHAPES}"><wps:wsp>'
    '<wps:cNvSpPr txBox="{is_text:d}"/><wps:spPr>'
    '<a:xfrm><a:off x="0" y="0"/><a:ext cx="{cx}" cy="{cy}"/></a:xfrm>'
    "{look}</wps:spPr>{body}</wps:wsp></a:graphicData></a:graphic>"
)
STROKES = Markup(
    '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/>'
    '<a:pathLst><a:path w="{cx}" h="{cy}" fill="none">{steps}</a:path></a:pathLst></a:custGeom><a:noFill/>'
    '<a:ln w="{width}"><a:solidFill><a:srgbClr val="000000"/></a:solidFill><a:miter lim="800000"/></a:ln>'
)
UNSEEN = Markup('<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln>')
TEXT_BODY = Markup(
    "<wps:txbx><w:txbxContent>{paragraphs}</w:txbxContent></wps:txbx>"
    '<wps:bodyPr vert="{flow}" wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="t">'
    "<a:spAutoFit/></wps:bodyPr>"
)
PARAGRAPH = Markup(
    f'<w:p><w:pPr><w:pStyle w:val="{STYLE}"/>'
    '<w:spacing w:line="{line}" w:lineRule="exact"/><w:jc w:val="{align}"/>{look}</w:pPr>{runs}</w:p>'
)
LOOK = Markup(
    '<w:rPr><w:rFonts w:ascii="{font}" w:hAnsi="{font}" w:cs="{font}"/>{bold}'
    '<w:sz w:val="{size}"/><w:szCs w:val="{size}"/></w:rPr>'
)


class Shape(NamedTuple):
    box: Box
    graphic: Markup
    fallback: Markup = Markup()


class Draughtsman:
    """One for a document, so that no two of its shapes share an id."""

    def __init__(self, first_page: int | None, sheets: int) -> None:
        self._first_page, self._sheets, self._ids = first_page or 1, sheets, itertools.count(1)

    def draw(self, items: list[Placed], paragraph: Paragraph, sheet: int) -> None:
        for item in items:
            box, content, fallback = self._shape(item, paragraph.part, sheet)
            x, y, cx, cy = map(emu, box)
            place = {"x": x, "y": y, "cx": cx, "cy": cy, "behind": isinstance(item, Lines)}
            drawing = ANCHOR.format(id=next(self._ids), name=type(item).__name__, graphic=content, **place)
            content = IF_SHAPES_ARE_KNOWN.format(drawing, fallback) if fallback else drawing
            append_xml(paragraph._p, RUN.format(content))

    def _shape(self, item: Placed, part: StoryPart, sheet: int) -> Shape:
        match item:
            case Lines():
                return _lines(item)
            case Picture():
                return _picture(item, part)
            case PlacedText():
                return _text(item)
            case Number(box, what, sans, size):
                look, height = _look(size, sans), LINE_HEIGHT * size
                field = number_field(
                    what, look, first_page=self._first_page, sheet=sheet, sheets=self._sheets
                )
                paragraph = _paragraph(field, look, size, "center")
                return _text_box(box._replace(y=box.y + (box.height - height) / 2, height=height), paragraph)


def _lines(lines: Lines) -> Shape:
    xs, ys = zip(*itertools.chain(*lines.chains), strict=True)
    box = Box(min(xs), min(ys), max(max(xs) - min(xs), 0.1), max(max(ys) - min(ys), 0.1))
    steps = ""
    for chain in lines.chains:
        for index, (x, y) in enumerate(chain):
            step = "a:lnTo" if index else "a:moveTo"
            steps += f'<{step}><a:pt x="{emu(x - box.x)}" y="{emu(y - box.y)}"/></{step}>'
        steps += "<a:close/>" * (chain[0] == chain[-1])
    size = {"cx": emu(box.width), "cy": emu(box.height)}
    look = STROKES.format(steps=Markup(steps), width=emu(lines.width), **size)
    shape = SHAPE.format(is_text=False, look=look, body=Markup("<wps:bodyPr/>"), **size)
    return Shape(box, shape, vml.lines(box, lines))


def _picture(picture: Picture, part: StoryPart) -> Shape:
    room, content = picture
    box = _centred(room, content.width, content.height)
    return Shape(box, graphic(part, content, box.width, box.height))


def _centred(room: Box, width: float, height: float) -> Box:
    """The largest box of these proportions."""
    scale = min(room.width / width, room.height / height)
    width, height = scale * width, scale * height
    return Box(room.x + (room.width - width) / 2, room.y + (room.height - height) / 2, width, height)


def _text(text: PlacedText) -> Shape:
    paragraphs = Markup()
    for index, (words, size) in enumerate(text.versions):
        look = _look(size, text.sans, bold=text.bold and not index)
        lines = (Markup('<w:t xml:space="preserve">{}</w:t>').format(line) for line in words.split("\n"))
        run = Markup("<w:r>{}{}</w:r>").format(look, Markup("<w:br/>").join(lines))
        paragraphs += _paragraph(run, look, size, text.align)
    x, y, width, height = text.box
    spare = 1 + (LEEWAY - 1) * width
    x, width = x - spare * {"left": 0, "center": 0.5, "right": 1}[text.align], width + spare
    if text.turned:
        x, y, width, height = x + (width - height) / 2, y + (height - width) / 2, height, width
    return _text_box(Box(x, y, width, height), paragraphs, turned=text.turned)


def _text_box(box: Box, paragraphs: Markup, *, turned: bool = False) -> Shape:
    """It grows with its text, so that nothing typed into it is hidden."""
    body = TEXT_BODY.format(paragraphs=paragraphs, flow="vert270" if turned else "horz")
    shape = SHAPE.format(is_text=True, look=UNSEEN, body=body, cx=emu(box.width), cy=emu(box.height))
    return Shape(box, shape, vml.text_box(box, paragraphs, turned=turned))


def _paragraph(runs: Markup, look: Markup, size: float, align: str) -> Markup:
    return PARAGRAPH.format(
        line=round(20 * POINTS_PER_MM * LINE_HEIGHT * size), align=align, look=look, runs=runs
    )


def _look(size: float, sans: bool, *, bold: bool = False) -> Markup:
    """Arial has the widths of the note's sans, and Times those of its serif or a little less."""
    return LOOK.format(
        font="Arial" if sans else "Times New Roman",
        bold=Markup("<w:b/>" * bold),
        size=max(2, int(2 * POINTS_PER_MM * LEEWAY * size)),
    )
