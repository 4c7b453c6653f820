"""What can be compared of a PDF's pages: their text, their number of shapes, and their looks."""

from dataclasses import dataclass, field

DEEPEST_GROUP = 15
PIXELS_PER_POINT = 2
LEAST_CONTRAST = 128  # of 255


@dataclass
class Page:
    text: str
    shapes: int  # so that a patch painted over the text is noticed
    lines: str = field(compare=False)


def pages_of(content: bytes) -> list[Page]:
    import pypdfium2

    pages = []
    try:
        with pypdfium2.PdfDocument(content) as document:
            for page in document:
                # Programs group shapes as they like, so a group counts only if it is too deep to look into.
                shapes = sum(
                    each.level >= DEEPEST_GROUP - 1
                    if each.type == pypdfium2.raw.FPDF_PAGEOBJ_FORM
                    else each.type != pypdfium2.raw.FPDF_PAGEOBJ_TEXT
                    for each in page.get_objects(max_depth=DEEPEST_GROUP)
                )
                lines = page.get_textpage().get_text_range()
                pages.append(Page("".join(lines.split()), shapes, lines))
                page.close()
    except pypdfium2.PdfiumError:
        pass  # the pages that could be read are compared, and their number differs
    return pages


def look_alike(one: bytes, other: bytes, index: int) -> bool:
    """A program that saves a page again rounds its coordinates, so ink may move by a pixel."""
    import pypdfium2
    from PIL import ImageChops, ImageFilter

    with pypdfium2.PdfDocument(one) as first, pypdfium2.PdfDocument(other) as second:
        pages = first[index], second[index]
        if any(abs(a - b) > 1 for a, b in zip(*(page.get_size() for page in pages), strict=True)):
            return False
        pictures = [
            page.render(PIXELS_PER_POINT, grayscale=True, draw_annots=False).to_pil().copy() for page in pages
        ]
    return not any(
        any(ImageChops.subtract(a.filter(ImageFilter.MinFilter(3)), b).histogram()[LEAST_CONTRAST:])
        for a, b in (pictures, pictures[::-1])
    )
