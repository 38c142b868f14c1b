"""Save changed cells into a workbook, and leave every other byte of its parts as it was.

Loading and saving it with openpyxl would drop pictures, shapes and more.
"""

import io
import re
import zipfile
from collections.abc import Mapping, Sequence
from itertools import takewhile, zip_longest
from xml.sax.saxutils import escape, quoteattr

from openpyxl.utils.cell import range_boundaries

from calcs.job.schedules.grid import Exact, Row, cell_at, column_letters, is_blank

_DATA = re.compile(r"<sheetData>(.*)</sheetData>", re.DOTALL)
_ROW = re.compile(r'<row\b(?=[^>]*\br="(\d+)")([^>]*?)(?:/>|>(.*?)</row>)', re.DOTALL)
_CELL = re.compile(r'<c\b(?=[^>]*\br="([A-Z]+)\d+")[^>]*?(?:/>|>.*?</c>)', re.DOTALL)


def _cell(name: str, old: str, text: str, unfit: set[str]) -> str:
    style = re.match(r'<c[^>]*? s="(\d+)"', old)
    start = f'<c r="{name}"' + (f' s="{style[1]}"' if style and style[1] not in unfit else "")
    if not text:
        return f"{start}/>"
    if isinstance(text, Exact) and not text.endswith("%"):
        return f"{start}><v>{text}</v></c>"
    words = escape(re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text), {"\r": "&#13;"})
    return f'{start} t="inlineStr"><is><t xml:space="preserve">{words}</t></is></c>'


def _row(number: int, xml: str, old: Row, new: Row, unfit: set[str]) -> str:
    found = _ROW.match(xml)
    settings, inside = (found[2], found[3] or "") if found else (f' r="{number}"', "")
    cells = {cell[1]: cell[0] for cell in _CELL.finditer(inside)}
    for index, (was, text) in enumerate(zip_longest(old, new, fillvalue="")):
        if was != text:
            letters = column_letters(index)
            cells[letters] = _cell(f"{letters}{number}", cells.get(letters, ""), text, unfit)
    in_order = (cells[letters] for letters in sorted(cells, key=lambda name: (len(name), name)))
    settings = re.sub(r' spans="[^"]*"', "", settings)
    return f"<row{settings}>{''.join(in_order)}</row>"


def changed_sheet(xml: str, old: Sequence[Row], new: Sequence[Row], unfit: set[str]) -> str:
    """A changed cell keeps its style, unless that is `unfit`: a date, a percentage or struck."""
    data = _DATA.search(xml)
    if not data:
        raise ValueError("The sheet is not written as Excel writes one.")
    rows = {int(row[1]): row[0] for row in _ROW.finditer(data[1])}
    for number, (was, now) in enumerate(zip_longest(old, new, fillvalue=()), 1):
        if was != now:
            rows[number] = _row(number, rows.get(number, ""), was, now, unfit)
    # The stated size of the sheet is optional, and may no longer be right.
    start = re.sub(r"<dimension [^>]*/>", "", xml[: data.start(1)])
    return start + "".join(rows[number] for number in sorted(rows)) + xml[data.end(1) :]


def grown_table(xml: str, old: Sequence[Row], new: Sequence[Row]) -> str:
    """An Excel Table that takes in the rows added under it, and the headings added beside it."""
    found = re.search(r'<table [^>]*?\bref="([A-Z]+\d+:[A-Z]+\d+)"', xml)
    if not found:
        raise ValueError("The table is not written as Excel writes one.")
    left, top, right, bottom = (int(edge or 1) for edge in range_boundaries(found[1]))

    def part(rows: Sequence[Row], line: int) -> Row:
        return rows[line][left - 1 : right] if line < len(rows) else ()

    under = range(bottom, len(new))
    added = [n for n in under if is_blank(part(old, n)) and not is_blank(part(new, n))]
    last = max(added, default=bottom - 1) + 1
    has_totals = re.search(r'<table [^>]*\btotalsRowCount="[1-9]', xml)
    if added and (has_totals or not all(is_blank(part(old, n)) for n in range(bottom, last))):
        raise ValueError("Something else stands between the table and its new rows.")
    was, now = (rows[top - 1] if top <= len(rows) else () for rows in (old, new))
    headings = list(takewhile(bool, now[right:])) if not cell_at(was, right) else []
    if headings:
        first = max(map(int, re.findall(r'<tableColumn [^>]*?\bid="(\d+)"', xml))) + 1
        columns = (
            f'<tableColumn id="{number}" name={quoteattr(heading)}/>'
            for number, heading in enumerate(headings, first)
        )
        xml = xml.replace("</tableColumns>", f"{''.join(columns)}</tableColumns>")
        count = f'<tableColumns count="{right - left + 1 + len(headings)}"'
        xml = re.sub(r'<tableColumns count="\d+"', count, xml)

    def widened(area: re.Match[str]) -> str:
        foot = int(area[3]) + last - bottom
        return f'{area[1]}{area[2]}:{column_letters(right - 1 + len(headings))}{foot}"'

    return re.sub(r'(<(?:table|autoFilter) [^>]*?\bref=")([A-Z]+\d+):[A-Z]+(\d+)"', widened, xml)


def packed(parts: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return content.getvalue()
