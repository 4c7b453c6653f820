"""What the page sends: an input as JSON. It is read as any file is, but never names one on the disk."""

import logging
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TypeAlias

from calcsheet.errors import CalcsheetError, Fault, Place
from calcsheet.model.members import Member
from calcsheet.model.project import Reading
from calcsheet.note.html.markup import Renderer
from calcsheet.read.project import read_content
from calcsheet.read.sources import Uploads
from calcsheet.solve import accepted
from calcsheet.trace.record import MemberTrace
from calcsheet.web.form import Data
from calcsheet.web.naming import describe, explain
from calcsheet.wording import reservations

Query: TypeAlias = Mapping[str, str]

FORM = "form.json"
# What taking a request apart raises, if it has another shape.
MALFORMED = (ValueError, LookupError, TypeError, AttributeError, RecursionError)


def fault_data(faults: Iterable[Fault], lang: str) -> list[Data]:
    def shown(fault: Fault) -> Fault:
        """The lines of the form's own JSON mean nothing to the user."""
        values = {**fault.values, **({"place": "…"} if FORM in str(fault.values.get("place")) else {})}
        return replace(fault, values=values, place=Place() if fault.place.file == FORM else fault.place)

    return [
        {"path": f.path, "cause": explain(f, lang), "text": describe(f, lang)} for f in map(shown, faults)
    ]


def answer_or_faults(work: Callable[[], Data], lang: str) -> Data:
    """A fault in the input is an ordinary answer: the user is typing."""
    try:
        return work()
    except CalcsheetError as error:
        faults = error.faults
    except MemoryError:
        faults = (Fault("out_of_memory"),)
    except Exception as error:
        logging.getLogger("calcsheet").error("%r", error)
        faults = (Fault("internal", {"detail": repr(error)[:300]}),)
    return {"faults": fault_data(faults, lang)}


def read_form(content: bytes) -> Reading:
    return read_content(content, FORM, Uploads())


def first_member(content: bytes) -> Member:
    return accepted(read_form(content)).members[0]


def status(member: MemberTrace, printer: Renderer) -> Data:
    return {"ok": member.ok, "verdict": printer.voice.plain(reservations.verdict(member))}
