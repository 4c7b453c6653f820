"""Every part of the working. Its title is `part.ID`."""

from calcsheet.trace_ids.kinds import PartKind, Slot
from calcsheet.trace_ids.opinions import OPINIONS

_MODEL, _CASE = PartKind(Slot.MODEL), PartKind(Slot.CASE)
_LAYOUT, _STATICS = _MODEL._replace(statics=True), _CASE._replace(statics=True)
_OF_STRUT = _CASE._replace(tabulated=True)
_VERTICAL, _WIDTHS = ("crack_vertical", "crack_sp63"), ("crack_width_long", "crack_width_short")

PARTS = {
    "materials": PartKind(Slot.MATERIALS),
    "actions": PartKind(Slot.LOADS),
    "combination": PartKind(Slot.LOADS),
    "geometry": _LAYOUT,
    "span": _LAYOUT,
    "stirrups": _MODEL,
    "stirrup_ratio": _MODEL,
    "hanger_steel": _MODEL,
    "nib": _MODEL,
    "detailing": _MODEL,
    "fit": _MODEL,
    "forces": _STATICS,
    "joint": _STATICS,
    "joint_strength": _CASE,
    "strut": _OF_STRUT,
    "tie": _CASE,
    "nib_shear": _CASE,
    "hangers": _CASE,
    "tie_bottom": _CASE,
    "anchorage": PartKind(Slot.CASE, ("tie", "anchor")),
    "far_end": PartKind(Slot.CASE, ("tie", "anchor")),
    "far_bend": PartKind(Slot.CASE, ("tie", "anchor")),
    "far_anchors": PartKind(Slot.CASE, ("tie", "anchor")),
    "anchors": PartKind(Slot.CASE, ("tie", "anchor")),
    "lengths": _CASE,
    "bearing": _CASE,
    "limits": _CASE,
    "column_bars": _CASE,
    "branch": _CASE,
    "crane": _CASE,
    "cycle": PartKind(Slot.CASE, ("fatigue_tie", "fatigue_strut")),
    "fatigue_strut": _OF_STRUT,
    "fatigue_tie": _CASE,
    "stirrup_rule": _OF_STRUT,
    "crack_inclined": PartKind(Slot.CASE, ("crack_inclined", *_VERTICAL, *_WIDTHS), "cracks", tabulated=True),
    "crack_vertical": PartKind(Slot.CASE, (*_VERTICAL, *_WIDTHS)),
    "crack_width": PartKind(Slot.CASE, _WIDTHS),
    **{name: kind for each in OPINIONS.values() for name, kind in each.parts.items()},
}
