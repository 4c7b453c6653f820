"""Single loads typed as combinations each pass, while their sum may fail."""

import html

import pytest

import calcsheet
from tests.support.members import CORBEL, changed, solved, trace_of
from tests.support.running import run, write_input


def loaded(*names):
    return changed(CORBEL, F=None, loads=[{"name": name, "F": 400} for name in names])


def is_warned(*names):
    return any(each.id == "uncombined_loads" and each.warning for each in solved(loaded(*names)).remarks)


@pytest.mark.parametrize(
    "names",
    [
        ("Постоянная", "Снег", "Ветер"),
        ("ВЕТЕР слева", "пост."),
        ("С.в.", "Врем. длит."),
        ("Собственный вес", "Снег + ветер"),
        ("Вес покрытия", "Вес снега"),
        ("1 Постоянные нагрузки", "Крановая 2", "Постоянная + снег"),
        ("Dead load", "Wind +X"),
        ("Self-weight", "Imposed"),
        ("DL", "LL"),
        ({"ru": "Постоянная", "en": "Dead"}, {"ru": "Снег", "en": "Snow"}),
        ("G1", "Q_1"),
    ],
)
def test_a_permanent_load_beside_a_variable_one_is_warned_of(names):
    assert is_warned(*names)


@pytest.mark.parametrize(
    "names",
    [
        ("Постоянная", "Постоянная + снег"),
        ("Постоянная", "С ветром"),
        ("Пост. и снег", "Ветер"),
        ("Crane", "Wind"),
        ("Dead", "1.2D+1.6L"),
        ("Dead", "Combination 2, wind"),
        ("Dead", "Gravity + wind"),
        ("Dead", "Window"),
    ],
)
def test_combinations_are_not(names):
    assert not is_warned(*names)


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_warning_reaches_the_terminal_and_the_note(lang, tmp_path):
    member = loaded("Пост. <i>1.1", "Снег")
    calcsheet.render(trace_of(member), tmp_path / "note.html", lang=lang)
    note = (tmp_path / "note.html").read_text(encoding="utf-8")
    assert "Пост. <i>" not in note
    for text in run("check", write_input(member), "--lang", lang).stderr, html.unescape(note):
        assert "actions." in text
        assert "Пост. <i>1.1" in text
