"""The second opinions, by the input key that asks for each.

Its formulas are in `method/opinions/KEY.py`, and its words are `opinion.KEY`.
"""

from collections.abc import Mapping
from typing import NamedTuple

from calcsheet.formula.basis import SP63, Document
from calcsheet.formula.namespaces import Namespace
from calcsheet.trace_ids.kinds import Category, CheckKind, PartKind, Slot


class Opinion(NamedTuple):
    namespace: Namespace
    """It has its own code's symbols, which the method may use for other things."""
    source: Document
    strength: Mapping[str, CheckKind]
    """Its checks of strength."""
    requirements: Mapping[str, CheckKind] = {}
    branches: Mapping[str, CheckKind] = {}
    parts: Mapping[str, PartKind] = {}
    """Those that the method does not have."""
    borrowed: tuple[str, ...] = ()
    """Checks of the method that its code asks for too."""

    @property
    def checks(self) -> dict[str, CheckKind]:
        return {**self.strength, **self.requirements}

    @property
    def failure_checks(self) -> tuple[str, ...]:
        """The greatest utilization of these is the opinion's."""
        return (*self.strength, *self.borrowed)


_CHECK = CheckKind(Category.OPINION)
_EASED = _CHECK._replace(eased_by_steel=True)
_BRANCH = CheckKind(Category.BRANCH)
_PART = PartKind(Slot.OPINION)

OPINIONS = {
    "sp63_sections": Opinion(
        Namespace("sp"),
        SP63,
        {"sp63_bending": _EASED, "sp63_shear": _EASED},
        branches=dict.fromkeys(
            ("shear_steel_enough", "shear_steel_full", "shear_steel_close", "concrete_keeps_shear"), _BRANCH
        ),
        parts={"bending": _PART, "shear": _PART},
        borrowed=("section",),
    ),
    "en1992": Opinion(
        Namespace("en"),
        Document("en1992"),
        {"en_strut": _CHECK, "en_tie": _CHECK, "en_node": _EASED},
        requirements={"en_scope": _EASED, "en_mesh": _EASED, "en_links": _CHECK},
        branches={"mesh_counts": _BRANCH, "links_horizontal": _BRANCH._replace(telling=True)},
        parts={"truss": PartKind(Slot.GROUNDWORK), "nodes": _PART, "mesh": _PART, "links": _PART},
    ),
    "aci318": Opinion(
        Namespace("aci"),
        Document("aci318"),
        dict.fromkeys(("aci_strut", "aci_tie", "aci_node", "aci_section"), _EASED),
        requirements=dict.fromkeys(("aci_scope", "aci_mesh", "aci_links"), _EASED),
        branches={
            **dict.fromkeys(("web_steel_counts", "strut_steel_close"), _BRANCH),
            **dict.fromkeys(("strut_steel_enough", "strut_uncracked"), _BRANCH._replace(telling=True)),
        },
        parts={
            "strengths": PartKind(Slot.GROUNDWORK),
            **dict.fromkeys(
                ("web_steel", "applicability", "shear_limit", "under_plate", "closed_stirrups"), _PART
            ),
        },
    ),
}
OPINION_CHECKS = frozenset(name for opinion in OPINIONS.values() for name in opinion.checks)
