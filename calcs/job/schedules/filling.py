"""Fill a schedule from a pasted block or an uploaded file. Its own file keeps its form."""

from collections.abc import Mapping
from dataclasses import replace

from calcs.errors import InputError, Problem
from calcs.inputs.fields import specs
from calcs.inputs.values import Refused, is_callout
from calcs.job.schedules import findings
from calcs.job.schedules.grid import cell_at
from calcs.job.schedules.headings import is_numeric
from calcs.job.schedules.schedule import Schedule
from calcs.units.parse import split_quantity, with_point
from calcs.units.table import UnitError


def readable_records(incoming: Schedule) -> list[dict[str, str]]:
    """What cannot be read is refused now, while its faults can be placed where they stand."""
    problems = findings.faults(incoming)
    if not len(incoming) and not problems:
        problems.append(Problem("It has no rows.", place=incoming.place()))
    problems += (
        Problem(cell.why, place=incoming.place(row, name))
        for row, record in enumerate(incoming.records)
        for name, cell in record.items()
        if isinstance(cell, Refused)
    )
    if problems:
        raise InputError(*(replace(problem, key=()) for problem in problems))
    return [{name: str(cell) for name, cell in record.items()} for record in incoming.records]


def _cell(schedule: Schedule, name: str, text: str) -> str:
    """A record's text, as this file writes it."""
    part, heading_unit = specs(schedule.spec.model)[name], schedule.headings.columns[name].unit
    if not text or not is_numeric(part) or is_callout(part, text):
        return text
    try:
        digits, unit = split_quantity(text)
        number = with_point(digits)
    except UnitError:
        return text
    if heading_unit and not unit:
        raise InputError(Problem(f"{text} has no unit. Put one in the heading of its column."))
    return schedule.marks.cell(number, unit * (unit != heading_unit), not schedule.grid.separator)


def with_record(schedule: Schedule, row: int, cells: Mapping[str, str | None]) -> Schedule:
    """Set cells by field, a number with its unit, or by the heading of a user's own column."""
    for name, text in cells.items():
        if name in specs(schedule.spec.model):
            schedule = schedule.with_column(name)
            position = schedule.headings.columns[name].position
            text = _cell(schedule, name, text or "")
        else:
            if name not in schedule.headings.extras.values():
                schedule = schedule.with_heading(name)
            position = next(at for at, own in schedule.headings.extras.items() if own == name)
        schedule = schedule.with_cells({schedule.lines[row]: {position: text or ""}})
    return schedule


def _name(schedule: Schedule, row: int) -> tuple[str, ...]:
    return tuple(str(schedule.records[row].get(part)) for part in schedule.spec.model.identity)


def _own_cells(schedule: Schedule) -> dict[tuple[str, ...], dict[int, str]]:
    """The cells of the user's own columns, by the name of their row."""
    used = {column.position for column in schedule.headings.columns.values()}
    return {
        _name(schedule, row): {
            position: cell
            for position, cell in enumerate(schedule.grid.rows[line])
            if position not in used
        }
        for row, line in enumerate(schedule.lines if schedule.spec.model.identity else ())
    }


def _emptied(schedule: Schedule, count: int) -> Schedule:
    """With this many rows, all empty. Rows are used again, so that a workbook keeps its formats."""
    schedule = schedule.without_rows(range(count, len(schedule)))
    schedule = schedule.with_rows(count - len(schedule))
    rows = schedule.grid.rows
    return schedule.with_cells({n: dict.fromkeys(range(len(rows[n])), "") for n in schedule.lines})


def filled(schedule: Schedule, incoming: Schedule, keep: bool) -> Schedule:
    """Put the incoming rows after the present ones, or in their place.

    A row that keeps its name keeps what the user's own columns say of it.
    """
    records, own = readable_records(incoming), {} if keep else _own_cells(schedule)
    for name, unit in incoming.units().items():
        schedule = schedule.with_column(name, unit)
    for heading in incoming.headings.extras.values():
        if heading not in schedule.headings.extras.values():
            schedule = schedule.with_heading(heading)
    extras = {heading: position for position, heading in schedule.headings.extras.items()}
    schedule = schedule.with_rows(len(records)) if keep else _emptied(schedule, len(records))
    columns, changes = schedule.headings.columns, {}
    for row, line in enumerate(schedule.lines[-len(records) :]):
        cells = dict(own.get(_name(incoming, row), {}))
        for position, heading in incoming.headings.extras.items():
            cells[extras[heading]] = cell_at(incoming.grid.rows[incoming.lines[row]], position)
        for name, text in records[row].items():
            cells[columns[name].position] = _cell(schedule, name, text)
        changes[line] = cells
    return schedule.with_cells(changes)
