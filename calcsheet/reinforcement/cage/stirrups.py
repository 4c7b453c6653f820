"""Closed stirrups, layer by layer. A layer is a segment of the elevation, with legs across the width."""

import math
from collections.abc import Sequence

from calcsheet.geometry import Box, chord, direction, inset
from calcsheet.reinforcement.cage.bending import bend_radius
from calcsheet.reinforcement.cage.builder import Builder
from calcsheet.reinforcement.cage.record import Point
from calcsheet.reinforcement.rules import GAP_BETWEEN_LEGS
from calcsheet.reinforcement.section import Leg

LENGTH_STEP = 10


def layer(cage: Builder, key: str, legs: Sequence[Leg], start: complex, end: complex) -> None:
    """Each pair of legs is a stirrup, from the outside in. An inner one lies left of the one before."""
    steel, aside = cage.sets[key].steel, 0.0
    for pair in range(math.ceil(len(legs) / 2)):
        first, last = legs[pair], legs[-1 - pair]
        diameter = max(first.diameter, last.diameter)
        if abs(end - start) < 2 * bend_radius(steel, diameter):
            return  # too short to be bent
        a, b = (point + 1j * aside * (end - start) / abs(end - start) for point in (start, end))
        if first is last:
            cage.bar(key, diameter, [Point(at.real, at.imag, first.x) for at in (a, b)], shape="link")
        else:
            corners = ((a, first), (a, last), (b, last), (b, first))
            cage.bar(key, diameter, [Point(at.real, at.imag, leg.x) for at, leg in corners], shape="stirrup")
        aside += diameter


def depth_of_layer(cage: Builder, key: str) -> float:
    """How far its innermost stirrup lies from its outer one."""
    bars = cage.sets[key]
    return (math.ceil(bars.number / 2) - 1) * bars.thickest


def spread(cage: Builder, diameters: Sequence[int], cover: float) -> list[Leg]:
    """Evenly, with this cover at the sides."""
    b, edge = cage.layout.b, cover + max(diameters) / 2
    if len(diameters) == 1:
        return [Leg(b / 2, diameters[0])]
    return [Leg(edge + (b - 2 * edge) * n / (len(diameters) - 1), d) for n, d in enumerate(diameters)]


def places(start: float, end: float, spacing: float) -> list[float]:
    """At the spacing, and as far from one end as from the other."""
    gaps = max(math.floor((end - start) / spacing), 0)
    return [(start + end - gaps * spacing) / 2 + n * spacing for n in range(gaps + 1)]


def upright(
    cage: Builder, key: str, legs: Sequence[Leg], xs: Sequence[float], bottom: float, top: float
) -> None:
    """An inner stirrup lies toward greater x."""
    for x in xs:
        layer(cage, key, legs, complex(x, top), complex(x, bottom))


def first_level(cage: Builder, key: str) -> float:
    """Of horizontal stirrups, from the face in tension: half a spacing from the tie, clear of its bars."""
    bars, layout = cage.sets[key], cage.layout
    clear = layout.rows[-1][0].y + (cage.known["d_s"] + bars.thickest) / 2 + GAP_BETWEEN_LEGS
    return max(layout.tie_level + (bars.spacing or 0) / 2, clear)


def across(
    cage: Builder, key: str, zone: Sequence[complex], through: complex, angle: float, cover: float
) -> None:
    """Layers at an angle, all over a convex zone of concrete. One passes through the point."""
    bars, along = cage.sets[key], direction(angle)
    spacing, aside = bars.spacing or 0, 1j * along * depth_of_layer(cage, key)
    legs, inner = spread(cage, bars.diameters, cover), inset(zone, cover + bars.thickest / 2)
    if not inner:
        return
    reach = Box.around((point - through) / along for point in inner)
    for step in range(math.ceil(reach.top / spacing - 1e-9), math.floor(reach.bottom / spacing) + 1):
        on = through + 1j * along * step * spacing
        outermost, innermost = chord(inner, on, angle), chord(inner, on + aside, angle)
        if outermost and innermost:
            # Every stirrup of the layer stays inside, and its length is a round number.
            start, end = ([((ends[n] - on) / along).real for ends in (outermost, innermost)] for n in (0, 1))
            length = LENGTH_STEP * math.floor(round((min(end) - max(start)) / LENGTH_STEP, 4))
            if length > 0:
                layer(cage, key, legs, on + along * max(start), on + along * (max(start) + length))
