"""Drawings and charts in Word: an SVG, with a bitmap for the programs that cannot show one."""

import math
import re
from html import escape
from itertools import count

import resvg_py
from docx.opc.part import Part
from docx.oxml.ns import nsdecls
from docx.oxml.parser import parse_xml
from lxml import etree
from markupsafe import Markup

from calcsheet.errors import failure
from calcsheet.note.docx.media import Bitmap, embed, read_picture
from calcsheet.note.docx.portable_svg import Portable, declarations, millimetres

UNREADABLE = (ValueError, OSError, etree.XMLSyntaxError)
PLACE = re.compile(r"<img [^>]*/>")
# The lower ids are left to the shapes of the frames.
FIRST_ID = 100_001
EMU_PER_MM = 36000
# The time to draw a bitmap grows with its dots, and this many keep the smallest letters sharp.
DOTS_PER_MM = 200 / 25.4

INLINE = Markup(
    f"<w:drawing {nsdecls('w', 'wp', 'a', 'r')}>"
    '<wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="{cx}" cy="{cy}"/>'
    '<wp:effectExtent l="0" t="0" r="0" b="0"/>'
    '<wp:docPr id="{id}" name="Picture {id}" descr="{description}"/>'
    '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
    "{graphic}</wp:inline></w:drawing>"
)
PICTURE = Markup(
    '<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture">'
    f"<pic:pic {nsdecls('pic')}>"
    '<pic:nvPicPr><pic:cNvPr id="0" name="Picture"/><pic:cNvPicPr/></pic:nvPicPr>'
    '<pic:blipFill><a:blip r:embed="{bitmap}">{vector}</a:blip>'
    "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
    '<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="{cx}" cy="{cy}"/></a:xfrm>'
    '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>'
)
VECTOR = Markup(
    '<a:extLst><a:ext uri="{{96DAC541-7B7A-43D3-8B79-37D633B846F1}}">'
    '<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="{}"/>'
    "</a:ext></a:extLst>"
)


def emu(millimetres: float) -> int:
    return round(millimetres * EMU_PER_MM)


def append_xml(parent: etree._Element, xml: str) -> None:
    parent.append(parse_xml(xml))


class Illustrator:
    """Puts the pictures into the text of one document."""

    def __init__(self, story: Part, text_width: float) -> None:
        self._story, self._text_width, self._ids = story, text_width, count(FIRST_ID)

    def fill(self, xml: str) -> str:
        return PLACE.sub(
            lambda place: self._inline(etree.fromstring(place[0], etree.XMLParser(huge_tree=True))), xml
        )

    def _inline(self, image: etree._Element) -> str:
        description = " ".join(image.get("alt", "").split())
        try:
            picture = read_picture(image.get("src", ""))
        except UNREADABLE as error:
            raise failure("layout_failed", detail=f"{image.get('src', '')[:40]}…: {error}") from error
        if picture is None:
            return f"<w:t>{escape(description)}</w:t>"
        width, height = self._size(image, picture)
        content = graphic(self._story, picture, width, height, background="#fff")
        size = {"cx": emu(width), "cy": emu(height)}
        return str(INLINE.format(id=next(self._ids), description=description, graphic=content, **size))

    def _size(self, image: etree._Element, picture: Bitmap | Portable) -> tuple[float, float]:
        """The one that is set, or else its own, unless that is wider than the text."""
        stated = dict(image.items()) | declarations(image.get("style"))
        width, height = self._width(stated.get("width", "")), millimetres(stated.get("height"))
        width = width or (height * picture.width / picture.height if height else picture.width)
        height = height or width * picture.height / picture.width
        scale = min(width, self._text_width, self._width(stated.get("max-width", "")) or width) / width
        return scale * width, scale * height

    def _width(self, length: str) -> float | None:
        share = re.fullmatch(r"(\d*\.?\d+)%", length)
        return float(share[1]) / 100 * self._text_width if share else millimetres(length)


def graphic(
    story: Part, picture: Bitmap | Portable, width: float, height: float, background: str | None = None
) -> Markup:
    if isinstance(picture, Bitmap):
        bitmap, vector = embed(story, picture.content, picture.suffix), Markup()
    else:
        dots = math.ceil(width * DOTS_PER_MM)
        png = resvg_py.svg_to_bytes(picture.markup, width=dots, background=background, skip_system_fonts=True)
        bitmap, vector = embed(story, png, "png"), VECTOR.format(embed(story, picture.markup.encode(), "svg"))
    return PICTURE.format(bitmap=bitmap, vector=vector, cx=emu(width), cy=emu(height))
