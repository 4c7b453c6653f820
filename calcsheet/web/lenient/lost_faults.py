"""What the conversion made is read again, and a fault that is gone is written in as a query."""

from collections import Counter
from collections.abc import Iterable, Iterator

from calcsheet.errors import Fault, InputError
from calcsheet.model.keys import keys_of
from calcsheet.model.members import Load
from calcsheet.model.plain import flow_text
from calcsheet.read.queries import queried
from calcsheet.read.records import KeyPath
from calcsheet.web.form import Data


def query_lost_faults(data: Data, faults: list[Fault], again: list[Fault], lang: str) -> None:
    """`data` is a member or the title block. `faults` are those of its source, and `again` its own."""
    for fault in list(_lost(data, faults, again)):
        *way, last = _field_of(fault, data)
        holder: Data = data
        for step in way:
            holder = holder[step]  # type: ignore[index]
        value = holder.get(str(last), "")
        if isinstance(value, list):
            raise InputError([fault])  # a list has no field to mend it in
        holder[str(last)] = queried(flow_text(value), fault, lang, str(fault.place))


def _lost(data: Data, faults: Iterable[Fault], again: Iterable[Fault]) -> Iterator[Fault]:
    kept = Counter(_field_of(fault, data) for fault in again)
    for fault in faults:
        kept[_field_of(fault, data)] -= 1
        if kept[_field_of(fault, data)] < 0:
            yield fault


def _field_of(fault: Fault, data: Data) -> KeyPath:
    """The path of the form's field in which a fault lies."""
    if fault.path[0] == "project":
        path = fault.path[1:]
        if path[0] == "signatures" and len(path) > 1 and isinstance(data["signatures"].get(path[1]), dict):
            return (*path[:2], path[2] if path[2:3] in (("date",), ("picture",)) else "name")
        return path[:2] if path[0] in ("signatures", "inventory") else path[:1]
    path = fault.path[2:]
    if path[0] == "actions":
        return path[:3] if len(path) > 2 and isinstance(data.get("actions"), list) else path[:1]
    if "loads" not in data:
        return path[:1]
    if path[0] == "loads":
        return (*path, *("loads", 0, "F")[len(path) :])[:3]
    return ("loads", 0, path[0]) if path[0] in keys_of(Load) and path[0] not in data else path[:1]
