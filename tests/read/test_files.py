"""YAML and JSON as they come from Notepad."""

import json

import pytest
import yaml

import calcsheet
from calcsheet.model.plain import project_data, to_yaml
from tests.support.members import BEAM, BRANCHES, CASES, CORBEL, RIGID, changed, project_of, random_members
from tests.support.running import checked, refused, run, write, write_input

CLEAN = """\
members:
  - mark: К1
    type: corbel
    b: 400
    h: 700
    h0: 670
    a: 250
    l_sup: 200
    concrete: B25
    tie: 3ф22 A400
    stirrups_h: 2ф10 A240 @150
    F: 700
"""
RUSSIAN = """\
Элементы:
  – Марка: К1
    ТИП: Консоль
    в: 40 см
    H: 0,7\u00a0м
    h_0: 670
    а: 0250
    lsup: 2e2
    бетон: В25
    арматура: “3Ф22 А-III”
    Хомуты гор.: 2ф10 А-I шаг 150
    Q: 700\u00a0000 Н
"""


def assert_is_the_corbel(path):
    (member,) = checked(path)
    assert (member["mark"], member["utilization"]) == ("К1", pytest.approx(0.981211, rel=1e-6))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
@pytest.mark.parametrize("text", [CLEAN, RUSSIAN], ids=["clean", "russian"])
def test_encodings_line_ends_and_spellings(text, encoding, line_end):
    assert_is_the_corbel(write("in.yaml", text.replace("\n", line_end).encode(encoding)))


@pytest.mark.parametrize("mark", ["1.10", "007", "no", "1:30", "1e3", "2026-03-15", "true"])
def test_a_mark_stays_as_typed(mark):
    assert checked(write("in.yaml", CLEAN.replace("К1", mark)))[0]["mark"] == mark


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("F: 700", "F: 700\n    F: 70", "in.yaml:13: К1: F: this key is given twice"),
        ("F: 700", "F: 700\n    Q: 70", "in.yaml:13: К1: F: this key is given twice"),
        ("F: 700", "F: 700\n    H: 70", "The horizontal force is F_h"),
        ("    h0", "\th0", "in.yaml:6: the indent has a tab"),
        ("h0: 670", "h0:670", "in.yaml:6: a colon needs a space"),
        ("h: 700", "h: 11:40", "in.yaml:5: К1: h: "),
        ("    h0: 670\n", "", "in.yaml:2: К1: h0: this value is required"),
        ("F: 700", "F:", "in.yaml:12: К1: F: this value is required"),
        ("F: 700", "F: [700]", "a single value is expected"),
        ("F: 700", "F: 700\n    span: 900", "a member of type corbel has no such key"),
        ("F: 700", "F: 700\n    loads: [{F: 900}]", "its loads go only there"),
        ("F: 700", "loads: [{F: 700,5}]", '"700,5" reads as two'),
        ("F: 700", "F: 700\n---\nmembers: []", "a second document"),
        ("type: corbel", "type: corbell", "Did you mean corbel?"),
        ("B25", "{R_b: 13}", "these are missing: R_bt"),
        ("B25", "{class: B25, R_b: 130}", "check the units"),
        (CLEAN, "", "there are no members"),
    ],
)
def test_a_fault_has_its_place_and_cause(old, new, message):
    assert message in refused(write("in.yaml", CLEAN.replace(old, new)))


def test_all_faults_come_at_once_in_the_notes_language():
    text = CLEAN.replace("b: 400", "b: 400 kN").replace("B25", "25").replace("stirrups_h", "stirups_h")
    text += CLEAN.removeprefix("members:\n").replace("К1", "К2").replace("h0: 670", "h0: 770")
    lines = refused(write("in.yaml", text)).splitlines()
    assert [line.split(": ")[:3] for line in lines] == [
        ["in.yaml:4", "К1", "b"], ["in.yaml:9", "К1", "concrete"], ["in.yaml:11", "К1", "stirups_h"],
        ["in.yaml:17", "К2", "h0"],
    ]  # fmt: skip
    assert lines[1].endswith("Did you mean B25?") and lines[2].endswith("Did you mean stirrups_h?")
    assert "неизвестный ключ" in run("check", "in.yaml").stderr
    assert "unknown key" in run("check", write("in.yaml", "project: {lang: en}\n" + text)).stderr


def test_two_members_cannot_share_a_mark():
    assert "is already used" in refused(write_input(CORBEL, CORBEL))


def test_no_is_not_taken_for_an_answer_about_cracks():
    assert "It may be allowed, forbidden" in refused(write_input(changed(BEAM, cracks="no")))


def test_json():
    assert_is_the_corbel(write("in.json", json.dumps(yaml.safe_load(CLEAN), indent=1).encode("utf-16")))
    assert "in.json:2: K: mark: this key is given twice" in refused(
        write("in.json", '{"members": [{"mark": "K",\n"mark": "L"}]}')
    )
    assert "in.json:2: this is not valid JSON" in refused(write("in.json", '{"members":\n [1,]}'))


def test_defaults_apply_where_they_fit_and_are_not_set():
    defaults = {"concrete": "B25", "span": 1800, "k_f": 8, "stirrups_h": "2Ø10 A240 @150"}
    members = (
        changed(CORBEL, concrete=None, stirrups_h=None),
        changed(BEAM, span=None, stirrups_h="none"),
        changed(RIGID, k_f=None),
    )
    assert project_of(*members, defaults=defaults) == project_of(CORBEL, BEAM, RIGID)


def test_anchors_and_merged_keys():
    text = CLEAN.replace("- mark", "- &first\n    mark") + "  - {<<: *first, mark: К2, F: 350}\n"
    first, second = checked(write("in.yaml", text))
    assert second["utilization"] == pytest.approx(first["utilization"] / 2)


def test_a_project_written_out_reads_back_the_same():
    odd = changed(CORBEL, mark="1.10", F="1.2340", note={"ru": "нет", "en": "~"}, charts=["a=100:300"])
    project = project_of(
        *CASES.values(), *BRANCHES, *random_members(30, seed=31), odd, project={"code": "007"}
    )
    assert calcsheet.load(write("in.yaml", to_yaml(project_data(project)))) == project


def test_a_message_cannot_command_the_terminal():
    message = refused(
        write("in.json", json.dumps({"members": [CORBEL | {"\x1b[2J": 1, "mark": "\x1b]0;x\x07"}]}))
    )
    assert "\x1b" not in message and "\\x1b[2J" in message


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("in.yaml", b"\x00\x01\x02" * 99 + b"\x00", "in.yaml"),
        ("in.yaml", "mark: Консоль ".encode() + "Балка".encode("cp1251"), "mixes encodings"),
        ("in.docx", b"PK", "unknown format"),
        ("in.xlsx", b"PK\x03\x04 cut short", "the workbook is damaged"),
    ],
)
def test_a_damaged_file(name, content, message):
    assert message in refused(write(name, content))


def test_a_missing_file():
    assert "no such file: absent.yaml" in refused("absent.yaml")


@pytest.mark.parametrize("key", ["γb1", "γb2", "gamma_b1"])
def test_the_codes_names_for_the_working_condition_factor_point_to_gamma_bi(key):
    assert "Did you mean gamma_bi?" in refused(write_input(CORBEL | {key: 0.9}))


def test_a_default_meant_for_corbels_never_moves_a_beams_load():
    corbel = changed(CORBEL, a=None)
    assert "both corbels and beams" in refused(write_input(corbel, BEAM, defaults={"a": 250}))
    assert project_of(corbel, changed(BEAM, a="none"), defaults={"a": 250}) == project_of(CORBEL, BEAM)
