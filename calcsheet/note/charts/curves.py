"""A chart as a picture. Dashes and markers tell its curves apart, so it reads in black and white."""

import math
from collections.abc import Callable
from itertools import groupby
from typing import Any

from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from calcsheet.language import Phrase, Voice
from calcsheet.model.members import quantity_id
from calcsheet.note.charts import plotting
from calcsheet.note.fitting import wrap
from calcsheet.trace.record import Chart, Curve, MemberTrace, UserText
from calcsheet.trace_ids.limit_loads import FURTHER_LOADS, LIMIT_LOADS
from calcsheet.trace_ids.opinions import OPINIONS
from calcsheet.wording import naming, phrases
from calcsheet.wording.symbols import symbol

DASHES: tuple[Any, ...] = (
    "-",
    (0, (6, 2)),
    (0, (1.2, 1.4)),
    (0, (6, 1.6, 1.2, 1.6)),
    (0, (2.8, 2.8)),
    (0, (8, 1.4, 1.2, 1.4, 1.2, 1.4)),
)
MARKERS = "os^Dv<>PXph*"
OUTSIDE: dict[str, Any] = {"facecolor": "0.88", "edgecolor": "none", "zorder": 0}
CROSS: dict[str, Any] = {"marker": "x", "color": "black", "linestyle": "none", "markersize": 7, "zorder": 3}
FADED = "0.58"
LEGEND_WIDTH = 21  # ems


def chart_file(chart: Chart, member: MemberTrace, voice: Voice, suffix: str) -> bytes:
    """One panel for one member; for a family, a panel for each way to fail or crack."""
    variants = list(dict.fromkeys(curve.variant for curve in chart.curves))
    is_family = variants != [""]
    checks = _panel_checks(chart) if is_family else list(dict.fromkeys(each.check for each in chart.curves))
    title = _title(chart, member, voice)
    rows = math.ceil(len(checks) / 2) if is_family else 1
    entries = (
        [_lines(_variant_name(chart, variant), voice) for variant in variants]
        if is_family
        else [_lines(phrases.curve_name(c), voice) for c in checks]
    )
    legend_height = 2.2 * sum(entry.count("\n") + 1.3 for entry in entries) + 6
    with plotting.figure(
        (min(62 * rows, 170) if is_family else 84) + legend_height + 4 * len(title.splitlines())
    ) as figure:
        if title:
            figure.suptitle(title, fontsize=9)
        panels = list(figure.subplots(rows, 2 if is_family else 1, squeeze=False, sharex=True).flat)
        if len(panels) > len(checks):
            panels.pop().remove()
        lines = {}
        for curve in (each for each in chart.curves if each.check in checks):
            kind, variant = checks.index(curve.check), variants.index(curve.variant)
            index = variant if is_family else kind
            lines[index] = _plot(panels[kind if is_family else 0], chart, curve, index, len(entries))
            if is_family or not kind:
                _cross_failures(panels[kind], chart, curve, on_curve=is_family)
        marks: dict[str, Any] = {}
        if any(any(curve.fails) for curve in chart.curves):
            marks[_lines(Phrase("chart.fails"), voice)] = Line2D([], [], **CROSS)
        for panel, check in zip(panels, checks, strict=False):
            marks |= _mark_up(panel, chart, voice, check if is_family else None, member)
        # Two variants may have one name, so their entries are kept by number.
        labels = [*(entries[index] for index in sorted(lines)), *marks]
        handles = [*(lines[index] for index in sorted(lines)), *marks.values()]
        figure.legend(handles, labels, loc="outside lower center", ncols=2)
        for panel in panels[-2:]:
            panel.tick_params(labelbottom=True)
            panel.set_xlabel(_axis_title(chart, member, voice), parse_math=True)
        return plotting.saved(figure, suffix)


def _panel_checks(chart: Chart) -> list[str]:
    """A family has no room for every curve. A further one gets a panel if it governs anywhere."""
    governing = set()
    for _, group in groupby(chart.curves, key=lambda curve: curve.variant):
        curves = [each for each in group if each.check not in OPINIONS and not LIMIT_LOADS[each.check].cracks]
        for index in range(len(chart.points)):
            loads = {each.check: load for each in curves if (load := each.loads[index]) is not None}
            governing.update(sorted(loads, key=loads.__getitem__)[:1])
    checks = dict.fromkeys(curve.check for curve in chart.curves)
    return [check for check in checks if check in governing or check not in FURTHER_LOADS]


def _title(chart: Chart, member: MemberTrace, voice: Voice) -> str:
    """A member may fail a check that has no curve, so its star alone does not tell."""
    said = [Phrase("chart.case", case=chart.case)] if chart.case else []
    if not member.ok:
        check = naming.check_name(member.governing)
        said.append(Phrase("chart.member_fails", mark=member.mark, check=check))
    return "\n".join(_lines(each, voice, 2 * LEGEND_WIDTH) for each in said)


def _variant_name(chart: Chart, variant: UserText) -> object:
    case = next(curve.case for curve in chart.curves if curve.variant == variant)
    return variant if case == chart.case else Phrase("chart.variant_case", variant=variant, case=case)


