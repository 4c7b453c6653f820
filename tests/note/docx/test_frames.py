import re
import shutil
import subprocess
from pathlib import Path

import docx
import pytest
from docx.oxml.parser import parse_xml
from lxml import etree

from calcsheet.errors import CalcsheetError
from calcsheet.note.content.cover import cover, issue_of
from calcsheet.note.docx.body import body_xml
from calcsheet.note.docx.frames import frame_document
from calcsheet.note.docx.package import PackedText, document_bytes
from calcsheet.note.docx.pictures import Illustrator
from calcsheet.note.html.markup import renderer
from calcsheet.note.pictures import data_uri
from calcsheet.note.style import choose_style
from tests.support.members import DAPPED, changed, trace_of, trace_of_file
from tests.support.office import needs_libreoffice
from tests.support.pdfs import HEADING, box, letters, pages_of, squeezed
from tests.support.running import EXAMPLES, ROOT
from tests.support.word import find

DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="5mm" height="5mm"><circle r="9"/></svg>'
WORD_ONLY = "[not(ancestor::*[local-name()='Fallback'])]"


def framed(trace=None, lang="en", office=None, **heading):
    trace = trace or trace_of(DAPPED, project=HEADING | heading)
    printer, document = renderer(choose_style(lang, office=office)), docx.Document()
    frame_document(document, printer, cover(issue_of(trace), printer.voice), sheets=9)
    return document


def submission():
    return framed(trace_of_file(EXAMPLES / "submission.yaml"), "both")


def stories(document):
    """The title page, the first sheet's header, and that of the later sheets."""
    body = document.sections[-1]
    return document.element, body.first_page_header.part.element, body.header.part.element


def text(story):
    return squeezed("".join(story.xpath("//w:t/text()")))


def word_fields(story):
    """The code in each text box, with braces round a field."""
    marks = {"begin": "{", "separate": "", "end": "}"}
    found = []
    for index, _ in enumerate(story.xpath("//w:txbxContent"), 1):
        inside = f"(//w:txbxContent)[{index}]//w:r{WORD_ONLY}"
        pieces = story.xpath(f"{inside}/w:fldChar/@w:fldCharType | {inside}/w:instrText/text()")
        found.append(squeezed("".join(marks.get(each, each) for each in pieces)))
    return list(filter(None, found))


def office_with(block, css=""):
    Path("office").mkdir()
    Path("office/gost-block.html").write_text(block, "utf-8")
    Path("office/office.css").write_text(css, "utf-8")
    return Path("office")


def test_the_title_page_and_the_blocks_hold_the_heading_as_text():
    title, first, later = stories(submission())
    for words in ("Производственный корпус", "Client JSC", "For construction", "Petrova"):
        assert squeezed(words) in text(title)
    for words in ("2026-14-КЖ.РР2", "14-207", "58-26", "В производство работ"):
        assert squeezed(words) in text(first)
        assert squeezed(words) in text(later)
    assert "Иванов" in text(first)
    assert "Иванов" not in text(later)
    assert [len(each.xpath("//pic:pic")) for each in (title, first, later)] == [2, 1, 0]


def test_the_title_page_tells_of_a_failure():
    failing = trace_of(changed(DAPPED, b=100), project=HEADING)
    assert not failing.ok
    assert "strengthisinadequate" in text(framed(failing).element).lower()
    assert "strengthisinadequate" not in text(framed().element).lower()


def test_the_numbers_are_fields_that_leave_the_title_page_out():
    document = submission()
    _, first, later = stories(document)
    assert word_fields(first) == ["{PAGE}", "{={NUMPAGES}-1}", "{={PAGE}+417}"]
    assert word_fields(later) == ["{PAGE}", "{={PAGE}+417}"]
    assert document.element.xpath("//w:pgNumType/@w:start") == ["0", "1"]


def test_each_field_has_a_stored_result():
    def results(story):
        after = "//w:r[w:fldChar/@w:fldCharType='separate']"
        return story.xpath(f"{after}{WORD_ONLY}/following-sibling::w:r[1]/w:t/text()")

    _, first, later = stories(submission())
    assert results(first) == ["1", "10", "9", "1", "418"]
    assert results(later) == ["2", "2", "419"]


def test_each_shape_has_a_fallback_with_its_words_and_its_place():
    for story in stories(submission()):
        choices = story.xpath("//*[@Requires='wps']")
        assert choices
        for choice in choices:
            (old,) = choice.getnext()[0]
            assert find(old, ".//w:t/text()") == find(choice, ".//w:t/text()")
            offsets = [int(each) / 36000 for each in choice.xpath(".//*[local-name()='posOffset']/text()")]
            margins = re.findall(r"margin-\w+:([-\d.]+)mm", old.get("style"))
            assert list(map(float, margins)) == pytest.approx(offsets, abs=0.01)


