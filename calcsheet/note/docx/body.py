"""The HTML that the templates render, as the paragraphs and tables of a Word document.

They are written as XML text, since python-docx's objects are too slow for a table of a thousand members.
"""

import base64
import io
import re
from collections.abc import Collection, Iterator, Sequence
from itertools import count, groupby

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.text.run import Run
from lxml import etree

from calcsheet.note.docx.paragraphs import (
    PICTURE,
    TAB,
    UNPRINTED,
    Element,
    Look,
    bookmark_name,
    classes,
    link,
    paragraph,
    runs,
)
from calcsheet.note.docx.pictures import add_picture
from calcsheet.note.docx.tables import numbered_equation, table
from calcsheet.note.pictures import data_uri
from calcsheet.note.stages import Stage, Watcher, counted

SVG = "image/svg+xml"
DRAWING = re.compile(r"<svg\b.*?</svg>", re.DOTALL)
HEADINGS = {"h1": "Heading1", "h2": "Heading2", "h3": "Heading3"}
PARAGRAPHS = {"p", "li", "figcaption", "h4", "h5", "h6", *HEADINGS}
BLOCKS = {"table", "figure", *PARAGRAPHS}
# By the classes of note.css. The first that fits is taken.
PARAGRAPH_STYLES = (
    ({"verdict"}, "Verdict"),
    ({"lead"}, "EquationLead"),
    ({"where"}, "Where"),
    ({"item", "small"}, "SmallBullet"),
    ({"item"}, "ListBullet"),
    ({"numbered", "small"}, "SmallList"),
    ({"numbered"}, "List"),
    ({"caption"}, "Caption"),
    ({"small"}, "SmallText"),
    ({"footnote"}, "SmallText"),
)
TAG_STYLES = HEADINGS | {"li": "ListBullet", "figcaption": "FigureCaption"}
SMALL = {"small", "footnote", "caption"}
KEPT_WITH_NEXT, KEPT_WITH_PREVIOUS = {"introduction", "caption"}, {"first", "outcome", "footnote"}


def append_body(document: Document, html: str, page_starts: Collection[str], watcher: Watcher) -> None:
    """`page_starts` are the ids of the headings that start a page."""
    last_section = document.element.body.sectPr
    for xml in _BodyWriter(page_starts).write(list(_blocks(_parsed(html)))):
        for block in list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>")):
            last_section.addprevious(block)
    places = list(document.element.body.iter(PICTURE))
    for place in counted(places, len(places), Stage.DRAWING, watcher):
        run = place.getparent()
        run.remove(place)
        _insert_picture(Run(run, document), place.get("source"), place.get("description"))


def _insert_picture(run: Run, source: str, description: str) -> None:
    kind, _, encoded = source.partition(";base64,")
    if kind == f"data:{SVG}":
        add_picture(run, base64.b64decode(encoded).decode(), description)
    elif kind in ("data:image/png", "data:image/jpeg"):
        run.add_picture(io.BytesIO(base64.b64decode(encoded)))
    else:
        run.text = description


def _parsed(html: str) -> Element:
    # A drawing is packed first, or the parser would put the names of its attributes into lower case.
    html = DRAWING.sub(lambda svg: f'<img src="{data_uri(svg[0].encode(), SVG)}">', html)
    parser = etree.HTMLParser(remove_comments=True, huge_tree=True)
    return etree.fromstring(f"<body>{html}</body>", parser)[0]


def _blocks(container: Element) -> Iterator[Element]:
    """Wrappers are opened, and what stands loose between the blocks becomes a paragraph."""
    loose = container.makeelement("p")
    loose.text = container.text
    for child in list(container):
        is_block = child.tag in BLOCKS or "entry" in classes(child)
        if is_block or child.tag == "div" or next(child.iter(*BLOCKS), None) is not None:
            yield from _unless_empty(loose)
            loose = container.makeelement("p")
            loose.text = child.tail
            yield from [child] if is_block else _blocks(child)
        else:
            loose.append(child)
    yield from _unless_empty(loose)


def _unless_empty(loose: Element) -> Iterator[Element]:
    etree.strip_elements(loose, *UNPRINTED, with_tail=False)
    if len(loose) or (loose.text or "").strip():
        yield loose


class _BodyWriter:
    def __init__(self, page_starts: Collection[str]) -> None:
        self._page_starts, self._bookmarks = page_starts, count(1)

    def write(self, blocks: Sequence[Element]) -> Iterator[str]:
        pairs = zip(blocks, [*blocks[1:], None], strict=True)
        for is_entry, group in groupby(pairs, key=lambda pair: "entry" in classes(pair[0])):
            if is_entry:
                yield _contents([entry for entry, _ in group])
            else:
                yield from (self._block(block, following) for block, following in group)

    def _block(self, block: Element, following: Element | None) -> str:
        after = set() if following is None else set(classes(following))
        keep = bool(after & KEPT_WITH_PREVIOUS or KEPT_WITH_NEXT.intersection(classes(block)))
        if block.tag == "figure":
            return self._figure(block)
        if block.tag == "table":
            written = table(block, keep=keep)
        elif "formula" in classes(block) and block.find("math") is not None:
            written = numbered_equation(block, keep=keep)
        else:
            return self._paragraph(block, "TocHeading" if "entry" in after else "", keep=keep)
        # Word joins tables that touch, and ends a document with a paragraph.
        needs_gap = following is None or following.tag == "table" or "formula" in after
        return written + paragraph("TableText", "") * needs_gap

    def _figure(self, figure: Element) -> str:
        caption = figure.find("figcaption")
        for picture in figure.iter("img"):
            if caption is not None and not picture.get("alt"):
                picture.set("alt", " ".join(" ".join(map(str, caption.itertext())).split()))
        return "".join(self._paragraph(each, "" if each is caption else "Figure") for each in _blocks(figure))

    def _paragraph(self, block: Element, style: str = "", *, keep: bool = False) -> str:
        kinds, anchor = set(classes(block)), block.get("id")
        by_class = (name for needed, name in PARAGRAPH_STYLES if needed <= kinds)
        style = style or TAG_STYLES.get(str(block.tag)) or next(by_class, "BodyText")
        small = bool(kinds & SMALL) or block.tag == "figcaption"
        look = Look("Strong" if "fails" in kinds else "", small=small, keeps_lines="basis" in kinds)
        content = runs(block, look)
        if anchor:
            number = next(self._bookmarks)
            start = f'<w:bookmarkStart w:id="{number}" w:name="{bookmark_name(anchor)}"/>'
            content = f'{start}{content}<w:bookmarkEnd w:id="{number}"/>'
        return paragraph(style, content, keep=keep, new_page=anchor in self._page_starts)


def _contents(entries: Sequence[Element]) -> str:
    """A field. Only a word processor knows the pages, so the entries stored in it have no numbers yet."""
    levels = [2 if "inner" in classes(entry) else 1 for entry in entries]
    lines = []
    for entry in entries:
        anchor = entry.get("href", "").removeprefix("#")
        page = _field_start(f"PAGEREF {bookmark_name(anchor)} \\h") + _field_mark("end")
        lines.append(link(anchor, runs(entry, Look()) + TAB + page))
    lines[0] = _field_start(f'TOC \\o "1-{max(levels)}" \\h \\z') + lines[0]
    lines[-1] += _field_mark("end")
    return "".join(paragraph(f"Toc{level}", line) for level, line in zip(levels, lines, strict=True))


def _field_start(instruction: str) -> str:
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return _field_mark("begin") + code + _field_mark("separate")


def _field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'
