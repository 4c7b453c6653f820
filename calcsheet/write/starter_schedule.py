"""The workbook to fill in: a schedule of examples, and a sheet that explains its keys."""

from collections.abc import Iterator, Sequence
from typing import Any

from calcsheet.language import Voice
from calcsheet.model.materials import CONCRETE_CLASSES
from calcsheet.model.members import MEMBER_TYPES, all_keys, input_keys
from calcsheet.model.plain import member_data
from calcsheet.read.spelling import in_russian
from calcsheet.summary.spreadsheet import DropDown, Table, spreadsheet
from calcsheet.wording import naming
from calcsheet.write.schedule import schedule_cells, unit_suffix
from calcsheet.write.starters import starters

NESTED_KEYS = ("loads", "charts")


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
    }
    return spreadsheet(sheets, suffix, voice)


def _spelled(word: str, voice: Voice) -> str:
    """The reader knows the words in English and in Russian only."""
    return in_russian(word) if voice.main.code == "ru" else word


def _heading(name: str, voice: Voice) -> str:
    """A number keeps its symbol, by which messages name it: «Ширина b, мм»."""
    words, key = _spelled(name, voice), all_keys().get(name)
    if words != name:
        words = words.capitalize() + (f" {name}" if key and key.kind == "number" else "")
    return words + unit_suffix(name, voice)


def _schedule(members: Sequence[dict[str, Any]], voice: Voice) -> Table:
    types = dict.fromkeys(str(member.get("type")) for member in members)
    models = [MEMBER_TYPES[name] for name in types if name in MEMBER_TYPES]
    keys = {name: key for model in models for name, key in input_keys(model).items()}
    common = [name for name, key in keys.items() if not key.rare and name not in (*NESTED_KEYS, "M")]
    columns, rows = schedule_cells(members, [*common, "name", "note"])
    drop_downs = []
    for index, name in enumerate(columns):
        if name in keys and keys[name].choices:
            words = {choice: _spelled(choice, voice) for choice in keys[name].choices}
            drop_downs.append(DropDown(index, list(words.values()), strict=True))
            for row in rows:
                row[index] = words.get(str(row[index]), row[index])
        elif name in keys and keys[name].kind == "concrete":
            # «В25 F150 W6» and a concrete given by its strengths are also read.
            drop_downs.append(DropDown(index, list(CONCRETE_CLASSES), strict=False))
    header = [_heading(name, voice) for name in columns]
    return Table(header, rows, drop_downs=drop_downs, wraps=True)


def _legend(voice: Voice) -> Table:
    header = [
        voice.main[key] for key in ("starter.key", "column.quantity", "starter.required", "starter.allowed")
    ]
    rows = [row for name in all_keys() if name not in NESTED_KEYS for row in _meanings(name, voice)]
    return Table(header, rows, wraps=True)


def _meanings(name: str, voice: Voice) -> Iterator[list[str]]:
    """A row for each meaning that the key has in some type of member."""
    types: dict[str, dict[bool, list[str]]] = {}
    for kind, model in MEMBER_TYPES.items():
        if key := input_keys(model).get(name):
            meaning = voice.plain(naming.quantity_name(name, kind))
            if key.choices:
                meaning += ": " + " | ".join(_spelled(choice, voice) for choice in key.choices)
            types.setdefault(meaning, {True: [], False: []})[key.required].append(_spelled(kind, voice))
    for meaning, by_need in types.items():
        yield [_heading(name, voice), meaning, ", ".join(by_need[True]), ", ".join(by_need[False])]
