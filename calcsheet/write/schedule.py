"""Members as the rows of a schedule."""

from collections.abc import Iterable
from typing import Any

from calcsheet.formula.units import MM
from calcsheet.language import Voice
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Load, Member, all_keys
from calcsheet.model.plain import flow_text, member_data
from calcsheet.summary.spreadsheet import Cell, Table


def schedule_table(members: Iterable[Member], voice: Voice) -> Table:
    """A schedule that reads back as the members."""
    columns, rows = schedule_cells(map(member_data, members))
    return Table([name + unit_suffix(name, voice) for name in columns], rows)


def unit_suffix(name: str, voice: Voice) -> str:
    key = all_keys().get(name)
    return f", {voice.unit(key.unit)}" if key and key.unit else ""


def schedule_cells(
    members: Iterable[dict[str, Any]], spare: Iterable[str] = ()
) -> tuple[list[str], list[list[Cell]]]:
    """The columns' keys, and the rows. `spare` keys get a column even if no member sets them."""
    lines = [line for member in members for line in _lines(member)]
    used = dict.fromkeys((*spare, *(key for line in lines for key in line)))
    keys = all_keys()
    sizes = (name for name, key in keys.items() if key.unit == MM and name not in keys_of(Load))
    first_columns = ("mark", "type", *sizes)
    last_columns = (*keys_of(Load), "note")
    order = dict.fromkeys(
        (*first_columns, *(name for name in keys if name not in last_columns), *last_columns, *used)
    )
    columns = [name for name in order if name in used]
    return columns, [[_cell(line.get(name)) for name in columns] for line in lines]


def _cell(value: Any) -> Cell:
    return flow_text(value) if isinstance(value, dict | list) else value


def _lines(member: dict[str, Any]) -> list[dict[str, Any]]:
    """A line for each load case. Loads that are no list of cases stay as they are, to be refused later."""
    loads = member.get("loads")
    if not (loads and isinstance(loads, list) and all(isinstance(load, dict) for load in loads)):
        return [member]
    own = {name: value for name, value in member.items() if name != "loads"}
    return [own | loads[0], *({"mark": member.get("mark")} | load for load in loads[1:])]
