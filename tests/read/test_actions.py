"""Loads by kind, in every input and output."""

import json
import re
from itertools import permutations
from pathlib import Path

import jsonschema
import openpyxl
import pytest

import calcsheet
from calcsheet.language import voice
from calcsheet.model.actions import Action
from calcsheet.read.project import read_path
from calcsheet.summary.spreadsheet import spreadsheet
from calcsheet.write.schedule import schedule_table
from tests.support.running import run, write, write_input

CORBEL = {
    "mark": "K1",
    "type": "corbel",
    "b": 400,
    "h": 700,
    "h0": 650,
    "a": 250,
    "l_sup": 200,
    "concrete": "B25",
    "tie": "3Ø22 A400",
    "stirrups_h": "2Ø10 A240 @150",
}
DEAD, SNOW = {"kind": "dead", "F": 120}, {"name": "Snow", "kind": "snow", "F": "4 tf", "gamma_f": 1.5}
WIND = {"kind": "wind", "F_h": 12, "reversible": True, "group": "1"}
SIZES = {name: value for name, value in CORBEL.items() if name != "mark"}


def schedule(*lines):
    write("in.csv", "\n".join(lines))
    write("in.yaml", json.dumps({"defaults": SIZES, "members": "in.csv"}))
    return read_path(Path("in.yaml"))


def causes(faults):
    return [fault.cause for fault in faults]


def test_rows_with_a_kind_are_actions_in_any_order():
    rows = [
        "К1;постоянная;10;;1,2;;;;",
        "К1;ветер;;1;;да;;;",
        "К1;кран;20;;;нет;5К;;",
        "К1;сочетание;30;;;;;1;Особое",
    ]
    for order in permutations(rows):
        reading = schedule("Марка;Вид нагрузки;F, тс;F_h, тс;γf;Знакопеременная;Режим;γb1;Имя", *order)
        assert not reading.faults and not reading.warnings
        (member,) = reading.project.members
        assert set(member.actions) == {
            Action(kind="dead", F=98.0665, gamma_f=1.2),
            Action(kind="wind", F_h=9.80665, reversible="true"),
            Action(kind="crane", F=196.133, duty="5K"),
        }
        assert [load.gamma_b1 for load in member.loads] == [1]


def test_unmarked_rows_go_on_and_a_forgotten_kind_is_doubted():
    reading = schedule("mark;kind;F;gamma_f", "K1;dead;10;", ";live;10;1,2", ";snow;20;", "K1;;70;")
    assert [action.F for action in reading.project.members[0].actions] == [10, 10, 20]
    assert [(each.cause, each.place.line) for each in reading.warnings] == [("row_without_kind", 5)]


@pytest.mark.parametrize(
    ("row", "cause", "key"),
    [
        ("snwo;5;;", "unknown_word", "kind"),
        (";;;100", "missing", "kind"),
        ("snow;5;40;", "e0_in_action", "e0"),
    ],
)
def test_a_fault_is_at_its_row(row, cause, key):
    (fault,) = schedule("mark;kind;F;e0;wheel", "K1;dead;10;;", f"K1;{row}").faults
    assert (fault.cause, fault.path[-1], fault.place.line) == (cause, key, 3)


def test_a_capacity_in_tonnes_is_not_read_as_kilonewtons():
    reading = schedule("Грузоподъёмность в т", "mark;kind;lifted", "K1;crane;20")
    assert causes(reading.faults) == ["unit_above_header"]


