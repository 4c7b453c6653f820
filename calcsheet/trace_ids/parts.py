"""Every part of the working. Its title is `part.ID`."""

from enum import StrEnum
from typing import NamedTuple


class Slot(StrEnum):
    """The section of a member's sheets in which a part stands."""

    MATERIALS = "materials"
    MODEL = "model"
    CASE = "case"
    GROUNDWORK = "groundwork"  # opens a second opinion
    OPINION = "opinion"


class PartKind(NamedTuple):
    slot: Slot
    governed_by: tuple[str, ...] = ()
    """If any are named, it is printed only for the cases that govern one of these checks."""
    figure: str = ""
    """A drawing that follows it, in the case that governs the first of those checks."""
    statics: bool = False
    """It differs from one scheme to another."""
    tabulated: bool = False
    """Of two struts, the one that does not govern has only a table of its values."""


_MODEL, _CASE = PartKind(Slot.MODEL), PartKind(Slot.CASE)
_LAYOUT, _STATICS = _MODEL._replace(statics=True), _CASE._replace(statics=True)
_OF_STRUT = _CASE._replace(tabulated=True)
_VERTICAL, _WIDTHS = ("crack_vertical", "crack_sp63"), ("crack_width_long", "crack_width_short")

PARTS = {
    "materials": PartKind(Slot.MATERIALS),
    "geometry": _LAYOUT,
    "span": _LAYOUT,
    "stirrups": _MODEL,
    "stirrup_ratio": _MODEL,
    "hanger_steel": _MODEL,
    "detailing": _MODEL,
    "fit": _MODEL,
    "forces": _STATICS,
    "joint": _STATICS,
    "joint_strength": _CASE,
    "strut": _OF_STRUT,
    "tie": _CASE,
    "hangers": _CASE,
    "tie_bottom": _CASE,
    "anchorage": PartKind(Slot.CASE, ("tie", "anchor")),
    "anchors": PartKind(Slot.CASE, ("tie", "anchor")),
    "lengths": _CASE,
    "bearing": _CASE,
    "limits": _CASE,
    "crane": _CASE,
    "stirrup_rule": _OF_STRUT,
    "crack_inclined": PartKind(Slot.CASE, ("crack_inclined", *_VERTICAL, *_WIDTHS), "cracks", tabulated=True),
    "crack_vertical": PartKind(Slot.CASE, (*_VERTICAL, *_WIDTHS)),
    "crack_width": PartKind(Slot.CASE, _WIDTHS),
    "truss": PartKind(Slot.GROUNDWORK),
    **dict.fromkeys(("bending", "shear", "nodes", "mesh", "links"), PartKind(Slot.OPINION)),
}
