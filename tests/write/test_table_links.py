import shutil

import pytest

import calcsheet
from tests.support.running import EXAMPLES, run


@pytest.mark.parametrize("target", ["designed.yaml", "other/designed.yaml"])
def test_a_designed_input_follows_its_table_of_forces(target, scratch, tmp_path):
    (tmp_path / "other").mkdir()
    shutil.copy(EXAMPLES / "precast-frame.yaml", tmp_path)
    shutil.copytree(EXAMPLES / "forces", tmp_path / "forces")
    run("design", "precast-frame.yaml", "-o", target)
    table = tmp_path / "forces" / "precast-frame.csv"
    table.write_text(table.read_text("utf-8").replace("101,1,ULS-1,8,310", "101,1,ULS-1,8,3100"), "utf-8")

    assert "from_tables" not in (tmp_path / target).read_text("utf-8")
    assert not calcsheet.calculate(calcsheet.load(tmp_path / target)).member("K1").ok
