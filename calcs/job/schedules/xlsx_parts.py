"""Open the parts of an XLSX workbook, within limits: its sheets, strings, styles and tables."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, fromstring, iterparse

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils.escape import unescape

from calcs.job.files import MOST_BYTES, too_large

DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, OSError, LookupError, ValueError)
TRUE = ("1", "true")
_LOCAL_DATES = {*range(27, 37), *range(50, 59), *range(71, 82)}  # built in, in Asian editions
_MOST_ELEMENTS = 1_500_000


class Runs(str):
    """Text in several fonts. Is each struck through? None where it has the font of its cell."""

    strikes: set[bool | None]


class Styles(NamedTuple):
    """Those that show a date, a percentage, or a line through the text."""

    dates: set[str]
    percents: set[str]
    struck: set[str]
    striking_rules: set[int]  # of conditional formatting


@dataclass(frozen=True)
class Workbook:
    file: str
    parts: Mapping[str, bytes]
    strings: list[str]
    styles: Styles
    calculation: Mapping[str, str]

    def tables_of(self, sheet: str) -> list[str]:
        if b"tablePart" not in self.parts[sheet]:
            return []
        return [path for _, kind, path in _links(self.parts, sheet) if kind == "table"]


def _unpacked(file: str, content: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        if sum(member.file_size for member in members) > MOST_BYTES:
            raise too_large(file, unpacked=True)
        parts = {}
        for member in members:
            usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            if not usual or member.flag_bits & 0x61:  # encrypted or patched
                raise ValueError(member.filename)
            with archive.open(member) as part:
                # No more is unpacked than is asked for, whatever the member really holds.
                parts[member.filename] = part.read(member.file_size + 1)
    return parts


def _xml(part: bytes) -> bytes:
    if b"<!DOCTYPE" in part.replace(b"\0", b""):
        raise ValueError("Entities could expand without limit.")
    if part.count(b"<") - part.count(b"</") > _MOST_ELEMENTS:
        raise ValueError("No spreadsheet packs so many into a file of this size.")
    return part


def elements(part: bytes, *names: str) -> Iterator[tuple[str, Element]]:
    """Elements of these names, whatever their namespace, each emptied after its use."""
    for _, element in iterparse(io.BytesIO(_xml(part))):
        if (name := element.tag.rpartition("}")[2]) in names:
            yield name, element
            element.clear()


def _is_struck(font: Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and strike.get("val", "1") in TRUE


def text_of(element: Element) -> str:
    if len(element) == 1 and element[0].tag.endswith("}t"):  # nearly all, and much quicker
        return unescape(element[0].text or "")
    runs = [(run.findtext("{*}t") or "", run.find("{*}rPr")) for run in element.iterfind("{*}r")]
    runs.insert(0, (element.findtext("{*}t") or "", None))
    text = Runs(unescape("".join(words for words, _ in runs)))
    fonts = [font for words, font in runs if words.strip()] or [None]
    text.strikes = {None if font is None else _is_struck(font) for font in fonts}
    return text


def _links(parts: Mapping[str, bytes], owner: str) -> Iterator[tuple[str, str, str]]:
    """The id, kind and path of each part that a part refers to."""
    folder, name = posixpath.split(owner)
    for link in fromstring(_xml(parts[posixpath.join(folder, "_rels", f"{name}.rels")])):
        path = posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
        yield link.attrib["Id"], link.attrib["Type"].rpartition("/")[2], path


def _styles(part: bytes) -> Styles:
    tree, dates, percents, struck = fromstring(_xml(part)), set(), set(), set()
    fonts = {str(i) for i, font in enumerate(tree.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    rules = enumerate(tree.iterfind("{*}dxfs/{*}dxf"))
    own = tree.iterfind("{*}numFmts/{*}numFmt")
    codes = BUILTIN_FORMATS | {int(it.attrib["numFmtId"]): it.attrib["formatCode"] for it in own}
    for index, style in enumerate(tree.iterfind("{*}cellXfs/{*}xf")):
        number = int(style.get("numFmtId", 0))
        code = re.sub(r'"[^"]*"|[\\_*].', "", codes.get(number, ""))
        if is_date_format(code) or (number in _LOCAL_DATES and not code):
            dates.add(str(index))
        elif "%" in code:
            percents.add(str(index))
        if style.get("fontId") in fonts:
            struck.add(str(index))
    return Styles(dates, percents, struck, {i for i, it in rules if _is_struck(it.find("{*}font"))})


def opened(file: str, content: bytes) -> tuple[Workbook, dict[str, str]]:
    """The workbook, and the part that holds each of its visible sheets."""
    parts = _unpacked(file, content)
    main = {kind: path for _, kind, path in _links(parts, "")}["officeDocument"]
    links = list(_links(parts, main))
    shared = {kind: parts.get(path) for _, kind, path in links}
    strings = [text_of(it) for _, it in elements(shared.get("sharedStrings") or b"<none/>", "si")]
    paths = {link: path for link, kind, path in links if kind == "worksheet"}
    tree, sheets = fromstring(_xml(parts[main])), {}
    for sheet in tree.iterfind("{*}sheets/{*}sheet"):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
        if link in paths and sheet.get("state", "visible") == "visible":
            sheets[sheet.attrib["name"]] = paths[link]
    calculation = next((element.attrib for element in tree.iterfind("{*}calcPr")), {})
    styles = _styles(shared.get("styles") or b"<none/>")
    return Workbook(file, parts, strings, styles, calculation), sheets
