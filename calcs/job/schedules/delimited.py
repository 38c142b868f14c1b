"""CSV and TSV. A row that has not changed is saved as it was written."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice

from calcs.errors import InputError
from calcs.job.encoding import Encoding, line_end
from calcs.job.files import file_error
from calcs.job.schedules.grid import (
    LAST_ROW,
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_TITLE_ROWS,
    Grid,
    Row,
    filled_width,
    is_blank,
    too_many,
)

_SEPARATORS = ",;\t|"
_SEP_LINE = re.compile(r'"?sep=([^\r\n"])"?[,;\t ]*(?:\r\n?|\n)', re.IGNORECASE)
_LONGEST_ROW = 100_000
# Excel runs a cell that starts like this, unless an apostrophe comes first.
_FORMULA = re.compile(r"(?![-+][0-9.,]+(?:[eE][-+]?[0-9]+)?$)'*[-+=@]")


@dataclass(frozen=True)
class _Dialect:
    file: str
    encoding: Encoding
    sep_line: str
    separator: str
    line_end: str
    quote_all: bool
    as_written: Mapping[Row, str]

    def _line(self, row: Row) -> str:
        text = io.StringIO()
        cells = (f"'{cell}" if _FORMULA.match(cell) else cell for cell in row)
        csv.writer(
            text,
            delimiter=self.separator,
            quoting=csv.QUOTE_ALL if self.quote_all else csv.QUOTE_MINIMAL,
        ).writerow(cells)
        return text.getvalue().removesuffix("\r\n")

    def write(self, rows: Sequence[Row]) -> bytes:
        lines = (self.as_written.get(row) or self._line(row) for row in rows)
        ended = (line if line.endswith(("\n", "\r")) else line + self.line_end for line in lines)
        encoding = self.encoding
        if any(row not in self.as_written and not "".join(row).isascii() for row in rows):
            encoding = encoding.for_excel()
        return encoding.encode(self.file, self.sep_line + "".join(ended))


def _records(text: str, separator: str) -> Iterator[tuple[list[str], list[str]]]:
    """Each row's cells, and the lines that it was read from."""
    taken: list[str] = []

    def lines() -> Iterator[str]:
        size = 0
        for line in io.StringIO(text, newline=""):
            size = len(line) + (size if taken else 0)
            if size > _LONGEST_ROW:
                raise csv.Error
            taken.append(line)
            yield line

    for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=True):
        yield cells, taken.copy()
        taken.clear()


def _separator(text: str, known: Callable[[Sequence[str]], int]) -> str:
    """The one that splits some line near the top into the most known headings."""

    def score(separator: str) -> tuple[int, int]:
        start = text[:_LONGEST_ROW]
        rows = islice(_records(start, separator), 2 * MOST_TITLE_ROWS)
        return max((known(cells) for cells, _ in rows), default=0), start.count(separator)

    return max(_SEPARATORS, key=score)


def _swallows_rows(cells: list[str], lines: list[str], separator: str) -> bool:
    """A stray quotation mark makes one cell of the rows that follow it."""
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    a_row = max(len(cells) - 1, 2)
    return any(re.search("[\r\n]", cell) and cell.count(separator) >= a_row for cell in cells)


def _stray_quote(file: str, line: int) -> InputError:
    return file_error(
        f"{file}, row {line + 1}",
        'This row is too long, or a quotation mark (") joins it to the next ones. Correct it.',
    )


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell[1:]) else cell


def _rows(file: str, text: str, separator: str) -> tuple[list[Row], dict[Row, str]]:
    rows: list[Row] = []
    as_written: dict[Row, str] = {}
    blanks: dict[Row, Row] = {}  # a million empty rows share a few tuples
    filled = 0
    try:
        for cells, lines in _records(text, separator):
            if len(lines) > 1 and _swallows_rows(cells, lines, separator):
                raise csv.Error
            written = "".join(lines)
            row = tuple(map(_unguarded, cells) if "'" in written else cells)
            if is_blank(row):
                row = blanks.setdefault(row, row)
            elif (filled := filled + 1) > MOST_ROWS + MOST_TITLE_ROWS:
                raise too_many(file, MOST_ROWS, "rows")
            elif len(row) > MOST_COLUMNS and filled_width(row) > MOST_COLUMNS:
                raise too_many(file, MOST_COLUMNS, "columns")
            if len(rows) > LAST_ROW:
                raise too_many(file, MOST_ROWS, "rows")
            rows.append(row)
            as_written.setdefault(row, written)
    except csv.Error:
        raise _stray_quote(file, len(rows)) from None
    return rows, as_written


def read_delimited(
    file: str, text: str, encoding: Encoding, known: Callable[[Sequence[str]], int]
) -> Grid:
    """`known` counts the cells of a row that are known headings."""
    # Excel does not show a sep= line, so it is not counted as a row.
    declared = _SEP_LINE.match(text)
    sep_line = declared[0] if declared else ""
    body = text[len(sep_line) :]
    separator = declared[1] if declared else _separator(body, known)
    rows, as_written = _rows(file, body, separator)
    last = next((as_written[row] for row in reversed(rows) if not is_blank(row)), "")
    quoted = f'"[^"]*"(?:{re.escape(separator)}"[^"]*")+'
    quote_all = bool(re.fullmatch(quoted, last.rstrip("\r\n")))
    dialect = _Dialect(file, encoding, sep_line, separator, line_end(text), quote_all, as_written)
    return Grid(file, tuple(rows), dialect.write, separator, encoding.guessed)
