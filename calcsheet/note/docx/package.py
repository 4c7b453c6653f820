"""The .docx file itself: an empty document with the note's styles, and its bytes."""

import gzip
import io
import math
import shutil
import zipfile
from collections.abc import Iterable
from typing import IO

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml.ns import nsdecls
from docx.package import Package
from docx.parts.document import DocumentPart
from docx.parts.numbering import NumberingPart
from docx.parts.settings import SettingsPart
from docx.parts.styles import StylesPart

from calcsheet.note.docx.styles import numbering_xml, styles_xml

# On average, with a paragraph or a table's row as a line.
LINES_OF_A_SHEET, LINES_OF_A_PICTURE = 36, 18
EMPTY = f"<w:document {nsdecls('w', 'm', 'r', 'wp')}><w:body><w:sectPr/></w:body></w:document>"
# Word is asked to fill in the contents' page numbers, and to use the layout rules of Word 2013 and later.
SETTINGS = (
    f'<w:settings {nsdecls("w", "m")}><w:updateFields w:val="true"/><w:compat><w:compatSetting '
    'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr></w:settings>'
)


def empty_document(language: str) -> Document:
    """python-docx's own template would bring a theme, a thumbnail and many styles that nothing uses."""
    package = Package()
    main = DocumentPart.load(
        PackURI("/word/document.xml"), CONTENT_TYPE.WML_DOCUMENT_MAIN, EMPTY.encode(), package
    )
    package.relate_to(main, RELATIONSHIP_TYPE.OFFICE_DOCUMENT)
    for name, kind, content_type, relation, xml in (
        ("styles", StylesPart, CONTENT_TYPE.WML_STYLES, RELATIONSHIP_TYPE.STYLES, styles_xml(language)),
        (
            "numbering",
            NumberingPart,
            CONTENT_TYPE.WML_NUMBERING,
            RELATIONSHIP_TYPE.NUMBERING,
            numbering_xml(),
        ),
        ("settings", SettingsPart, CONTENT_TYPE.WML_SETTINGS, RELATIONSHIP_TYPE.SETTINGS, SETTINGS),
    ):
        main.relate_to(kind.load(PackURI(f"/word/{name}.xml"), content_type, xml.encode(), package), relation)
    document: Document = main.document
    return document


class PackedText:
    """The XML of the text, compressed as it comes. As a tree it would take megabytes for each member."""

    def __init__(self, blocks: Iterable[str]) -> None:
        self._packed, lines = io.BytesIO(), 0
        with gzip.open(self._packed, "wb", compresslevel=1) as stream:
            for xml in blocks:
                stream.write(xml.encode())
                lines += xml.count("<w:tr>") or xml.count("<w:p>")
                lines += LINES_OF_A_PICTURE * xml.count("<w:drawing")
                lines += -lines % LINES_OF_A_SHEET if "<w:pageBreakBefore/>" in xml else 0
        # Only a word processor can tell the true count.
        self.likely_sheets = max(1, math.ceil(lines / LINES_OF_A_SHEET))

    def copy_to(self, target: IO[bytes]) -> None:
        self._packed.seek(0)
        with gzip.open(self._packed) as stream:
            shutil.copyfileobj(stream, target)


def document_bytes(document: Document, text: PackedText) -> bytes:
    """Packed again with no time and no system in it, so that the same note gives the same bytes."""
    saved, packed = io.BytesIO(), io.BytesIO()
    document.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry, content = zipfile.ZipInfo(name), source.read(name)
            entry.create_system, entry.compress_type = 0, zipfile.ZIP_DEFLATED
            with target.open(entry, "w") as stream:
                if name == document.part.partname.membername:
                    last_section = content.rindex(b"<w:sectPr")
                    stream.write(content[:last_section])
                    text.copy_to(stream)
                    content = content[last_section:]
                stream.write(content)
    return packed.getvalue()
