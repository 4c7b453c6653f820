"""A crane's wheels on the influence line of the column's reaction."""

import cmath
import math

from calcsheet.language import Voice
from calcsheet.note.drawing.dimensions import Dimension, Side
from calcsheet.note.drawing.figure import Figure, Label, Run, Stroke, named, runs_width
from calcsheet.trace.record import MemberTrace
from calcsheet.wording import numbers

# On paper, in mm. The girders are at level 0.
HALF_WIDTH, WHEEL, ARROW, LINE_LEVEL, UNIT_ORDINATE = 62, 1.5, 7, 15, 13


def draw_crane(member: MemberTrace, number: int, voice: Voice) -> Figure:
    known, figure = member.quantities(0), Figure()

    def value(name: str) -> float:
        return known[f"{name}_{number}"].value

    def text(name: str) -> list[Run]:
        quantity = known[f"{name}_{number}"]
        return named(quantity.id, f"\u00a0=\u00a0{voice.localize(numbers.printed(quantity))}")

    # By the id of its ordinate, each wheel's distance from the column.
    wheels = {"y1": -value("base"), "": 0.0}
    if f"y2_{number}" in known:
        wheels |= {"y2": value("crane_width") - value("base"), "y3": value("crane_width")}
    scale = HALF_WIDTH / max(value("bay"), *map(abs, wheels.values()))
    bay, level = value("bay") * scale, LINE_LEVEL * 1j

    figure.strokes.append(Stroke([complex(-HALF_WIDTH), complex(HALF_WIDTH)], "outline"))
    for x in (-bay, 0j, bay):
        figure.strokes.append(Stroke([x + each for each in (0j, -1.5 + 2.6j, 1.5 + 2.6j, 0j)], "thin"))
    triangle = [level - bay, level + UNIT_ORDINATE * 1j, level + bay]
    figure.strokes += [Stroke(triangle, "concrete"), Stroke([*triangle, triangle[0]], "thin")]
    for index, (name, distance) in enumerate(wheels.items()):
        at = distance * scale
        rim = [at - WHEEL * 1j + cmath.rect(WHEEL, math.tau * step / 16) for step in range(17)]
        foot = at + level + UNIT_ORDINATE * 1j * (value(name) if name else 1)
        figure.strokes += [Stroke(rim, "outline"), Stroke([at + level, foot], "outline")]
        figure.arrow(at - (2 * WHEEL + ARROW) * 1j, at - 2 * WHEEL * 1j)
        runs = text(name) if name else [Run("1")]
        # Each label stands clear of the slope, and the outer wheel's under its neighbour's.
        left = -runs_width(runs) if name == "y1" else 0 if name else -runs_width(runs) / 2
        start = foot + left + 3.8j
        while any(_overlap(Label(runs, start), other) for other in figure.labels[:index]):
            start += 1j
        figure.labels.append(Label(runs, start))

    top = -(2 * WHEEL + ARROW)
    sizes = [Dimension(wheels["y1"] * scale + top * 1j, top * 1j, text("base"), "", False)]
    if "y3" in wheels:
        sizes.append(Dimension(top * 1j, wheels["y3"] * scale + top * 1j, text("crane_width"), "", False))
    Side(figure, "above", top).place(sizes, [])
    spans = [Dimension(x + 2.6j, x + bay + 2.6j, text("bay"), "", False) for x in (-bay, 0)]
    Side(figure, "below", 2.6).place(spans, [])
    return figure


def _overlap(first: Label, second: Label) -> bool:
    a, b = first.box, second.box
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom
