"""The HTML that the templates render, as the paragraphs and tables of a Word document.

They are written as XML text, since python-docx's objects are too slow for a table of a thousand members.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import chain, count, groupby, pairwise

from calcsheet.note.docx.blocks import blocks_in, blocks_of_html
from calcsheet.note.docx.paragraphs import TAB, Element, Look, bookmark_name, classes, link, paragraph, runs
from calcsheet.note.docx.sheet_numbers import LAST_SHEET
from calcsheet.note.docx.tables import numbered_equation, table

HEADINGS = {"h1": "Heading1", "h2": "Heading2", "h3": "Heading3"}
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


def body_xml(sections: Iterable[str], page_starts: Collection[str]) -> Iterator[str]:
    """A block at a time, so that only one section is held. `page_starts` are the ids of headings."""
    blocks = chain.from_iterable(map(blocks_of_html, sections))
    return with_last_sheet_marked(_BodyWriter(page_starts).write(blocks))


def with_last_sheet_marked(blocks: Iterable[str]) -> Iterator[str]:
    """LibreOffice takes the count of sheets from the mark, and would drop it with an empty paragraph."""
    held = ""
    for xml in blocks:
        if "</w:t>" in xml:
            yield held
            held = ""
        held += xml
    end = held.index("</w:p>", held.rindex("</w:t>"))
    mark = f'<w:bookmarkStart w:id="0" w:name="{LAST_SHEET}"/><w:bookmarkEnd w:id="0"/>'
    yield held[:end] + mark + held[end:]


class _BodyWriter:
    def __init__(self, page_starts: Collection[str]) -> None:
        self._page_starts, self._bookmarks = page_starts, count(1)

    def write(self, blocks: Iterable[Element]) -> Iterator[str]:
        pairs = ((block, after) for block, after in pairwise(chain(blocks, [None])) if block is not None)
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
        needs_gap = (
            following is None or following.tag == "table" or ("formula" in after and "run-in" not in after)
        )
        return written + paragraph("TableText", "") * needs_gap

    def _figure(self, figure: Element) -> str:
        caption = figure.find("figcaption")
        for picture in figure.iter("img"):
            if caption is not None and not picture.get("alt"):
                picture.set("alt", " ".join(" ".join(map(str, caption.itertext())).split()))
        return "".join(
            self._paragraph(each, "" if each is caption else "Figure") for each in blocks_in(figure)
        )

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
