"""Drawings, measured back from the paper into the member's millimetres."""

from itertools import combinations, pairwise

from calcsheet.geometry import Box, cross
from calcsheet.language import voice
from calcsheet.note.drawing.registry import draw_member
from tests.support.members import solved

TEXT_WIDTH, TEXT_HEIGHT = 175, 150


def texts(figure):
    return ["".join(run.text for run in label.runs).replace("\u00a0", " ") for label in figure.labels]


def strokes(figure, style, key=None):
    return [each.points for each in figure.strokes if each.style == style and key in (None, each.key)]


def scale_of(figure, title):
    (text,) = (text for text in texts(figure) if text.startswith(f"{title} (1:"))
    return float(text.rpartition("(1:")[2].partition(")")[0])


class Drawn:
    def __init__(self, member, **keys):
        self.trace = solved(member, **keys)
        self.figure = draw_member(self.trace, 0, voice("en"))
        self.scale = scale_of(self.figure, "1–1")
        (outline,) = strokes(self.figure, "cut")
        self.box = Box.around(outline)

    def real(self, point):
        """From the section's lower left corner."""
        return round((point.real - self.box.left) * self.scale, 3), round(
            (self.box.bottom - point.imag) * self.scale, 3
        )

    def bars(self, key="tie"):
        dots = strokes(self.figure, "bar", key)
        return sorted(
            (*self.real(sum(dot) / len(dot)), round(abs(dot[0] - dot[8]) * self.scale)) for dot in dots
        )

    def along(self, style, key=None):
        """The least and greatest x of such strokes of the elevation."""
        box = Box.around(point for points in strokes(self.figure, style, key) for point in points)
        return tuple(x * scale_of(self.figure, self.trace.mark) for x in (box.left, box.right))


def assert_legible(figure, member, *, clear_leaders=True):
    bounds = figure.bounds
    assert bounds.right - bounds.left <= TEXT_WIDTH and bounds.bottom - bounds.top <= TEXT_HEIGHT, member
    for first, second in combinations(figure.labels, 2):
        assert not first.box.overlaps(second.box), (member, first.runs, second.runs)
    assert not (clear_leaders and labels_on(figure, "leader")), member
    for first, second in combinations(strokes(figure, "leader") if clear_leaders else [], 2):
        assert not any(cross(*one, *other) for one in pairwise(first) for other in pairwise(second)), member


def labels_on(figure, *styles):
    """The texts through which a stroke of these styles passes."""
    pieces = [ends for style in styles for points in strokes(figure, style) for ends in pairwise(points)]
    return [
        text
        for text, box in zip(texts(figure), (label.box for label in figure.labels), strict=True)
        if any(box.overlaps(Box.between(*ends)) and box.is_crossed(*ends) for ends in pieces)
    ]
