import html
import re

import pytest

import calcsheet
from calcsheet.diff.changes import changes
from calcsheet.diff.issues import of_project
from calcsheet.language import voice
from calcsheet.model.plain import member_data, to_yaml
from calcsheet.solve import solve
from calcsheet.summary.outcome import Outcome
from calcsheet.summary.terminal import member_lines, summary_lines
from calcsheet.write.starters import starters

ROWS = "101;1;7;300;0;;0\n105;2;9;500;0;;0\n"


def project(folder, rows=ROWS):
    table = {"file": "<РСУ>.xls", "columns": {"F": "-Qz", "F_h": "N"}, "count": 40, "rows": rows}
    member = {key: value for key, value in member_data(starters()["corbel"]).items() if key != "F"}
    members = [member | {"mark": mark, "from_tables": [table]} for mark in ("K1", "K2")]
    (folder / "in.yaml").write_text(to_yaml({"members": members}), encoding="utf-8")
    return calcsheet.load(folder / "in.yaml")


@pytest.mark.parametrize("form", [{}, {"typical": True}, {"brief": True}])
def test_the_note_names_the_file_its_columns_and_only_the_governing_row(form, tmp_path):
    calcsheet.render(calcsheet.calculate(project(tmp_path)), tmp_path / "note.html", lang="en", **form)
    text = " ".join(html.unescape(re.sub("<[^>]+>", "", (tmp_path / "note.html").read_text("utf-8"))).split())
    for said in (
        "“<РСУ>.xls”",
        "column Qz with its sign reversed",
        "Rows checked: 40",
        "element 105, section 2, row 9",
    ):
        assert said in text
    assert "element 101" not in text


def test_the_terminal_counts_the_rows_and_names_the_governing_one(tmp_path):
    member, english = solve(project(tmp_path).members[0]), voice("en")
    for lines in (member_lines(member, english), summary_lines([Outcome.of(member)], english)):
        assert "K1: rows taken: 40. Governing: element 105, section 2, row 9." in [
            line.text for line in lines
        ]


def test_a_change_of_rows_is_told_without_them(tmp_path):
    old, new = (of_project(project(tmp_path, rows)) for rows in (ROWS, ROWS.replace("300", "310")))
    ((key, before, after, _),) = changes(old, new).members[0].keys
    assert (key, before.key) == ("from_tables.1.rows", "diff.rows")
    assert before.values != after.values