def _cross_failures(panel: Axes, chart: Chart, curve: Curve, *, on_curve: bool) -> None:
    for point, load, fails in zip(chart.points, curve.loads, curve.fails, strict=False):
        if fails and (load is not None or not on_curve):
            panel.plot(point, load if on_curve and load else 0, clip_on=on_curve, **CROSS)


def _lines(item: object, voice: Voice, width: float = LEGEND_WIDTH) -> str:
    return "\n".join(line for version in voice.versions(item) for line in wrap(version, "sans", width)[:3])


def _plot(panel: Axes, chart: Chart, curve: Curve, index: int, count: int) -> Any:
    """The part of a curve that is outside the method's range is faded."""
    every = max(1, len(chart.points) // 5)
    pen: dict[str, Any] = {
        "linewidth": 1.1,
        "linestyle": DASHES[index % len(DASHES)],
        "marker": MARKERS[index % len(MARKERS)],
        # Curves that coincide still show each one's markers.
        "markevery": (index * every // count, every),
        "markersize": 4,
        "markerfacecolor": "white",
        "markeredgewidth": 0.8,
    }

    def loads(shown: Callable[[int], bool]) -> list[float]:
        return [load if load is not None and shown(i) else math.nan for i, load in enumerate(curve.loads)]

    if any(curve.outside):
        panel.plot(
            chart.points, loads(lambda i: any(curve.outside[max(i - 1, 0) : i + 2])), color=FADED, **pen
        )
    return panel.plot(chart.points, loads(lambda i: not curve.outside[i]), color="black", **pen)[0]


def _mark_up(
    panel: Axes, chart: Chart, voice: Voice, check: str | None, member: MemberTrace
) -> dict[str, Any]:
    """Scales, shading and the member's own point. Gives their entries for the legend."""
    legend: dict[str, Any] = {}
    points = chart.points
    flags = list(zip(*(curve.outside for curve in chart.curves), strict=True))
    outside = [all(each) for each in flags]
    if outside != [any(each) for each in flags]:
        legend[_lines(Phrase("chart.variant_outside"), voice)] = Line2D([], [], color=FADED, linewidth=1.1)
    for beyond, run in groupby(range(len(points)), key=outside.__getitem__):
        if beyond:
            # The shade starts at the last point known to be inside.
            indices = list(run)
            first, last = max(indices[0] - 1, 0), min(indices[-1] + 1, len(points) - 1)
            panel.axvspan(points[first], points[last], **OUTSIDE)
            legend[_lines(Phrase("chart.outside"), voice)] = Patch(**OUTSIDE)
    marked = []
    if chart.own and points[0] <= chart.own[0] <= points[-1]:
        value, load = chart.own
        case = next((index for index, each in enumerate(member.cases) if each.name == chart.case), 0)
        factor = member.quantities(case).get("gamma_f")
        service = load / factor.value if factor else None
        for height, fill, name in ((load, "black", "own"), (service, "white", "own_service")):
            at_service = bool(service and check and LIMIT_LOADS[check].cracks)
            if height and (check is None or at_service == (name == "own_service")):
                (star,) = panel.plot(
                    value, height, "*", color="black", markerfacecolor=fill, markersize=10, clip_on=False
                )
                legend[_lines(Phrase(f"chart.{name}", mark=member.mark), voice)] = star
                marked.append(height)
    panel.set_xlim(points[0], points[-1])
    # A curve that runs off to infinity, as a tie's does under a steep strut, would flatten the others.
    curves = (curve for curve in chart.curves if check in (None, curve.check))
    loads = sorted(
        load
        for curve in curves
        if check or curve.check not in FURTHER_LOADS
        for load in curve.loads
        if load is not None
    )
    panel.set_ylim(0, 1.08 * max([min(loads[-1], 2.5 * loads[len(loads) * 3 // 4]), *marked]))
    panel.set_ylabel(f"$F$, {voice.unit('kN')}", parse_math=True)
    plotting.localize_ticks(panel, voice)
    if check:
        panel.set_title(_lines(phrases.curve_name(check), voice, 24))
    if chart.key == "a" and panel.get_subplotspec().is_first_row():  # type: ignore[union-attr]
        h0 = member.input["h0"]
        ratio = panel.secondary_xaxis("top", functions=(lambda a: a / h0, lambda share: share * h0))
        ratio.set_xlabel(r"$a\,/\,h_0$", parse_math=True)
        plotting.localize_ticks(ratio, voice)  # type: ignore[arg-type]
    return legend


def _axis_title(chart: Chart, member: MemberTrace, voice: Voice) -> str:
    varied = quantity_id(chart.key)
    _, letter, _, subscript = symbol(varied)
    name = Phrase("note.uncited_cell", text=naming.quantity_name(varied, member.type))
    words = _lines(name, voice, 24).replace("$", r"\$")
    unit = f", {voice.unit(chart.unit)}" if chart.unit else ""
    return f"{words} ${letter}_{{{subscript}}}${unit}".replace("_{}", "")
