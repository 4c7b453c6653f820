import base64
import io
import json
import random
from dataclasses import replace
from pathlib import Path

import httpx
import openpyxl
import pytest

import calcsheet
from calcsheet.language import voice
from calcsheet.read.project import read_path
from calcsheet.web.form import editable
from calcsheet.web.lenient import lenient_members
from calcsheet.web.schedule import schedule_as_typed
from tests.support.members import CORBEL, changed
from tests.support.running import EXAMPLES, run, write, write_input
from tests.support.sampling import in_release

PROJECT = {"date": "2026-03-15", "code": "2026-99"}
MEMBERS = [changed(CORBEL, mark="K1"), changed(CORBEL, mark="K2", F=5000)]


def ask(address, action, members, project=PROJECT, **query):
    """The lines of progress, and the answer."""
    answer = httpx.post(
        f"{address}api/{action}",
        params={"lang": "en"} | query,
        json={"project": project, "members": members},
        timeout=120,
        trust_env=False,
    )
    *steps, last = map(json.loads, answer.text.splitlines())
    return steps, last


def cells(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {sheet.title: list(sheet.values) for sheet in book}


def schedule(members, lang="en"):
    book, losses = schedule_as_typed(json.dumps({"members": members}).encode(), voice(lang))
    return write("back.xlsx", book), [(fault.cause, *fault.path[1:]) for fault in losses]


@pytest.mark.parametrize(
    ("kind", "detail", "lang", "name"),
    [
        in_release("pdf", "typical", "ru", "A_B-typical-ru.pdf"),
        ("pdf", "brief", "both", "A_B-brief-both.pdf"),
        in_release("docx", "full", "en", "A_B-en.docx"),
        ("docx", "typical", "ru", "A_B-typical-ru.docx"),
    ],
)
def test_a_note_is_the_file_that_build_writes(address, kind, detail, lang, name):
    _, answer = ask(address, "note", MEMBERS, format=kind, detail=detail, note=lang, name="A/B")
    flags = [] if detail == "full" else [f"--{detail}"]
    run("build", write_input(*MEMBERS, project=PROJECT), "-o", name, "--lang", lang, *flags)
    assert (answer["name"], answer["failing"]) == (name, ["K2"])
    assert base64.b64decode(answer[kind]) == Path(name).read_bytes()


@pytest.mark.release
def test_the_stages_count_cached_members_too_and_an_old_caller_hears_none(address):
    steps, answer = ask(address, "note", MEMBERS)
    assert (steps, answer["name"]) == ([{"done": 1, "total": 2}, {"done": 2, "total": 2}], "calcsheet-en.pdf")
    steps, again = ask(address, "note", MEMBERS, progress="stages")
    told = [(step["stage"], step["done"], step["total"]) for step in steps]
    assert told[0] == ("working_out", 0, 2) and ("working_out", 2, 2) in told
    assert told[-3:] == [("laying_out", 2, 3), ("laying_out", 3, 3), ("joining", 0, 1)]
    assert again["pdf"] == answer["pdf"]


def test_a_word_note_tells_its_stages_too_and_one_member_gives_its_mark(address):
    steps, answer = ask(address, "note", MEMBERS[:1], format="docx", progress="stages", name="house")
    assert [step["stage"] for step in steps if step["done"] == 0] == [
        "working_out",
        "laying_out",
        "joining",
    ]
    assert [step["stage"] for step in steps if step["done"] == step["total"]] == [
        "working_out",
        "laying_out",
    ]
    assert answer["name"] == "K1-en.docx"


def test_an_unknown_choice_is_refused_by_name(address):
    assert '"pdf", "docx"' in ask(address, "note", MEMBERS, format="odt")[1]["faults"][0]["cause"]


def test_the_blank_workbook_is_the_one_that_init_writes(address):
    _, answer = ask(address, "workbook", [], kind="blank", lang="ru")
    run("init", "--schedule", "--lang", "ru")
    assert cells(base64.b64decode(answer["xlsx"])) == cells(Path("schedule.xlsx").read_bytes())


def test_the_results_are_those_that_check_writes(address):
    _, answer = ask(address, "workbook", MEMBERS, kind="results", name="house")
    run("check", write_input(*MEMBERS), "-o", "out.xlsx", "--lang", "en")
    assert (answer["name"], answer["failing"]) == ("house-results.xlsx", ["K2"])
    assert cells(base64.b64decode(answer["xlsx"])) == cells(Path("out.xlsx").read_bytes())


def test_no_results_are_given_while_a_member_has_a_fault(address):
    _, answer = ask(address, "workbook", [MEMBERS[0], changed(CORBEL, b="wide")], kind="results")
    assert [fault["path"] for fault in answer["faults"]] == [["members", 1, "b"]]


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize(
    "name",
    [*sorted({path.name for path in EXAMPLES.glob("*.yaml")} - {"precast-frame.yaml"}), "schedule.xlsx"],
)
def test_a_schedule_reads_back_as_its_members(name, lang):
    project = read_path(EXAMPLES / name).project
    path, losses = schedule(editable(project)["members"], lang)
    lost = {(number, key) for _, number, key, *_ in losses}
    back = read_path(path)
    assert back.faults == ()
    differing = {
        (number, key)
        for number, (one, other) in enumerate(zip(project.members, back.project.members, strict=True))
        for key in vars(one).keys() - {"origin"}
        if getattr(one, key) != getattr(other, key)
    }
    assert differing == lost
    assert {path[-1] for path in losses} <= {"charts", "name", "note"}
    for one, other in zip(project.members, back.project.members, strict=True):
        assert [replace(load, name=None) for load in one.loads + one.actions] == [
            replace(load, name=None) for load in other.loads + other.actions
        ]


def test_a_schedule_leaves_rows_of_forces_to_their_table_and_says_so():
    source = EXAMPLES / "precast-frame.yaml"
    project = read_path(source).project
    path, losses = schedule(editable(project)["members"], "en")
    assert [tuple(loss) for loss in losses] == [
        ("not_in_schedule", number, "from_tables") for number in range(4)
    ]
    forces = {"file": str(EXAMPLES / "forces" / "precast-frame.csv"), "F": "abs Qz", "F_h": "N"}
    Path("linked.json").write_text(json.dumps({"forces": forces, "members": str(path)}))
    assert read_path(Path("linked.json")).project.members == project.members


def test_a_schedule_keeps_tonnes_as_they_were_typed():
    path, losses = schedule([changed(CORBEL, F="50 тс")])
    assert losses == [] and "50 tf" in cells(path.read_bytes())["Schedule"][1]
    assert calcsheet.load(path).members[0].loads[0].F == pytest.approx(50 * 9.80665)


def test_a_schedule_holds_faults_as_typed_and_no_text_becomes_a_formula():
    faulty = changed(CORBEL, mark="=1+1", b="=A1", h0="", en1992="maybe", colour="+red\x07")
    path, losses = schedule([faulty, MEMBERS[0]])
    row = openpyxl.load_workbook(path)["Schedule"][2]
    assert {"=1+1", "=A1", "maybe", "+red\ufffd"} <= {cell.value for cell in row if cell.data_type == "s"}
    assert losses == []


def test_what_a_schedule_would_change_is_told():
    assert schedule([MEMBERS[0], MEMBERS[0]])[1] == [("merged_in_schedule", n, "mark") for n in (0, 1)]
    assert schedule([changed(CORBEL, charts=["a=200:400"])])[1] == [("not_in_schedule", 0, "charts")]


@pytest.mark.parametrize("text", ["Total", "Итого", "#N/A", "#REF!"])
def test_a_text_that_looks_like_a_total_or_an_error_survives_the_schedule(text):
    loads = [{"name": "A", "F": 100}, {"F": 250}, {"name": text, "F": 400}]
    path, losses = schedule([changed(CORBEL, mark=text, note=text, F=None, loads=loads)])
    [member] = calcsheet.load(path).members
    assert (losses, member.mark, [load.F for load in member.loads]) == ([], text, [100, 250, 400])


def test_a_bad_cell_gains_its_unit_once():
    member = changed(CORBEL, b="4OO")
    for lang in ("ru", "en", "ru"):
        [member] = lenient_members(schedule([member], lang)[0].read_bytes(), "in.xlsx", lang).members
        assert member["b"] == "4OO мм"


def test_a_text_in_two_languages_is_written_in_the_pages():
    path, losses = schedule([changed(CORBEL, note={"en": "By the stair", "ru": "У лестницы"})], "ru")
    assert losses == [("one_language_in_schedule", 0, "note")]
    assert calcsheet.load(path).members[0].note == "У лестницы"


def test_any_typed_values_give_a_workbook():
    dice = random.Random(1)
    values = ["", " ", "=", "\ud800", "x" * 40_000, 1e300, 10**40, True, None, [], [1], [{}], {}, {"a": [1]}]
    keys = [*CORBEL, "loads", "charts", "note", "name", "", "=key"]
    for _ in range(15):
        odd = {dice.choice(keys): dice.choice(values) for _ in range(5)}
        path, _ = schedule([MEMBERS[0], CORBEL | odd])
        assert cells(path.read_bytes())["Schedule"][1][0] == "K1"
