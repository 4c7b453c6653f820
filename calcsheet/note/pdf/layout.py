"""HTML into pages, by WeasyPrint. Whatever it would only warn of is an error here."""

import atexit
import gc
import logging
import re
import shutil
import sys
import threading
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout
from functools import cache, lru_cache
from importlib import metadata
from io import StringIO
from pathlib import Path
from typing import Any

from calcsheet.errors import failure
from calcsheet.note.fonts import FACES
from calcsheet.note.html.markup import Renderer, renderer
from calcsheet.note.html.typefaces import in_one_typeface
from calcsheet.note.pdf.font_folder import new_font_folder
from calcsheet.note.pdf.fragment import Fragment, PageMarks, Rectangle
from calcsheet.note.pdf.glyphs import GLYPH_MATH, as_letters
from calcsheet.note.pdf.windows import pango_from_wheel
from calcsheet.note.style import Style
from calcsheet.resources import FONTS
from calcsheet.trace.record import MemberTrace

POINTS_PER_PIXEL = 0.75
GARBAGE_WORTH_COLLECTING = 300_000
# Fonts are subset again when the fragments are joined, so this costs time and changes nothing.
HARMLESS = "Using fontTools instead of HarfBuzz-Subset"
# A line end before a block shows nothing, and would cost a box.
IDLE_SPACE = re.compile(r"\n+(?=</?(?:p|h[123]|table|thead|tr|figure|a class=\"entry)\b)")
# WeasyPrint's font map and its log are shared by the whole process.
_one_at_a_time = threading.Lock()


@contextmanager
def _no_search_for_libraries() -> Iterator[None]:
    """WeasyPrint tries the libraries' Windows names first, and on Linux Python runs a compiler to find each.

    That is much of its import time, and the Linux names that follow need no search.
    """
    import ctypes.util

    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = search


@cache
def weasyprint() -> Any:
    try:
        # Without Pango it prints a page of advice of its own; and it warns of a machine with no fonts.
        with (
            pango_from_wheel(),
            _no_search_for_libraries(),
            redirect_stdout(StringIO()),
            warnings.catch_warnings(action="ignore"),
        ):
            import weasyprint as module
    except (ImportError, OSError) as error:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        raise failure(f"no_pango.{system}", detail=str(error)[:200]) from error
    return module


def pdf_renderer(style: Style) -> Renderer:
    """Its symbols are private characters, which only the PDF's own font can show."""
    return renderer(style, GLYPH_MATH)


def is_loaded() -> bool:
    return "weasyprint" in sys.modules


def engine_version(members: Iterable[MemberTrace]) -> str:
    """The libraries on which the look of these members' pages depends."""
    version = weasyprint().__version__
    from weasyprint.text.ffi import pango

    charts = f", matplotlib {metadata.version('matplotlib')}" if any(each.charts for each in members) else ""
    return f"WeasyPrint {version}, Pango {pango.pango_version()}{charts}"


@cache
def _fetcher() -> Any:
    """It reads the bundled fonts and data: URIs, and nothing else."""
    library = weasyprint()

    class Bundled(library.URLFetcher):  # type: ignore[name-defined,misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            scheme, _, face = url.partition(":")
            if scheme == "font" and face in FACES:
                return library.urls.URLFetcherResponse(url, (FONTS / FACES[face].file).read_bytes())
            return super().fetch(url, headers)

    return Bundled(allowed_protocols={"data"})


@cache
def _font_configuration() -> Any:
    configuration = weasyprint().text.fonts.FontConfiguration()
    # WeasyPrint's own folder may have any name, and goes only with a last collection, which we skip.
    configuration._folder = new_font_folder()
    atexit.register(_remove_fonts, configuration._folder)
    return configuration


def _remove_fonts(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    if folder.exists():  # Windows keeps the files until Pango lets go of them
        _style_sheet.cache_clear()
        _font_configuration.cache_clear()
        gc.unfreeze()
        gc.collect()
        shutil.rmtree(folder, ignore_errors=True)


@lru_cache(maxsize=4)
def _style_sheet(style: Style) -> Any:
    printer = pdf_renderer(style)
    css = printer.render("fonts.css", faces=FACES, sources={face: f"font:{face}" for face in FACES})
    css += printer.render("note.css") + printer.render("sheets.css") + printer.render("office.css")
    return weasyprint().CSS(string=str(css), font_config=_font_configuration(), url_fetcher=_fetcher())


@contextmanager
def _strictly() -> Iterator[None]:
    complaints: list[str] = []

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if not record.getMessage().startswith(HARMLESS):
                complaints.append(record.getMessage()[:300])

    logger, collector = weasyprint().LOGGER, Collector(logging.WARNING)
    with _one_at_a_time:
        logger.addHandler(collector)
        try:
            yield
        finally:
            logger.removeHandler(collector)
    if complaints:
        _style_sheet.cache_clear()  # or its own complaints would not be heard a second time
        raise failure("layout_failed", detail="; ".join(list(dict.fromkeys(complaints))[:3]))


def lay_out(body: str, style: Style, layout: str, kind: str) -> Fragment:
    """`layout` and `kind` become the classes by which the style sheet picks the page's margins."""
    printer, body = pdf_renderer(style), IDLE_SPACE.sub("", body)
    html = f'<!DOCTYPE html><html lang="{printer.voice.main.code}"><body class="{layout} {kind}">'
    html += in_one_typeface(str(body))
    with _strictly():
        # The previous fragment's boxes are all garbage by now, so this is the cheapest moment to free them.
        if gc.get_count()[0] > GARBAGE_WORTH_COLLECTING:
            gc.collect(0)
        source = weasyprint().HTML(string=html, url_fetcher=_fetcher())
        document = source.render(font_config=_font_configuration(), stylesheets=[_style_sheet(style)])
        marks = [_marks(page) for page in document.pages]
        for page in document.pages:
            page.links = []  # their targets may be in other fragments, so the joining adds them
        return Fragment(document.write_pdf(), marks)


def _marks(page: Any) -> PageMarks:
    def rectangle(left: float, top: float, right: float, bottom: float) -> Rectangle:
        x1, y1, x2, y2 = (
            round(POINTS_PER_PIXEL * n, 2) for n in (left, page.height - bottom, right, page.height - top)
        )
        return x1, y1, x2, y2

    return PageMarks(
        [(name, rectangle(*place)) for name, place in page.anchors.items()],
        [(target, rectangle(*place)) for kind, target, place, _ in page.links if kind == "internal"],
        [
            (level, " ".join(as_letters(label).split()), rectangle(x, y, x, y)[3])
            for level, label, (x, y), _ in page.bookmarks
        ],
    )
