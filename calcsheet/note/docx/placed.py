"""Reads the pages that frames.html renders as things with a place, in mm from the top left corner."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from calcsheet.errors import failure
from calcsheet.note.docx.media import Bitmap, read_picture
from calcsheet.note.docx.pictures import UNREADABLE
from calcsheet.note.docx.portable_svg import SVG, Portable, as_xml_text, declarations, millimetres, portable
from calcsheet.note.fitting import LINE_HEIGHT, SECOND_LANGUAGE

PAGE_WIDTH, PAGE_HEIGHT = 210, 297
BODY_SIZE = 3.9
NUMBERS = ("sheet", "sheets", "page")
# The classes of sheets.css that draw a border: its width, and whether it is double.
BORDERS = {"boxed": (0.6, False), "stamp": (0.9, True)}
STRAIGHT_PATH = re.compile(r"[MLHVZmlhvz\d\s,.-]*")
PLAIN_STROKE = {"d", "fill", "stroke", "stroke-width", "style", "viewbox", "xmlns"}

Point = tuple[float, float]


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


class PlacedText(NamedTuple):
    box: Box
    versions: list[tuple[str, float]]
    """Each language's lines, with their size."""
    sans: bool
    bold: bool
    align: str
    turned: bool


class Number(NamedTuple):
    box: Box
    what: str
    sans: bool
    size: float


class Lines(NamedTuple):
    chains: list[list[Point]]
    width: float


class Picture(NamedTuple):
    box: Box
    content: Bitmap | Portable


Placed = PlacedText | Number | Lines | Picture


def read_pages(html: str) -> list[list[Placed]]:
    root = etree.fromstring(
        f"<body>{as_xml_text(html)}", etree.HTMLParser(remove_comments=True, huge_tree=True)
    )
    pages = [each for each in root.iter("div") if "page" in _classes(each)]
    if len(pages) != 3:
        raise failure("layout_failed", detail="frames.html must make three pages")
    try:
        return [[item for element in page for item in _read(element, 0, 0)] for page in pages]
    except UNREADABLE as error:
        raise failure("layout_failed", detail=f"frames.html: {error!r}") from error


def _classes(element: etree._Element) -> list[str]:
    return element.get("class", "").split()


def _read(element: etree._Element, x: float, y: float) -> Iterator[Placed]:
    style = declarations(element.get("style"))
    left, top, width, height = (millimetres(style.get(key)) for key in ("left", "top", "width", "height"))
    x, y = x + (left or 0), y + (top or 0)
    box = Box(x, y, width or max(PAGE_WIDTH - x, 1), height or max(PAGE_HEIGHT - y, 1))
    if element.tag == "svg":
        lines = _straight_lines(element, box)
        yield from lines if lines else [_drawing(element, box)]
    elif element.tag == "img":
        yield from _picture(element.get("src", ""), box)
    elif element.get("id", "").startswith("number:"):
        yield _number(element.get("id", ""), box)
    elif element.tag != "style":
        for name in _classes(element):
            if name in BORDERS:
                yield from _border(box, *BORDERS[name])
        if element.xpath(".//*[self::svg or self::img or contains(@style, 'top:')]"):
            for child in element:
                yield from _read(child, x, y)
        elif _words(element).strip():
            yield _text(element, box, style)


def _words(element: etree._Element) -> str:
    between = " " if element.tag in ("table", "tbody", "tr") else ""
    return between.join(element.itertext())


def _text(element: etree._Element, box: Box, style: dict[str, str]) -> PlacedText:
    classes, size = _classes(element), millimetres(style.get("font-size")) or BODY_SIZE
    versions = [(element.text or "", size)]
    for child in element:
        words = "\n" if child.tag == "br" else _words(child)
        if "under" in _classes(child):
            versions.append((words, size * SECOND_LANGUAGE))
            words = ""
        versions[-1] = (versions[-1][0] + words + (child.tail or ""), versions[-1][1])
    versions = [(words.strip(), own) for words, own in versions if words.strip()]
    height = LINE_HEIGHT * sum(own * (words.count("\n") + 1) for words, own in versions)
    usual = "center" if "cell" in classes else "left"
    align = next((each for each in (style.get("text-align"), *classes) if each in ("left", "right")), usual)
    return PlacedText(
        box._replace(height=height),
        versions,
        sans="sans" in classes,
        bold="serif-bold" in classes,
        align=align or usual,
        turned="turned" in classes,
    )


def _number(name: str, box: Box) -> Number:
    try:
        _, what, face, size, *_ = name.split(":")
        return Number(box, NUMBERS[NUMBERS.index(what)], face.startswith("sans"), float(size))
    except ValueError:
        raise failure("layout_failed", detail=name) from None


def _border(box: Box, width: float, double: bool) -> Iterator[Lines]:
    """It lies inside its box."""
    pen = width / 3 if double else width
    for inset in dict.fromkeys((pen / 2, width - pen / 2)):
        left, top = box.x + inset, box.y + inset
        right, bottom = box.x + box.width - inset, box.y + box.height - inset
        yield Lines([[(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]], pen)


def _picture(source: str, box: Box) -> Iterator[Picture]:
    if picture := read_picture(source):
        yield Picture(box, picture)


def _drawing(svg: etree._Element, box: Box) -> Picture:
    svg.attrib.pop("style", "")
    svg.attrib.update({"xmlns": SVG, "width": f"{box.width}mm", "height": f"{box.height}mm"})
    return Picture(box, portable(etree.tostring(svg, encoding="unicode", with_tail=False)))


def _straight_lines(svg: etree._Element, box: Box) -> list[Lines]:
    """Nothing, if there is more in it than straight black lines drawn in the page's own mm."""
    if [float(each) for each in svg.get("viewbox", "").replace(",", " ").split()] != list(box):
        return []
    found = []
    for path in svg.iterdescendants():
        pen = dict(svg.items()) | dict(path.items())
        plain = pen.keys() <= PLAIN_STROKE and (pen.get("fill"), pen.get("stroke")) == ("none", "#000")
        if path.tag != "path" or not plain or not STRAIGHT_PATH.fullmatch(pen.get("d", "")):
            return []
        found.append(Lines(_chains(pen.get("d", "")), float(pen.get("stroke-width", 1))))
    return [lines for lines in found if lines.chains]


def _chains(path: str) -> list[list[Point]]:
    chains: list[list[Point]] = []
    x = y = 0.0
    for command, arguments in re.findall(r"([A-Za-z])([^A-Za-z]*)", path):
        numbers, kind = [float(each) for each in re.findall(r"-?\d*\.?\d+", arguments)], command.upper()
        if kind == "M" or not chains:
            chains.append([])
        if kind == "Z" and chains[-1]:
            x, y = chains[-1][0]
            chains[-1].append((x, y))
        while numbers:
            from_x, from_y = (x, y) if command.islower() else (0, 0)
            if kind != "V":
                x = from_x + numbers.pop(0)
            if kind != "H" and numbers:
                y = from_y + numbers.pop(0)
            chains[-1].append((x, y))
    return [chain for chain in chains if len(chain) > 1]
