"""The method's predictions against laboratory tests. docs/validation.md gives the conversion."""

import math
import statistics
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from calcsheet.errors import Fault, InputError
from calcsheet.method.engine import work_out
from calcsheet.model.bars import Area
from calcsheet.model.keys import keys_of
from calcsheet.model.materials import Concrete
from calcsheet.model.members import Load, Member
from calcsheet.model.members.beam import ShortBeam
from calcsheet.model.members.corbel import Corbel
from calcsheet.model.specimen import BeamSpecimen, CorbelSpecimen, Specimen
from calcsheet.trace.record import MemberTrace, Verdict
from calcsheet.trace_ids.evidence import FAILURE_CHECKS
from calcsheet.trace_ids.opinions import OPINIONS

STIRRUP_SPACING = 50
# What divides the measured strength of concrete in compression and in tension, and of steel.
STRENGTHS = {"measured": (1.0, 1.0, 1.0), "design": (1.3, 1.5, 1.15)}
GAMMA_C = {"measured": 1.0, "design": 1.5}
GROUPS = ("beams", "corbels_with_stirrups", "corbels_without_stirrups")
BEAM_GROUPS = ("beams", "beams_with_stirrups")
MODEL_GROUPS = (*BEAM_GROUPS, "corbels_with_stirrups")
METHOD = "method"
# The method with the opinion that is required by default.
BOTH, REQUIRED_OPINION = "both", "sp63_sections"
# EN's factor 1 − f_ck / 250 leaves no strength to such concrete.
BEYOND_EN1992 = 250
# Its factor φ is part of its formulas, so it has no prediction at measured strengths.
ACI = "aci318"
MODELS = (METHOD, *(key for key in OPINIONS if key != ACI), BOTH, ACI)


class Comparison(NamedTuple):
    specimen: Specimen
    group: str
    ratios: dict[str, float]
    """Test over prediction, for each kind of strengths."""
    opinions: dict[str, dict[str, float]]
    """The same by each second opinion. A corbel has only ACI's, and only with stirrups."""

    @property
    def models(self) -> dict[str, dict[str, float]]:
        models = {METHOD: self.ratios, **self.opinions}
        if required := self.opinions.get(REQUIRED_OPINION):
            models[BOTH] = {key: max(ratio, required[key]) for key, ratio in self.ratios.items()}
        return models

    @property
    def subgroup(self) -> str:
        """Beams are told apart by the vertical stirrups that the method requires."""
        if not isinstance(self.specimen, BeamSpecimen):
            return self.group
        return "beams_with_stirrups" if self.specimen.rho_v else "beams_without_stirrups"


class Statistics(NamedTuple):
    group: str
    strengths: str
    n: int
    mean: float
    cov: float
    least: float
    fractile_5: float
    below_1: int


@dataclass(frozen=True)
class Validation:
    comparisons: list[Comparison]
    outside: list[Fault]
    """Why each specimen that is left out of the statistics is."""

    def statistics(self, groups: Iterable[str] = GROUPS, model: str = METHOD) -> list[Statistics]:
        return [
            _summarize(group, strengths, [ratios[strengths] for ratios in found])
            for group in groups
            if (found := self._ratios(group, model))
            for strengths in found[0]
        ]

    def side_by_side(self, group: str) -> dict[str, list[Statistics]]:
        """By each model that has predictions for the group."""
        return {model: rows for model in MODELS if (rows := self.statistics([group], model))}

    def _ratios(self, group: str, model: str) -> list[dict[str, float]]:
        return [
            each.models[model]
            for each in self.comparisons
            if group in (each.group, each.subgroup) and model in each.models
        ]


def _summarize(group: str, strengths: str, ratios: list[float]) -> Statistics:
    mean = statistics.fmean(ratios)
    fractile = statistics.quantiles(ratios, n=20, method="inclusive")[0] if len(ratios) > 1 else ratios[0]
    below = sum(ratio < 1 for ratio in ratios)
    return Statistics(
        group, strengths, len(ratios), mean, statistics.pstdev(ratios) / mean, min(ratios), fractile, below
    )


