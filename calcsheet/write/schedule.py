"""Members as the rows of a schedule."""

from collections.abc import Iterable
from typing import Any

from calcsheet.formula.units import MM
from calcsheet.language import Voice
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Load, Member, all_keys
from calcsheet.model.plain import flow_text, member_data
from calcsheet.read.formats.schedule import READY
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, COLUMN_KEYS, LOAD_COLUMNS
from calcsheet.summary.spreadsheet import Cell, Table

# The workbook to fill in has gained these, and its other columns keep their places.
ADDED_LATER = ("length", "h_end", "h_col")


def schedule_table(members: Iterable[Member], voice: Voice) -> Table:
    """A schedule that reads back as the members."""
    columns, rows = schedule_cells(map(member_data, members))
    return Table([name + unit_suffix(name, voice) for name in columns], rows)


def unit_suffix(name: str, voice: Voice) -> str:
    key = COLUMN_KEYS.get(name)
    return f", {voice.unit(key.unit)}" if key and key.unit else ""


def schedule_cells(
    members: Iterable[dict[str, Any]], spare: Iterable[str] = ()
) -> tuple[list[str], list[list[Cell]]]:
    """The columns' keys, and the rows. `spare` keys get a column even if no member sets them."""
    lines = [line for member in members for line in _lines(member)]
    used = dict.fromkeys((*spare, *(key for line in lines for key in line)))
    keys = all_keys()
    last_columns = (*keys_of(Load), "note", *ADDED_LATER, *ACTION_COLUMNS)
    sizes = (name for name, key in keys.items() if key.unit == MM and name not in last_columns)
    first_columns = ("mark", "type", *sizes)
    order = dict.fromkeys(
        (*first_columns, *(name for name in keys if name not in last_columns), *last_columns, *used)
    )
    columns = [name for name in order if name in used]
    return columns, [[_cell(line.get(name)) for name in columns] for line in lines]


def _cell(value: Any) -> Cell:
    return flow_text(value) if isinstance(value, dict | list) else value


def _lines(member: dict[str, Any]) -> list[dict[str, Any]]:
    """A line for each combination and action. What is no list of them stays as it is, to be refused later."""
    own = {name: value for name, value in member.items() if name != "from_tables"}
    loads, actions = _take_records(own, "loads"), _take_records(own, "actions")
    if actions:
        forces = {name: own.pop(name) for name in LOAD_COLUMNS if name in own}
        # On an action's line `gamma_f` is the action's, so the member's needs a line of another kind.
        factor = {"gamma_f": own.pop("gamma_f")} if "gamma_f" in own else {}
        shared = {name: own[name] for name in ("gamma_bi", "long_term") if name in own}
        ready = [forces, *loads] if forces else loads
        loads = [load | factor | shared | {"kind": READY} for load in ready] or ([factor] if factor else [])
    first, *others = [*loads, *actions] or [{}]
    return [own | first, *({"mark": member.get("mark")} | line for line in others)]


def _take_records(member: dict[str, Any], key: str) -> list[dict[str, Any]]:
    records = member.get(key)
    are_records = records and isinstance(records, list) and all(isinstance(each, dict) for each in records)
    return list(member.pop(key)) if are_records else []
