"""A cage from the side."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from calcsheet.detailing.drawing.bars import LOOPS, bent, is_upright, kind_of, numbers, side_view
from calcsheet.detailing.drawing.chains import Chains
from calcsheet.detailing.drawing.leaders import Mark, place_marks
from calcsheet.detailing.drawing.picture import LARGE_TEXT, Line, Picture
from calcsheet.geometry import Box, rectangle
from calcsheet.language import Phrase, Voice
from calcsheet.reinforcement.cage.bending import bend_radius
from calcsheet.reinforcement.cage.record import Cage, Position

MOST_OWN_LEADERS = 5  # more positions of one set share a leader
ALONG_A_BAR = (0.08, 0.12, 0.17, 0.23, 0.3, 0.38)  # where its leader may start, from its end
CLEARANCE = 1.8  # on paper, from other bars


def concrete_extent(cage: Cage) -> tuple[complex, complex]:
    return Box.around(point for face in cage.outline.faces for point in face).corners


def elevation(cage: Cage, scale: float, voice: Voice) -> Picture:
    picture, (low, high) = Picture(scale), concrete_extent(cage)
    picture.lines += [Line(face, "concrete") for face in cage.outline.faces]
    picture.lines += [_break_line(start, end, scale) for start, end in cage.outline.breaks]
    for position in cage.positions:
        radius = bend_radius(position.steel, position.diameter)
        picture.lines += [
            Line(bent(axis, radius), kind_of(position), position.diameter) for axis in _axes([position])
        ]
    for plate in cage.plates:
        half = complex(plate.thickness, plate.height) / 2
        for centre in side_view(plate.centres):
            corners = rectangle(*Box.between(centre - half, centre + half))
            picture.lines.append(Line([*corners, corners[0]], "plate"))
    place_marks(picture, list(_marks(cage, scale, voice)), high)
    _dimension(picture, cage, low)
    _mark_cuts(picture, cage)
    return picture


def _axes(positions: list[Position]) -> list[tuple[complex, ...]]:
    return list(dict.fromkeys(tuple(side_view(piece)) for each in positions for piece in each.pieces))


def _sets(cage: Cage) -> list[list[Position]]:
    ordered = sorted(cage.scheduled, key=lambda position: position.key)
    return [list(group) for _, group in groupby(ordered, key=lambda position: position.key)]


def _is_level(position: Position) -> bool:
    start, end, *_ = side_view(position.pieces[0])
    return abs((end - start).imag) < 1e-3


def _break_line(start: complex, end: complex, scale: float) -> Line:
    along, middle = (end - start) / abs(end - start) * scale, (start + end) / 2
    zigzag = [middle + along * step for step in (-1.2, -0.5 + 1.6j, 0.5 - 1.6j, 1.2)]
    return Line([start - 1.5 * along, *zigzag, end + 1.5 * along], "break")


def _marks(cage: Cage, scale: float, voice: Voice) -> Iterator[Mark]:
    sides = [side for axis in _axes(cage.positions) for side in pairwise(axis)]
    taken: list[complex] = []

    def clearance(point: complex, own: set[complex]) -> float:
        others = (_distance(point, *side) for side in sides if side[0] not in own)
        return min([CLEARANCE * scale, *others, *(abs(point - at) / 2 for at in taken)])

    for positions in _sets(cage):
        level = _is_level(positions[0])
        inclined = not level and not is_upright(positions[0]) and positions[0].shape in LOOPS
        shared = inclined or len(positions) > MOST_OWN_LEADERS
        for group in [positions] if shared else ([each] for each in positions):
            axes = sorted(_axes(group), key=lambda axis: (axis[0].real, axis[0].imag))
            axis = axes[len(axes) * 2 // 3]
            near, far = sorted(axis[:2], key=lambda end: -end.real if level else -end.imag)
            spots = [near + (far - near) * share for share in ALONG_A_BAR]
            taken.append(
                max([(round(clearance(spot, {axis[0]})), -n, spot) for n, spot in enumerate(spots)])[2]
            )
            text = numbers(group)
            if inclined:
                text = voice.plain(Phrase("bar_drawing.spaced", numbers=text, spacing=group[0].spacing or 0))
            yield Mark(text, taken[-1], not level or (group[0].key == "tie" and cage.type == "corbel"))
    right = concrete_extent(cage)[1].real
    for plate in cage.plates:
        centre = max(side_view(plate.centres), key=lambda point: (point.real, point.imag))
        yield Mark(str(plate.number), centre + 0.35j * plate.height, right - centre.real > 3 * cage.cover)


def _distance(point: complex, start: complex, end: complex) -> float:
    share = ((point - start) / (end - start)).real
    return abs(point - start - (end - start) * min(max(share, 0), 1))


def _layers(places: list[float], diameter: int) -> list[float]:
    """An inner stirrup touches the outer one, and is not dimensioned."""
    ordered = sorted(set(places))
    return ordered[:1] + [here for before, here in pairwise(ordered) if here - before > diameter + 0.5]


def _dimension(picture: Picture, cage: Cage, low: complex) -> None:
    xs, ys = cage.outline.xs, cage.outline.ys
    upright: list[float] = []
    level: list[float] = []
    for positions in _sets(cage):
        starts, diameter = [axis[0] for axis in _axes(positions)], max(each.diameter for each in positions)
        if is_upright(positions[0]):
            upright += _layers([start.real for start in starts], diameter)
        elif positions[0].shape in LOOPS and _is_level(positions[0]):
            level += _layers([start.imag for start in starts], diameter)
    below, left = Chains(picture, low.imag), Chains(picture, low.real, upright=True)
    if upright:
        faces = (xs[0], xs[-1]) if cage.type not in ("corbel", "dapped-end") else xs
        below.add([*upright, *faces], spaced=True)
    tie = [
        point.real for axis in _axes([each for each in cage.positions if each.key == "tie"]) for point in axis
    ]
    below.add([xs[0], min(tie), max(tie), xs[-1]])
    below.add(xs)
    if len(xs) > 3:
        below.add([xs[0], xs[-1]])
    if level:
        left.add([ys[0], *level, ys[-1]], spaced=True)
    left.add(ys)
    left.add([ys[0], ys[-1]])


def _mark_cuts(picture: Picture, cage: Cage) -> None:
    """Outside all else. Of two cuts, each looks away from the other, so that their marks stay apart."""
    (low, high), scale, cuts = picture.extent, picture.scale, cage.outline.cuts
    for number, (x, *_) in enumerate(cuts, 1):
        way = scale if number == len(cuts) else -scale
        for level, outward in ((high.imag, 1j * scale), (low.imag, -1j * scale)):
            start = complex(x, level) + 2 * outward
            tail = start + 3.5 * outward
            tip = tail + 5 * way
            picture.lines.append(Line([start, start + 5 * outward], "cut"))
            picture.lines.append(
                Line([tail, tip, tip - way * (1.8 + 0.5j), tip, tip - way * (1.8 - 0.5j)], "thin")
            )
            picture.write(str(number), tip + 2 * way - 1.4j * scale, LARGE_TEXT)
