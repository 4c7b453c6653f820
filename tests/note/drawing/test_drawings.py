import math

import pytest

from calcsheet.language import voice
from calcsheet.note.drawing.members.spanning import draw_cracks
from calcsheet.note.drawing.registry import draw_member
from tests.support.drawings import assert_legible
from tests.support.members import BRANCHES, CASES, SCHEMES, random_members, solved, values
from tests.support.sampling import in_release


def figures(member, lang):
    trace = solved(member)
    for case in range(len(trace.cases)):
        yield draw_member(trace, case, voice(lang))
    if "crack_inclined" in trace.checks:
        yield draw_cracks(trace, 0, voice(lang))


@pytest.mark.parametrize("scheme", SCHEMES)
@pytest.mark.parametrize("count", [4, in_release(16)])
def test_no_label_or_leader_crosses_another_or_leaves_the_page(scheme, count):
    for index, member in enumerate(random_members(count, seed=21, schemes=(scheme,))):
        for figure in figures(member, ("ru", "en", "both")[index % 3]):
            assert_legible(figure, member)


def test_the_same_for_unusual_members():
    for member in BRANCHES:
        for figure in figures(member, "ru"):
            assert_legible(figure, member)


@pytest.mark.parametrize("mark", CASES)
def test_every_input_size_and_load_is_shown(mark):
    member = CASES[mark]
    labels = draw_member(solved(member), 0, voice("en")).labels
    texts = " ".join("".join(run.text for run in label.runs) for label in labels).replace("−", "-")
    for key in (
        "b",
        "h",
        "h0",
        "h1",
        "h01",
        "a",
        "a_w",
        "l_sup",
        "span",
        "l_sup_top",
        "l_sup_bottom",
        "l0",
        "h_b",
        "h_c",
        "offset",
        "e0",
        "x_crane",
        "F_crane",
        "F_h",
        "M",
    ):
        assert key not in member or f"=\u00a0{member[key]}" in texts, key


@pytest.mark.parametrize("mark", [mark for mark in CASES if CASES[mark]["type"] != "dapped-end"])
def test_a_drawing_is_to_its_stated_scale(mark):
    trace = solved(CASES[mark])
    figure = draw_member(trace, 0, voice("en"))
    title = next(label.runs[0].text for label in figure.labels if label.runs[0].text.startswith(mark))
    scale = float(title.rpartition(":")[2].rstrip(")"))
    axes = [stroke.points[1] - stroke.points[0] for stroke in figure.strokes if stroke.style == "axis"]
    assert max(abs(axis.imag / axis.real) for axis in axes) == pytest.approx(values(trace)["tg_alpha"])
    ticks = [sum(s.points) / 2 for s in figure.strokes if (s.style, s.key) == ("tick", "h")]
    assert math.isclose(abs(ticks[0] - ticks[1]) * scale, CASES[mark]["h"])


@pytest.mark.parametrize("member", [CASES["corbel"], CASES["beam-central"]], ids=["corbel", "beam"])
@pytest.mark.parametrize(
    "keys",
    [
        {"b": 200, "tie": "12Ø32 A500", "stirrups_v": "8Ø16 A240 @25"},
        {"b": 100, "tie": "1Ø40 A500", "cover": 60, "stirrups_v": "2Ø8 A240 @100"},
        {"b": 3000, "tie": "60Ø12 A500", "stirrups_h": "1Ø6 A240 @3000", "stirrups_i": "3Ø8 A240 @100"},
        {"tie": "auto A500", "cover": 200, "stirrups_v": "4Ø8 A240 @100"},
    ],
    ids=["crowded", "thin", "wide", "deep cover"],
)
def test_the_same_for_unusual_sections(member, keys):
    for figure in figures(member | keys, "ru"):
        assert_legible(figure, member)
