"""Pictures as an archival PDF may hold them."""

import base64
import io
from functools import lru_cache

LONGEST_SIDE = 1200  # pixels: 600 dpi on the largest place that a picture gets


def data_uri(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


@lru_cache(maxsize=16)
def prepared(uri: str) -> str:
    """Upright, in RGB, without its metadata, and no larger than print can show."""
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(base64.b64decode(uri.partition(",")[2])), formats=("PNG", "JPEG")) as original:
        image = ImageOps.exif_transpose(original)
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 256)  # converting 16 bits would clip them instead
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
    image.info.clear()
    content = io.BytesIO()
    image.save(content, "PNG")
    return data_uri(content.getvalue(), "image/png")
