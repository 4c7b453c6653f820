"""The chart of one field: the loads at which the member fails and cracks, as that number varies."""

from calcsheet.formula.units import KN, KNM, MM, MM2
from calcsheet.language import Phrase, digits
from calcsheet.method.engine import with_combinations
from calcsheet.model.members import Member, Sweep, numeric_keys, quantity_id
from calcsheet.note.html.markup import Renderer
from calcsheet.note.pictures import data_uri
from calcsheet.read.values.sweeps import DEFAULT_POINTS, parse_range
from calcsheet.solve import design
from calcsheet.study.sweep import own_value, sweep_member
from calcsheet.trace.record import Chart, MemberTrace
from calcsheet.web.form import Data
from calcsheet.web.sent import Query, first_member
from calcsheet.wording import naming, phrases

# Each point works out every load case, and the user is waiting.
MOST_POINTS_BY_CASES = 2000
FEWEST_POINTS = 5

# F against F says nothing, and a full depth would vary with its effective depth held.
NEVER_OFFERED = ("F", "h", "h1")


def offered_charts(member: Member, trace: MemberTrace) -> list[str]:
    """The keys that have a value to vary: the user's, or the method's default."""
    known = trace.quantities(0)

    def has_value(name: str) -> bool:
        if name in member.load_keys:
            return any(name == "F_h" or getattr(load, name) for load in member.loads)
        return getattr(member, name) is not None or name in known

    keys = (key for key in numeric_keys(type(member)) if key not in NEVER_OFFERED)
    return [key for key in keys if has_value(key.partition(".")[0])]


def chart(content: bytes, printer: Renderer, query: Query) -> Data:
    """`key` is what varies. `from` and `to` may be left out."""
    from calcsheet.note.charts.curves import chart_file

    _, member, trace = design(first_member(content))
    key, voice = query.get("key", ""), printer.voice
    usual = _usual_range(member, key) if key in numeric_keys(type(member)) else (0, 1)
    ends = [query.get(name) or digits(end, 3) for name, end in zip(("from", "to"), usual, strict=True)]
    points = max(
        FEWEST_POINTS, min(DEFAULT_POINTS, MOST_POINTS_BY_CASES // len(with_combinations(member).loads))
    )
    sweep = Sweep(*parse_range(f"{key}={ends[0]}:{ends[1]}", type(member)), points)
    found = sweep_member(member, sweep)
    symbol = printer.symbol(quantity_id(sweep.key))
    return {
        "from": voice.number(sweep.start),
        "to": voice.number(sweep.stop),
        "unit": voice.unit(found.unit),
        "html": printer.render(
            "web/chart.html",
            source=None
            if _is_flat(found)
            else data_uri(chart_file(found, trace, voice, ".svg"), "image/svg+xml"),
            name=naming.quantity_name(quantity_id(sweep.key), member.type),
            omissions=[
                Phrase(each.key, **each.values | {"key": symbol}) for each in phrases.chart_remarks(found)
            ],
        ),
    }


def _is_flat(found: Chart) -> bool:
    """No load changes along it, and no verdict."""
    return not found.left_out and all(
        len({load and round(load, 1) for load in curve.loads}) == len(set(curve.fails)) == 1
        for curve in found.curves
    )


def _usual_range(member: Member, name: str) -> tuple[float, float]:
    """Around the member's own value; where that is zero or blank, on the scale of the member."""
    key, own = numeric_keys(type(member))[name], own_value(member, name)
    if own:
        low, high = sorted((0.5 * own, 1.5 * own))
    else:
        force = max(load.F for load in with_combinations(member).loads)
        scales = {MM: member.h / 2, MM2: member.b * member.h, KN: force / 2, KNM: force * member.h / 2000}
        high = scales.get(key.unit, key.high)
        low = -high
    low, high = max(low, key.low), min(high, key.high)
    return (low, high) if low < high else (key.low, key.high)
