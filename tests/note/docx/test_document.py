"""The note as a Word file."""

import io
import re
import time
import unicodedata
import zipfile
from html import unescape
from pathlib import Path

import docx
import pypdfium2
import pytest
from docx.oxml.ns import nsdecls
from lxml import etree
from openxml_audit import OpenXmlValidator
from PIL import ExifTags, Image

import calcsheet
from calcsheet.note.docx.body import body_xml
from calcsheet.note.pictures import data_uri
from tests.support.members import CASES, CORBEL, changed, trace_of
from tests.support.office import converted_by_libreoffice, needs_libreoffice
from tests.support.pdfs import HEADING, MM, squeezed
from tests.support.running import EXAMPLES, run, run_process, write, write_input
from tests.support.sampling import in_release
from tests.support.word import find, part, styled, text_of

REVISED = HEADING | {"revisions": [{"number": 1, "text": "Crane load revised"}]}
PACKAGE = [changed(CORBEL, mark="K1"), changed(CORBEL, mark="K2", F=900), CASES["crossbar-II"]]
KINDS = [("ru", []), ("en", ["--typical"]), ("both", ["--brief"]), ("both", [])]


def built(members, lang, *options, name="note.docx", project=REVISED):
    result = run("build", write_input(*members, project=project), "-o", name, "--lang", lang, *options)
    assert result.exit_code in (0, 1), result.stderr
    return name


def end_with(html):
    write("office/register.html", '{% include "bundled/register.html" %}' + html)


def schema_faults(path):
    # The validator asks for two parts that the standard makes optional.
    optional = re.compile(r"required relationship type .*/(theme|fontTable)'")
    return [str(each) for each in OpenXmlValidator().validate(path).errors if not optional.search(str(each))]


@pytest.mark.parametrize(("lang", "options"), KINDS[:3])
def test_it_has_the_words_of_the_html_note_in_their_order(lang, options):
    html = Path(built(PACKAGE, lang, *options, name="note.html")).read_text("utf-8").partition("</header>")[2]
    document = part(built(PACKAGE, lang, *options))
    after_title = "w:body/w:p[w:pPr/w:sectPr]/following-sibling::*"
    written = "".join(find(document, f"{after_title}//w:t/text() | {after_title}//m:t/text()"))
    expected = unescape(re.sub(r"(?s)<svg.*?</svg>|<[^>]*>", "", html))

    def letters(text):
        # Lines break at other signs, and Word has no characters for powers and roots.
        return re.sub(r"[^\w.,]", "", unicodedata.normalize("NFKC", text).replace("∛", "3"))

    assert letters(written) == letters(expected)
    assert len(letters(written)) > 3000


@pytest.mark.parametrize(("lang", "options"), [KINDS[1], *(in_release(*each) for each in KINDS[2:])])
def test_it_follows_the_schema(lang, options):
    assert schema_faults(built(PACKAGE[:2], lang, *options)) == []


def test_the_validator_notices_elements_out_of_order():
    document = docx.Document(built([CORBEL], "en", "--brief"))
    layout = document.tables[0]._tbl.tblPr
    layout.append(layout[0])
    document.save("wrong.docx")
    assert "tblStyle" in "".join(schema_faults("wrong.docx"))


def test_its_look_is_in_named_styles():
    path = built(PACKAGE, "both", "--typical")
    document, styles = part(path), part(path, "styles")
    text = "w:body/w:p[w:pPr/w:sectPr]/following-sibling::*/descendant-or-self::"
    used = set(find(document, "//w:pStyle/@w:val | //w:rStyle/@w:val | //w:tblStyle/@w:val"))
    assert used | set(find(styles, "//w:basedOn/@w:val")) <= set(find(styles, "w:style/@w:styleId"))
    built_in = {"heading 1", "heading 2", "heading 3", "caption", "toc 1", "Table Grid", "Body Text"}
    assert built_in <= set(find(styles, "w:style[not(@w:customStyle)]/w:name/@w:val"))
    assert used >= {"Heading1", "Heading2", "Heading3", "Caption", "Toc1", "TableGrid", "Strong"}
    direct = {each.tag.partition("}")[2] for each in find(document, f"{text}w:pPr/* | {text}w:r/w:rPr/*")}
    assert direct <= {"pStyle", "rStyle", "keepNext", "pageBreakBefore", "lang", "noProof"}
    assert find(styles, "//w:rPrDefault//w:lang/@w:val") == ["ru-RU"]
    assert set(find(document, f"{text}w:lang/@w:val")) == {"en-GB"}


