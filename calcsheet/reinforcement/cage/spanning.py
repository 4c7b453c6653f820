"""The cage of a member on two supports. The origin is on its soffit at mid-span."""

from calcsheet.geometry import rectangle
from calcsheet.reinforcement.cage import stirrups
from calcsheet.reinforcement.cage.anchors import anchor
from calcsheet.reinforcement.cage.builder import Builder
from calcsheet.reinforcement.cage.record import Cage, Outline, Point
from calcsheet.reinforcement.section import SectionLayout
from calcsheet.trace.record import MemberTrace

STUB = 0.25  # of its depth: how much of a branch is drawn


def spanning_cage(member: MemberTrace) -> Cage:
    cage = Builder(member, SectionLayout(member))
    known, layout, h = cage.known, cage.layout, cage.layout.h
    if "l0" in known:
        half = known["l0"] / 2 + known["h_b"]
    else:
        half = (known["span"] + known["l_sup_bottom"]) / 2 + known.get("overhang", 0)
    end, bars = half - cage.cover, [bar for row in layout.rows for bar in row]
    for bar in bars:
        cage.bar("tie", bar.diameter, [Point(x, bar.y, bar.x) for x in (-end, end)])
    for side in (-1, 1):
        plate = anchor(cage, [(Point(side * end, bar.y, bar.x), bar.diameter) for bar in bars], -side, (0, h))
    if vertical := cage.sets.get("stirrups_v"):
        free = end - plate - vertical.thickest
        xs = stirrups.places(-free, free - stirrups.depth_of_layer(cage, "stirrups_v"), vertical.spacing or 0)
        stirrups.upright(cage, "stirrups_v", layout.legs("stirrups_v"), xs, *layout.upright_ends())
    side_cover = layout.side_cover
    if horizontal := cage.sets.get("stirrups_h"):
        level = stirrups.first_level(cage, "stirrups_h")
        zone = rectangle(-half, level - side_cover - horizontal.thickest, half, h)
        stirrups.across(cage, "stirrups_h", zone, level * 1j, 0, side_cover)
        side_cover += horizontal.thickest + stirrups.LENGTH_STEP
    if inclined := cage.sets.get("stirrups_i"):
        _inclined(cage, half, side_cover, inclined.thickest)
    return cage.cage(_outline(cage, half))


def _inclined(cage: Builder, half: float, cover: float, diameter: int) -> None:
    """They cross the struts, so they lean opposite ways either side of where the struts meet."""
    known, layout = cage.known, cage.layout
    # They go round the tie, unless upright stirrups lie there.
    bottom = layout.face_cover - diameter
    if layout.sets.keys() & {"stirrups_v", "stirrups_h"}:
        bottom = layout.rows[-1][0].y + known["d_s"] / 2
    else:
        cover -= diameter
    parting = known.get("e", 0) + known.get("l3", 0) if "e" in known else 0
    if cage.member.cases[0].scheme == "eccentric":
        parting = known["a"] - known.get("span", known.get("l", 0)) / 2
    zones = (
        rectangle(-half, bottom - cover, min(parting + cover, half), layout.h),
        rectangle(max(parting - cover, -half), bottom - cover, half, layout.h),
    )
    for zone, way in zip(zones, (-1, 1), strict=True):
        stirrups.across(cage, "stirrups_i", zone, complex(parting), way * known["stirrup_angle"], cover)


def _outline(cage: Builder, half: float) -> Outline:
    h, b = cage.layout.h, cage.layout.b
    if "l0" not in cage.known:
        body, support = rectangle(-half, 0, half, h), cage.known["span"] / 2
        return Outline([[*body, body[0]]], [], [-half, -support, support, half], [0, h], b, [(0, 0, h)])
    inner, low = cage.known["l0"] / 2, -STUB * h
    outside = [complex(half, low), complex(half, h), complex(-half, h), complex(-half, low)]
    opening = [complex(-inner, low), complex(-inner), complex(inner), complex(inner, low)]
    breaks = [(outside[3], opening[0]), (opening[3], outside[0])]
    return Outline([outside, opening], breaks, [-half, -inner, inner, half], [0, h], b, [(0, 0, h)])
