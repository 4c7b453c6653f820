"""The manual's links lead somewhere, and the Russian guide is enough to describe any member."""

import re
from pathlib import Path

import pytest

import calcsheet
from calcsheet.model.members import MEMBER_TYPES, input_keys
from tests.support.running import ROOT, run

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]
GUIDE = (ROOT / "README.ru.md").read_text("utf-8")


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.+)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_each_link_has_its_target(page):
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', page.read_text("utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


@pytest.mark.parametrize("kind", MEMBER_TYPES)
def test_the_russian_guide_has_each_required_key_in_bold(kind):
    required = {name for name, key in input_keys(MEMBER_TYPES[kind]).items() if key.required}
    assert required - {"loads"} <= set(re.findall(r"\*\*`(\w+)`\*\*", GUIDE))


def test_the_russian_guides_input_is_read():
    assert run("init", "--schedule", "-o", "ведомость.xlsx").exit_code == 0
    Path("проект.yaml").write_text(re.search(r"```yaml\n(.*?)```", GUIDE, re.DOTALL)[1], "utf-8")
    trace = calcsheet.calculate(calcsheet.load("проект.yaml"))
    assert trace.ok and {member.type for member in trace.members} == set(MEMBER_TYPES)
    assert trace.project["signatures"] == {"designed": "Иванов", "checked": "Петрова"}


def test_the_readmes_first_input_gives_its_checks_and_its_bar_schedule():
    readme = (ROOT / "README.md").read_text("utf-8")
    Path("k1.yaml").write_text(re.search(r"```yaml\n(.*?)```", readme, re.DOTALL)[1], "utf-8")
    assert "614 ≤" in run("check", "k1.yaml", "--lang", "en").stdout  # 1.1 · 380 + 1.4 · 140
    assert run("detail", "k1.yaml").exit_code == 0
    assert Path("k1.bars.xlsx").exists()
