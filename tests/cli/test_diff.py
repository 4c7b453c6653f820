import csv
import json
from pathlib import Path

import openpyxl
import pikepdf
import pytest

from tests.support.members import CORBEL, changed
from tests.support.running import ROOT, run, write, write_input

OLD_NOTES = ROOT / "tests/verify/notes-1.0.0"
K1 = changed(CORBEL, mark="K1")


def diff(old, new, *options):
    result = run("diff", old, new, "--lang", "en", *options)
    return result.exit_code, result.output


def between(old, new, *options):
    return diff(write_input(*old, name="old.yaml"), write_input(*new, name="new.yaml"), *options)


def with_cases(**loads):
    member = {key: value for key, value in K1.items() if key != "F"}
    return member | {"loads": [{"name": name, "F": F} for name, F in loads.items()]}


def test_members_added_removed_and_changed():
    same = K1 | {"mark": "same"}
    status, said = between([K1, same, K1 | {"mark": "K2"}], [same, K1 | {"F": 900}, K1 | {"mark": "K3"}])
    assert status == 1
    assert said.splitlines()[:4] == [
        "K1: changed",
        "  F: 700 kN → 900 kN",
        "  Utilization: 0.981 → 1.262",
        "  Verdict: All checks pass → Strength is inadequate",
    ]
    assert "K2: removed" in said and "K3: added" in said and "added: 1; removed: 1; the same: 1" in said


def test_another_spelling_unit_or_order_is_no_change():
    old = K1 | {"F": 686.4655, "tie": "2Ø22+2Ø16 A400"}
    new = K1 | {"F": "70 тс", "h": "0,7 м", "tie": "2ф16+2ф22 А400", "concrete": {"class": "В25"}}
    assert between([old], [new])[0] == 0
    assert between([with_cases(snow=600, wind=500)], [with_cases(wind=500, snow=600)])[0] == 0


def test_load_cases_go_by_their_names():
    _, said = between([with_cases(snow=600, wind=500)], [with_cases(crane=100, snow=650)])
    for line in ("snow.F: 600 kN → 650 kN", "wind.F: 500 kN → —", "crane.F: — → 100 kN"):
        assert f"  loads.{line}" in said


def test_picked_bars():
    _, said = between([K1 | {"tie": "auto A400", "F": 300}], [K1 | {"tie": "auto A400"}])
    assert "  tie, picked: " in said and "  tie: " not in said


def test_the_projects_keys_in_the_language_of_the_input():
    old = write_input(K1, name="old.yaml", project={"code": "1", "lang": "ru"})
    new = write_input(K1, project={"code": "2", "lang": "ru", "signatures": {"checked": "Петрова"}})
    result = run("diff", old, new)
    assert result.exit_code == 1 and result.stdout.startswith("Проект\n  project.code: 1 → 2\n")
    assert "project.signatures.checked.name: — → Петрова" in result.stdout


def test_a_signature_that_gains_a_date_keeps_its_name():
    signed = {"name": "Петрова", "date": "15.03.2026"}
    old = write_input(K1, name="old.yaml", project={"signatures": {"checked": "Петрова"}})
    _, said = diff(old, write_input(K1, project={"signatures": {"checked": signed}}))
    assert "checked.date: — → 2026-03-15" in said and "Петрова" not in said


def test_a_note_does_not_differ_from_its_input():
    write_input(K1 | {"F": "70 tf", "tie": "auto A400"})
    run("build", "in.yaml", "--brief", "--lang", "en", "--no-cache")
    assert diff("in.pdf", "in.yaml")[0] == diff("in.yaml", "in.pdf")[0] == 0


def test_an_old_note_is_taken_with_the_results_stored_in_it():
    run("verify", OLD_NOTES / "corrected.pdf", "--extract", "-o", "in.yaml")
    status, said = diff(OLD_NOTES / "corrected.pdf", "in.yaml")
    assert status == 1 and "no-stirrups: same input, another result" in said
    assert "All checks pass → Requirements are not met" in said and "no-cracks" not in said


def test_a_slight_change_gets_the_digits_that_show_it():
    figures = between([K1], [K1 | {"F": 700.01}])[1].splitlines()[2].split()
    assert figures[1] != figures[3]


def test_spreadsheets_have_numbers_as_numbers_and_text_as_text():
    old, new = K1 | {"mark": "=K1"}, K1 | {"mark": "=K1", "F": 900, "note": "=1+1"}
    assert "note: — → =1+1" in between([old], [new], "-o", "out.xlsx")[1]
    _, *rows = openpyxl.load_workbook("out.xlsx").active.iter_rows()
    assert [cell.value for cell in rows[0][:6]] == ["=K1", "changed", "F", 700, 900, "kN"]
    assert rows[0][7].value == pytest.approx(rows[0][6].value * 900 / 700)
    assert all(cell.data_type != "f" for row in rows for cell in row)

    run("diff", "old.yaml", "new.yaml", "--lang", "ru", "-o", "out.csv")
    row = list(csv.reader(Path("out.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))[1]
    assert row[0] == "'=K1" and row[6].startswith("0,981")


def test_bad_input_on_either_side_and_an_output_over_an_input():
    good = write("good.csv", f"{';'.join(K1)}\n{';'.join(map(str, K1.values()))}\n")
    assert diff(good, write_input(K1))[0] == 0
    for bad in (write_input(K1 | {"h0": 900}), write("text.pdf", "text"), "absent.pdf", "absent.yaml"):
        for status, said in (diff(good, bad), diff(bad, good)):
            assert status == 2 and said.startswith(str(bad))
    assert diff(good, good, "-o", good)[0] == diff(good, good, "-o", "out.doc")[0] == 2


@pytest.mark.parametrize("damage", [{"verdict": "fine"}, {"utilization": "x"}, {"input": 1}, {"mark": []}])
def test_a_damaged_trace(damage):
    with pikepdf.open(OLD_NOTES / "sound.pdf") as pdf:
        stream = pdf.attachments["trace.json"].obj.EF.F
        trace = json.loads(stream.read_bytes())
        trace["members"][0] |= damage
        stream.write(json.dumps(trace).encode())
        pdf.save("note.pdf")
    status, said = diff("note.pdf", "note.pdf")
    assert status == 2 and "cannot be read" in said
