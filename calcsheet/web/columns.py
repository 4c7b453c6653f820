"""What the table knows of its columns beyond the form: those of actions, their units, and their names."""

from functools import cache
from typing import Any

from calcsheet.formula.units import KN, KNM, MM, MPA
from calcsheet.language import Phrase, Voice, language_choices, voice
from calcsheet.model.actions import Action
from calcsheet.model.keys import Key, keys_of
from calcsheet.model.members import MEMBER_TYPES, Load, input_keys
from calcsheet.read.formats.table.columns import ACTION_COLUMNS, COLUMN_KEYS
from calcsheet.read.spelling import fold
from calcsheet.wording import naming

UNIT_WORDS = {KN: "force", KNM: "moment", MM: "size", MPA: "stress"}
RESULTS = ("utilization", "use", "check", "verdict")
SKIPPED = "#"


def table_columns(speaker: Voice) -> dict[str, Any]:
    return {
        "actions": [_action_column(name, key, speaker) for name, key in keys_of(Action).items()],
        "units": {name: units for name in COLUMN_KEYS if (units := offered_units(name, speaker))},
    }


def offered_units(name: str, speaker: Voice) -> list[str]:
    """The key's own unit comes first."""
    key = COLUMN_KEYS.get(name)
    if key is None or key.kind != "number" or key.unit not in UNIT_WORDS:
        return []
    return speaker.main[f"pasted_units.{UNIT_WORDS[key.unit]}"].split()


def _action_column(name: str, key: Key, speaker: Voice) -> dict[str, Any]:
    def label(choice: str) -> str:
        entries = (f"loads.{name}.{choice}", f"choice.{choice}", "choice.other")
        return speaker.plain(Phrase(naming.first_known(*entries), name=choice))

    return {
        "path": [name],
        "kind": key.kind,
        "name": speaker.main[f"action_column.{name}"] if name in ACTION_COLUMNS else name,
        "unit": speaker.unit(key.unit),
        "choices": [[each, label(each)] for each in key.choices],
    }


def key_headed(heading: str) -> str | None:
    """The key of a column that the page names so, in any language. A result's column is skipped."""
    keys = _headings().get(fold(heading), set())
    return next(iter(keys)) if len(keys) == 1 else None


@cache
def _headings() -> dict[str, set[str]]:
    names = [
        (key, naming.quantity_name(key, kind))
        for kind, model in MEMBER_TYPES.items()
        for key in (*input_keys(model), *keys_of(Load))
        if key in COLUMN_KEYS
    ]
    names += [(key, Phrase(f"action_column.{key}")) for key in ACTION_COLUMNS]
    names += [
        ("type", Phrase("web.table_type")),
        *((SKIPPED, Phrase(f"web.table_{each}")) for each in RESULTS),
    ]
    headings: dict[str, set[str]] = {}
    for speaker in (voice(lang) for lang in language_choices() if lang.isalpha()):
        for key, name in names:
            headings.setdefault(fold(speaker.plain(name)), set()).add(key)
    return headings
