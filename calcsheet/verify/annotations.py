"""What lies over a note's pages: links, electronic signatures, and anything else."""

import io
from typing import Any, NamedTuple

import pikepdf

POINTS_PER_MM = 72 / 25.4
# In mm. A signature may cover what is in the margin for binding, and in the title block.
BINDING_MARGIN = 20
BLOCK_TOPS = {"gost": (50, 25), "iso": (42, 42)}  # on the first sheet, and on later ones
DEEPEST_FIELD = 20


class Annotations(NamedTuple):
    """The indices of pages."""

    drawn_over: set[int]
    signed: set[int]
    hidden_by_signature: set[int]


def annotations_of(content: bytes, layout: str) -> Annotations:
    found = Annotations(set(), set(), set())
    with pikepdf.open(io.BytesIO(content)) as pdf:
        for index, page in enumerate(pdf.pages):
            marks = page.obj.get("/Annots")
            for mark in marks.as_list() if isinstance(marks, pikepdf.Array) else ():
                if _is_signature(mark):
                    found.signed.add(index)
                    # The title page has no results.
                    if index and _covers_text(content, index, mark, BLOCK_TOPS[layout][index > 1]):
                        found.hidden_by_signature.add(index)
                elif not _is_link(mark):
                    found.drawn_over.add(index)
    return found


def _is_link(mark: object) -> bool:
    return isinstance(mark, pikepdf.Dictionary) and mark.get("/Subtype") == "/Link" and "/AP" not in mark


def _is_signature(mark: Any) -> bool:
    """A widget is its own field, or else takes its type from the nearest parent that has one."""
    if not isinstance(mark, pikepdf.Dictionary) or mark.get("/Subtype") != "/Widget":
        return False
    for _ in range(DEEPEST_FIELD):
        if not isinstance(mark, pikepdf.Dictionary):
            break
        if "/FT" in mark:
            return bool(mark.FT == "/Sig")
        mark = mark.get("/Parent")
    return False


def _covers_text(content: bytes, index: int, widget: Any, block_top: float) -> bool:
    import pypdfium2

    try:
        x1, y1, x2, y2 = map(float, widget.Rect)
        left, bottom = max(min(x1, x2), BINDING_MARGIN * POINTS_PER_MM), min(y1, y2)
        right, bottom, top = max(x1, x2), max(bottom, block_top * POINTS_PER_MM), max(y1, y2)
        if left >= right or bottom >= top:
            return False
        with pypdfium2.PdfDocument(content) as document:
            return bool(document[index].get_textpage().get_text_bounded(left, bottom, right, top).strip())
    except (AttributeError, TypeError, ValueError, pypdfium2.PdfiumError):
        return True  # there is no telling where a viewer would draw it
