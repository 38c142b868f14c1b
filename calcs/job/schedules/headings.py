"""Find the headings of a grid, and match them to a schedule's fields."""

import difflib
import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import NamedTuple

from calcs.errors import Problem
from calcs.inputs.fields import Spec, column_name, specs
from calcs.job.schedules.grid import MOST_TITLE_ROWS, Grid, Row, Unreadable, cell_at, is_blank
from calcs.units.parse import split_quantity, unit_like
from calcs.units.table import UnitError, unit

_HEADING = re.compile(r"([^\[(]*)(?:\[(.*)\]|\((.*)\))[ :*]*")
_NO_UNIT = ("-", "–", "1", "no", "no.", "nr", "pcs", "unitless", "text")
_NOTES = re.compile(r"#.*|(?:note|comment|remark|description)s?", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d]+(?![\w@])|[^\W\d]+/")
_LONGEST = 100
_ALIKE = 0.75


class Column(NamedTuple):
    position: int
    unit: str


@dataclass(frozen=True)
class Headings:
    """`last_line` is that of the units, where they have a row of their own."""

    line: int
    last_line: int
    columns: Mapping[str, Column]
    extras: Mapping[int, str]
    faults: tuple[Problem, ...]


def is_numeric(spec: Spec) -> bool:
    return spec.kind in ("number", "whole")


def holds_number(cell: str) -> bool:
    try:
        return any(map(str.isdigit, split_quantity(cell)[0]))
    except UnitError:
        return False


def is_for_notes(heading: str) -> bool:
    return bool(_NOTES.fullmatch(heading))


