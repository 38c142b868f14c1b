"""The cells of a file as text, in the rows and columns that a spreadsheet shows them in."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from calcs.errors import InputError
from calcs.job.files import file_error

Row = tuple[str, ...]

MOST_ROWS = 20_000
MOST_TITLE_ROWS = 100
MOST_COLUMNS = 200
LAST_ROW = 2**20
"""Excel's own limit. It sometimes saves empty rows down to here."""
# As in #REF! and #NAME?, in any language, and LibreOffice's Err:502.
ERROR_VALUE = re.compile(r"#(?:[¡¿]?[^\W\d][\w/. ]*[!?]|N/[ADB]|NV|SAKNAS|#{2,})|Err:\d{3}")


class Exact(str):
    """A number that is stored as one, so that its point is certainly a decimal point."""


class Unreadable(str):
    """A cell that is a fault if its column is used."""

    why: str


def unreadable(text: str, why: str) -> Unreadable:
    cell = Unreadable(text)
    cell.why = why
    return cell


@dataclass(frozen=True)
class Grid:
    """`write` gives the file that holds other rows, and is otherwise as it was read."""

    file: str
    rows: tuple[Row, ...]
    write: Callable[[Sequence[Row]], bytes]
    separator: str = ""  # none in a workbook
    guessed_encoding: bool = False
    sheet: str = ""  # named only where a workbook has several
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    struck: Mapping[int, set[int]] = field(default_factory=dict)  # by line: the cells' positions
    strikes_by_rule: bool = False  # conditional formatting, which is not worked out here
    calculated_by_hand: bool = False
    why_read_only: str = ""
    first_number: int = 1  # 0 where the headings were supplied for a pasted block

    def place(self, line: int | None = None, column: str = "") -> str:
        row = "" if line is None else f"row {line + self.first_number}"
        return ", ".join(
            filter(None, (self.file, self.sheet and f"sheet {self.sheet}", row, column))
        )


def cell_at(row: Row, index: int) -> str:
    return row[index] if index < len(row) else ""


def with_cells(row: Row, cells: Mapping[int, str]) -> Row:
    width = max(len(row), max(cells, default=-1) + 1)
    return tuple(cells.get(index, cell_at(row, index)) for index in range(width))


def is_blank(row: Sequence[str]) -> bool:
    return not "".join(row).strip()


def filled_width(row: Row) -> int:
    return next((index for index in range(len(row), 0, -1) if row[index - 1].strip()), 0)


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def too_many(file: str, most: int, things: str) -> InputError:
    return file_error(file, f"It has more than {most} {things}, which is the limit. Remove some.")
