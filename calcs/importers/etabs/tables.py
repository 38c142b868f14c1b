"""Read the tables of an ETABS workbook. A number's unit comes from its own column alone."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from openpyxl import load_workbook

from calcs.errors import InputError
from calcs.importers.found import METRES
from calcs.job.files import file_error
from calcs.units.table import unit as known_unit

MOST_UNPACKED, MOST_ROWS, _MOST_COLUMNS = 150 * 2**20, 250_000, 40
_NEWTONS, _DEGREES = (
    {name: known_unit(name).factor for name in names}
    for names in (("n", "kn", "mn", "kgf", "tonf", "lb", "lbf", "kip"), ("deg", "rad"))
)

# Each table that is read, by the titles that it has in different versions.
_TITLES = {
    "storeys": ("Story Definitions", "Story Data"),
    "base": ("Tower and Base Story Definitions", "Tower and Base Story Definition"),
    "points": ("Point Object Connectivity",),
    "piers": ("Pier Section Properties",),
    "spandrels": ("Spandrel Section Properties",),
    "walls": ("Wall Object Connectivity",),
    "voids": ("Null Area Object Connectivity",),
    "floors": ("Floor Object Connectivity",),
    "pier labels": ("Area Assignments - Pier Labels", "Area Assigns - Pier Labels"),
    "area sections": ("Area Assignments - Section Properties", "Area Assigns - Sect Prop"),
    "wall sections": ("Wall Property Definitions - Specified", "Wall Property Def - Specified"),
    "columns": ("Column Object Connectivity",),
    "frame sections": ("Frame Assignments - Section Properties", "Frame Assigns - Sect Prop"),
    "frame axes": ("Frame Assignments - Local Axes", "Frame Assigns - Local Axes"),
    "rectangles": (
        "Frame Section Property Definitions - Concrete Rectangular",
        "Frame Sec Def - Conc Rect",
    ),
    "circles": (
        "Frame Section Property Definitions - Concrete Circle",
        "Frame Sec Def - Conc Circle",
    ),
    "forces": ("Element Forces - Columns", "Column Forces"),
    "patterns": ("Load Pattern Definitions", "Load Patterns"),
    "cases": ("Load Case Definitions - Linear Static", "Load Cases - Linear Static"),
}


def _key(text: object) -> str:
    """Spaces, case and a leading # come and go between versions."""
    return re.sub(r"[\W_]", "", str(text or "")).casefold()


_KINDS = {_key(title): kind for kind, titles in _TITLES.items() for title in titles}


def title_of(kind: str) -> str:
    return f'"{_TITLES[kind][0]}"'


@dataclass(frozen=True)
class _Table:
    place: str
    columns: Mapping[str, int]
    units: tuple[Any, ...]
    found: dict[tuple[str, ...], int | None]  # columns that have been looked up

    def column(self, headings: tuple[str, ...]) -> int | None:
        if headings not in self.found:
            known = (self.columns.get(_key(heading)) for heading in headings)
            self.found[headings] = next((index for index in known if index is not None), None)
        return self.found[headings]


@dataclass(frozen=True)
class Record:
    """A row. A cell is asked for by its heading, or by the several that it may have."""

    table: _Table
    line: int
    cells: tuple[Any, ...]

    def error(self, message: str) -> InputError:
        return file_error(f"{self.table.place}, row {self.line}", message)

    def get(self, *headings: str) -> str:
        """The cell's text, or nothing if it or its column is missing."""
        index = self.table.column(headings)
        cell = None if index is None else self.cells[index]
        return "" if cell is None else str(cell).strip()

    def text(self, *headings: str) -> str:
        if not (text := self.get(*headings)):
            raise self.error(f'"{headings[0]}" is missing. Export the whole table again.')
        return text

    def _measure(self, headings: tuple[str, ...], sizes: Mapping[str, float], most: float) -> float:
        text = self.text(*headings)
        unit = str(self.table.units[self.table.column(headings) or 0] or "").strip()
        if unit.casefold() not in sizes:
            has = f'the unit "{unit}"' if unit else "no unit"
            message = f'"{headings[0]}" has {has} in row 3. Give one of {", ".join(sizes)}.'
            raise file_error(self.table.place, message)
        try:
            # Text such as 1,250 could be read in two ways, so it is refused.
            value = float(text) * sizes[unit.casefold()]
        except ValueError:
            value = math.nan
        if not abs(value) < most:
            raise self.error(f'"{headings[0]}" is "{text}", which is not a likely number.')
        return value

    def length(self, *headings: str) -> float:
        return self._measure(headings, METRES, 1e8)

    def force(self, *headings: str) -> float:
        return self._measure(headings, _NEWTONS, 1e12)

    def angle(self, *headings: str) -> float:
        return self._measure(headings, _DEGREES, 100)

    def place(self, prefix: str = "") -> complex:
        return complex(self.length(f"{prefix}X"), self.length(f"{prefix}Y"))


Tables = Mapping[str, list[Record]]


def _refuse_if_too_large(name: str, content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        # Sheets are streamed, but the other parts are loaded whole.
        loaded = sum(part.file_size for part in parts if "worksheets/" not in part.filename)
        if sum(part.file_size for part in parts) > MOST_UNPACKED or loaded > MOST_UNPACKED / 5:
            message = f"It is too large when unpacked: the limit is {MOST_UNPACKED // 2**20} MB. "
            raise file_error(name, message + "Export only the tables and load cases needed.")
        for part in parts:
            with archive.open(part) as stream:
                if b"<!DOCTYPE" in stream.read(4096).replace(b"\0", b""):
                    raise ValueError("Entities could expand without limit.")


def _records(place: str, rows: Iterator[tuple[Any, ...]], room: int) -> list[Record]:
    headings, units = next(rows, ()), next(rows, ())
    columns = {_key(heading): index for index, heading in enumerate(headings) if heading}
    table, found = _Table(place, columns, units, {}), []
    # A table of names alone may have no row of units.
    if units and _key(units[0]) not in ("", "text"):
        found.append(Record(table, 3, units))
    for line, cells in enumerate(rows, 4):
        if line > room:
            message = f"The tables to be read have more than {MOST_ROWS:,} rows. Export the load "
            raise file_error(place, message + "cases alone, with no combinations.")
        if any(cells):
            found.append(Record(table, line, cells))
    return found


def _tables(name: str, content: bytes) -> tuple[Tables, list[str]]:
    tables: dict[str, list[Record]] = {kind: [] for kind in _TITLES}
    unread = []
    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()  # a wrong size would hide rows
        rows = sheet.iter_rows(max_col=_MOST_COLUMNS, values_only=True)
        first = str(next(rows, (None,))[0] or "").strip()
        title = first[6:].strip() if first.upper().startswith("TABLE:") else ""
        if kind := _KINDS.get(_key(title)):
            room = MOST_ROWS - sum(map(len, tables.values()))
            tables[kind] += _records(f'{name}, sheet "{sheet.title}"', rows, room)
        else:
            unread.append(title or sheet.title)
    return tables, unread


def read_tables(name: str, content: bytes) -> tuple[Tables, list[str]]:
    """The rows of each kind of table, and the titles of the tables that are not read."""
    try:
        _refuse_if_too_large(name, content)
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not used
            return _tables(name, content)
    except InputError:
        raise
    except Exception:  # openpyxl raises many kinds for a damaged file
        message = "It is damaged, or is not XLSX. Export the tables from ETABS to Excel again."
        raise file_error(name, message) from None
