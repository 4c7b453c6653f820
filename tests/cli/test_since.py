import json
from pathlib import Path

import pypdfium2
import pytest

from calcsheet.verify.stored_note import StoredNote
from tests.support.running import ROOT, run, write

K2 = {"mark": "K2", "type": "corbel", "b": 400, "h": 700, "h0": 650, "a": 250, "l_sup": 200, "F": 650}
K2 |= {"concrete": "B30", "tie": "auto A400", "stirrups_h": "auto A240"}
HEADING = {"lang": "en", "date": "15.03.2026"}


def source(*members, **heading):
    Path("in.json").write_text(json.dumps({"project": HEADING | heading, "members": members}))
    return "in.json"


def checked(file, *options):
    result = run("check", file, "--json", *options)
    return json.loads(result.stdout)["members"], result.stderr


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    folder = tmp_path_factory.mktemp("issued")
    members = [
        K2,
        K2 | {"mark": "K3", "tie": "4Ø25 A400", "cover": 25},
        K2 | {"mark": "K4", "tie": "4Ø25 A400"},
    ]
    (folder / "in.json").write_text(json.dumps({"project": HEADING, "members": members}))
    assert run("build", folder / "in.json", "--brief", "--jobs", "1").exit_code == 0
    return folder / "in.pdf"


def test_the_issued_bars_fail_under_loads_12_percent_higher(issued):
    (old,), _ = checked(source(K2))
    file = source(K2 | {"mark": "К2", "F": 728})
    (fresh,), _ = checked(file)
    (held,), _ = checked(file, "--since", issued)
    assert fresh["ok"]
    assert not held["ok"]
    assert held["selected"] == old["selected"] != fresh["selected"]
    assert held["checks"]["tie"]["utilization"] == pytest.approx(1.12 * old["checks"]["tie"]["utilization"])


@pytest.mark.parametrize("typed", [{"mark": "K3", "cover": 25}, {"mark": "K4"}])
def test_typed_bars_are_held_with_their_cover(issued, typed):
    (old,), _ = checked(source(K2 | typed | {"tie": "4Ø25 A400"}))
    (held,), _ = checked(source(K2 | {"mark": typed["mark"]}), "--since", issued)
    assert held["selected"]["tie"] == "4Ø25 A400"
    assert held["checks"] == old["checks"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"mark": "K9"}, "no such member"),
        ({"stirrups_v": "auto A240"}, "not in the issued note"),
        ({"tie": "4Ø25 A400"}, "differs from what was issued"),
        ({"tie": "auto A500"}, "another steel"),
    ],
)
def test_departures_are_pointed_out(issued, change, words):
    assert words in checked(source(K2 | change), "--since", issued)[1]


def test_a_reissue_lists_the_changes_verifies_and_holds_again(issued):
    file = source(K2 | {"F": 728}, K2 | {"mark": "K4"}, K2 | {"mark": "K9"})
    assert run("build", file, "--since", issued, "--brief", "--jobs", "1", "-o", "new.pdf").exit_code == 1
    with pypdfium2.PdfDocument("new.pdf") as pdf:
        text = " ".join(" ".join(page.get_textpage().get_text_range() for page in pdf).split())
    for words in ("issued on 2026-03-15", "K3 removed", "K9 added", "650 kN 728 kN", "are the issued bars"):
        assert words in text
    assert run("verify", "new.pdf", "--jobs", "1").exit_code == 0
    first, second = (checked(file, "--since", note)[0] for note in (issued, "new.pdf"))
    assert first[:2] == second[:2]
    run("verify", "new.pdf", "-o", "out.yaml")
    write("out.yaml", Path("out.yaml").read_text("utf-8").replace("F: 728", "F: 500"))
    run("build", "out.yaml", "--brief", "-o", "edited.html")
    assert "out of date" in Path("edited.html").read_text("utf-8")


@pytest.mark.parametrize("note", sorted(ROOT.glob("tests/stored/1.[01].0/*.pdf")))
def test_notes_of_earlier_releases_are_held(note):
    stored = StoredNote(note.read_bytes(), note.name).trace(10**6)["members"]
    ties = {each["mark"]: (each["input"] | each["selected"])["tie"] for each in stored}
    members, said = checked(
        source(*(each["input"] | {"tie": "auto A500"} for each in stored)), "--since", note
    )
    assert {each["mark"]: (each["input"] | each["selected"])["tie"] for each in members} == ties
    assert "afresh" not in said


@pytest.mark.parametrize("output", [("-o", "K2.pdf"), ("--split", "-o", ".")])
def test_the_issued_note_is_never_replaced(issued, output):
    Path("K2.pdf").write_bytes(issued.read_bytes())
    assert run("build", source(K2), "--since", "K2.pdf", *output).exit_code == 2
    assert Path("K2.pdf").read_bytes() == issued.read_bytes()


def test_revisions_with_auto_warn_unless_the_bars_are_held(issued):
    file = source(K2, revisions=[{"number": 1}])
    assert "may have changed" in checked(file)[1]
    assert "may have changed" not in checked(file, "--since", issued)[1]


def test_a_damaged_list_of_changes_is_refused():
    assert "writes this key itself" in run("check", source(K2, since="[1]")).output


def test_detail_schedules_the_issued_bars(issued):
    file = source(K2 | {"F": 728, "length": 450, "h_end": 400, "h_col": 400})
    (cage,) = json.loads(run("detail", file, "--json", "--since", issued).stdout)["members"]
    assert [(bar["count"], bar["diameter"]) for bar in cage["bars"] if bar["key"] == "tie"] == [(3, 22)]
