"""Making a PDF note, and reading it back with a library that had no part in making it."""

import io
import re

import pypdfium2

from calcsheet.note.content.cover import issue_of
from calcsheet.note.pdf.document import note_pdf
from calcsheet.note.pdf.workers import Workshop
from calcsheet.note.style import choose_style
from tests.support.printed_page import PrintedPage

MM = 25.4 / 72
BUNDLED = re.compile(r"[A-Z]{6}\+(STIXTwo(Text|Math)|LiberationSans|CalcsheetSymbols)")
HEADING = {"code": "2026-14", "organization": "Example Ltd", "date": "2026-03-15"}


def pdf_of(trace, lang, *, workshop=None, **style):
    return note_pdf(issue_of(trace), choose_style(lang, **style), workshop or Workshop())


def pages_of(content):
    return [PrintedPage(page) for page in pypdfium2.PdfDocument(content)]


def box(item):
    """Left, top, right and bottom, in mm from the page's top left corner."""
    return tuple(MM * item[side] for side in ("x0", "top", "x1", "bottom"))


def letters(page, left=0, top=0, right=210, bottom=297):
    """The text inside a rectangle, in the order in which it was set, without its spaces."""
    inside = (
        char["text"]
        for char in page.chars
        if left <= MM * (char["x0"] + char["x1"]) / 2 <= right
        and top <= MM * (char["top"] + char["bottom"]) / 2 <= bottom
    )
    return squeezed("".join(inside))


def squeezed(text):
    return re.sub(r"\s", "", text)


def assert_text_keeps_its_place(pages, block_tops):
    """Between the frame's sides, and out of the clear strips inside them and above the block."""
    for number, page in enumerate(pages[1:]):
        block = block_tops[min(number, 1)]
        for char in page.chars:
            left, top, right, bottom = box(char)
            assert BUNDLED.match(char["fontname"])
            if not char["text"].isspace() and char["upright"] and 14 < (top + bottom) / 2 < block:
                assert left > 24.5 and right < 200.5 and bottom < block - 9, (
                    number,
                    char["text"],
                    left,
                    bottom,
                )
            assert left > 7.5 and right < 205.3 and top > 5 and bottom < 297


def png(colour="blue", size=(40, 20), kind="PNG", mode="RGB"):
    from PIL import Image

    content = io.BytesIO()
    Image.new("RGB", size, colour).convert(mode).save(content, kind)
    return content.getvalue()
