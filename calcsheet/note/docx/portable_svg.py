"""An SVG reduced to what every program draws alike: paths with attributes, and no fonts or references."""

import copy
import re
from functools import lru_cache
from typing import NamedTuple

import uharfbuzz
from lxml import etree

from calcsheet.language import NOT_IN_XML
from calcsheet.note.fonts import FALLBACKS, font

SVG = "http://www.w3.org/2000/svg"
HREF = "{http://www.w3.org/1999/xlink}href"
MM_PER = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "px": 25.4 / 96, "": 25.4 / 96}
LENGTH = re.compile(r"\s*(-?\d*\.?\d+)(mm|cm|in|pt|px|)\s*")
DECLARATION = re.compile(r"([a-z][a-z-]*)\s*:\s*([^;{}]*[^;{}\s])")
RULE_FOR_ALL = re.compile(r"\*\s*\{([^}]*)\}")
# HTML's parser lowers the case of names, which SVG minds.
CAMEL_CASE = {"viewbox": "viewBox", "preserveaspectratio": "preserveAspectRatio", "clippath": "clipPath"}
FONT_PROPERTIES = ("font-family", "font-size", "font-style", "font-weight", "text-anchor")


class Portable(NamedTuple):
    markup: str
    width: float
    """In mm, as is the height."""
    height: float


def millimetres(length: str | None) -> float | None:
    found = LENGTH.fullmatch(length or "")
    return float(found[1]) * MM_PER[found[2]] if found else None


def declarations(css: str | None) -> dict[str, str]:
    return dict(DECLARATION.findall(css or ""))


def as_xml_text(text: str) -> str:
    """XML forbids most control characters, even those that count as spaces."""
    return NOT_IN_XML.sub(" ", text)


def portable(svg: str) -> Portable:
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True, huge_tree=True)
    root = etree.fromstring(as_xml_text(svg).strip().encode(), parser)
    _styles_into_attributes(root)
    _expand_references(root)
    for text in list(root.iter("{*}text")):
        _outline(text)
    for element in root.iter(etree.Element):
        for link in {HREF, "href"}.intersection(element.keys()):
            if not element.attrib[link].startswith(("#", "data:")):  # as in the PDF, no file is read
                del element.attrib[link]
    etree.strip_elements(root, "{*}metadata", "{*}style", "{*}script")
    etree.strip_attributes(root, "data-key", *FONT_PROPERTIES)
    for defs in list(root.iter("{*}defs")):
        defs[:] = [each for each in defs if etree.QName(each).localname != "path"]
    etree.cleanup_namespaces(root)

    box = [float(each) for each in root.get("viewBox", "0 0 300 150").replace(",", " ").split()]
    width = millimetres(root.get("width")) or box[2] * MM_PER["px"]
    height = millimetres(root.get("height")) or box[3] * MM_PER["px"]
    for name, size in (("width", width), ("height", height)):
        root.set(name, f"{size / MM_PER['px']:.2f}")
    return Portable(etree.tostring(root, encoding="unicode"), width, height)


def _styles_into_attributes(root: etree._Element) -> None:
    for sheet in root.iter("{*}style"):
        for rule in RULE_FOR_ALL.findall(sheet.text or ""):
            root.attrib.update(declarations(rule))
    for element in root.iter(etree.Element):
        element.tag = CAMEL_CASE.get(str(element.tag), element.tag)
        element.attrib.update(declarations(element.attrib.pop("style", "")))
        for lower in sorted(CAMEL_CASE.keys() & element.keys()):
            element.set(CAMEL_CASE[lower], element.attrib.pop(lower))


def _expand_references(root: etree._Element) -> None:
    """matplotlib draws each letter and marker by a reference."""
    by_id = {f"#{element.get('id')}": element for element in root.iterfind(".//*[@id]")}
    for use in list(root.iter("{*}use")):
        target = by_id.get(use.attrib.pop(HREF, "") or use.attrib.pop("href", ""))
        _become_group(use, f"translate({use.attrib.pop('x', '0')} {use.attrib.pop('y', '0')})")
        if target is not None:
            use.append(copy.deepcopy(target))
            del use[-1].attrib["id"]


def _become_group(element: etree._Element, transform: str) -> None:
    element.tag = f"{{{SVG}}}g"
    element.set("transform", f"{element.get('transform', '')} {transform}".strip())


def _inherited(element: etree._Element, name: str, default: str) -> str:
    owners = (element, *element.iterancestors())
    return next((value for each in owners if (value := each.get(name))), default)


def _number(text: str) -> float:
    found = LENGTH.match(text)
    return float(found[1]) if found else 0


def _outline(text: etree._Element) -> None:
    """Turns a text into the shapes of its letters."""
    runs = [(text, text.text, True)]
    for span in text:
        runs += [(span, span.text, True), (text, span.tail, False)]
    x = y = 0.0
    letters = []
    for owner, characters, opens in runs:
        if opens:
            x, y = _number(owner.get("x", str(x))), _number(owner.get("y", str(y)))
        size = _number(_inherited(owner, "font-size", "16"))
        face = "sans-italic" if _inherited(owner, "font-style", "") == "italic" else "sans"
        glyphs = [_glyph(character, face) for character in characters or ""]
        share = {"middle": 0.5, "end": 1}.get(_inherited(owner, "text-anchor", ""), 0)
        x -= share * size * sum(glyph.advance for glyph in glyphs)
        for glyph in glyphs:
            if glyph.path:
                place = f"translate({x:.3f} {y:.3f}) scale({size / glyph.em:.6f} {-size / glyph.em:.6f})"
                letters.append(etree.Element(f"{{{SVG}}}path", transform=place, d=glyph.path))
            x += size * glyph.advance
    text.text = None
    text[:] = letters
    etree.strip_attributes(text, "x", "y")
    text.tag = f"{{{SVG}}}g"


class Glyph(NamedTuple):
    path: str
    em: int
    advance: float
    """In ems."""


@lru_cache(maxsize=1024)
def _glyph(character: str, face: str) -> Glyph:
    for name in (face, *FALLBACKS):
        if glyph := font(name).get_nominal_glyph(ord(character)):
            steps: list[str] = []
            font(name).draw_glyph(glyph, _PEN, steps)
            em = font(name).face.upem
            return Glyph("".join(steps), em, font(name).get_glyph_h_advance(glyph) / em)
    return Glyph("", 1, 0)


_PEN = uharfbuzz.DrawFuncs()
_PEN.set_move_to_func(lambda x, y, steps: steps.append(f"M{x:g} {y:g}"))
_PEN.set_line_to_func(lambda x, y, steps: steps.append(f"L{x:g} {y:g}"))
_PEN.set_quadratic_to_func(lambda u, v, x, y, steps: steps.append(f"Q{u:g} {v:g} {x:g} {y:g}"))
_PEN.set_close_path_func(lambda steps: steps.append("Z"))