def validate(specimens: Iterable[Specimen]) -> Validation:
    comparisons, outside = [], []
    for specimen in specimens:
        try:
            traces = {strengths: work_out(as_member(specimen, strengths)) for strengths in STRENGTHS}
        except InputError as error:
            outside.append(Fault(error.faults[0].cause, error.faults[0].values, specimen.place))
            continue
        if traces["measured"].verdict is Verdict.OUTSIDE:
            outside.append(
                Fault("specimen_outside", {"ratio": round(specimen.a / specimen.h0, 3)}, specimen.place)
            )
            continue
        group = GROUPS[0 if isinstance(specimen, BeamSpecimen) else 1 if specimen.rho_h else 2]
        opinions = {
            key: _ratios({"design": traces["design"]} if key == ACI else traces, opinion.failure_checks)
            for key, opinion in OPINIONS.items()
            if any(check in traces["measured"].checks for check in opinion.strength)
        }
        comparisons.append(Comparison(specimen, group, _ratios(traces, FAILURE_CHECKS), opinions))
    return Validation(comparisons, outside)


def _ratios(traces: dict[str, MemberTrace], checks: tuple[str, ...]) -> dict[str, float]:
    return {
        strengths: max(trace.checks[check].check.severity for check in checks if check in trace.checks)
        for strengths, trace in traces.items()
    }


def as_member(specimen: Specimen, strengths: str) -> Member:
    """The specimen under its failure load."""
    compression, tension, steel = STRENGTHS[strengths]
    R_bn = 0.925 * specimen.fc
    R_btn = 0.222 * R_bn ** (2 / 3)

    def stirrups(ratio: float, fy: float) -> Area | None:
        return Area(ratio * specimen.b * STIRRUP_SPACING, fy / steel, STIRRUP_SPACING) if ratio else None

    common: dict[str, Any] = {
        "mark": str(specimen.place),
        **{key: getattr(specimen, key) for key in ("b", "h", "h0", "a")},
        "concrete": Concrete(
            None, R_bn / compression, R_btn / tension, R_bn, R_btn, 9500 * math.cbrt(specimen.fc)
        ),
        "tie": Area(specimen.rho * specimen.b * specimen.h0, specimen.fy / steel),
        "stirrups_h": stirrups(specimen.rho_h, specimen.fy_h),
        "gamma_bi": 1,
    }
    if isinstance(specimen, CorbelSpecimen):
        bearing = min(0.3 * specimen.h0, 2 * specimen.a)
        if specimen.rho_h:
            common |= {ACI: "shown", "f_ck": specimen.fc}
        return Corbel(**common, l_sup=bearing, loads=(Load(F=specimen.V_test, F_h=specimen.F_h),))
    if not isinstance(specimen, BeamSpecimen):
        raise TypeError(f"no member stands for {specimen!r}")
    shown: dict[str, Any] = {key: "shown" for key in OPINIONS if key in keys_of(ShortBeam)}
    beam = ShortBeam(
        **common,
        loading="two-point",
        # Under two loads the span changes nothing, so long as the plates have room.
        span=2 * (specimen.a + specimen.l_sup_top + specimen.l_sup_bottom),
        l_sup_top=specimen.l_sup_top,
        l_sup_bottom=specimen.l_sup_bottom,
        stirrups_v=stirrups(specimen.rho_v, specimen.fy_v),
        loads=(Load(F=2 * specimen.V_test),),
        **shown,
    )
    if specimen.fc >= BEYOND_EN1992:
        return replace(beam, en1992="off", f_ck=specimen.fc)
    return replace(beam, f_ck=specimen.fc, alpha_cc=1, gamma_c=GAMMA_C[strengths])
