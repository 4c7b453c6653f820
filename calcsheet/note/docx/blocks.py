"""HTML as a flat run of paragraphs, tables and figures, which is all that Word's text can hold."""

import re
from collections.abc import Iterator

from lxml import etree

from calcsheet.note.docx.paragraphs import UNPRINTED, Element, classes
from calcsheet.note.pictures import data_uri

DRAWING = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
BLOCKS = {"table", "figure", "p", "li", "figcaption", "h1", "h2", "h3", "h4", "h5", "h6"}
ROMAN = (("c", 100), ("xc", 90), ("l", 50), ("xl", 40), ("x", 10), ("ix", 9), ("v", 5), ("iv", 4), ("i", 1))


def blocks_of_html(html: str) -> Iterator[Element]:
    # A drawing is packed first, or the parser would put the names of its attributes into lower case.
    html = DRAWING.sub(lambda svg: f'<img src="{data_uri(svg[0].encode(), "image/svg+xml")}">', html)
    parser = etree.HTMLParser(remove_comments=True, huge_tree=True)
    body = etree.fromstring(f"<body>{html}</body>", parser)[0]
    for inner in body.findall(".//table//table"):
        _open_table(inner)
    for listing in reversed(list(body.iter("ol", "ul"))):
        _open_list(listing)
    return blocks_in(body)


def blocks_in(container: Element) -> Iterator[Element]:
    """Wrappers are opened, and what stands loose between the blocks becomes a paragraph."""
    loose = container.makeelement("p")
    loose.text = container.text
    for child in list(container):
        is_block = child.tag in BLOCKS or "entry" in classes(child)
        if is_block or child.tag == "div" or next(child.iter(*BLOCKS), None) is not None:
            yield from _unless_empty(loose)
            loose = container.makeelement("p")
            loose.text = child.tail
            yield from [child] if is_block else blocks_in(child)
        else:
            loose.append(child)
    yield from _unless_empty(loose)


def has_blocks(element: Element) -> bool:
    return next(element.iterdescendants("div", *BLOCKS), None) is not None


def _unless_empty(loose: Element) -> Iterator[Element]:
    etree.strip_elements(loose, *UNPRINTED, with_tail=False)
    if len(loose) or (loose.text or "").strip():
        yield loose


def _open_table(table: Element) -> None:
    """Of a table in a cell, each row becomes a paragraph."""
    for element in list(table.iter("table", "tr", "td", "th")):
        if element.tag in ("td", "th"):
            element.tag, element.tail = "span", " "
        else:
            element.tag = "div"


def _open_list(listing: Element) -> None:
    """Each item's first paragraph gets the classes that the note's own lists have."""
    number = _whole(listing.get("start"), 1) - 1
    for item in listing.findall("li"):
        blocks = list(blocks_in(item))
        if not blocks or blocks[0].tag != "p" or {"item", "numbered"}.intersection(classes(blocks[0])):
            blocks.insert(0, item.makeelement("p"))
        first, kind = blocks[0], "numbered" if listing.tag == "ol" else "item"
        first.set("class", " ".join([kind, *classes(item), *classes(first)]))
        if listing.tag == "ol":
            number = _whole(item.get("value"), number + 1)
            ordinal = item.makeelement("span", {"class": "ordinal"})
            ordinal.text = _numeral(number, listing.get("type", "1")) + "."
            ordinal.tail, first.text = (first.text or "").lstrip(), None
            first.insert(0, ordinal)
        for block in blocks:
            block.tail = None
        item.tag, item.text, item[:] = "div", None, blocks


def _whole(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() else default


def _numeral(number: int, kind: str) -> str:
    if kind in ("a", "A") and 1 <= number <= 26:
        return chr(ord(kind) + number - 1)
    if kind not in ("i", "I") or not 1 <= number < 400:
        return str(number)
    letters = ""
    for numeral, value in ROMAN:
        times, number = divmod(number, value)
        letters += numeral * times
    return letters.upper() if kind == "I" else letters
