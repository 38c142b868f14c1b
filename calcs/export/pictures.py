"""Pictures in the forms that every kind of document takes, whatever program saved them."""

import io
import re
from xml.etree import ElementTree

from calcs.errors import InputError
from calcs.export.pieces import SVG
from calcs.job.files import decode

_DECLARATION = re.compile(r"\s*<\?xml[^>]*\?>")
_ORIENTATION = 0x0112


def _svg(content: bytes) -> bytes:
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["']([\w-]+)""", content)
    try:
        text = content.decode(declared[1].decode() if declared else "utf-8-sig")
    except (LookupError, UnicodeError):
        text = decode("", content)
    text = text[found.end() :] if (found := _DECLARATION.match(text)) else text
    ElementTree.fromstring(text)
    return text.encode()


def _raster(content: bytes) -> tuple[str, bytes]:
    from PIL import Image, ImageOps

    try:
        with Image.open(io.BytesIO(content), formats=("PNG", "JPEG")) as picture:
            picture.load()
            kind = "image/png" if picture.format == "PNG" else "image/jpeg"
            if picture.mode != "CMYK" and picture.getexif().get(_ORIENTATION, 1) == 1:
                return kind, content
            # An archival PDF has one colour space, and Word ignores a camera's orientation.
            upright, plain = ImageOps.exif_transpose(picture), io.BytesIO()
            mode = "RGB" if picture.mode == "CMYK" else upright.mode
            upright.convert(mode).save(
                plain, kind.removeprefix("image/"), quality=95, icc_profile=None
            )
            return kind, plain.getvalue()
    except Image.DecompressionBombError as error:
        raise ValueError from error


def portable(name: str, content: bytes) -> tuple[str, bytes] | None:
    """Its media type, and itself as UTF-8 or RGB. None if it is no PNG, JPEG or SVG."""
    try:
        return (SVG, _svg(content)) if name.lower().endswith(".svg") else _raster(content)
    except (OSError, SyntaxError, ValueError, InputError):
        return None
