"""Letters that the main serif lacks."""

import re

import pytest

from calcsheet import render
from calcsheet.note.html.typefaces import in_one_typeface
from tests.support.members import CORBEL, changed, trace_of
from tests.support.pdfs import HEADING, pages_of, pdf_of

KAZAKH = "ӘәҒғҚқҢңӨөҰұҮүҺһ"
PROJECT = HEADING | {
    "name": "Өндірістік ғимарат, Қарағанды қаласы",
    "title": "Бағананың қысқа консолін есептеу",
    "organization": "«Құрылыс жобалау» ЖШС",
    "client": "Ҷамъияти саҳомӣ, Əliyev",
}
TRACE = trace_of(changed(CORBEL, mark="Қабырға-1"), project=PROJECT)


def test_each_word_of_a_pdf_has_one_font():
    fonts = set()
    for page in pages_of(pdf_of(TRACE, "both")):
        for word in page.words():
            if {char["text"] for char in word} & set(KAZAKH + "ҶҳӣƏ"):
                (font,) = {char["fontname"] for char in word if char["text"].isalpha()}
                fonts.add(font.partition("+")[2])
    assert fonts == {"LiberationSerif", "LiberationSerif-Bold", "LiberationSans"}


@pytest.mark.parametrize(
    "html",
    [
        "<p>Расчёт φ, tg α ≤ 1</p>",
        '<img alt="Қ">',
        "<svg><text>Қ</text></svg>",
        "<style>p::after{content:'Қ'}</style>",
    ],
)
def test_other_text_and_markup_are_left_alone(html):
    assert in_one_typeface(html) == html


def test_only_the_stretch_with_such_a_letter_changes():
    assert in_one_typeface("<td>Қ &lt;1<td>К") == '<td><span class="spare">Қ &lt;1</span><td>К'


def test_a_web_page_carries_the_spare_font_only_at_need(tmp_path):
    def page(trace):
        render(trace, tmp_path / "note.html", "ru")
        return (tmp_path / "note.html").read_text("utf-8")

    kazakh, plain = page(TRACE), page(trace_of(CORBEL))
    assert re.search('class="spare">[^<]*Қабырға-1', kazakh) and "font-family: calcsheet-spare;" in kazakh
    assert 'class="spare"' not in plain and "font-family: calcsheet-spare;" not in plain
