"""The PDF, typeset by Typst."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import typst

from calcs.errors import InputError
from calcs.export.document import Document
from calcs.export.fonts import find_fonts
from calcs.export.pandoc import SUFFIXES, convert
from calcs.export.pictures import portable
from calcs.export.running import AT_ONCE
from calcs.job.files import file_error

# The archival standard that allows attachments. It also refuses a character that no font has.
_STANDARD: Any = "a-3b"
_OUR_SVG = b'<?xml version="1.0" encoding="utf-8" standalone="no"?>\n<!DOCTYPE svg'
_NO_GLYPH = re.compile(r'the text `?"(.+?)"`? could not be displayed')


def _body(document: Document) -> bytes:
    def converted(index: int) -> bytes:
        options = ("--to=typst", "--lua-filter=typst.lua", f"--extract-media=media{index}")
        return convert(document, document.sections[index], *options)

    order = range(len(document.sections))
    longest_first = sorted(order, key=lambda index: -len(document.sections[index]))
    with ThreadPoolExecutor(AT_ONCE) as pool:
        parts = {index: pool.submit(converted, index) for index in longest_first}
        return b"\n#pagebreak(weak: true)\n".join(parts[index].result() for index in order)


def _write_data(document: Document) -> None:
    """As data, a user's text cannot be read as Typst markup."""
    logo, scratch = document.block.logo, document.scratch
    logo_file = logo and f"logo{SUFFIXES[logo.kind]}"
    if logo and logo_file:
        (scratch / logo_file).write_bytes(logo.content)
    for index, content in enumerate(document.files.values()):
        (scratch / f"attached{index}").write_bytes(content)
    data = {**document.block.fields, "logo": logo_file, "attached": list(document.files)}
    (scratch / "title.json").write_text(json.dumps(data), encoding="utf-8")


def _typesetting_fault(document: Document, error: str) -> InputError:
    missing = _NO_GLYPH.search(error)
    if not missing:
        return file_error("", f"The PDF could not be typeset: {error}. Look at your own cells.")
    text = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), missing[1])
    places = (piece.place for piece in document.pieces if text in piece.text)
    in_block = any(text in field for field in document.block.fields.values())
    return file_error(
        "the title block" if in_block else next(places, ""),
        f'No font on this computer has "{text}" (U+{ord(text[0]):04X}). '
        "Install one that has, or change the text, or export to Word or HTML.",
    )


def make_pdf(document: Document) -> bytes:
    _write_data(document)
    main = document.scratch / "main.typ"
    main.write_bytes(b'#import "page.typ": *\n#show: calcs-package\n' + _body(document))
    for path in document.scratch.glob("media*/**/*.*"):
        # The pictures of the engineer's own cells. A PNG needs nothing, and most figures are SVG.
        content = path.read_bytes()
        is_plain = path.suffix == ".png" or content.startswith(_OUR_SVG)
        if not is_plain and (picture := portable(path.name, content)):
            path.write_bytes(picture[1])
    try:
        pdf = typst.compile(
            str(main),
            font_paths=find_fonts(document.scratch),
            pdf_standards=_STANDARD,
            pdf_tags=False,
        )
    except typst.TypstError as error:
        raise _typesetting_fault(document, str(error)) from None
    assert isinstance(pdf, bytes)
    return pdf
