"""Read the sheets of an XLSX workbook.

openpyxl's loader gives a cell's formula or its stored value but not both, and its fast mode leaves
out hidden rows and merged cells. Each of those can hide a wrong number, so the XML is read here.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from xml.etree.ElementTree import Element

from openpyxl.utils.cell import column_index_from_string, range_boundaries
from openpyxl.utils.escape import unescape

from calcs.job.files import file_error
from calcs.job.schedules.grid import (
    LAST_ROW,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Exact,
    Grid,
    Row,
    cell_at,
    filled_width,
    too_many,
    unreadable,
    with_cells,
)
from calcs.job.schedules.xlsx_parts import DAMAGE, TRUE, Runs, Workbook, elements, opened, text_of
from calcs.job.schedules.xlsx_saving import changed_sheet, grown_table, packed

_FORMULA = re.compile(rb"<(?:x:)?f[ >/]")
_RULE = re.compile(rb'<(?:x:)?cfRule [^>]*\bdxfId="(\d+)"')
_NO_VALUE = "This formula has no stored value. Open the file in Excel, and save it."
_DATE = "Excel has made this a date. Format the cell as a number or as text, and type it again."
_DAMAGED = "It is damaged, has a password, or is not XLSX. Save it again as .xlsx or .csv."
_PART_STRUCK = "Part of this is struck through. Delete that part."
_MERGED = unreadable("", "This is part of a merged cell. Unmerge it, and fill in each row.")


@dataclass
class Cells:
    rows: list[Row] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: dict[int, set[int]] = field(default_factory=dict)


def _cell(book: Workbook, cell: Element) -> str:
    inside = {child.tag.rpartition("}")[2]: child for child in cell}
    kind, style = cell.get("t", "n"), cell.get("s", "0")
    value = (inside["v"].text if "v" in inside else None) or ""
    if "f" in inside:
        # Programs that cannot calculate store nothing, or a 0 for Excel to replace on opening.
        dummy = value == "0" and book.calculation.get("fullCalcOnLoad") in TRUE
        if dummy or not (value or "is" in inside or (kind == "str" and "v" in inside)):
            return unreadable(f"={inside['f'].text or ''}", _NO_VALUE)
    if "is" in inside:
        return text_of(inside["is"])
    if not value or kind in ("str", "e"):
        return unescape(value)
    if kind == "s":
        return book.strings[int(value)]
    if kind == "b":
        return "true" if value in TRUE else "false"
    if kind == "d" or style in book.styles.dates:
        return unreadable(value, _DATE)
    if style in book.styles.percents:
        return Exact(f"{100 * float(value):.15g} %")
    return Exact(f"{float(value):.15g}")


def _row(book: Workbook, row: Element, widest: int) -> tuple[Row, set[int]]:
    """Its cells up to the column `widest`, and the positions of those that are struck through."""
    cells, struck, index = {}, set(), -1
    for cell in row:
        letters = cell.get("r", "").rstrip("0123456789")
        index = column_index_from_string(letters) - 1 if letters else index + 1
        if len(cell) and index < widest and (text := _cell(book, cell)):
            if index >= MOST_COLUMNS:
                raise too_many(book.file, MOST_COLUMNS, "columns")
            by_style = cell.get("s", "0") in book.styles.struck
            runs = text.strikes if isinstance(text, Runs) else {None}
            strikes = {by_style if run is None else run for run in runs}
            cells[index] = unreadable(text, _PART_STRUCK) if len(strikes) > 1 else text
            struck |= {index} if strikes == {True} else set()
    return with_cells((), cells), struck


def _mark_merged(rows: list[Row], area: str) -> None:
    left, top, right, bottom = (int(edge or 1) for edge in range_boundaries(area))
    if top > len(rows) or not cell_at(rows[top - 1], left - 1):
        return
    for line in range(top - 1, min(bottom, len(rows))):
        if rows[line]:
            covered = range(left if line == top - 1 else left - 1, min(right, MOST_COLUMNS))
            rows[line] = with_cells(rows[line], dict.fromkeys(covered, _MERGED))


def _cells(book: Workbook, part: bytes, top_only: bool = False) -> Cells:
    found, line, filled = Cells(), -1, 0
    for name, element in elements(part, "row", "col", "mergeCell"):
        hidden = element.get("hidden") in TRUE
        if name == "mergeCell":
            _mark_merged(found.rows, element.attrib["ref"])
        elif name == "col" and hidden:
            first, last = int(element.attrib["min"]), int(element.attrib["max"])
            found.hidden_columns.update(range(max(first - 1, 0), min(last, MOST_COLUMNS)))
        elif name == "row":
            line = int(element.get("r", line + 2)) - 1
            if not len(found.rows) <= line < LAST_ROW:
                raise ValueError("The rows are out of order.")
            row, struck = _row(book, element, MOST_COLUMNS if top_only else LAST_ROW)
            if row:
                if (filled := filled + 1) > MOST_TITLE_ROWS and top_only:
                    break
                if filled > MOST_ROWS + MOST_TITLE_ROWS:
                    raise too_many(book.file, MOST_ROWS, "rows")
                found.struck |= {line: struck} if struck else {}
                found.rows += [*[()] * (line - len(found.rows)), row]
                found.hidden_rows.update([line] * hidden)
    return found


def _write(book: Workbook, path: str, old: Sequence[Row], new: Sequence[Row]) -> bytes:
    unfit = book.styles.dates | book.styles.percents | book.styles.struck
    try:
        sheet = changed_sheet(book.parts[path].decode(), old, new, unfit).encode()
        if _filled(_cells(book, sheet).rows) != _filled(new):
            raise ValueError("It does not read back as it was meant.")
        tables = {
            table: grown_table(book.parts[table].decode(), old, new).encode()
            for table in book.tables_of(path)
        }
    except DAMAGE:
        message = "This change cannot be saved in it safely. Make the change in Excel."
        raise file_error(book.file, message) from None
    return packed({**book.parts, path: sheet, **tables})


def _filled(rows: Sequence[Row]) -> dict[int, Row]:
    return {line: row[:width] for line, row in enumerate(rows) if (width := filled_width(row))}


def _grid(book: Workbook, sheet: str, path: str) -> Grid:
    cells = _cells(book, book.parts[path])
    sheets = (part for name, part in book.parts.items() if "sheets/" in name or name == path)
    has_formulas = any(map(_FORMULA.search, sheets))
    why = ""
    if has_formulas:
        why = "It holds formulas, which only Excel can bring up to date. Change it in Excel."
    elif re.search(rb'<sheetProtection [^>]*\bsheet="(?:1|true)"', book.parts[path]):
        why = "Its sheet is protected. Change it in Excel, or unprotect it there."
    return Grid(
        book.file,
        tuple(cells.rows),
        partial(_write, book, path, tuple(cells.rows)),
        sheet=sheet,
        hidden_rows=frozenset(cells.hidden_rows),
        hidden_columns=frozenset(cells.hidden_columns),
        struck=cells.struck,
        strikes_by_rule=any(
            int(style) in book.styles.striking_rules for style in _RULE.findall(book.parts[path])
        ),
        calculated_by_hand=has_formulas and book.calculation.get("calcMode") == "manual",
        why_read_only=why,
    )


class Sheets:
    """The visible sheets of a workbook. Only the one that is wanted is read whole."""

    def __init__(self, file: str, content: bytes) -> None:
        self._file = file
        with self._unless_damaged():
            self._book, self._paths = opened(file, content)
        self.names = list(self._paths)

    @contextmanager
    def _unless_damaged(self) -> Iterator[None]:
        try:
            yield
        except (*DAMAGE, NotImplementedError):
            raise file_error(self._file, _DAMAGED) from None

    def top(self, name: str) -> Grid:
        """As many rows as may come before the headings."""
        with self._unless_damaged():
            rows = _cells(self._book, self._book.parts[self._paths[name]], top_only=True).rows
        return Grid(self._file, tuple(rows), lambda rows: b"")

    def grid(self, name: str) -> Grid:
        with self._unless_damaged():
            return _grid(self._book, name * (len(self.names) > 1), self._paths[name])
