"""What the note and the terminal say of the changes since an issued note."""

from collections.abc import Iterable

from calcsheet.language import Phrase, Voice, digits
from calcsheet.model.bars import Bars
from calcsheet.model.members import all_keys
from calcsheet.model.since import ChangedKey, Notice
from calcsheet.wording.naming import first_known, quantity_name, reinforcement_name

ABSENT = "—"


def notice_text(notice: Notice, member_type: str, voice: Voice) -> Phrase:
    what = key_name(notice.key, member_type)
    return Phrase(
        f"since.notice.{notice.cause}", mark=notice.mark, what=what, bars=_text(notice.issued, voice)
    )


def key_name(path: str, member_type: str) -> Phrase | str:
    """A key inside a list keeps its path, which says which load it belongs to."""
    *owners, key = path.split(".")
    if key not in all_keys() or first_known(f"quantity.{key}", f"quantity.{member_type}.{key}", "") == "":
        return path
    name = quantity_name(key, member_type)
    return Phrase("since.key", name=name, path=path) if owners else name


def changed_values(change: ChangedKey, voice: Voice) -> list[str]:
    key = all_keys().get(change.key.rpartition(".")[2])

    def shown(value: str | float | None) -> str:
        if value is None or isinstance(value, str):
            return _text(value or ABSENT, voice)
        return voice.with_unit(voice.localize(digits(value, 7)), key.unit if key else "")

    return [shown(change.old), shown(change.new)]


def utilizations(values: Iterable[float | None], voice: Voice) -> list[str]:
    """One that is over 1 never prints as 1."""
    return [
        ABSENT if value is None else voice.localize(f"{max(value, 1.001) if value > 1 else value:.3f}")
        for value in values
    ]


def _text(text: str, voice: Voice) -> str:
    try:
        return reinforcement_name(Bars.from_text(text), voice)
    except ValueError:
        return text
