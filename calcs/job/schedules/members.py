"""Tell the rows that are members from comments, rules, totals, extremes and struck-out rows."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from calcs.errors import Problem
from calcs.inputs.fields import Spec, specs
from calcs.job.schedules.grid import ERROR_VALUE, Grid, Row, Unreadable, cell_at, is_blank
from calcs.job.schedules.headings import Headings, holds_number, is_numeric
from calcs.job.schedules.marks import Marks, marks_of
from calcs.units.parse import parse_number
from calcs.units.table import UnitError

_SUM = (
    r"(?:grand |sub[- ]?)?totals?|sums?|σ|∑|yhteensä|summ?[ae]|gesamt(?:summe)?|totaa?l[et]?|razem"
)
_TOTAL = re.compile(rf"(?:{_SUM}) ?[:=]?", re.IGNORECASE)
_LIKE_A_TOTAL = re.compile(rf"(?<!\w)(?:{_SUM})(?!\w)|^all\b", re.IGNORECASE)
_EXTREME = re.compile(
    r"(?:(?:abs(?:olute)?|overall|global)\W+)?"
    r"(?:m(?:ax|in)(?:im(?:um|a|i))?|average|avg|mean|median|envelope|governing|mittelwert)"
    r"(?:\W+[^\W\d]+)*\W*",
    re.IGNORECASE,
)
_COUNT = re.compile(r"(?:count|number|no\.? of [^\W\d]+) ?[:=]?", re.IGNORECASE)
_RULE = re.compile(r"[-–—=_:+\s]*")
_ROUNDING = 0.005
_FEWEST_IN_A_SUM = 3  # an inner column may well carry as much as two others


@dataclass(frozen=True)
class Sorted:
    lines: tuple[int, ...]
    marks: Marks
    warnings: tuple[Problem, ...]


def _is_comment(row: Row, numeric: list[int]) -> bool:
    """Never a row with numbers in it: "#1" may be a name."""
    first = row[0].strip()
    if not first.startswith(("#", "```")) or ERROR_VALUE.fullmatch(first):
        return False
    numbers = [cell_at(row, position) for position in numeric]
    if any(holds_number(cell) or (isinstance(cell, Unreadable) and cell) for cell in numbers):
        return False
    return first.startswith("# ") or is_blank(row[1:])


def _as_read(row: Row) -> str:
    return "\t".join(cell.strip().casefold() for cell in row).rstrip()


def _filled_lines(grid: Grid, headings: Headings, numeric: list[int]) -> Iterator[int]:
    """A table that was printed on several pages has its headings on each."""
    again = {_as_read(grid.rows[line]) for line in (headings.line, headings.last_line)}
    for line in range(headings.last_line + 1, len(grid.rows)):
        row = grid.rows[line]
        if not (_RULE.fullmatch("".join(row)) or _is_comment(row, numeric)):
            yield from [line] * (_as_read(row) not in again)


class _Rows:
    """A name alone does not make a row a summary: its numbers must bear that out."""

    def __init__(self, spec: Spec, grid: Grid, headings: Headings) -> None:
        self.grid, fields, columns = grid, specs(spec.model), headings.columns
        self.used = [column.position for column in columns.values()]
        self.numeric = [at.position for name, at in columns.items() if is_numeric(fields[name])]
        first = next(iter(fields))
        self.name_at = columns[first].position if first in columns else None
        self.lines = list(_filled_lines(grid, headings, self.numeric))
        self.marks = self.marks_in(self.lines)

    def marks_in(self, lines: list[int]) -> Marks:
        cells = (cell_at(self.grid.rows[line], at) for line in lines for at in self.numeric)
        return marks_of(cells, self.grid.separator)

    def name(self, line: int) -> str:
        """Where it has none, the label of a total may stand in any other cell."""
        row = self.grid.rows[line]
        name = "" if self.name_at is None else cell_at(row, self.name_at).strip()
        labels = (cell.strip() for cell in row if _TOTAL.fullmatch(cell.strip()))
        return " ".join((name or next(labels, ""))[:100].split())

    def number(self, line: int, position: int) -> float | None:
        try:
            return parse_number(self.marks.read(cell_at(self.grid.rows[line], position))[0])
        except UnitError:
            return None

    def beside(self, line: int, others: list[int]) -> list[tuple[float, list[float]]]:
        """Each number of a row but 0, with those of the other rows in its column."""
        return [
            (own, [n for other in others if (n := self.number(other, position)) is not None])
            for position in self.numeric
            if (own := self.number(line, position))
        ]

    def sums(self, line: int, others: list[int]) -> list[bool]:
        pairs = self.beside(line, others)
        return [math.isclose(own, math.fsum(them), rel_tol=_ROUNDING) for own, them in pairs]

    def is_among(self, line: int, others: list[int]) -> bool:
        """As an extreme or a mean of the others is, so that nothing is lost without it."""
        return bool(others) and all(
            min(them, default=0) <= own <= max(map(abs, them), default=0)
            for own, them in self.beside(line, others)
        )

    def is_struck(self, line: int) -> bool:
        if line not in self.grid.struck:
            return False
        filled = {at for at in self.used if cell_at(self.grid.rows[line], at).strip()}
        return filled <= self.grid.struck[line]


_MOST_SUMMARIES_TESTED = 50
_LEFT_OUT = 'The row "{}" is taken as {}, and left out.'
_KEPT = (
    'The row "{}" looks like {}, but is used as a member, as {}. Delete it if it is none, or give '
    "it another name."
)


def members(spec: Spec, grid: Grid, headings: Headings) -> Sorted:
    """The lines that hold members, and a warning for each row that was left out or is in doubt."""
    rows, said = _Rows(spec, grid, headings), dict[int, str]()
    gone = {line for line in rows.lines if rows.is_struck(line)}
    said |= dict.fromkeys(gone, "This row is struck through, and so left out.")
    names = {line: rows.name(line) for line in rows.lines if line not in gone}
    patterns = (_LIKE_A_TOTAL.search, _EXTREME.fullmatch, _COUNT.fullmatch)
    doubtful = [line for line, name in names.items() if any(test(name) for test in patterns)]
    plain = sorted(names.keys() - set(doubtful))
    for index, line in enumerate(doubtful):
        name, start = names[line], doubtful[index - 1] if index else -1
        is_total = bool(_LIKE_A_TOTAL.search(name))
        if _TOTAL.fullmatch(name) or _COUNT.fullmatch(name):
            is_summary = True
        elif index >= _MOST_SUMMARIES_TESTED:
            is_summary = False
        elif is_total:
            part = [other for other in plain if start < other < line]
            is_summary = any(
                len(them) > 1 and any(rows.sums(line, them)) for them in (part, plain)
            ) or not rows.beside(line, [])
        else:
            is_summary = rows.is_among(line, plain)
        what = "a total" if is_total else "a summary of the others"
        if is_summary:
            gone.add(line)
            said[line] = _LEFT_OUT.format(name, what)
        else:
            said[line] = _KEPT.format(name, what, "the other rows do not give its numbers")
    if len(plain) > _FEWEST_IN_A_SUM and _is_sum_of_the_rest(spec, rows, plain):
        said[plain[-1]] = _KEPT.format(names[plain[-1]], "their total", "its name does not say so")
    lines = [line for line in rows.lines if line not in gone]
    warnings = (Problem(said[line], place=grid.place(line)) for line in sorted(said))
    return Sorted(tuple(lines), rows.marks_in(lines) if gone else rows.marks, tuple(warnings))


def _is_sum_of_the_rest(spec: Spec, rows: _Rows, lines: list[int]) -> bool:
    """Elevations and corners are no amounts, so their sums mean nothing."""
    if spec.schedule in ("levels", "outlines"):
        return False
    sums = rows.sums(lines[-1], lines[:-1])
    return bool(sums) and all(sums)
