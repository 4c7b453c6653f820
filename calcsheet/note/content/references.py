"""The list of references: the sources that the note really uses, then the office's own."""

from collections.abc import Sequence

from calcsheet.formula.basis import RESEARCH
from calcsheet.language import Phrase
from calcsheet.trace.record import Trace


def references(trace: Trace, documents: Sequence[str]) -> list[object]:
    project = trace.project
    replaced = {RESEARCH.kind: project["method_source"]} if "method_source" in project else {}
    entries: list[object] = [
        replaced.get(kind) or Phrase(f"document.{kind}.entry", version=trace.version) for kind in documents
    ]
    return [*entries, *project.get("references", ())]
