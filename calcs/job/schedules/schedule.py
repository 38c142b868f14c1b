"""A schedule as entered: its cells by row and field, and the edits that a form makes to them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from calcs.errors import Problem
from calcs.inputs.fields import Spec, column_name, specs
from calcs.inputs.values import Refused, is_callout, is_placeholder
from calcs.job.files import file_error
from calcs.job.schedules.grid import (
    ERROR_VALUE,
    Grid,
    Row,
    Unreadable,
    cell_at,
    filled_width,
    is_blank,
    with_cells,
)
from calcs.job.schedules.headings import Headings, heading_of, is_numeric, is_whole, read_headings
from calcs.job.schedules.marks import Marks
from calcs.units.parse import TWO_READINGS, in_inches
from calcs.units.table import UnitError


@dataclass(frozen=True)
class Schedule:
    """Rows are counted from 0 among `lines`, the grid's rows of data. An edit gives a new schedule.

    `marks` stay as they were read, so that an edit of one number cannot change another's meaning.
    """

    spec: Spec
    grid: Grid
    headings: Headings
    lines: tuple[int, ...]
    marks: Marks
    faults: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()

    @property
    def file(self) -> str:
        return self.grid.file

    def content(self) -> bytes:
        if self.grid.why_read_only:
            raise file_error(self.file, self.grid.why_read_only)
        return self.grid.write(self.with_cells(self._queried()).grid.rows)

    def _queried(self) -> dict[int, dict[int, str]]:
        """A number that reads two ways is saved with a ?, or the file's others might settle it."""
        return {
            line: {
                self.headings.columns[name].position: f"{self.cell(row, name).rstrip(' ?')} ?"
                for name, cell in self.records[row].items()
                if isinstance(cell, Refused) and TWO_READINGS in cell.why
            }
            for row, line in enumerate(self.lines)
        }

    @property
    def is_unfinished(self) -> bool:
        """It has a row that is so empty that a file may not keep it as one."""
        return not all(is_whole(self.spec, set(record)) for record in self.records)

    def units(self) -> dict[str, str]:
        """The fields that the file has a column for, in its order, each with its heading's unit."""
        return {name: column.unit for name, column in self.headings.columns.items()}

    def __len__(self) -> int:
        return len(self.lines)

    def cell(self, row: int, name: str) -> str:
        return cell_at(self.grid.rows[self.lines[row]], self.headings.columns[name].position)

    def column(self, name: str) -> list[str]:
        position = self.headings.columns[name].position
        return [cell_at(self.grid.rows[line], position) for line in self.lines]

    def place(self, row: int | None = None, name: str = "") -> str:
        """As a spreadsheet numbers it."""
        return self.grid.place(None if row is None else self.lines[row], column_name(name))

    def _entered(self, cell: str, spec: Spec, unit: str, is_a_name: bool) -> str | Refused:
        if isinstance(cell, Unreadable):
            return Refused(cell.why)
        if ERROR_VALUE.fullmatch(cell.strip()):
            return Refused(f"{cell.strip()} is a spreadsheet's error. Correct that cell.")
        if not cell or is_placeholder(spec, cell, is_a_name):
            return ""
        if not is_numeric(spec) or not cell.strip() or is_callout(spec, cell):
            return cell.strip()
        try:
            number, own_unit = self.marks.read(cell)
        except UnitError as error:
            return Refused(str(error))
        return f"{number} {own_unit or unit}".strip()

    @cached_property
    def records(self) -> list[dict[str, str | Refused]]:
        """Each row's filled cells by field, a number with its unit, ready for validation."""
        records: list[dict[str, str | Refused]] = [{} for _ in self.lines]
        for name, unit in self.units().items():
            spec = specs(self.spec.model)[name]
            is_a_name = spec.required and spec.kind == "text"
            for record, cell in zip(records, self.column(name), strict=True):
                if entered := self._entered(cell, spec, unit, is_a_name):
                    record[name] = entered
        return records

    def with_grid_rows(self, rows: Iterable[Row], lines: Iterable[int]) -> "Schedule":
        return replace(self, grid=replace(self.grid, rows=tuple(rows)), lines=tuple(lines))

    def with_cells(self, changes: Mapping[int, Mapping[int, str]]) -> "Schedule":
        """Put text in cells, given by the grid's line and position."""
        rows = list(self.grid.rows)
        for line, cells in changes.items():
            rows[line] = with_cells(rows[line], cells)
        return self.with_grid_rows(rows, self.lines)

    def with_cell(self, row: int, name: str, text: str) -> "Schedule":
        spec = specs(self.spec.model)[name]
        if is_numeric(spec) and not is_callout(spec, text) and in_inches(text) is None:
            text = self.marks.written(text, as_number=not self.grid.separator)
        return self.with_cells({self.lines[row]: {self.headings.columns[name].position: text}})

    def with_rows(self, count: int = 1) -> "Schedule":
        """Rows of a workbook never move, as its formats, notes and pictures would stay behind."""
        rows, last = self.grid.rows, max((self.headings.last_line, *self.lines))
        at = after = last + 1
        if not self.grid.separator:
            at = at if all(map(is_blank, rows[at : at + count])) else len(rows)
            after = at + count
        blank = ("",) * len(rows[self.headings.line])
        lines = (*self.lines, *range(at, at + count))
        return self.with_grid_rows((*rows[:at], *[blank] * count, *rows[after:]), lines)

    def without_rows(self, gone: range) -> "Schedule":
        removed, data = {self.lines[row] for row in gone}, set(self.lines)
        rows: list[Row] = []
        lines = []
        for line, row in enumerate(self.grid.rows):
            if line not in removed:
                lines += [len(rows)] * (line in data)
                rows.append(row)
            elif not self.grid.separator:
                rows.append(())
        return self.with_grid_rows(rows, lines)

    def with_heading(self, heading: str) -> "Schedule":
        """Add a column to the right of all that is filled in."""
        top = self.headings.line
        position = max(map(filled_width, self.grid.rows[top:]))
        padding = {line: {position: ""} for line in (self.headings.last_line, *self.lines)}
        wider = self.with_cells({**padding, top: {position: heading}})
        return replace(wider, headings=read_headings(self.spec, wider.grid, top))

    def with_column(self, name: str, unit: str = "") -> "Schedule":
        """Unchanged, if it has the column already."""
        if name in self.headings.columns:
            return self
        return self.with_heading(heading_of(name, unit or specs(self.spec.model)[name].unit))
