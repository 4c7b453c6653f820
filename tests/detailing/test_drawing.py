"""The reinforcement drawing: its marks and dimensions, the DXF, and its sheets in the note."""

import io
from itertools import combinations

import ezdxf
import pytest
from ezdxf.lldxf.encoding import decode_dxf_unicode

from calcsheet.detailing.drawing.elevation import concrete_extent
from calcsheet.detailing.drawing.views import views
from calcsheet.detailing.dxf import dxf_bytes, literal
from calcsheet.geometry import Box, cross
from calcsheet.language import voice
from calcsheet.note.drawing.cage import draw_cage
from calcsheet.reinforcement.cage.members import cage_of
from tests.reinforcement.test_cages import BY_HAND, DETAILED
from tests.support.members import solved

DRAWN = [(cage, views(cage, voice("ru"), 130 + 110j)) for _, cage in DETAILED]
PICTURES = [picture for _, pictures in DRAWN for picture in pictures]


def test_leaders_cross_neither_each_other_nor_a_label():
    for picture in PICTURES:
        leaders = [line.points[:2] for line in picture.lines if line.kind == "leader"]
        assert leaders and not any(cross(*a, *b) for a, b in combinations(leaders, 2))
        assert not any(text.box.is_crossed(*leader) for text in picture.labels() for leader in leaders)


def test_labels_do_not_overlap():
    for picture in PICTURES:
        assert [(a, b) for a, b in combinations(picture.labels(), 2) if a.box.overlaps(b.box)] == []


def test_labels_stand_outside_the_concrete():
    for cage, (elevation, *_) in DRAWN:
        concrete = Box.between(*concrete_extent(cage))
        assert not any(text.box.overlaps(concrete) for text in elevation.labels())


def test_every_position_is_marked():
    for cage, (elevation, *_) in DRAWN:
        shelves = sum(line.kind == "leader" for line in elevation.lines)
        marked = set()
        for part in (part for text in elevation.texts[:shelves] for part in text.text.split(", ")):
            if part[0].isdigit():
                first, _, last = part.partition("…")
                marked.update(range(int(first), int(last or first) + 1))
        assert marked == {part.number for part in (*cage.scheduled, *cage.plates)}


def test_the_views_fit_a_sheet_of_the_note():
    for cage, _ in DRAWN[::4]:
        for box in (figure.bounds for figure in draw_cage(cage, voice("en"))):
            assert box.right - box.left <= 175 and box.bottom - box.top <= 200


def test_the_dxf_of_a_corbel():
    cage = cage_of(solved(BY_HAND, mark="Кс-1"))
    document = ezdxf.read(io.StringIO(dxf_bytes([cage], voice("ru")).decode()))
    audit, space = document.audit(), document.modelspace()
    assert not audit.errors and not audit.fixes and document.units == ezdxf.units.MM
    assert {each.dxf.layer for each in space} == {
        "CONCRETE",
        "BARS",
        "STIRRUPS",
        "PLATES",
        "DIMENSIONS",
        "TEXT",
    }
    measured = {(round(each.get_measurement()), each.dxf.text) for each in space.query("DIMENSION")}
    assert {(720, "<>"), (400, "<>"), (740, "<>"), (450, "3×150=450")} <= measured
    assert {"Спецификация Кс-1", "Ø22 А400 L=740", "Ведомость деталей"} <= {
        each.dxf.text for each in space.query("TEXT")
    }


@pytest.mark.parametrize(
    ("mark", "written"),
    [("%%c", "%%%%%%c"), ("5%", "5%"), ("a^J", "a^ J"), (r"a\Pb", r"a\Pb"), ("a\nb", "a b")],
)
def test_a_mark_is_no_code(mark, written):
    assert literal(mark) == written


def test_a_mark_is_no_escape():
    assert decode_dxf_unicode(literal(r"\U+0041")) == r"\U+0041"