def heading_of(name: str, unit: str) -> str:
    return column_name(name) + (f" [{unit}]" if unit else "")


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+|[#%/]", unicodedata.normalize("NFKC", name).casefold())


def _name_and_unit(heading: str) -> tuple[str, str]:
    heading = " ".join(heading[:_LONGEST].split())
    match = _HEADING.fullmatch(heading)
    name, unit = (match[1], (match[2] or match[3] or "").strip()) if match else (heading, "")
    return name, "" if unit.lower() in _NO_UNIT else unit


@cache
def _fields(model: type) -> dict[str, str]:
    return {"".join(_words(name)): name for name in specs(model)}


def _field(spec: Spec, heading: str) -> str | None:
    return _fields(spec.model).get("".join(_words(_name_and_unit(heading)[0])))


def fields_named(spec: Spec, row: Sequence[str]) -> set[str]:
    return {name for cell in set(row) if cell and (name := _field(spec, cell))}


def enough_fields(spec: Spec) -> list[set[str]]:
    """Each set of fields that is enough to make a row."""
    required = {name for name, part in specs(spec.model).items() if part.required}
    return [required.union(further) for further in spec.model.either]


def is_whole(spec: Spec, names: set[str]) -> bool:
    return any(map(names.issuperset, enough_fields(spec)))


def heading_line(spec: Spec, grid: Grid) -> int | None:
    """The first row that names every required column or, failing that, the most columns."""
    filled = (line for line, row in enumerate(grid.rows) if not is_blank(row))
    named = {line: fields_named(spec, grid.rows[line]) for line in islice(filled, MOST_TITLE_ROWS)}
    # One word is not enough among numbers: a wall's direction X is not the heading x.
    lines = [
        line
        for line, names in named.items()
        if len(names) > 1 or (names and not any(map(holds_number, grid.rows[line])))
    ]
    whole = (line for line in lines if is_whole(spec, named[line]))
    return next(whole, max(lines, key=lambda line: len(named[line]), default=None))


def _unit_in(cell: str) -> str:
    bare = cell.strip()
    return _name_and_unit(bare if bare.startswith(("[", "(")) else f"[{bare}]")[1]


def _is_unit(text: str) -> bool:
    try:
        return bool(unit(text).terms)
    except UnitError:
        return False


def _units_line(grid: Grid, line: int, numeric: list[int], name_at: int | None) -> int:
    """A row with no name and no number is of units, even if they are not known here."""
    below = (n for n in range(line + 1, len(grid.rows)) if not is_blank(grid.rows[n]))
    if (first := next(below, None)) is None:
        return line
    row = grid.rows[first]
    cells = [_unit_in(cell_at(row, position)) for position in numeric]
    is_nameless = name_at is None or not _unit_in(cell_at(row, name_at))
    has_units = any(map(_is_unit, cells)) or (is_nameless and any(map(_WORD.match, cells)))
    return first if has_units and not any(map(holds_number, cells)) else line


def _column_unit(part: Spec, in_heading: str, in_row: str) -> str:
    units = [text for text in (in_heading, in_row) if text]
    if len({unit_like(text, part.unit).factor for text in units}) > 1:
        raise UnitError(f"Its heading says {in_heading} and the next row {in_row}. Keep one.")
    return units[0] if units else ""


def _meant(heading: str, absent: list[str]) -> str | None:
    """The absent field that an unknown heading seems to stand for."""
    words = _words(_name_and_unit(heading)[0])
    known = {"".join(_words(name)): name for name in absent}
    if close := difflib.get_close_matches("".join(words), known, 1, _ALIKE):
        return known[close[0]]
    # "design wind" may be the column "wind", but "moment x" is not the column "x".
    within = (n for n in absent if set(_words(n)) <= set(words if len(n) > 2 else words[:1]))
    return next(within, None)


def _absent(
    spec: Spec, grid: Grid, line: int, columns: Mapping[str, Column], extras: Mapping[int, str]
) -> Iterator[Problem]:
    absent = [name for name in specs(spec.model) if name not in columns]
    for heading in extras.values():
        if not is_for_notes(heading) and (name := _meant(heading, absent)):
            absent.remove(name)
            yield Problem(
                f'This column is not known. Did you mean "{column_name(name)}"? '
                "If it is a column of your own, start its heading with #.",
                (name,),
                grid.place(line, heading),
            )
    nearest = min(enough_fields(spec), key=lambda names: len(names - columns.keys()))
    for name in absent:
        if name in nearest:
            wanted = heading_of(name, specs(spec.model)[name].unit)
            message = f'This column is missing. Add it, headed "{wanted}".'
            yield Problem(message, (name,), grid.place(None, column_name(name)))


def read_headings(spec: Spec, grid: Grid, line: int) -> Headings:
    """A fault's key names the field whose cells it makes pointless to check."""
    fields, row = specs(spec.model), grid.rows[line]
    named = {position: _field(spec, cell) for position, cell in enumerate(row) if cell.strip()}
    numeric = [position for position, name in named.items() if name and is_numeric(fields[name])]
    name_at = next((at for at, name in named.items() if name == next(iter(fields))), None)
    last_line = _units_line(grid, line, numeric, name_at)
    units: Row = grid.rows[last_line] if last_line > line else ()
    columns: dict[str, Column] = {}
    extras, faults = {}, []
    for position, name in named.items():
        cell = row[position]
        heading = " ".join(cell[:_LONGEST].split())
        if isinstance(cell, Unreadable):
            faults.append(Problem(cell.why, place=grid.place(line, heading)))
        elif name is None:
            extras[position] = heading
        elif name in columns:
            message = "This column is a duplicate of an earlier one. Remove or rename one of them."
            faults.append(Problem(message, place=grid.place(line, heading)))
        else:
            given = _name_and_unit(cell)[1], _unit_in(cell_at(units, position))
            try:
                found = _column_unit(fields[name], *given) if position in numeric else ""
            except UnitError as error:
                found = given[0] or given[1]
                faults.append(Problem(str(error), (name,), grid.place(line, column_name(name))))
            columns[name] = Column(position, found)
    faults += _absent(spec, grid, line, columns, extras)
    return Headings(line, last_line, columns, extras, tuple(faults))
