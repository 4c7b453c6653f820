"""The title page, and the section whose headers hold the frame and the title block."""

import re
from typing import Any

from docx.document import Document
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import OxmlElement, parse_xml
from docx.section import Section, _Footer, _Header
from docx.shared import Mm, Pt
from docx.text.paragraph import Paragraph
from lxml import etree

from calcsheet.language import Phrase
from calcsheet.note.docx.placed import PAGE_HEIGHT, PAGE_WIDTH, read_pages
from calcsheet.note.docx.portable_svg import declarations, millimetres
from calcsheet.note.docx.shapes import STYLE, Draughtsman
from calcsheet.note.html.markup import Renderer

SIDES = ("top", "right", "bottom", "left")
PAGE_RULE = re.compile(r"@page\s*([\w:-]*)\s*\{([^{}]*)")
# The footer stands in the gap between the text and the title block. Its height, and its line's, in mm.
FOOTER_HEIGHT, FOOTER_LINE = 9, 3
FOOTER_SIZE = Pt(6.5)
# It is based on no other, so that an office's styles leave the frame alone. Its size suits a sheet's
# number, since LibreOffice may drop a field's own.
FRAME_STYLE = (
    f'<w:style {nsdecls("w")} w:type="paragraph" w:customStyle="1" w:styleId="{STYLE}">'
    '<w:name w:val="Title Block"/><w:pPr><w:spacing w:before="0" w:after="0"/><w:ind w:firstLine="0"/>'
    '</w:pPr><w:rPr><w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/><w:noProof/><w:sz w:val="18"/>'
    "</w:rPr></w:style>"
)


def frame_document(document: Document, printer: Renderer, context: dict[str, Any], sheets: int) -> None:
    """`document` has no text, `context` is the note's cover, and `sheets` is how many are expected."""
    title_page, first_frame, later_frame = read_pages(printer.render("frames.html", **context))
    first, later = _margins(printer, context["project"]["layout"])
    notice = printer.voice.plain(Phrase("block.editable_copy"))
    document.styles.element.append(parse_xml(FRAME_STYLE))

    document.add_section()
    title, body = document.sections
    _set_page(title, later | {"bottom": 15}, first_number=0)
    _set_page(body, later, first_number=1)
    body.different_first_page_header_footer = True
    _write_footer(title.footer, notice)
    _write_footer(body.footer, notice)
    _write_footer(body.first_page_footer, notice, raised=first["bottom"] - later["bottom"])

    draughtsman = Draughtsman(context["project"]["first_page"], sheets)
    draughtsman.draw(first_frame, _own_paragraph(body.first_page_header), sheet=1)
    draughtsman.draw(later_frame, _own_paragraph(body.header), sheet=2)
    draughtsman.draw(title_page, document.paragraphs[-1], sheet=0)


def text_width(printer: Renderer, layout: str) -> float:
    _, margins = _margins(printer, layout)
    return PAGE_WIDTH - margins["left"] - margins["right"]


def _margins(printer: Renderer, layout: str) -> tuple[dict[str, float], dict[str, float]]:
    """Of the first sheet and of the later ones, as the style sheets give them to the PDF."""
    css = "".join(printer.render(name) for name in ("sheets.css", "office.css"))
    rules = PAGE_RULE.findall(re.sub(r"(?s)/\*.*?\*/", "", css))

    def of(*pages: str) -> dict[str, float]:
        margins = dict.fromkeys(SIDES, 20.0)
        for rule in (rule for page in pages for name, rule in rules if name == page):
            for key, value in declarations(rule).items():
                lengths = value.split()
                all_four = [*lengths, lengths[1]] if len(lengths) == 3 else (lengths * 4)[:4]
                for side, length in zip(SIDES, map(millimetres, all_four), strict=True):
                    if key in ("margin", f"margin-{side}") and length is not None:
                        margins[side] = length
        return margins

    return (of("", "iso"), of("", "iso")) if layout == "iso" else (of("", "front", "front:first"), of(""))


def _set_page(section: Section, margins: dict[str, float], first_number: int) -> None:
    section.page_width, section.page_height = Mm(PAGE_WIDTH), Mm(PAGE_HEIGHT)
    for side, margin in margins.items():
        setattr(section, f"{side}_margin", Mm(margin))
    section.gutter, section.header_distance = Mm(0), Mm(5)
    section.footer_distance = Mm(max(0, margins["bottom"] - FOOTER_HEIGHT))
    numbering = OxmlElement("w:pgNumType", {qn("w:start"): str(first_number)})
    preceding: etree._Element = section._sectPr.get_or_add_pgMar()
    preceding.addnext(numbering)


def _own_paragraph(story: _Header | _Footer) -> Paragraph:
    story.is_linked_to_previous = False
    paragraph: Paragraph = story.paragraphs[0]
    paragraph._p.style = STYLE
    return paragraph


def _write_footer(footer: _Footer, notice: str, raised: float = 0) -> None:
    """A section has one bottom margin, so it is a taller footer that makes room for a taller title block."""
    paragraph = _own_paragraph(footer)
    paragraph.add_run(notice).font.size = FOOTER_SIZE
    paragraph.paragraph_format.line_spacing = Mm(FOOTER_LINE)
    paragraph.paragraph_format.space_before = Mm(FOOTER_HEIGHT - FOOTER_LINE)
    if raised > 0:
        spacer = footer.add_paragraph()
        spacer._p.style = STYLE
        spacer.paragraph_format.line_spacing = Mm(raised)
