"""The inline content of an HTML element as a Word paragraph."""

import re
from collections.abc import Iterator
from html import escape
from typing import NamedTuple, TypeAlias

from lxml import etree

from calcsheet.note.docx.styles import language_tag

Element: TypeAlias = etree._Element

BREAK, TAB = "<w:r><w:br/></w:r>", "<w:r><w:tab/></w:r>"
SPACES = re.compile(r"[ \t\r\n]+")
CHARACTER_STYLES = {"b": "Strong", "strong": "Strong", "i": "Emphasis", "em": "Emphasis"}
POSITIONS = {"sub": "subscript", "sup": "superscript"}
UNPRINTED = ("style", "script")
# Until the picture is put in, its run holds an `img` with these.
PICTURE_ATTRIBUTES = ("src", "alt", "style", "width", "height")


class Look(NamedTuple):
    """What a run takes from the elements around it."""

    style: str = ""
    position: str = ""
    language: str = ""
    small: bool = False
    keeps_lines: bool = False


def classes(element: Element) -> list[str]:
    return element.get("class", "").split()


def paragraph(style: str, content: str, *, keep: bool = False, new_page: bool = False) -> str:
    flow = "<w:keepNext/>" * keep + "<w:pageBreakBefore/>" * new_page
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{flow}</w:pPr>{content}</w:p>'


def bookmark_name(anchor: str) -> str:
    """Word allows 40 letters, digits and underscores, and hides a name that starts with an underscore."""
    return "_" + re.sub(r"\W", "_", anchor)[:39]


def link(anchor: str, content: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark_name(anchor)}">{content}</w:hyperlink>'


def equation(line: Element) -> str:
    return f"<m:oMath>{line.get('data-omml')}</m:oMath>"


def runs(element: Element, look: Look) -> str:
    pieces = [piece for piece in _pieces(element, look, outermost=True) if piece]
    if len(pieces) == 1 and pieces[0].startswith("<m:oMath>"):
        # Word would centre an equation that is alone in its paragraph, whatever the style says.
        pieces.append(_run("\u200b", look))
    return "".join(pieces)


def _pieces(element: Element, look: Look, *, outermost: bool = False) -> Iterator[str]:
    texts = [element.text or "", *(child.tail or "" for child in element)]
    if outermost:
        texts[0] = texts[0].lstrip(" \n")
        texts[-1] = texts[-1].rstrip(" \n")
    yield _run(texts[0], look)
    for child, tail in zip(element, texts[1:], strict=True):
        yield from _child(child, look)
        yield _run(tail, look)


def _child(element: Element, look: Look) -> Iterator[str]:
    tag, kinds = str(element.tag), classes(element)
    if "data-omml" in element.attrib:
        yield equation(element)
    elif tag == "br":
        yield BREAK
    elif tag == "img":
        stated = (f'{name}="{escape(element.get(name, ""))}"' for name in PICTURE_ATTRIBUTES)
        yield f"<w:r><img {' '.join(stated)}/></w:r>"
    elif tag == "a" and element.get("href", "").startswith("#"):
        yield link(element.get("href", "")[1:], "".join(_pieces(element, look)))
    elif "ordinal" in kinds:
        yield runs(element, look) + TAB
    elif "under" in kinds or "beside" in kinds:
        style = "SmallSecondLanguage" if look.small else "SecondLanguage"
        yield BREAK * ("under" in kinds)
        yield from _pieces(element, look._replace(style=style, language=element.get("lang", "")))
    elif tag not in UNPRINTED:
        style, position = CHARACTER_STYLES.get(tag, look.style), POSITIONS.get(tag, look.position)
        yield from _pieces(element, look._replace(style=style, position=position))


def _run(text: str, look: Look) -> str:
    if not text:
        return ""
    font = ""
    if look.style:
        font += f'<w:rStyle w:val="{look.style}"/>'
    if look.position:
        font += f'<w:vertAlign w:val="{look.position}"/>'
    if look.language:
        font += f'<w:lang w:val="{language_tag(look.language)}"/>'
    lines = text.split("\n") if look.keeps_lines else [text]
    content = "<w:br/>".join(
        f'<w:t xml:space="preserve">{escape(SPACES.sub(" ", each))}</w:t>' for each in lines
    )
    return f"<w:r><w:rPr>{font}</w:rPr>{content}</w:r>" if font else f"<w:r>{content}</w:r>"
