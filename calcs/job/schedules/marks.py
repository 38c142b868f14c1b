"""What a comma and a point mean in the numbers of one file."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from calcs.job.schedules.grid import Exact, unreadable
from calcs.units.parse import (
    decimal_mark,
    reads_two_ways,
    split_quantity,
    two_readings,
    with_point,
)
from calcs.units.table import UnitError

_OTHER = {",": ".", ".": ","}


@dataclass(frozen=True)
class Marks:
    """`settled` gives the decimal mark to assume in 1,250 and in 1.250, where the file shows it."""

    decimal: str
    settled: Mapping[str, str]

    def read(self, cell: str) -> tuple[str, str]:
        """A cell's number, with no doubt left in it, and its own unit if it has one."""
        digits, unit = split_quantity(cell)
        if isinstance(cell, Exact) or not reads_two_ways(digits):
            return digits, unit
        if digits[-4] not in self.settled or unit.endswith("?"):
            raise two_readings(digits)
        return with_point(digits, self.settled[digits[-4]]), unit

    def written(self, entered: str, as_number: bool) -> str:
        """What was entered in a form, with either mark, as this file writes numbers."""
        try:
            digits, unit = split_quantity(entered)
            mark = digits[-4] if reads_two_ways(digits) else ""
            # Whoever types may not share the habits of whoever made the file.
            if mark and self.settled.get(mark, ".") != mark:
                return unreadable(entered, str(two_readings(digits)))
            number = with_point(digits, mark or None)
        except UnitError:
            return entered
        return self.cell(number, unit, as_number)

    def cell(self, number: str, unit: str, as_number: bool) -> str:
        """The cell for a number that has a decimal point."""
        if as_number and not unit:
            return Exact(f"{float(number):.15g}")
        if reads_two_ways(number) and self.settled.get(self.decimal) != self.decimal:
            number += "0"
        return f"{number.replace('.', self.decimal)} {unit}".strip()


def _shown(cells: Iterable[str]) -> tuple[set[str], set[str]]:
    """The marks that some cell can only be using for decimals, and for thousands."""
    decimal, thousands = set(), set()
    for cell in cells:
        if isinstance(cell, Exact) or ("," not in cell and "." not in cell):
            continue
        try:
            digits = split_quantity(cell)[0]
            if reads_two_ways(digits) or not {",", "."} & set(digits):
                continue
            mark = decimal_mark(digits)
            if _OTHER[mark] in digits:
                with_point(digits)  # a date such as 1.2.2026 shows nothing
                thousands.add(_OTHER[mark])
            decimal.add(mark)
        except UnitError:
            continue
    return decimal, thousands


def marks_of(cells: Iterable[str], separator: str) -> Marks:
    decimal, thousands = _shown(cells)
    if decimal == {","}:
        # A point here is as often a decimal point, entered by habit, as a mark of thousands.
        return Marks(",", dict.fromkeys({",", *thousands}, ","))
    if decimal == {"."}:
        # Semicolons come from countries that write a decimal comma.
        return Marks(".", dict.fromkeys({".", *(thousands if separator == ";" else ",")}, "."))
    if not decimal and separator == ",":
        return Marks(".", {".": "."})
    return Marks("," if separator == ";" else ".", {})
