import json
from pathlib import Path

import pytest

from calcsheet import InputError
from calcsheet.note.html.markup import renderer
from calcsheet.note.style import Style
from calcsheet.web.form import form
from calcsheet.web.paste import pasted
from tests.support.members import project_of

HEADER = "Марка\tТип\tb, см\th\th0\ta\tl_sup\tБетон\tАрматура\tЗагружение\tF, тс\r\n"
ROWS = "К1\tконсоль\t40\t700\t650\t250\t200\tВ25\t3Ø22 A400\tСнег\t50,5\r\nК1\t\t\t\t\t\t\t\t\tКран\t60\r\n"


def paste(text, **fields):
    return pasted(json.dumps({"text": text, **fields}).encode(), renderer(Style("en")))


def test_rows_with_a_header_are_read_as_a_schedule_is():
    answer = paste(HEADER + ROWS)
    (member,) = project_of(*answer["members"]).members
    assert (member.mark, member.type, member.b) == ("К1", "corbel", 400)
    assert [load.F for load in member.loads] == pytest.approx([50.5 * 9.80665, 60 * 9.80665])
    assert answer["keys"] == ["mark", "type", "b", "h", "h0", "a", "l_sup", "concrete", "tie", "name", "F"]


def test_a_bad_cell_is_kept_as_typed_and_a_column_keeps_its_unit():
    (member,) = paste("mark\th\tQ, тс\nK1\t7oo\t50\n")["members"]
    assert member["h"] == "7oo" and member["loads"][0]["F"].startswith("50 ")


def test_a_given_header_makes_members_of_rows_that_have_none():
    answer = paste("K1\tno. 4\t500\nK1\t\t510,5\n", header=["mark", "#", "F"])
    assert answer["members"] == [{"mark": "K1", "loads": [{"F": 500}, {"F": 510.5}]}]
    assert answer["keys"] == ["mark", "F"]


def test_a_fault_names_the_line_as_it_was_pasted():
    with pytest.raises(InputError) as raised:
        paste('K1\t500\nK2\t"5"x\n', header=["mark", "F"])
    assert raised.value.faults[0].place.line == 2


def test_a_block_keeps_its_empty_cells_and_gets_plain_choices():
    cells = paste('балка\t"a\tb"\r\n\r\nкуб\r\n', columns=["type", "note"])["cells"]
    assert cells == [["short-beam", "a\tb"], ["", ""], ["куб", ""]]
    assert paste("\r\n")["cells"] == [[""]]
    assert paste("Н1\nН0\n", columns=["mark"])["cells"] == [["Н1"], ["Н0"]]


@pytest.mark.parametrize("text", ["F, тс\n50\n", "тс\n50\n", "Поз.\tF, тс\nK1\t50\n"])
def test_figures_under_a_header_without_marks_never_fill_cells(text):
    with pytest.raises(InputError, match="column named mark"):
        paste(text, columns=["F", "F_h"])


@pytest.mark.parametrize(
    "body", [b"", b"[]", b'{"text": 1}', b'{"text": "\\ud800"}', b'{"text": "", "header": 1}']
)
def test_a_bad_request_is_refused(body):
    with pytest.raises(InputError, match="cannot be read"):
        pasted(body, renderer(Style("en")))


def test_merged_and_wrapped_cells_as_libreoffice_copies_them():
    """The file is Calc's own plain text for a header of two tiers and a mark merged over two rows."""
    answer = paste(Path(__file__).with_name("libreoffice_clipboard.tsv").read_text("utf-8"))
    first, second = answer["members"]
    assert [(load["name"], load["F"]) for load in first["loads"]] == [
        ("Снег", "50.5 tf"),
        ("Кран", "85.5 tf"),
    ]
    assert (first["note"], second["mark"], second["h"]) == ('ось "А", ряд 2', "К2", 600)
    assert answer["layout"][5] == {"key": "F", "unit": "tf"}


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_a_header_may_have_the_names_that_the_page_shows(lang):
    definition = form(renderer(Style(lang)))
    corbel = definition["types"]["corbel"]
    for field in (*corbel["fields"][1:], *corbel["loads"], *definition["table"]["actions"]):
        if (lang, field["path"]) == ("ru", ["l_sup"]):
            continue  # a beam's `l_sup_top` has the same name, so neither is guessed
        heading = ", ".join(filter(None, (field["name"], field["kind"] == "number" and field["unit"])))
        text = (
            f"{corbel['fields'][0]['name']}\t{heading}\t{definition['words']['table_verdict']}\nK1\t1\tok\n"
        )
        assert paste(text)["keys"] == ["mark", *field["path"]], heading
