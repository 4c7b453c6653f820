import json
import random
from dataclasses import replace

import pytest

from calcsheet.errors import InputError
from calcsheet.model.forces import ForceRow, TakenRows
from calcsheet.model.members import Load, Sweep
from calcsheet.model.plain import member_data, to_yaml
from calcsheet.read.project import read_content
from calcsheet.read.sources import Folder
from calcsheet.solve import accepted, solve
from calcsheet.write.starters import starters

RIGID = {"joint": "rigid", "M": 0, "h0_beam": 740, "beam_top": "3Ø28 A500", "k_f": 8, "l_w": 170}


def read(data, folder, name="in.yaml"):
    text = (json.dumps if name.endswith("json") else to_yaml)({"members": [data]})
    return accepted(read_content(text.encode(), name, Folder(folder))).members[0]


def with_rows(member, rows, F="abs Qz"):
    table = TakenRows(file="РСУ.xls", sheet="1", columns=(("F", F),), count=len(rows) + 5, rows=tuple(rows))
    return replace(member, loads=(), elements="101", from_tables=(table,))


def scattered(member, moment=None):
    chance, F = random.Random(24), member.loads[0].F
    return [
        ForceRow(
            "101",
            "1",
            n,
            F * chance.uniform(0.7, 1),
            chance.uniform(0, 20),
            moment and moment * chance.uniform(-1, 1),
        )
        for n in range(2, 10)
    ]


def typed(member, rows, signs=(1,)):
    loads = (Load(F=row.F, F_h=row.F_h, M=row.M and sign * row.M) for row in rows for sign in signs)
    return replace(member, loads=tuple(loads))


def results(member):
    trace = solve(member)
    return trace.verdict, trace.selected, {name: worst.check.severity for name, worst in trace.checks.items()}


@pytest.mark.parametrize("name", starters())
def test_rows_give_the_result_of_typing_them(name):
    member = starters()[name]
    rows = scattered(member)
    assert results(with_rows(member, rows)) == results(typed(member, rows))


@pytest.mark.parametrize(("written", "signs"), [("both", (1, -1)), ("+", (1,)), ("-", (-1,)), ("−", (-1,))])
def test_a_crossbar_takes_the_signs_of_M_that_it_asks_for(written, signs, tmp_path):
    member = read(member_data(starters()["crossbar"]) | {"M_sign": written, "offset": 50}, tmp_path)
    rows = [row._replace(M=abs(row.M)) for row in scattered(member, 100)]
    assert results(with_rows(member, rows)) == results(typed(member, rows, signs))
    assert {case.origin["M_sign"] for case in solve(with_rows(member, rows)).cases} <= set(signs)


def test_a_rigid_joint_takes_M_with_its_sign(tmp_path):
    member = read(member_data(starters()["corbel"]) | RIGID, tmp_path)
    rows = scattered(member, 100)
    assert results(with_rows(member, rows)) == results(typed(member, rows))


def test_rows_stand_beside_loads_and_actions_with_bars_to_pick(tmp_path):
    data = member_data(starters()["corbel"]) | {
        "tie": "auto A400",
        "F": 100,
        "actions": [{"kind": "dead", "F": 90}],
    }
    member, rows = read(data, tmp_path), scattered(starters()["corbel"])
    beside = replace(with_rows(member, rows), loads=member.loads)
    assert results(beside) == results(replace(member, loads=member.loads + typed(member, rows).loads))


def test_a_chart_is_that_of_the_typed_rows():
    member = replace(starters()["corbel"], charts=(Sweep("b", 300, 500, 3),))
    rows = scattered(member)
    first, second = (solve(each).charts[0] for each in (with_rows(member, rows), typed(member, rows)))
    assert [curve.loads for curve in first.curves] == [curve.loads for curve in second.curves]


@pytest.mark.parametrize(("F", "is_asked"), [("abs Qz", True), ("-Qz", False)])
def test_the_trace_keeps_the_governing_row_and_asks_for_a_downward_load(F, is_asked):
    rows = [ForceRow("101", "1", 7, 300), ForceRow("105", "2", 9, 500)]
    trace = solve(with_rows(starters()["corbel"], rows, F))
    origin = {"file": "РСУ.xls", "sheet": "1", "element": "105", "section": "2", "row": 9, "M_sign": 1}
    assert [case.origin for case in trace.cases] == [origin]
    assert ("load_acts_downward" in {each.id for each in trace.conditions}) == is_asked


def test_a_fault_names_the_file_and_the_row():
    rows = [ForceRow("101", "1", 7, 1000, M=1), ForceRow("101", "1", 8, 1000, M=9000)]
    with pytest.raises(InputError, match=r"^РСУ\.xls:1:8: "):
        solve(with_rows(replace(starters()["crossbar"], column_bars=None), rows))


@pytest.mark.parametrize("name", ["in.yaml", "in.json"])
def test_thousands_of_rows_read_back(name, tmp_path):
    rows = [ForceRow('B;"1"', "0.5", n, 100 + n / 7, n / 3) for n in range(3000)]
    member = with_rows(starters()["corbel"], rows)
    assert read(member_data(member), tmp_path, name) == member


@pytest.mark.parametrize("rows", ["", "1;1;2;-5;0;;0", "1;1;2;nan;0;;0", "1;1;2;5", ["1"]])
def test_changed_rows_are_refused(rows, tmp_path):
    data = member_data(with_rows(starters()["corbel"], [ForceRow("1", "1", 2, 5)]))
    data["from_tables"][0]["rows"] = rows
    with pytest.raises(InputError) as caught:
        read(data, tmp_path)
    assert [fault.cause for fault in caught.value.faults] == ["from_tables_damaged"]


def test_elements_with_no_rows_are_never_passed_over():
    with pytest.raises(InputError) as caught:
        solve(replace(starters()["corbel"], elements="101"))
    assert caught.value.faults[0].cause == "elements_without_rows"
