"""The workbook to fill in: a schedule of examples, and a sheet that explains its keys."""

from collections.abc import Iterator, Sequence
from typing import Any

from calcsheet.language import Voice
from calcsheet.model.actions import Action
from calcsheet.model.keys import keys_of
from calcsheet.model.materials import CONCRETE_CLASSES
from calcsheet.model.members import MEMBER_TYPES, all_keys, input_keys
from calcsheet.model.plain import member_data
from calcsheet.read.formats.schedule import READY
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, COLUMN_KEYS
from calcsheet.summary.spreadsheet import Cell, DropDown, Table, spreadsheet
from calcsheet.wording import naming
from calcsheet.write.schedule import schedule_cells, unit_suffix
from calcsheet.write.starters import action_meaning, spelled, starter_actions, starters

NESTED_KEYS = ("loads", "actions", "charts", "from_tables", "stock")


def starter_schedule(member_type: str | None, suffix: str, voice: Voice) -> bytes:
    members = [member for member in starters().values() if member_type in (None, member.type)]
    table = _schedule([member_data(member) for member in members], voice)
    return _with_legend(table._replace(title=voice.main["starter.schedule"]), suffix, voice)


def schedule_workbook(members: Sequence[dict[str, Any]], voice: Voice) -> bytes:
    """The same workbook, with these members for the examples. They may have faults."""
    return _with_legend(_schedule(members, voice), ".xlsx", voice)


def _with_legend(schedule: Table, suffix: str, voice: Voice) -> bytes:
    sheets = {
        voice.main["starter.schedule_sheet"]: schedule,
        voice.main["starter.keys_sheet"]: _legend(voice),
        voice.main["starter.actions_sheet"]: _actions(voice),
    }
    return spreadsheet(sheets, suffix, voice)


def _heading(name: str, voice: Voice) -> str:
    """A number keeps its symbol, by which messages name it: «Ширина b, мм»."""
    words, key = spelled(name, voice), COLUMN_KEYS.get(name)
    if words != name:
        words = words.capitalize() + (f" {name}" if key and key.kind == "number" else "")
    return words + unit_suffix(name, voice)


def _schedule(members: Sequence[dict[str, Any]], voice: Voice) -> Table:
    types = dict.fromkeys(str(member.get("type")) for member in members)
    models = [MEMBER_TYPES[name] for name in types if name in MEMBER_TYPES]
    keys = {name: key for model in models for name, key in input_keys(model).items()}
    common = [name for name, key in keys.items() if not key.rare and name not in (*NESTED_KEYS, "M")]
    columns, rows = schedule_cells(members, [*common, "name", "note"])
    return _table(columns, rows, voice)


def _actions(voice: Voice) -> Table:
    """It has no column of marks, so it is not taken for a second schedule."""
    actions, columns = starter_actions(), list(keys_of(Action))
    rows = [[_word(action.get(name)) for name in columns] for action in actions]
    return _table(columns, rows, voice)._replace(title=voice.main["starter.actions_title"])


def _word(value: Cell | bool) -> Cell:
    return "true" if value is True else value


def _table(columns: list[str], rows: list[list[Cell]], voice: Voice) -> Table:
    drop_downs = []
    for index, name in enumerate(columns):
        key = COLUMN_KEYS.get(name)
        if key and key.choices:
            choices = (*key.choices, READY) if name == "kind" else key.choices
            words = {choice: spelled(choice, voice) for choice in choices}
            drop_downs.append(DropDown(index, list(words.values()), strict=True))
            for row in rows:
                row[index] = words.get(str(row[index]), row[index])
        elif key and key.kind == "concrete":
            # «В25 F150 W6» and a concrete given by its strengths are also read.
            drop_downs.append(DropDown(index, list(CONCRETE_CLASSES), strict=False))
    header = [_heading(name, voice) for name in columns]
    return Table(header, rows, drop_downs=drop_downs, wraps=True)


def _legend(voice: Voice) -> Table:
    header = [
        voice.main[key] for key in ("starter.key", "column.quantity", "starter.required", "starter.allowed")
    ]
    rows = [row for name in all_keys() if name not in NESTED_KEYS for row in _meanings(name, voice)]
    of_actions = voice.main["starter.actions_sheet"].lower()
    rows += [[_heading(name, voice), action_meaning(name, voice), "", of_actions] for name in ACTION_COLUMNS]
    return Table(header, rows, wraps=True)


def _meanings(name: str, voice: Voice) -> Iterator[list[str]]:
    """A row for each meaning that the key has in some type of member."""
    types: dict[str, dict[bool, list[str]]] = {}
    for kind, model in MEMBER_TYPES.items():
        if key := input_keys(model).get(name):
            meaning = voice.plain(naming.quantity_name(name, kind))
            if key.choices:
                meaning += ": " + " | ".join(spelled(choice, voice) for choice in key.choices)
            types.setdefault(meaning, {True: [], False: []})[key.required].append(spelled(kind, voice))
    for meaning, by_need in types.items():
        yield [_heading(name, voice), meaning, ", ".join(by_need[True]), ", ".join(by_need[False])]
