"""How a text file is encoded, so that it can be read, and saved the same way."""

import codecs
import re
from dataclasses import dataclass

from calcs.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_WESTERN = "cp1252"
_REMEDY = 'Save it as UTF-8 ("CSV UTF-8" in Excel).'


@dataclass(frozen=True)
class Encoding:
    codec: str = "utf-8"
    mark: bytes = b""

    @property
    def guessed(self) -> bool:
        """A file does not say which Windows code page it is in."""
        return self.codec == _WESTERN

    def for_excel(self) -> "Encoding":
        """Excel garbles the accents of UTF-8 that has no byte-order mark."""
        return Encoding(self.codec, codecs.BOM_UTF8) if self.codec == "utf-8" else self

    def encode(self, name: str, text: str) -> bytes:
        try:
            return self.mark + text.encode(self.codec)
        except UnicodeEncodeError as error:
            message = f"Its encoding has no letter {text[error.start]!r}. {_REMEDY}"
            raise InputError(Problem(message, place=name)) from None


def guess_warning(text: str) -> str:
    return (
        "The file is not UTF-8, so its letters were taken as Western European. "
        f'Check that "{text[:60]}" is spelt right. {_REMEDY}'
    )


def _encoding(content: bytes) -> Encoding:
    for mark, codec in _MARKS:
        if content.startswith(mark):
            return Encoding(codec, mark)
    even, odd = content[0:200:2], content[1:200:2]
    for high_bytes, codec in ((odd, "utf-16-le"), (even, "utf-16-be")):
        if 2 * high_bytes.count(0) > len(high_bytes):
            return Encoding(codec)
    # Accented letters of a code page hardly ever happen to be valid UTF-8.
    only_code_page = not content.isascii() and content.decode("utf-8", "ignore").isascii()
    return Encoding(_WESTERN if only_code_page else "utf-8")


def decoded(name: str, content: bytes) -> tuple[str, Encoding]:
    encoding = _encoding(content)
    body = content[len(encoding.mark) :]
    try:
        text = body.decode(encoding.codec)
    except UnicodeDecodeError as error:
        line = body.count(b"\n", 0, error.start) + 1
        message = f"Line {line} has a letter in an encoding that is not known. {_REMEDY}"
        raise InputError(Problem(message, place=name)) from None
    if "\0" in text:
        raise InputError(Problem(f"It is not a text file. {_REMEDY}", place=name))
    return text, encoding


def line_end(text: str) -> str:
    found = re.search(r"\r\n?|\n", text)
    return found[0] if found else "\n"
