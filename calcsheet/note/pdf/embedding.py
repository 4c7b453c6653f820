"""One copy of each font for all of a note's fragments.

WeasyPrint refers to a glyph by its number in the whole font, so their subsets give way to their union.
"""

import hashlib
import re
from itertools import islice

from pikepdf import Array, Dictionary, Name, Object, Pdf

from calcsheet.errors import failure
from calcsheet.note import fonts
from calcsheet.note.pdf.glyphs import as_letters

MAPPING = re.compile(rb"^<([0-9a-f]{4})> <([0-9a-f]*)>$", re.MULTILINE)
SYMBOLIC, ITALIC = 4, 64
MAPPINGS_PER_BLOCK = 100  # the most that a CMap allows
UNICODE_MAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


class SharedFonts:
    def __init__(self, pdf: Pdf) -> None:
        self._pdf = pdf
        self._objects: dict[str, Object] = {}
        self._texts: dict[str, dict[int, str]] = {}

    def _font(self, face: str) -> Object:
        if face not in self._objects:
            self._objects[face], self._texts[face] = self._pdf.make_indirect(Dictionary()), {}
        return self._objects[face]

    def adopt(self, font: Object) -> Object:
        """The shared font that stands for a fragment's own."""
        program = (
            font.DescendantFonts[0].FontDescriptor.get("/FontFile2") if "/DescendantFonts" in font else None
        )
        face = fonts.face_of(program.read_bytes()) if program is not None else None
        if face is None:
            raise failure("foreign_font", font=str(font.BaseFont).partition("+")[2])
        shared = self._font(face)
        texts = self._texts[face]
        for glyph, text in MAPPING.findall(font.ToUnicode.read_bytes().partition(b"endcodespacerange")[2]):
            if (number := int(glyph, 16)) not in texts:
                # A search for "700 kN" should find it whatever kind of space it was set with.
                letters = re.sub(r"\s", " ", as_letters(bytes.fromhex(text.decode()).decode("utf-16-be")))
                texts[number] = letters or "\u200b"
        return shared

    def encode(self, text: str, face: str) -> tuple[Object, str]:
        """The font, and a PDF string that shows the text in it."""
        shared = self._font(face)
        glyphs = [fonts.font(face).get_nominal_glyph(ord(character)) for character in text]
        self._texts[face].update(zip(glyphs, text, strict=True))
        return shared, f"<{''.join(f'{glyph:04x}' for glyph in glyphs)}>"

    def embed(self) -> None:
        for face, shared in self._objects.items():
            texts = dict(sorted(self._texts[face].items()))
            program = fonts.subset_for_pdf(face, texts)
            tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
            name = Name(f"/{tag}+{fonts.postscript_name(face)}")
            shared.Type, shared.Subtype, shared.BaseFont = Name.Font, Name.Type0, name
            shared.Encoding = Name("/Identity-H")
            shared.ToUnicode = self._pdf.make_stream(_unicode_map(texts))
            shared.DescendantFonts = Array(
                [self._pdf.make_indirect(self._descendant(face, name, program, texts))]
            )

    def _descendant(self, face: str, name: Name, program: bytes, texts: dict[int, str]) -> Dictionary:
        font = fonts.font(face)
        scale, extents = 1000 / font.face.upem, font.get_font_extents("ltr")
        italic = fonts.FACES[face].style == "italic"
        widths = {glyph: round(font.get_glyph_h_advance(glyph) * scale) for glyph in texts}
        ascent, descent = round(extents.ascender * scale), round(extents.descender * scale)
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=name,
            Flags=SYMBOLIC + ITALIC * italic,
            FontBBox=[0, descent, max(widths.values(), default=0), ascent],
            ItalicAngle=-12 * italic,
            Ascent=ascent,
            Descent=descent,
            CapHeight=ascent,
            StemV=80,
            FontFile2=self._pdf.make_stream(program, Length1=len(program)),
        )
        return Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=name,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            CIDToGIDMap=Name.Identity,
            W=[item for glyph, width in widths.items() for item in (glyph, [width])],
            FontDescriptor=self._pdf.make_indirect(descriptor),
        )


def _unicode_map(texts: dict[int, str]) -> bytes:
    lines = (f"<{glyph:04x}> <{text.encode('utf-16-be').hex()}>\n" for glyph, text in texts.items())
    blocks = iter(lambda: list(islice(lines, MAPPINGS_PER_BLOCK)), [])
    return UNICODE_MAP.format(
        "".join(f"{len(b)} beginbfchar\n{''.join(b)}endbfchar\n" for b in blocks)
    ).encode()