def test_every_footer_calls_it_a_copy():
    title, body = submission().sections
    for footer in (title.footer, body.first_page_footer, body.footer):
        assert "Редактируемая копия" in footer.paragraphs[0].text
        assert "The PDF is the document of record" in footer.paragraphs[0].text


def test_a_section_keeps_the_order_of_the_schema():
    order = "headerReference footerReference type pgSz pgMar pgNumType cols titlePg docGrid"
    for section in submission().element.xpath("//w:sectPr"):
        names = [etree.QName(each).localname for each in section]
        rest = [name for name in names if not name.endswith("Reference")]
        assert rest == sorted(rest, key=order.split().index)
        assert names[-len(rest) :] == rest


def test_no_two_drawings_share_an_id_and_the_xml_is_the_same_each_time():
    document = submission()
    assert [each.xml for each in stories(document)] == [each.xml for each in stories(submission())]
    picture = Illustrator(document.part, 175).fill(f'<img src="{data_uri(DOT.encode(), "image/svg+xml")}"/>')
    ids = [
        each
        for story in (*stories(document), parse_xml(picture))
        for each in story.xpath("//*[local-name()='docPr']/@id")
    ]
    assert len(set(ids)) == len(ids) > 50


@pytest.mark.parametrize("code", ['</w:t><b>&amp;"', "{PAGE} {0}", "<div class=page>", "a\u2028b\u00a0c"])
def test_a_users_text_stays_text(code):
    for story in stories(framed(code=code)):
        assert squeezed(code) in text(story)


@pytest.mark.parametrize(("layout", "bottom"), [("gost", 30), ("iso", 47)])
def test_the_margins_are_those_of_the_pdf(layout, bottom):
    body = framed(layout=layout).sections[-1]
    margins = (body.top_margin, body.right_margin, body.bottom_margin, body.left_margin)
    assert [each.mm for each in margins] == pytest.approx([15, 10, bottom, 25], abs=0.02)


def test_a_stored_offices_block_reaches_word():
    office = shutil.copytree(ROOT / "tests/stored/1.0.0/office", Path("office"))
    assert "OfficeGOST" in text(stories(framed(trace_of(DAPPED), office=office))[1])


def test_an_offices_own_lines_curves_and_margins_reach_word():
    block = """{% from "cells.html" import lines %}{{ lines("", "m30 250 h40 v10 l-40 5") }}
    <svg style="left:100mm;top:260mm;width:20mm;height:20mm" viewBox="0 0 2 2"><circle r="1"/></svg>
    <p style="left:3cm;top:270mm">Our <b>own</b> words</p>"""
    document = framed(office=office_with(block, "@page { margin: 20mm 12mm 50mm }"))
    header, body = stories(document)[2], document.sections[-1]
    boxes = [
        [int(each) / 36000 for each in anchor.xpath("*/*[local-name()='posOffset']/text()|*/@cx|*/@cy")]
        for anchor in header.xpath("//wp:anchor")
    ]
    assert boxes[:3] == [[20, 5, 185, 287], [30, 250, 40, 15], [100, 260, 20, 20]]
    assert boxes[3][:2] == [30, 270]
    assert "Ourownwords" in text(header)
    assert (body.left_margin.mm, body.bottom_margin.mm) == pytest.approx((12, 50), abs=0.02)


@pytest.mark.parametrize(
    "block",
    [
        '<div id="number:shet:sans:3"></div>',
        '<img src="data:image/png;base64,AAAA">',
        '<img src="data:image/svg+xml,%3Csvg">',
        '<svg viewBox="0 0 a b"></svg>',
        "</div><div class=page>",
    ],
)
def test_a_block_that_cannot_be_read_is_refused(block):
    with pytest.raises(CalcsheetError, match="layout failed"):
        framed(office=office_with(block))


@needs_libreoffice
def test_libreoffice_numbers_the_sheets_and_keeps_the_text_off_the_block():
    document = submission()
    html = "<p>ZZZ</p>" * 70 + "<table><tr><td>A table ends the note</table>"
    Path("note.docx").write_bytes(document_bytes(document, PackedText(body_xml([html], ()))))
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "note.docx"]
    subprocess.run(command, check=True, capture_output=True, timeout=120)

    title, first, *later = pages_of(Path("note.pdf").read_bytes())
    assert "ZZZ" not in letters(title)
    assert letters(first, 170, 272, 185, 277) == "1"
    assert letters(first, 185, 272, 205, 277) == str(1 + len(later))
    assert [letters(page, 195, 284, 205, 292) for page in later] == [str(2 + n) for n in range(len(later))]
    assert sorted(letters(first, 13, 267, 20, 292)) == sorted("14-207")
    for page, margin in ((first, 55), (later[0], 30)):
        lowest = max(box(each)[3] for each in page.chars if each["text"] == "Z")
        assert 297 - margin - 12 < lowest < 297 - margin + 0.5
