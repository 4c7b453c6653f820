import io
import json
import random

import openpyxl
import pytest

from calcsheet.model import limits
from calcsheet.read.forces.describing import describe_table
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads
from tests.support.members import BEAM, CASES, CORBEL, DAPPED, changed, solve_project, trace_of

G = 9.80665
RIGID = next(member for member in CASES.values() if member.get("joint") == "rigid")
HEAD = "Элемент;Сечение;N, кН;Qz, кН\n"
PLAIN = HEAD + "1;1;-20;600\n"


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def read(table, member=CORBEL, elements="1", section=None, **keys):
    name, content = ("t.csv", table.encode()) if isinstance(table, str) else ("t.xlsx", table)
    data = {
        "forces": changed({"file": name, "F": "+Qz", "F_h": "N"}, **keys),
        "members": [changed(member, F=None, F_h=None, M=None, elements=elements, section=section)],
    }
    return read_content(json.dumps(data).encode(), "in.json", Uploads({name: content}))


def forces(reading):
    assert reading.faults == ()
    return [value for t in reading.project.members[0].from_tables for r in t.rows for value in (r.F, r.F_h)]


@pytest.mark.parametrize(
    ("table", "keys", "factor"),
    [
        (PLAIN, {}, 1),
        ("РСУ\n\nQz (т);№ сечен;№ элем;N (т)\n600,0;1;1;−20\n", {}, G),
        ("Frame\tStation\tN\tQz\nText\tm\tTonf\tTonf\n1\t0\t20\t600\n", {}, G),
        ("Единицы измерения усилий: кН\nЭлем.;Значение;\n;N;Qz\n1;20;600\n", {}, 1),
        ("Units: kN, m\nElement No.,N,Qz\n1,20,-600\n", {"F": "-Qz"}, 1),
        ("Id;N;Qz\n1;20;-600\n", {"F": "abs Qz", "element": "Id", "units": {"force": "тс"}}, G),
        (HEAD + "1;1;0;1\n\nЭлемент;Qz, тс;N, тс\n1;600;20\n", {}, G),
        ("Элем;Группа РСУ;N (кН);Qz (кН)\n1;А2;90;900\n;А1;20;600\n", {}, 1),
        ("Элем;N (кН);Qz (кН);Тип\n1;90;900;NL\n;20;600;C\n", {}, 1),
        ("Frame,Case Type,N (kN),Qz (kN)\n1,LinStatic,90,900\n1,Combination,20,600\n", {}, 1),
        ("Frame,Output Case,N (kN),Qz (kN)\n1,SLS1,90,900\n1,ULS1,20,600\n", {"only": "uls*"}, 1),
        (HEAD + "1;1;0;1\n;2;0;1\n;;20;600\n;3;90;900\n2;2;90;900\n", {"section": 2}, 1),
    ],
)
def test_ways_of_laying_out_a_table(table, keys, factor):
    assert forces(read(table, **keys)) == pytest.approx([600 * factor, 20 * factor])


