"""What makes the joined pages PDF/A-3u, with the input and the trace inside. Nothing here reads the clock."""

import io
import zlib
from collections.abc import Iterable
from importlib.resources import files
from typing import Any, NamedTuple

from pikepdf import Array, Dictionary, Name, Object, ObjectStreamMode, Pdf, StreamDecodeLevel

from calcsheet.note.content.cover import Issue
from calcsheet.note.html.markup import Renderer
from calcsheet.note.pdf.layout import engine_version
from calcsheet.trace.record import Trace
from calcsheet.trace.storage import compact, json_pieces

INPUT_NAME = "input.yaml"
TRACE_NAME = "trace.json"
OPTIONS_KEY = "/CalcsheetOptions"


class Packed(NamedTuple):
    content: bytes
    size: int


def packed_trace(trace: Trace) -> Packed:
    return _packed(piece.encode() for piece in json_pieces(trace.version, trace.project, trace.members))


def _packed(pieces: Iterable[bytes]) -> Packed:
    packer, content, size = zlib.compressobj(), bytearray(), 0
    for piece in pieces:
        content += packer.compress(piece)
        size += len(piece)
    return Packed(bytes(content + packer.flush()), size)


def archival_pdf(pdf: Pdf, issue: Issue, packed: Packed, printer: Renderer, cover: dict[str, Any]) -> bytes:
    trace, style = issue.trace, printer.style
    date = f"D:{issue.date:%Y%m%d}000000Z"
    attachments = {
        INPUT_NAME: _attachment(
            pdf, INPUT_NAME, _packed([issue.input_yaml]), "application/yaml", "Source", date
        ),
        TRACE_NAME: _attachment(pdf, TRACE_NAME, packed, "application/json", "Data", date),
    }
    pdf.Root.Names = Dictionary(
        EmbeddedFiles=Dictionary(Names=[item for pair in attachments.items() for item in pair])
    )
    pdf.Root.AF = Array(list(attachments.values()))

    project, designer = cover["project"], cover["signers"].get("designed")
    author = designer.name if designer else project["organization"]
    info = {
        "Title": printer.voice.plain(project["title"]),
        **({"Author": printer.voice.plain(author)} if author else {}),
        "Creator": f"calcsheet {trace.version}",
        "Producer": "WeasyPrint, pikepdf",
    }
    options = {
        "lang": style.lang,
        "brief": style.brief,
        "typical": style.typical,
        "reinforcement": style.reinforcement,
        "templates": style.office_digest,
        "date": str(issue.date),
        "engine": engine_version(trace.members),
    }
    for key, value in (info | {"CreationDate": date, "ModDate": date}).items():
        pdf.docinfo[f"/{key}"] = value
    pdf.docinfo[OPTIONS_KEY] = compact(options)
    xmp = printer.render("metadata.xmp", info=info, date=f"{issue.date}T00:00:00Z")
    pdf.Root.Metadata = pdf.make_stream(xmp.encode(), Type=Name.Metadata, Subtype=Name.XML)
    pdf.Root.Lang = printer.voice.main.code
    pdf.Root.ViewerPreferences = Dictionary(DisplayDocTitle=True)
    pdf.Root.OutputIntents = Array([_srgb_intent(pdf)])

    content = io.BytesIO()
    pdf.save(
        content,
        min_version="1.7",
        deterministic_id=True,
        fix_metadata_version=False,
        object_stream_mode=ObjectStreamMode.generate,
        stream_decode_level=StreamDecodeLevel.none,
    )
    return content.getvalue()


def _attachment(pdf: Pdf, name: str, packed: Packed, media_type: str, relationship: str, date: str) -> Object:
    stream = pdf.make_stream(
        packed.content,
        Filter=Name.FlateDecode,
        Type=Name.EmbeddedFile,
        Subtype=Name(f"/{media_type}"),
        Params=Dictionary(Size=packed.size, CreationDate=date, ModDate=date),
    )
    specification = Dictionary(Type=Name.Filespec, F=name, UF=name, EF=Dictionary(F=stream, UF=stream))
    specification.AFRelationship = Name(f"/{relationship}")
    return pdf.make_indirect(specification)


def _srgb_intent(pdf: Pdf) -> Dictionary:
    profile = pdf.make_stream((files("weasyprint.pdf") / "sRGB2014.icc").read_bytes(), N=3)
    return Dictionary(
        Type=Name.OutputIntent, S=Name.GTS_PDFA1, OutputConditionIdentifier="sRGB", DestOutputProfile=profile
    )