@pytest.mark.parametrize(
    ("defaults", "own", "loads", "faults", "warnings"),
    [
        ({"F": 500}, {"actions": [DEAD]}, 0, [], ["default_load_left_out"]),
        ({"F": 500}, {"actions": [DEAD], "F": "none"}, 0, [], []),
        ({"F": 500}, {"actions": [DEAD], "F_h": 5}, 0, ["force_beside_actions"], ["default_load_left_out"]),
        ({"F_h": 50}, {"actions": [DEAD]}, 0, ["default_force_for_actions"], []),
        ({"F_h": 50}, {"actions": [DEAD], "F_h": "none"}, 0, [], []),
        ({"actions": [DEAD]}, {"F": 500}, 1, [], ["default_actions_too"]),
        ({"actions": [DEAD]}, {"F": 500, "actions": "none"}, 1, [], []),
        ({"actions": [DEAD], "loads": [{"F": 500}]}, {}, 1, [], []),
    ],
)
def test_defaults_never_mix_in_silence(defaults, own, loads, faults, warnings):
    reading = read_path(write_input(CORBEL | own, defaults=defaults))
    assert (causes(reading.faults), causes(reading.warnings)) == (faults, warnings)
    assert sum(len(member.loads) for member in reading.project.members) == loads


BEAM = {
    "mark": "B1",
    "type": "short-beam",
    "b": 300,
    "h": 1000,
    "h0": 930,
    "span": 1800,
    "l_sup_top": 400,
    "l_sup_bottom": 250,
    "concrete": "B25",
    "tie": "4Ø22 A500",
    "stirrups_v": "2Ø8 A400 @150",
    "gamma_f": 1.2,
}


def test_a_factor_of_ready_loads_is_doubted_without_them():
    reading = read_path(write_input(BEAM | {"actions": [DEAD], "long_term": 0.5}))
    assert [each.path[-1] for each in reading.warnings] == ["gamma_f", "long_term"]


@pytest.mark.filterwarnings("ignore:.*gamma_f")
@pytest.mark.parametrize("suffix", ["csv", "xlsx", "json", "yaml"])
def test_they_are_written_back(suffix):
    members = [
        CORBEL | {"actions": [DEAD, SNOW, WIND], "F": 300},
        BEAM | {"actions": [SNOW, DEAD]},
        BEAM | {"mark": "B2", "actions": [SNOW, DEAD], "loads": [{"F": 9, "gamma_b1": 1}, {"F": 8}]},
        CORBEL | {"mark": "K2", "loads": [{"F": 300, "gamma_b1": 1}]},
    ]
    given = calcsheet.load(write_input(*members)).members
    write("in.csv", spreadsheet({"": schedule_table(given, voice("ru"))}, ".csv", voice("ru")))
    run("design", "in.csv", "-o", f"out.{suffix}")
    assert calcsheet.load(f"out.{suffix}").members == given


def test_the_schema_takes_them():
    run("schema", "-o", "schema.json")
    validator = jsonschema.Draft7Validator(json.loads(Path("schema.json").read_text(encoding="utf-8")))
    assert validator.is_valid({"members": [CORBEL | {"actions": [DEAD, SNOW, WIND]}]})
    assert not validator.is_valid({"members": [CORBEL | {"actions": [{"kind": "rain", "F": 1}]}]})


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_the_starters_show_the_same_actions(lang):
    run("init", "corbel", "-o", "in.yaml", "--lang", lang)
    text = re.sub(r"# (actions:|  - )", r"\1", Path("in.yaml").read_text(encoding="utf-8"))
    actions = read_path(write("in.yaml", text)).project.members[0].actions
    run("init", "--schedule", "-o", "book.xlsx", "--lang", lang)
    _, header, *rows = openpyxl.load_workbook("book.xlsx").worksheets[2].values
    lines = [("mark", *header), *(("K1", *row) for row in rows)]
    reading = schedule(*(";".join(str(cell or "") for cell in line) for line in lines))
    assert len(actions) == 4 and reading.project.members[0].actions == actions


def test_diff_names_the_action():
    write_input(CORBEL | {"actions": [DEAD, SNOW]}, name="old.yaml")
    write_input(CORBEL | {"actions": [SNOW | {"F": "4.3 tf"}, DEAD]}, name="new.yaml")
    lines = run("diff", "old.yaml", "new.yaml", "--lang", "en").output.splitlines()
    assert [line for line in lines if "actions" in line] == [
        "  actions.Snow.F: 39.227 kN (4 tf) → 42.169 kN (4.3 tf)"
    ]
