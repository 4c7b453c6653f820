"""What a note holds, read from its HTML."""

import json
import re
from html import unescape
from pathlib import Path

import pytest

import calcsheet
from calcsheet.note.content.outline import outline_of
from calcsheet.note.style import Style
from tests.support.calculator import formulas
from tests.support.members import (
    BEAM,
    BRANCHES,
    CASES,
    CASES_FOLDER,
    CORBEL,
    RIGID,
    changed,
    trace_of,
    values,
)

EXPECTED = json.loads((CASES_FOLDER / "expected.json").read_bytes())


def note(*members, lang="en", project=None, **options):
    calcsheet.render(trace_of(*members, project=project or {}), "note.html", lang, **options)
    return Path("note.html").read_text("utf-8").split("</header>")[1]


def plain(html):
    return " ".join(unescape(re.sub(r"<[^>]*>", "", html.replace("<br>", " "))).split())


def headings(html):
    return [plain(each) for each in re.findall(r"<h1[^>]*>(.*?)</h1>", html)]


def tables(html, title):
    """The rows of all tables with this in their caption, by header, joined by their first cell."""
    found = {}
    for caption, table in re.findall(r"<p class=caption>(.*?)</p>\s*<table(.*?)</table>", html, re.DOTALL):
        if title in caption:
            header, *rows = (
                [plain(c) for c in re.split(r"<t[hd]\b[^>]*>", row)[1:]] for row in table.split("<tr")[1:]
            )
            for row in rows:
                found[row[0]] = dict(zip(header, row, strict=False)) | found.get(row[0], {})
    return found


def test_the_most_utilized_member_of_each_type_is_worked_out_and_each_other_scheme_is_drawn():
    light, heavy = changed(CORBEL, mark="light", F=300), changed(CORBEL, mark="heavy", F=705)
    asked = changed(CORBEL, mark="asked", F=400, detail="full")
    html = note(light, BEAM, heavy, changed(RIGID, F=400, M=150), asked, typical=True)
    assert headings(html)[6:] == [
        "6 Corbel heavy", "7 Corbel asked", "8 Corbel corbel-rigid: rigid joint",
        "9 Corbel corbel-rigid: further checks", "10 Corbel: tables for light … asked",
        "11 Short beam beam-central", "12 Short beam: tables for beam-central",
    ]  # fmt: skip
    assert {"N_s", "beam_moment"} <= {name for name, _ in formulas(html)}


def test_the_tables_have_each_members_reference_values():
    html = note(*CASES.values(), typical=True)
    shown = tables(html, "Dimensions, materials")
    for mark, row in tables(html, "Loads, forces").items():
        shown[mark] |= row
    used = tables(html, "Maximum utilizations")
    assert shown.keys() == used.keys() == CASES.keys()
    for mark, expected in EXPECTED.items():
        row = shown[mark]
        assert (float(row["b mm"]), float(row["F kN"])) == (CASES[mark]["b"], CASES[mark]["F"])
        for header, name in (
            ("tan α", "tg_alpha"),
            ("S kN", "S"),
            ("T kN", "T"),
            ("lb mm", "l_b"),
            ("φb", "phi_b"),
        ):
            if name in expected["steps"] and row.get("Strut") != "far":
                assert float(row[header]) == pytest.approx(expected["steps"][name], rel=6e-4), (mark, name)
        for header, name in (("Strut", "strut"), ("Tie", "tie"), ("Bearing", "bearing")):
            assert float(used[mark][header]) == pytest.approx(expected["utilization"][name], abs=1e-3)


def test_no_failure_warning_or_condition_is_lost_in_the_tables():
    worst, failing = changed(CORBEL, mark="worst", F=900), changed(CORBEL, mark="K<2>", F=800, phi_loc=2)
    html = note(changed(CORBEL, mark="fine"), worst, failing, typical=True)
    assert list(tables(html, "Results for each member")) == ["worst", "K<2>", "fine"]
    text = plain(html.split("tables for")[-1])
    assert "K<2>. Tie: 417.9 > 387.7 kN, over by 7.8 %" in text
    assert "K<2>. Warning. The value phi_loc = 2" in text
    assert tables(html, "Conditions for each")["K<2>"]["Nan kN"] == "418"
    assert "or looped, for a force of Nan" in text


