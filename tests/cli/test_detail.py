import json

import openpyxl
import pytest
import yaml
from click.testing import CliRunner

from calcsheet.cli.commands import app

BEAM = {
    "mark": "B1", "type": "short-beam", "b": 300, "h": 1000, "h0": 930, "span": 1800, "l_sup_top": 400,
    "l_sup_bottom": 250, "overhang": 150, "concrete": "B25", "tie": "4Ø22 A500", "cover": 30,
    "stirrups_v": "2Ø8 A400 @150", "long_term": 0.7, "F": 900,
}  # fmt: skip
NO_COVER = {key: value for key, value in BEAM.items() if key != "cover"} | {"mark": "B2"}


@pytest.fixture
def detail(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(members, *options):
        (tmp_path / "in.yaml").write_text(yaml.safe_dump({"members": members}), encoding="utf-8")
        return CliRunner().invoke(app, ["detail", "in.yaml", *options])

    return run


def rows(sheet, *, saved=True):
    return list(openpyxl.load_workbook("in.bars.xlsx", data_only=saved).worksheets[sheet].values)


def test_a_tie_is_scheduled_as_worked_by_hand(detail):
    # 1800 + 250 + 2·150 − 2·30 = 2290 mm, at 2.984 kg/m.
    assert detail([BEAM]).exit_code == 0
    assert (1, "ГОСТ 34028-2016", "Ø22 А500 L=2290", 4, 6.83, 27.32) in rows(0)
    tie = json.loads(detail([BEAM], "--json").stdout)["members"][0]["bars"][0]
    assert (tie["key"], tie["legs"], tie["count"], tie["mass"]) == ("tie", [2290], 4, 6.83)


def test_totals_are_formulas_whose_saved_values_add_up(detail):
    members = [BEAM | {"count": 7}, BEAM | {"mark": "B2", "tie": "4Ø25 A500", "count": 2}]
    detail(members)
    first, second, total = rows(1)[4:7]
    assert total[2:] == pytest.approx([7 * a + 2 * b for a, b in zip(first[2:], second[2:], strict=True)])
    assert all(cell.startswith("=SUM") for cell in rows(1, saved=False)[6][1:])
    masses = [member["mass"] for member in json.loads(detail(members, "--json").stdout)["members"]]
    assert masses == [first[-1], second[-1]] == [row[5] for row in rows(0) if "Итого" in str(row[2])]


@pytest.mark.parametrize("mark", ["=1+1", "{=A1}", "<r><t>&</r>", "1.10"])
def test_a_mark_stays_text(detail, mark):
    detail([BEAM | {"mark": mark}])
    cell = openpyxl.load_workbook("in.bars.xlsx").worksheets[1]["A5"]
    assert (cell.value, cell.data_type) == (mark, "s")


def test_a_member_that_lacks_a_size_is_left_out_by_name(detail):
    result = detail([BEAM, NO_COVER], "--json", "--lang", "en")
    assert result.exit_code == 1
    assert [member["mark"] for member in json.loads(result.stdout)["members"]] == ["B1"]
    assert any(line.startswith("in.yaml:") and ": B2: cover: " in line for line in result.stderr.splitlines())


def test_no_file_is_written_when_all_are_left_out(detail, tmp_path):
    assert detail([NO_COVER]).exit_code == 1
    assert not list(tmp_path.glob("*.xlsx"))


def test_a_failing_member_is_marked_on_both_sheets(detail):
    assert detail([BEAM | {"F": 3000}], "--lang", "en").exit_code == 1
    for sheet in (0, 1):
        assert any("B1 fails its checks" in str(row[0]) for row in rows(sheet))


def test_an_input_is_not_overwritten(tmp_path):
    path = tmp_path / "schedule.xlsx"
    CliRunner().invoke(app, ["init", "--schedule", "-o", str(path)])
    before = path.read_bytes()
    assert CliRunner().invoke(app, ["detail", str(path), "-o", str(path)]).exit_code == 2
    assert path.read_bytes() == before