def test_tables_repeat_their_headers_and_fill_the_width():
    tables = find(part(built(PACKAGE, "en", "--typical")), "//w:tbl[not(.//m:oMathPara)]")
    assert any(find(table, ".//w:gridSpan") for table in tables)
    for table in tables:
        rows, columns = find(table, "w:tr"), list(map(int, find(table, "w:tblGrid/*/@w:w")))
        assert find(table, "w:tr[w:trPr/w:tblHeader]") == rows[:1]
        assert find(table, "w:tr[w:trPr/w:cantSplit]") == rows
        assert sum(columns) / 20 * MM == pytest.approx(175, abs=0.2)
        assert {sum(map(int, find(row, ".//w:tcW/@w:w"))) for row in rows} == {sum(columns)}
        assert not find(table, "following-sibling::*[1][self::w:tbl]")


def test_the_contents_are_a_field_and_every_link_has_its_target():
    document = part(built(PACKAGE, "en"))
    assert ' TOC \\o "1-1" \\h \\z ' in find(document, "//w:instrText/text()")
    headings = styled(document, "Heading1")
    assert list(map(text_of, styled(document, "Toc1"))) == list(map(text_of, headings))
    targets = find(document, "//w:bookmarkStart/@w:name")
    assert set(find(document, "//w:hyperlink/@w:anchor")) <= set(targets)
    assert len(set(targets)) == len(targets)
    assert [each for each in headings if find(each, "w:pPr/w:pageBreakBefore")] == headings[-4:]


def test_each_drawing_and_chart_is_a_picture_described_by_its_caption():
    document = part(built([changed(CORBEL, charts=["a=200:400"])], "en"))
    captions = list(map(text_of, styled(document, "FigureCaption")))
    described = [find(each, ".//*[local-name()='docPr']/@descr")[0] for each in styled(document, "Figure")]
    assert len(described) == len(captions) == 2
    assert described[0] == captions[0]


def test_the_same_input_gives_the_same_bytes(monkeypatch):
    first = Path(built([CORBEL], "ru")).read_bytes()
    later = time.time() + 100_000
    monkeypatch.setattr(time, "time", lambda: later)
    assert Path(built([CORBEL], "ru")).read_bytes() == first
    properties = docx.Document("note.docx").core_properties
    assert (properties.author, str(properties.created.date())) == ("Example Ltd", "2026-03-15")


def test_users_text_stays_text():
    text = '</w:t><svg></svg> <math data-omml="x"> & $R_b$ ]]>'
    project = HEADING | {"basis": f"{text}\nsecond line", "title": text, "name": "long " * 40}
    document = part(built([changed(CORBEL, mark="<b>&", note=text)], "en", project=project))
    paragraphs = list(map(text_of, styled(document, "BodyText")))
    assert text in paragraphs and text + "second line" in paragraphs
    assert text_of(styled(document, "Heading1")[-1]).endswith("<b>&")
    assert docx.Document("note.docx").core_properties.title == text


def test_characters_that_xml_forbids_become_spaces():
    stored = calcsheet.trace_to_json(trace_of(changed(CORBEL, mark="K@@1", note="one@@two")))
    calcsheet.render(calcsheet.trace_from_json(stored.replace("@@", r"\u000b\u001f")), "note.docx", "en")
    assert "one two" in map(text_of, styled(part("note.docx"), "BodyText"))


def test_an_offices_words_and_markup_reach_it():
    write("office/words/en.yaml", "front:\n  contents: What is inside\n")
    end_with("<div>Loose <b>words</b><ul><li>m<sup>2</sup></ul><style>p {}</style></div>")
    document = part(built([CORBEL], "en", "--brief", "--templates", "office"))
    assert [text_of(each) for each in find(document, "w:body/w:p")[-2:]] == ["Loose words", "m2"]
    document = part(built([CORBEL], "en", "--templates", "office"))
    assert list(map(text_of, styled(document, "TocHeading"))) == ["What is inside"]


def jpeg(kind):
    content, exif = io.BytesIO(), Image.Exif()
    exif[ExifTags.Base.Orientation] = 6
    image = Image.new("CMYK" if kind == "cmyk" else "RGB", (48, 96) if kind == "turned" else (96, 48))
    image.save(content, "JPEG", **({"exif": exif} if kind == "turned" else {}))
    data = content.getvalue()
    # The JFIF header takes bytes 2 to 19: its unit is byte 13, and its densities follow.
    data = {"0 dpi": data[:13] + b"\1\0\0\0\0" + data[18:], "no JFIF": data[:2] + data[20:]}.get(kind, data)
    return data_uri(data, "image/jpeg")


def picture_sizes():
    shapes = docx.Document(built([CORBEL], "en", "--brief", "--templates", "office")).inline_shapes
    return [(round(each.width.mm, 1), round(each.height.mm, 1)) for each in shapes]


def test_any_jpeg_is_taken_in_the_text_and_in_the_title_block():
    sources = [jpeg(kind) for kind in ("0 dpi", "no JFIF", "cmyk", "turned")]
    pictures = "".join(f'<img style="left:30mm;top:9mm" src="{each}">' for each in sources)
    end_with(pictures)
    write("office/gost-block.html", pictures)
    assert picture_sizes() == [(25.4, 12.7)] * 4


