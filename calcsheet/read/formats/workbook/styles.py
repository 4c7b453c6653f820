"""Of a workbook's styles, only what changes a value's meaning: number formats, and struck or raised text."""

import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from openpyxl.styles.numbers import BUILTIN_FORMATS

from calcsheet.read.formats.decoding import tidy
from calcsheet.read.formats.workbook.archive import is_on, tag_of

ESCAPE = re.compile("_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")


class Style(NamedTuple):
    layout: str = "General"
    struck: bool = False


class CellText(NamedTuple):
    text: str
    flaw: str = ""
    takes_font: bool = True  # some of it is in the cell's font, and not in one of its own


def read_styles(root: Element) -> dict[str, Style]:
    """By the number that a cell refers to."""
    layouts = {str(number): layout for number, layout in BUILTIN_FORMATS.items()}
    for each in root.iterfind("{*}numFmts/{*}numFmt"):
        layouts[each.get("numFmtId", "")] = each.get("formatCode", "")
    struck = {
        str(number) for number, font in enumerate(root.iterfind("{*}fonts//{*}font")) if _is_struck(font)
    }
    return {
        str(number): Style(
            layouts.get(each.get("numFmtId", "0"), "General"), each.get("fontId", "0") in struck
        )
        for number, each in enumerate(root.iterfind("{*}cellXfs//{*}xf"))
    }


def read_text(string: Element) -> CellText:
    text, flaw, takes_font = "", "", False
    for part in string:
        tag = tag_of(part)
        if tag not in ("t", "r"):
            continue
        run, font = (
            (part.text or "", None) if tag == "t" else (part.findtext("{*}t", ""), part.find("{*}rPr"))
        )
        if run.strip():
            takes_font = takes_font or font is None
            flaw = flaw or ("" if font is None else _flaw(font, text, run.strip()))
        text += run
    return CellText(plain(text), flaw, takes_font)


def plain(text: str) -> str:
    if "_x" in text:
        text = ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return tidy(text.replace("\r\n", "\n").replace("\r", "\n")).strip()


def _is_struck(font: Element) -> bool:
    return any(is_on(each.get("val", "1")) for each in font.iterfind("{*}strike"))


def _flaw(font: Element, before: str, run: str) -> str:
    if _is_struck(font):
        return "struck_through"
    shift = next((each.get("val") for each in font.iterfind("{*}vertAlign")), None)
    # The index in h₀ and the power in мм² mean what they would mean on the line.
    is_power = run == "2" and before.endswith(("м", "m"))
    if (shift == "superscript" and not is_power) or (shift == "subscript" and before[-1:].isdigit()):
        return "raised_text"
    return ""
