"""Make a schedule of a file or of pasted text, finding its sheet and its headings."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcs.errors import Problem
from calcs.inputs.fields import Spec, specs
from calcs.job.encoding import Encoding, decoded
from calcs.job.files import MOST_BYTES, file_error, too_large
from calcs.job.names import plain_name
from calcs.job.schedules.delimited import read_delimited
from calcs.job.schedules.grid import Grid, cell_at, is_blank
from calcs.job.schedules.headings import (
    Headings,
    enough_fields,
    fields_named,
    heading_line,
    heading_of,
    holds_number,
    is_numeric,
    is_whole,
    read_headings,
)
from calcs.job.schedules.members import members
from calcs.job.schedules.schedule import Schedule
from calcs.sheet.text import listed

PASTED = "The pasted block"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")  # the second is .xls, or has a password


def _usual_headings(spec: Spec) -> list[str]:
    fields = specs(spec.model).items()
    return [
        heading_of(name, part.unit) for name, part in fields if part.required or part.first_column
    ]


def _delimited(file: str, text: str, encoding: Encoding, spec: Spec) -> Grid:
    return read_delimited(file, text, encoding, lambda row: len(fields_named(spec, row)))


def _sheet(file: str, content: bytes, spec: Spec) -> tuple[Grid, list[Problem]]:
    """The sheet with the schedule's name or else its headings, and a warning of any rival."""
    from calcs.job.schedules.xlsx import Sheets

    sheets, found = Sheets(file, content), dict[str, set[str]]()
    if not sheets.names:
        raise file_error(file, "It has no visible sheet. Unhide the one with the schedule.")
    if len(sheets.names) == 1:
        return sheets.grid(sheets.names[0]), []
    for name in sheets.names:
        line = heading_line(spec, top := sheets.top(name))
        found[name] = set() if line is None else fields_named(spec, top.rows[line])
    whole = [name for name, fields in found.items() if is_whole(spec, fields)]
    first = next(iter(specs(spec.model)))
    near = [name for name, fields in found.items() if len(fields) > 1 and first in fields]
    named = [name for name in sheets.names if plain_name(name) == spec.schedule]
    if not (likely := named or whole or near):
        message = (
            f"None of its sheets ({listed(sheets.names)}) has the headings of this schedule. Give "
            f"one a row such as: {', '.join(_usual_headings(spec))}."
        )
        raise file_error(file, message)
    if len(likely) > 1:
        remedy = f'Name the right one "{spec.schedule}".' if spec.schedule else "Keep only one."
        raise file_error(file, f"The sheets {listed(likely)} could each be the schedule. {remedy}")
    warnings = [
        Problem(
            f'The sheet "{other}" has the same headings, and is not read: "{likely[0]}" is. '
            "Delete or hide the one that is out of date.",
            place=file,
        )
        for other in dict.fromkeys(whole + near)
        if other not in likely
    ]
    return sheets.grid(likely[0]), warnings


def _data_above(spec: Spec, grid: Grid, headings: Headings) -> Iterator[tuple[Problem, bool]]:
    """Sorting in Excel can move the headings down among the rows. Is that certain?"""
    fields, columns = specs(spec.model), headings.columns
    message = "This looks like data, but is above the headings, so it is not read. Move it."
    whole = [names for names in enough_fields(spec) if names <= columns.keys()]
    for line, row in enumerate(grid.rows[: headings.line]):
        for names in whole:
            cells = {name: cell_at(row, columns[name].position).strip() for name in names}
            numbers = [cell for name, cell in cells.items() if is_numeric(fields[name])]
            if numbers and all(cells.values()) and all(map(holds_number, numbers)):
                # With one number to go by, "Job number, 1234" looks like data too.
                yield Problem(message, place=grid.place(line)), len(numbers) > 1
                break


def _schedule(spec: Spec, grid: Grid, rivals: Sequence[Problem] = ()) -> Schedule:
    if (top := heading_line(spec, grid)) is None:
        fault = "It is empty" if all(map(is_blank, grid.rows)) else "No row of it holds headings"
        remedy = f"Start it with a row such as: {', '.join(_usual_headings(spec))}."
        raise file_error(grid.place(), f"{fault}. {remedy}")
    headings = read_headings(spec, grid, top)
    rows, above = members(spec, grid, headings), list(_data_above(spec, grid, headings))
    faults = tuple(problem for problem, is_certain in above if is_certain)
    doubts = (problem for problem, is_certain in above if not is_certain)
    warnings = (*rivals, *doubts, *rows.warnings)
    return Schedule(spec, grid, headings, rows.lines, rows.marks, faults, warnings)


def read_schedule(file: str, content: bytes, spec: Spec) -> Schedule:
    """What a file holds decides how it is read, whatever its name says."""
    if len(content) > MOST_BYTES:
        raise too_large(file)
    if content.startswith(_WORKBOOKS):
        return _schedule(spec, *_sheet(file, content, spec))
    return _schedule(spec, _delimited(file, *decoded(file, content), spec))


def blank_schedule(spec: Spec) -> Schedule:
    """Without the byte-order mark, Excel would garble a new file's accents."""
    headings = _usual_headings(spec) or [
        heading_of(n, s.unit) for n, s in specs(spec.model).items()
    ]
    content = codecs.BOM_UTF8 + f"{','.join(headings)}\n".encode()
    return read_schedule(f"{spec.schedule}.csv", content, spec)


def read_pasted(text: str, spec: Spec, units: Mapping[str, str]) -> Schedule:
    """A block with no headings of its own has the columns and `units` that the form shows."""
    if len(text) > MOST_BYTES:
        raise too_large(PASTED)
    grid = _delimited(PASTED, text, Encoding(), spec)
    top = heading_line(spec, grid)
    if top is not None and not any(map(holds_number, grid.rows[top])):
        return _schedule(spec, grid)
    # Excel puts tabs between the cells, however many commas they hold.
    grid = _delimited(PASTED, "sep=\t\n" * ("\t" in text) + text, Encoding(), spec)
    headings = tuple(heading_of(name, unit) for name, unit in units.items())
    return _schedule(spec, replace(grid, rows=(headings, *grid.rows), first_number=0))