def test_a_picture_has_the_size_that_is_set():
    sizes = {
        'style="width:60mm"': (60, 30),
        'style="height: 2cm" width="192"': (50.8, 20),
        'height="96"': (50.8, 25.4),
        'style="width:40%"': (70, 35),
        'style="max-width:10mm"': (10, 5),
        'style="width:350mm"': (175, 87.5),
    }
    end_with("".join(f'<img {each} src="{jpeg("plain")}">' for each in sizes))
    assert picture_sizes() == list(sizes.values())


def test_a_damaged_picture_is_refused():
    end_with('<img src="data:image/jpeg;base64,AAAA">')
    result = run(
        "build", write_input(CORBEL), "-o", "n.docx", "--brief", "--lang", "en", "--templates", "office"
    )
    assert result.exit_code == 2 and "the layout failed: data:image/jpeg" in result.stderr


def paragraphs_of(html):
    body = etree.fromstring(f"<body {nsdecls('w')}>{''.join(body_xml([html], ()))}</body>")
    return [(find(each, "w:pPr/w:pStyle/@w:val")[0], text_of(each)) for each in find(body, "//w:p[.//w:t]")]


def test_a_list_keeps_its_numbers():
    inner = "<ol type=a><li>x<li>y<ul><li>z</ul></ol>"
    html = f"<ol start=3><li>one{inner}<li><p>two<p>more</p><li value=9><b>three</b></ol>"
    html += "<ol type=I start=4><li>v</ol>"
    assert paragraphs_of(html) == [
        *(("List", text) for text in ("3.one", "a.x", "b.y")),
        ("ListBullet", "z"),
        ("List", "4.two"),
        ("BodyText", "more"),
        ("List", "9.three"),
        ("List", "IV.v"),
    ]


def test_the_paragraphs_of_a_cell_stay_apart():
    cell = "a<p>b</p><p>c</p><div>d</div><ol><li>e</ol><table><tr><td>f<td>g</table>"
    found = paragraphs_of(f"<table><tr><td>{cell}</td><td><div></div></table>")
    assert [text for _, text in found] == ["a", "b", "c", "d", "1.e", "f g"]


def test_the_text_is_written_before_the_later_sections_are_rendered():
    sections = iter(["<p>text</p>"] * 10)
    assert "text" in next(filter(None, body_xml(sections, ())))
    assert len(list(sections)) > 5


def test_an_equation_shares_its_row_only_with_its_outcome_and_number():
    document = part(built([CORBEL], "ru"))
    rows = [list(map(text_of, find(row, "w:tc"))) for row in find(document, "//w:tr[.//m:oMathPara]")]
    assert ["", "— выполнено (0,981)"] in [[" ".join(cell.split()) for cell in row[:2]] for row in rows]
    assert not find(document, "//w:tc//w:pStyle[@w:val='EquationLead']")
    assert find(document, "//w:pgMar/@w:gutter") == ["0", "0"]


def test_it_needs_no_pango():
    source, before = EXAMPLES / "corbel.yaml", "import sys; sys.modules['weasyprint'] = None"
    result = run_process("build", source, "-o", "note.DOCX", before=before)
    assert result.returncode == 0, result.stderr
    assert zipfile.is_zipfile("note.DOCX")


def test_it_is_not_the_document_of_record():
    path = built([CORBEL], "en", "--brief")
    for command in (["verify", path], ["diff", path, "in.yaml"], ["diff", "in.yaml", path]):
        result = run(*command, "--lang", "en")
        assert result.exit_code == 2
        assert "The PDF is the document of record" in " ".join(result.stderr.split())
    result = run("build", "in.yaml", "--split", "-o", "notes.docx", "--lang", "en")
    assert (result.exit_code, "only PDF" in result.stderr) == (2, True)


@pytest.mark.slow
@needs_libreoffice
def test_libreoffice_prints_it():
    files = built([CORBEL], "ru", name="ru.docx"), built(PACKAGE[2:], "en", name="en.docx")
    russian, english = map(pypdfium2.PdfDocument, converted_by_libreoffice("pdf", *files))
    for pdf, wanted in (
        (russian, ["Содержание", "Прочность обеспечена", "365,7 кН", "Редактируемая копия"]),
        (english, ["Contents", "Crane load revised", "Editable copy"]),
    ):
        pages = [page.get_textpage() for page in pdf]
        text = squeezed("".join(page.get_text_range() for page in pages))
        assert [each for each in wanted if squeezed(each) not in text] == []
        assert "Error" not in text, "a field has no target"
        assert "¿" not in text, "LibreOffice could not read an equation"
        # Nothing stands between the text's right edge and the frame.
        assert not any(page.get_text_bounded(201 / MM, 60 / MM, 210 / MM, 280 / MM).strip() for page in pages)
