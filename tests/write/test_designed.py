import pytest

from calcsheet.read.project import read_path
from calcsheet.read.sources import Folder
from calcsheet.trace.storage import compact
from calcsheet.web.lenient.reader import read_leniently
from calcsheet.web.sent import read_form
from tests.support.running import run

HEAD = """# ours
project: {code: A-1, lang: en}
stock: {diameters: [16, 25], spacings: [100]}
defaults: {type: corbel, b: 400, h: 700, h0: 650, a: 300, l_sup: 200, concrete: B25, stirrups_h: auto A240}
members: rows.csv
"""


@pytest.fixture
def source(tmp_path):
    (tmp_path / "rows.csv").write_text("mark;tie;F\nK1;auto A500;200\nK2;auto A500;600\n")
    (tmp_path / "out").mkdir()
    (path := tmp_path / "in.yaml").write_text(HEAD)
    return path


def design(source, target, *flags):
    return run("design", str(source), "-o", str(target), *flags)


@pytest.mark.parametrize("suffix", ["yaml", "json", "csv", "xlsx"])
def test_any_format_keeps_the_shared_bars_and_the_stock(source, suffix):
    result = design(source, target := source.parent / f"out/designed.{suffix}", "--types", "1")
    assert result.exit_code == 0, result.output
    first, second = read_path(target).project.members
    assert not first.auto_keys
    assert first.tie == second.tie
    assert first.stock.diameters == (16, 25)
    assert "K1, K2" in result.output
    assert ("shortened: project" in result.output) == (suffix in ("csv", "xlsx"))


def test_yaml_follows_its_schedule(source):
    design(source, first := source.parent / "out/first.yaml")
    rows = source.parent / "rows.csv"
    rows.write_text(rows.read_text().replace("200", "900") + "K3;auto A500;300\n")
    second = source.parent / "second.yaml"
    assert design(first, second).exit_code == 1
    assert second.read_text("utf-8").startswith(HEAD)
    members = read_path(second).project.members
    assert [(each.loads[0].F, each.auto_keys) for each in members] == [(900, []), (600, []), (300, [])]
    assert design(first, rows).exit_code == 2

    rows.write_text("mark;tie;F\nK1;2Ø16 A500;200\n", "utf-8")
    assert [fault.cause for fault in read_path(first).faults] == ["picked_not_auto", "picked_unknown_mark"]


def test_the_page_keeps_the_stock(source):
    opened = read_leniently(source.read_bytes(), source.name, "en", Folder(source.parent))
    sent = read_form(compact({"members": opened.members}).encode())
    assert sent.project.members == read_path(source).project.members
