import io
from html import escape

import docx
import pytest
import resvg_py
from docx.oxml.parser import parse_xml
from lxml import etree
from PIL import Image, ImageChops, ImageFilter

from calcsheet.note.charts.curves import chart_file
from calcsheet.note.docx.pictures import Illustrator
from calcsheet.note.html.markup import renderer
from calcsheet.note.html.member_sheets import drawing
from calcsheet.note.pictures import data_uri
from calcsheet.note.style import choose_style
from calcsheet.resources import FONTS
from tests.support.members import DAPPED, solved, trace_of_file
from tests.support.running import EXAMPLES

PRINTER = renderer(choose_style("ru"))


def square(width, inside='<path d="M0 0H5V5H0Z"/>'):
    size = f'width="{width}mm" height="{width / 2}mm" viewBox="0 0 10 5"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{inside}</svg>'


def with_pictures(*svgs, description="Figure"):
    document = docx.Document()
    illustrator = Illustrator(document.part, 175)
    for svg in svgs:
        place = f'<img src="{data_uri(svg.encode(), "image/svg+xml")}" alt="{escape(description)}"/>'
        document.add_paragraph().add_run().element.append(parse_xml(illustrator.fill(place)))
    content = io.BytesIO()
    document.save(content)
    return docx.Document(content)


def stored(document, name):
    parts = document.part.related_parts
    return [parts[each] for each in document.element.xpath(f"//*[local-name()='{name}']/@r:embed")]


def grey(png):
    return Image.open(io.BytesIO(png)).convert("L")


def a_drawing():
    return drawing(solved(DAPPED), 0, PRINTER).svg


def a_chart():
    member = trace_of_file(EXAMPLES / "short-beam.yaml").members[0]
    return chart_file(member.charts[0], member, PRINTER.voice, ".svg").decode()


@pytest.mark.parametrize("make", [a_drawing, a_chart])
def test_a_picture_is_plain_paths_that_look_like_the_original(make):
    original = make()
    document = with_pictures(original)
    (vector,), (bitmap,) = stored(document, "svgBlip"), stored(document, "blip")
    assert (vector.content_type, bitmap.content_type) == ("image/svg+xml", "image/png")
    names = {etree.QName(each).localname for each in etree.fromstring(vector.blob).iter()}
    assert names <= {"svg", "g", "path", "defs", "clipPath", "rect"}
    assert b"style=" not in vector.blob

    ours = grey(bitmap.blob)
    theirs = resvg_py.svg_to_bytes(
        original.replace("calcsheet-sans,calcsheet-serif,calcsheet-math", "Liberation Sans"),
        width=ours.width,
        dpi=96,
        background="#fff",
        skip_system_fonts=True,
        font_dirs=[str(FONTS)],
        style_sheet="text { font-kerning: none }",
    )
    blurred = (each.filter(ImageFilter.BoxBlur(3)) for each in (ours, grey(theirs)))
    assert ours.getextrema() == (0, 255)
    assert ImageChops.difference(*blurred).getextrema()[1] < 50


def test_a_picture_keeps_its_size_up_to_the_width_of_the_text():
    shapes = with_pictures(square(60), square(350)).inline_shapes
    sizes = [length.mm for each in shapes for length in (each.width, each.height)]
    assert sizes == pytest.approx([60, 30, 175, 87.5], abs=0.02)


def test_pictures_have_their_own_ids_and_files_and_the_description_stays_text():
    description = '"/><b> & {id}'
    document = with_pictures(square(20), square(30), description=description)
    assert document.element.xpath("//wp:docPr/@descr") == [description] * 2
    assert len(set(document.element.xpath("//wp:docPr/@id"))) == 2
    assert len({each.partname for each in stored(document, "svgBlip")}) == 2


def test_a_picture_brings_in_no_file(tmp_path):
    Image.new("RGB", (4, 4), "black").save("private.png")
    document = with_pictures(square(20, f'<image width="5" height="5" href="{tmp_path / "private.png"}"/>'))
    assert grey(stored(document, "blip")[0].blob).getextrema() == (255, 255)
    assert b"private" not in stored(document, "svgBlip")[0].blob
