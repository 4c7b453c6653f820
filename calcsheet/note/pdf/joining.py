"""Joins laid-out fragments into one PDF: a frame on each sheet, true sheet numbers, links and bookmarks.

A template leaves room for a number with an element whose id is `number:WHAT:FACE:SIZE`. WHAT is `sheet`,
`sheets`, `page` (in the volume) or the id of the element whose sheet is wanted; SIZE is in mm. Anything may
follow after a colon.
"""

import io
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager

from pikepdf import Array, Dictionary, Name, Object, OutlineItem, Page, Pdf

from calcsheet.errors import failure
from calcsheet.note.fonts import FACES, text_width
from calcsheet.note.pdf.embedding import SharedFonts
from calcsheet.note.pdf.fragment import Fragment, PageMarks

POINTS_PER_MM = 72 / 25.4
DIGIT_HEIGHT = 0.68
PRINTED = 4  # the annotation flag that PDF/A wants


@contextmanager
def join(frames: Fragment, fragments: Sequence[Fragment], first_page: int | None = None) -> Iterator[Pdf]:
    """`frames` has three pages: the title page, the first sheet's frame, and that of the later sheets.

    `first_page` is the title page's number in a volume.
    """
    if len(frames.pages) != 3:
        raise failure("layout_failed", detail="frames.html must make three pages")
    # Copied pages read their streams from their sources, which must stay open until the result is saved.
    with ExitStack() as sources, Pdf.new() as pdf:
        fonts = SharedFonts(pdf)
        for fragment in (frames, *fragments):
            _copy_pages(sources.enter_context(Pdf.open(io.BytesIO(fragment.pdf))), pdf, fonts)
        forms = [_as_form(pdf, pdf.pages[index]) for index in (1, 2)]
        del pdf.pages[1:3]

        pages, marks = (
            list(pdf.pages),
            [frames.pages[0], *(page for fragment in fragments for page in fragment.pages)],
        )
        targets = {name: (sheet, box[3]) for sheet, page in enumerate(marks) for name, box in page.anchors}
        sheets = {name: sheet for name, (sheet, _) in targets.items()} | {"sheets": len(pages) - 1}
        for sheet, (page, own) in enumerate(zip(pages, marks, strict=True)):
            sheets["page"] = (first_page or 1) + sheet
            overlay = _numbers(page, own, sheets, fonts)
            if sheet:
                frame = min(sheet, 2)
                page.Resources.XObject[f"/Frame{frame}"] = forms[frame - 1]
                sheets["sheet"] = sheet
                overlay += f"q /Frame{frame} Do Q\n" + _numbers(page, frames.pages[frame], sheets, fonts)
            page.Contents = Array(
                [pdf.make_stream(b"q\n"), page.Contents, pdf.make_stream(f"\nQ\n{overlay}".encode())]
            )
            links = [
                _link(pdf, box, pages[targets[to][0]], targets[to][1])
                for to, box in own.links
                if to in targets
            ]
            if links:
                page.Annots = Array(links)
        _add_bookmarks(pdf, pages, marks)
        pdf.Root.PageLabels = _page_labels(first_page)
        fonts.embed()
        yield pdf


def _page_labels(first_page: int | None) -> Dictionary:
    """A reader's page counter then shows the page's number in its volume, or else the sheet's own."""
    if first_page:
        return Dictionary(Nums=[0, Dictionary(S=Name.D, St=first_page)])
    return Dictionary(Nums=[0, Dictionary(S=Name.r), 1, Dictionary(S=Name.D)])


def _copy_pages(source: Pdf, pdf: Pdf, fonts: SharedFonts) -> None:
    """All of a fragment's pages and forms share one dictionary of fonts. It is emptied for the copy."""
    own = source.pages[0].Resources.Font
    shared = {key: fonts.adopt(own[key]) for key in sorted(own.keys())}
    for key in shared:
        del own[key]
    pdf.pages.extend(source.pages)
    copied = pdf.copy_foreign(own)
    for key, font in shared.items():
        copied[key] = font


def _as_form(pdf: Pdf, page: Page) -> Object:
    content = page.Contents.read_bytes()
    return pdf.make_stream(
        content, Type=Name.XObject, Subtype=Name.Form, BBox=page.MediaBox, Resources=page.Resources
    )


def _numbers(page: Page, marks: PageMarks, sheets: dict[str, int], fonts: SharedFonts) -> str:
    operations = ""
    for name, (left, bottom, right, top) in marks.anchors:
        if not name.startswith("number:"):
            continue
        try:
            _, what, face, millimetres, *_ = name.split(":")
            number, size, _ = str(sheets[what]), float(millimetres) * POINTS_PER_MM, FACES[face]
        except (KeyError, ValueError):
            raise failure("layout_failed", detail=name) from None
        size = min(size, 0.9 * (right - left) / text_width(number, face))
        page.Resources.Font[f"/{face}"], shown = fonts.encode(number, face)
        x, y = (left + right - size * text_width(number, face)) / 2, (bottom + top - size * DIGIT_HEIGHT) / 2
        operations += f"BT /{face} {size:.2f} Tf {x:.2f} {y:.2f} Td {shown} Tj ET\n"
    return operations


def _destination(page: Page, height: float) -> Array:
    return Array([page.obj, Name.XYZ, 0, height + 20, 0])


def _link(pdf: Pdf, box: Sequence[float], page: Page, height: float) -> Object:
    link = Dictionary(Type=Name.Annot, Subtype=Name.Link, Rect=list(box), Border=[0, 0, 0], F=PRINTED)
    link.Dest = _destination(page, height)
    return pdf.make_indirect(link)


def _add_bookmarks(pdf: Pdf, pages: list[Page], marks: list[PageMarks]) -> None:
    with pdf.open_outline() as outline:
        for page, own in zip(pages, marks, strict=True):
            for level, label, height in own.bookmarks:
                item = OutlineItem(label, _destination(page, height))
                item.is_closed = True
                (outline.root[-1].children if level > 1 and outline.root else outline.root).append(item)
    pdf.Root.PageMode = Name.UseOutlines