@pytest.mark.parametrize("kind", [{}, {"brief": True}, {"typical": True}])
def test_sections_tables_figures_and_formulas_are_numbered_without_a_gap(kind):
    html = note(CASES["crossbar-IV"], CASES["crossbar-II"], CORBEL, BRANCHES[-1], **kind)
    numbers = [int(each.split()[0]) for each in headings(html)[1:]]
    assert numbers == list(range(1, len(numbers) + 1))
    for pattern in (r"caption>Table (\d+)\.(\d+)", r"caption>Figure (\d+)\.(\d+)", r"number>\((\d+)\.(\d+)"):
        found = [tuple(map(int, each)) for each in re.findall(pattern, html)]
        assert found == sorted(set(found))
        assert all(n == 1 or (section, n - 1) in found for section, n in found)
    assert html.count("<table") == html.count("data-continued") > 3
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))


def references(html):
    return [plain(each) for each in re.findall(r'<p class="numbered small">(.*?)</p>', html)]


def test_the_references_are_the_sources_that_the_note_uses():
    html = note(CASES["en-corbel-1"])
    assert [entry[:12] for entry in references(html)] == [
        "1. SP 63.133", "2. calcsheet", "3. EN 1992-1",
    ]  # fmt: skip
    assert all(
        each in plain(html) for each in ("With Amendments 1 and 2", "[3, cl. 6.5.4]", "calcsheet manual")
    )
    assert len(references(note(CASES["dapped"]))) == 1  # the code alone


def test_the_office_names_the_method_adds_its_sources_and_states_its_basis():
    project = {
        "method_source": "Our report <7>",
        "references": ["SP 20"],
        "basis": "Loads: sheet 4.\nDry air.",
    }
    html = note(CORBEL, project=project)
    listed = references(html)
    assert (listed[1], listed[-1]) == ("2. Our report <7>", "3. SP 20")
    assert "Loads: sheet 4.\nDry air." in html


@pytest.mark.parametrize("keys", [{}, {"a": 1000, "span": 2100, "l_sup_bottom": 150, "l_sup_top": 700}])
def test_the_strut_that_does_not_govern_is_a_table_of_its_values(keys):
    member = changed(CASES["beam-eccentric"], **keys)
    (trace,), html = trace_of(member).members, note(member)
    near, far = (check for check in trace.cases[0].working.checks if check.id == "strut")
    governing, other = ("S_b_far", "S_b") if far.severity > near.severity else ("S_b", "S_b_far")
    printed = [name for name, _ in formulas(html)]
    assert governing in printed and other not in printed and printed.count("strut") == 1
    table = plain(html.split("which does not govern")[1].split("</table>")[0])
    assert f"= {values(trace)[other]:.4g} kN" in table and "Strength check of the strut" in table


def test_the_register_has_the_sheets_of_each_revision_and_the_title_has_the_latest():
    revisions = [{"number": 1}, {"number": 2, "date": "18.05.2026", "changed": 3, "new": "7, 8"}]
    register = note(CORBEL, project={"revisions": revisions}, brief=True).partition('id="register"')[2]
    rows = [[plain(cell) for cell in row.split("<td>")[1:6]] for row in register.split("<tr")[2:]]
    assert rows == [["1", "—", "all", "—", "—"], ["2", "3", "—", "7, 8", "—"]]
    assert "Revision 2, 2026-05-18" in Path("note.html").read_text("utf-8").split("</header>")[0]


def test_a_typical_package_works_out_a_member_that_fails_only_a_rule_of_detailing():
    sparse = changed(CORBEL, mark="sparse", F=500, stirrups_h="2Ø12 A240 @300")
    trace = trace_of(CORBEL, sparse)
    assert trace.members[1].utilization < trace.members[0].utilization and not trace.members[1].ok
    assert outline_of(trace, Style("en", typical=True)).sections[0].members[0].mark == "sparse"
