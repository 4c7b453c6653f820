"""The picture files of a Word document. python-docx's own way searches all earlier ones for each new one."""

import base64
import hashlib
import io
from typing import NamedTuple
from urllib.parse import unquote_to_bytes

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from PIL import ExifTags, Image, ImageOps

from calcsheet.note.docx.portable_svg import MM_PER, Portable, portable

CONTENT_TYPES = {"png": "image/png", "jpeg": "image/jpeg", "svg": "image/svg+xml"}


class Bitmap(NamedTuple):
    content: bytes
    suffix: str
    width: float
    """In mm, as is the height. As in the PDF, a dot is a CSS pixel, whatever the file says of its dpi."""
    height: float


def read_picture(source: str) -> Bitmap | Portable | None:
    """As in the PDF, only a data: URI is read."""
    kind, _, data = source.partition(",")
    if not kind.startswith("data:"):
        return None
    content = base64.b64decode(data) if kind.endswith(";base64") else unquote_to_bytes(data)
    return portable(content.decode()) if "svg" in kind else _bitmap(content)


def _bitmap(content: bytes) -> Bitmap:
    with Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP", "WEBP")) as original:
        image, suffix = ImageOps.exif_transpose(original), str(original.format).lower()
        is_turned = original.getexif().get(ExifTags.Base.Orientation, 1) != 1
    if is_turned or image.mode == "CMYK" or suffix not in CONTENT_TYPES:
        saved = io.BytesIO()
        image.convert("RGBA").save(saved, "PNG")
        content, suffix = saved.getvalue(), "png"
    return Bitmap(content, suffix, image.width * MM_PER["px"], image.height * MM_PER["px"])


def embed(story: Part, content: bytes, suffix: str) -> str:
    """The id by which the story refers to the file. It follows from the content, so a file is stored once."""
    name = f"{story.partname.filename.removesuffix('.xml')}-{hashlib.sha256(content).hexdigest()[:16]}"
    if name not in story.rels:
        part = Part(PackURI(f"/word/media/{name}.{suffix}"), CONTENT_TYPES[suffix], content, story.package)
        story.load_rel(RELATIONSHIP_TYPE.IMAGE, part, name)
    return name
