"""The faults of a schedule as a whole, and warnings of what its reader left out or assumed."""

from collections.abc import Iterator

from calcs.errors import InputError, Problem
from calcs.inputs.fields import column_name, specs
from calcs.inputs.values import is_callout, is_placeholder
from calcs.job.encoding import guess_warning
from calcs.job.schedules.grid import cell_at, column_letters, filled_width, too_many
from calcs.job.schedules.headings import heading_of, holds_number, is_for_notes, is_numeric
from calcs.job.schedules.schedule import Schedule
from calcs.sheet.text import listed
from calcs.units.parse import split_quantity


def _has_own_unit(cell: str) -> bool:
    return holds_number(cell) and bool(split_quantity(cell)[1])


def _columns_without_unit(schedule: Schedule) -> Iterator[Problem]:
    for name, unit in schedule.units().items():
        part = specs(schedule.spec.model)[name]
        wanted = part.unit
        cells = schedule.column(name) if wanted and not unit else []
        cells = [cell for cell in cells if not is_callout(part, cell)]
        if any(map(holds_number, cells)) and not any(map(_has_own_unit, cells)):
            message = f'It has no unit. Put one in its heading, as in "{heading_of(name, wanted)}".'
            yield Problem(message, (name,), schedule.place(None, name))


def _cells_beyond_headings(schedule: Schedule) -> Iterator[Problem]:
    grid = schedule.grid
    width = len(grid.rows[schedule.headings.line])
    for line in schedule.lines if grid.separator else ():
        if len(grid.rows[line]) > width and filled_width(grid.rows[line]) > width:
            yield Problem(
                "This row has more cells than there are headings. Put quotes round a cell that "
                f"holds {grid.separator!r}, or add the heading.",
                place=grid.place(line),
            )


def faults(schedule: Schedule) -> list[Problem]:
    """A key names the field whose cells need no fault of their own."""
    if len(schedule) > schedule.spec.most_rows:
        limit = too_many(schedule.place(), schedule.spec.most_rows, "rows")
        # The wrong table is not mended by making it shorter.
        raise InputError(*schedule.headings.faults) if schedule.headings.faults else limit
    found = [*schedule.headings.faults, *schedule.faults]
    found += [*_columns_without_unit(schedule), *_cells_beyond_headings(schedule)]
    if schedule.spec.required and not len(schedule):
        found.append(Problem("It has headings but no rows. Add them.", place=schedule.place()))
    return found


def _unused_columns(schedule: Schedule) -> Iterator[str]:
    headings, rows = schedule.headings, schedule.grid.rows
    unused = [f'"{name}"' for name in headings.extras.values() if not is_for_notes(name)]
    for position in range(max((len(rows[line]) for line in schedule.lines), default=0)):
        cells = (cell_at(rows[line], position).strip() for line in schedule.lines)
        if not cell_at(rows[headings.line], position).strip() and any(cells):
            unused.append(f"column {column_letters(position)}, which has no heading")
    if unused:
        absent = [column_name(n) for n in specs(schedule.spec.model) if n not in headings.columns]
        others = f" The other columns that it can have are {listed(absent, 20)}." if absent else ""
        yield (
            f"Kept, but not used: {listed(unused)}. "
            f"Start a heading with # to mark a column as your own.{others}"
        )


def _slipped(schedule: Schedule) -> Iterator[str]:
    """A comma in a number moves the later cells on, and only an empty one may fall off the end."""
    rows = schedule.grid.rows
    width = len(rows[schedule.headings.line])
    longer = [f"row {line + 1}" for line in schedule.lines if len(rows[line]) > width]
    if schedule.grid.separator == "," and 0 < len(longer) < len(schedule):
        yield f"There are more commas than usual in {listed(longer)}. See that none is in a number."


def _unseen(schedule: Schedule) -> Iterator[str]:
    grid, columns = schedule.grid, schedule.headings.columns
    hidden = [f"row {line + 1}" for line in schedule.lines if line in grid.hidden_rows]
    hidden += [column_name(n) for n, at in columns.items() if at.position in grid.hidden_columns]
    if hidden:
        yield f"Hidden in Excel, but used all the same: {listed(hidden)}. Unhide or delete them."
    struck = [
        f"row {line + 1} ({column_name(name)})"
        for line in schedule.lines
        for name, at in (columns.items() if line in grid.struck else ())
        if at.position in grid.struck[line]
    ]
    if struck:
        yield (
            f"Struck through, but used all the same: {listed(struck)}. Correct the cell, or "
            "strike out its whole row to leave that out."
        )
    if grid.strikes_by_rule:
        yield "Rows that conditional formatting strikes through are used all the same."
    if grid.calculated_by_hand:
        yield "Its formulas may be out of date. In Excel, set calculation to automatic, and save."


def _doubtful_text(schedule: Schedule) -> Iterator[str]:
    if schedule.grid.guessed_encoding:
        fields = specs(schedule.spec.model)
        names = (schedule.column(name) for name in schedule.units() if not is_numeric(fields[name]))
        if doubtful := [cell for cells in names for cell in cells if not cell.isascii()]:
            yield guess_warning(doubtful[0])
    rows = schedule.grid.rows
    if marked := [f"row {n + 1}" for n in schedule.lines if cell_at(rows[n], 0).startswith("#")]:
        yield f"A # does not leave out a row that holds data, so these are used: {listed(marked)}."


def _dashes(schedule: Schedule) -> Iterator[str]:
    """Excel's accounting format shows 0 as a dash, and saves it so."""
    fields = specs(schedule.spec.model)
    doubtful = [
        column_name(name)
        for name in schedule.units()
        if fields[name].ge == 0 and fields[name].default is None
        if any(is_placeholder(fields[name], cell) for cell in schedule.column(name))
    ]
    if doubtful:
        yield f"A dash or n/a under {listed(doubtful)} is read as blank. If it means 0, write 0."


def warnings(schedule: Schedule) -> list[Problem]:
    said = (
        *_unused_columns(schedule),
        *_unseen(schedule),
        *_doubtful_text(schedule),
        *_slipped(schedule),
        *_dashes(schedule),
    )
    return [*schedule.warnings, *(Problem(message, place=schedule.place()) for message in said)]