@pytest.mark.parametrize(
    ("table", "keys", "cause", "place"),
    [
        (PLAIN, {"F": "Qz"}, "needs_sign", "in.json"),
        (PLAIN, {"M": "abs N"}, "moment_needs_sign", "in.json"),
        (PLAIN, {"F": "-Qz"}, "uplift", "t.csv:2"),
        (PLAIN, {"F": "+Qy"}, "no_column", "t.csv:1"),
        (PLAIN, {"M": "+N"}, "wrong_unit", "t.csv:1"),
        (PLAIN, {"units": {"force": "tf"}}, "units_disagree", "t.csv:1"),
        (PLAIN, {"F_crane": "abs N"}, "crane_not_taken", "t.csv:2"),
        (PLAIN, {"section": 2}, "no_section", "t.csv:2"),
        (PLAIN, {"only": "ULS*"}, "only_without_names", "t.csv:1"),
        (PLAIN, {"elements": "7"}, "no_element_found", "in.json"),
        (PLAIN, {"elements": "8-5"}, "bad_range", "in.json"),
        (PLAIN, {"member": BEAM}, "shear_on_two_supports", "t.csv:1"),
        (PLAIN + "1;1;0;-5\n", {"F": "abs Qz"}, "sign_changes", "t.csv:3"),
        (PLAIN + "1;1;0;\n", {}, "blank_force", "t.csv:3"),
        (PLAIN + "1;1;0;nan\n", {}, "not_a_number", "t.csv:3"),
        (PLAIN + "1;1;0;1e30\n", {}, "too_great", "t.csv:3"),
        (PLAIN + "#REF!;1;0;900\n", {}, "error_cell", "t.csv:3"),
        (PLAIN + "B2\n;1;0;900\n", {}, "nothing_above", "t.csv:4"),
        ("Units: kN\nBar;N;Qz\n1;0;9\nUnits;kip;ft\nBar;N;Qz\n1;0;9\n", {}, "no_unit", "t.csv:5"),
        (HEAD + ";1;0;900\n", {}, "nothing_above", "t.csv:2"),
        ("Усилия: N, Qz\nЭлемент;N;Qz\n1;0;600\n", {}, "no_unit", "t.csv:2"),
        ('Frame,N (kN),Qz (kN)\n1,0,"1,200"\n', {}, "comma_unclear", "t.csv:2"),
        ("Beam,Unique Name,N (kN),Qz (kN)\nB1,1,0,600\n", {}, "which_column", "t.csv:1"),
        ("Элем;№ загруж;N (т);Qz (т)\n1;1;0;60\n", {}, "all_single", "t.csv:2"),
        ("a;b\n1;2\n", {}, "no_header", "t.csv"),
    ],
)
def test_refusals_name_their_place(table, keys, cause, place):
    reading = read(table, **keys)
    (fault,) = reading.faults
    assert (fault.cause, reading.project.members) == (f"forces.{cause}", ())
    assert str(fault.place).startswith(place)
    assert "{" not in (fault.describe("ru") + fault.describe("en")).replace("{force", "")


def test_every_sheet_is_read_and_what_is_missed_is_told():
    head = [None, "Element", "N (kN)", "Qz (kN)"]
    table = workbook(A=[[], head, [None, 1, 0, 600]], B=[head, [None, 2, 20, 500]], C=[[3, 0, 900]])
    reading = read(table, elements="1-4")
    assert forces(reading) == [600, 0, 500, 20]
    assert [each.values for each in reading.warnings] == [{"sheets": ["C"]}, {"elements": "3, 4"}]
    assert forces(read(table, elements="1 2", sheet="B")) == [500, 20]
    assert str(read(table, F="-Qz").faults[0].place) == "t.xlsx:A!D3"
    columns = {"Element": "", "N": "kN", "Qz": "kN"}
    assert describe_table(table, "t.xlsx")[0] == ("A", columns, [], {"Element": ["1"]}, 1)


def test_elements_need_a_table():
    data = {"members": [changed(CORBEL, elements="1")]}
    assert read_content(json.dumps(data).encode(), "in.json", Uploads()).faults[0].cause == "forces.no_table"


def test_a_table_past_the_limits_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "FORCE_ROWS", 1)
    assert read(PLAIN).faults[0].cause == "forces.too_large"


@pytest.mark.parametrize("member", [CORBEL, DAPPED, RIGID], ids=["hinged", "dapped", "rigid"])
def test_the_result_is_that_of_typing_every_row(member):
    dice = random.Random(1)
    loads = [{"F": member["F"] - dice.randrange(60), "F_h": dice.randrange(30)} for _ in range(12)]
    moment = {"M": "-My"} if member is RIGID else {}
    loads = [load | dict.fromkeys(moment, dice.randrange(50, 150)) for load in loads]
    rows = "".join(f"1;{load['F_h']};{load['F']};{-load.get('M', 0)}\n" for load in loads)
    reading = read("Элемент;N, кН;Qz, кН;My, кН*м\n" + rows, member, **moment)
    (taken,) = reading.project.members[0].from_tables
    assert (taken.count, len(taken.rows) < 10) == (12, member is CORBEL)
    ours = solve_project(reading.project).members[0]
    typed = trace_of(changed(member, F=None, F_h=None, M=None, loads=loads)).members[0]
    assert {name: check.utilization for name, (check, _) in ours.checks.items()} == pytest.approx(
        {name: check.utilization for name, (check, _) in typed.checks.items()}
    )
