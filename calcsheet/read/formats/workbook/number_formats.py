"""What a cell's number format makes a person see."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

from calcsheet.errors import Place
from calcsheet.read.formats.decoding import tidy
from calcsheet.read.formats.table.cells import Cell
from calcsheet.read.spelling import is_dash
from calcsheet.read.values.numbers import is_unit

TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[\$(?P<currency>[^\]-]*)[^\]]*\]|(?P<condition>\[[<>=][^\]]*\])'
    r"|\[[^\]]*\]|[_*].|(?P<figures>General|@|[0#?][0#?.,]*(?:E[-+]0+)?%?|\.[0#?]+)|(?P<plain>.)",
    re.IGNORECASE,
)
DATE_CODES = frozenset("dmyhsDMYHS")
EVERY_DIGIT = Context(prec=700, rounding=ROUND_HALF_UP)


class SignFormat(NamedTuple):
    """A format has one for positive numbers, and may have others for negative ones, zero and text."""

    before: str = ""
    figures: str = ""
    after: str = ""
    is_date: bool = False
    is_split: bool = False  # text stands among the figures, as in 00-00
    has_condition: bool = False


@lru_cache(maxsize=1024)
def sections_of(layout: str) -> tuple[SignFormat, ...]:
    sections = [SignFormat()]
    for token in TOKEN.finditer(tidy(layout[:255] or "General")):
        last, text = sections[-1], token[token.lastgroup] if token.lastgroup else ""
        if token["plain"] == ";":
            sections.append(SignFormat())
        elif token["condition"]:
            sections[-1] = last._replace(has_condition=True)
        elif token["figures"]:
            is_split = last.is_split or bool(last.figures)
            sections[-1] = last._replace(figures=last.figures + text, is_split=is_split)
        elif token["plain"] in DATE_CODES:
            sections[-1] = last._replace(is_date=True)
        elif last.figures:
            sections[-1] = last._replace(after=last.after + text)
        else:
            sections[-1] = last._replace(before=last.before + text)
    return tuple(sections)


def text_cell(text: str, layout: str, place: Place) -> Cell:
    sections = sections_of(layout)
    section = sections[-1]
    if is_dash(text) or (section.figures != "@" and len(sections) < 4):
        return Cell(text, place)
    if section.figures != "@":
        return Cell(text, place, flaw="format_hides_value")
    return Cell(f"{section.before}{text}{section.after}".strip(), place)


def number_cell(value: float, layout: str, place: Place) -> Cell:
    cell = Cell(f"{value:.15g}", place, exact=True)
    if layout == "General":
        return cell
    sections = [each for each in sections_of(layout) if each.figures != "@"] or [
        SignFormat(figures="General")
    ]
    position = 1 if value < 0 else 2 if value == 0 else 0
    section = sections[position if position < len(sections) else 0]
    words = (section.before + section.after).strip()
    is_blank = not section.figures and value != 0
    is_uncertain = any(each.has_condition for each in sections) and len({each[:3:2] for each in sections}) > 1
    if is_blank or is_uncertain or section.figures.endswith(","):  # a last comma divides by 1000
        cell.flaw = "format_hides_value"
    elif section.is_split:
        cell.label_flaw = "format_hides_value"
    else:
        cell.label = f"{section.before}{_figures(value, section.figures)}{section.after}".strip()
    if is_unit(words):
        cell.unit = words
    elif (
        cell.label
        and section.figures
        and (re.search(r"\w", section.before) or re.match(r" ?\d", section.after))
    ):
        cell.text, cell.exact = cell.label, False  # such as "B"0 for a concrete
    elif re.search(r"[^\W\d]", words):
        cell.unit = words  # the reader of values refuses it by name
    return cell


def _figures(value: float, figures: str) -> str:
    match = re.fullmatch(r"[#?,]*(0*)(?:\.(0*)([#?]*))?", figures)
    if match is None:
        return f"{value:.15g}"
    least, most = len(match[2] or ""), len(match[2] or "") + len(match[3] or "")
    rounded = EVERY_DIGIT.quantize(Decimal(f"{value:.15g}"), Decimal(10) ** -most)
    whole, _, fraction = f"{rounded:f}".partition(".")
    return f"{whole.zfill(len(match[1]))}.{fraction.rstrip('0').ljust(least, '0')}".rstrip(".")
