"""Turn calculations of many members into blocks: the working of a few, and a table of all."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from calcs.sheet.blocks import Column, Figure, Note, Table
from calcs.sheet.checks import Check, title_of
from calcs.sheet.formula import Formula
from calcs.sheet.members import Entry, Indices
from calcs.sheet.numbers import first_greatest, tidy, total
from calcs.sheet.page import Page
from calcs.sheet.step import Block
from calcs.sheet.text import sym

if TYPE_CHECKING:
    from calcs.sheet.calc import Calc

# A verdict is twice as wide as a value.
_VERDICTS_BESIDE_VALUES, _VERDICTS_IN_A_TABLE, _VALUES_IN_A_TABLE = 2, 6, 9
FOCUS: ContextVar[str | None] = ContextVar("focus", default=None)
"""While it is set, the working is that of this member alone, whichever governs."""


class Listed(NamedTuple):
    """A symbol's column, with a heading, unit or decimals other than its own."""

    symbol: str
    decimals: int | None = None
    heading: str = ""
    unit: str | None = None


Columns = Sequence[str | Listed | Column]


@dataclass(frozen=True)
class Deferred:
    """Blocks that are made only for the members that are shown."""

    at: Callable[[Entry], Sequence[Block]]


@dataclass(frozen=True)
class Judged:
    """One check of each member, and the entry at which it was made."""

    checks: list[Check | None]
    entries: Indices


def working(
    formula: Formula[..., Any], given: Mapping[str, Any], where: Any, entry: Entry
) -> list[Block]:
    values = {name: entry.of(value) for name, value in given.items()}
    if not entry.of(where) or any(map(math.isnan, values.values())):
        return []
    return [formula.solve(**values)]


def explanation(write: Callable[[Page, Entry], None], entry: Entry) -> list[Block]:
    page = Page([])
    write(page, entry)
    return page.parts


def chosen(calcs: Sequence["Calc"], picked: Collection[str], all: bool) -> list[tuple[int, int]]:
    """The calculation and member that govern, and then those picked."""
    members = [
        ((which, index), item)
        for which, calc in enumerate(calcs)
        for index, item in enumerate(calc.members.items)
    ]
    if not members:
        return []
    if (focus := FOCUS.get()) is not None and members[1:]:
        return [place for place, item in members if item == focus]
    governing = first_greatest(np.concatenate([calc.members.severity for calc in calcs]))
    others = (place for place, item in members if all or item in picked)
    return list(dict.fromkeys([members[governing][0], *others]))


def _of_member(calc: "Calc", member: int) -> Iterator[Block]:
    """Its working at each entry where it was checked, with the checks gathered ahead of figures."""
    judged = [part for part in calc.parts if isinstance(part, Judged) and part.checks[member]]
    places = [calc.members.entries[member], *(part.entries[member] for part in judged)]
    for place in dict.fromkeys(map(int, places)):
        entry, found = Entry(calc.members, place, member), list[Any]()
        for part in calc.parts:
            if isinstance(part, Deferred):
                found.extend(part.at(entry))
            elif not isinstance(part, Judged):
                found.append(part)
        found += [part.checks[member] for part in judged if part.entries[member] == place]
        if entry.title and found:
            yield Note("heading", entry.title)
        yield from sorted(found, key=lambda block: {Check: 1, Figure: 2}.get(type(block), 0))


def blocks(calcs: Sequence["Calc"], shown: Sequence[tuple[int, int]]) -> list[Block]:
    """A warning or an override reaches the sheet, once, whether its member is shown or not."""
    found = [
        block
        for which, member in shown
        for block in _of_member(calcs[which], member % len(calcs[which].members.items))
    ]
    notes = (part for calc in calcs for part in calc.parts if isinstance(part, Note))
    flagged = dict.fromkeys(note for note in notes if note.kind in ("warning", "override"))
    on_the_sheet = [block for block in found if isinstance(block, Note)]
    return [*found, *(note for note in flagged if note not in on_the_sheet)]


def _symbol_column(calcs: Sequence["Calc"], listed: Listed) -> Column:
    symbol, cells = listed.symbol, list[Any]()
    for calc in calcs:
        known = calc.members.values.find(symbol, None) is not None
        cells += calc.governing(symbol).tolist() if known else [None] * len(calc.members.items)
    units = (calc.members.units.find(symbol) for calc in calcs)
    shown = next(filter(None, units), "") if listed.unit is None else listed.unit
    return Column(listed.heading or sym(symbol), tidy(cells).tolist(), shown, listed.decimals)


def _label_columns(calcs: Sequence["Calc"]) -> Iterator[Column]:
    yield Column(calcs[0].members.noun, [item for calc in calcs for item in calc.members.items])
    for labels in zip(*(calc.members.labels for calc in calcs), strict=True):
        if labels[0].heading:
            pairs = zip(calcs, labels, strict=True)
            cells = [label.names[i] for calc, label in pairs for i in calc.members.at(label.index)]
            yield Column(labels[0].heading, cells)


def _verdict_columns(calcs: Sequence["Calc"]) -> list[Column]:
    names = list({name: None for calc in calcs for name in calc.verdicts})
    return [
        Column(
            "Utilisation" if len(names) == 1 and not calcs[0].is_single else title_of(name),
            [
                check
                for calc in calcs
                for check in calc.verdicts.get(name, [None] * len(calc.members.items))
            ],
        )
        for name in names
    ]


def tables(
    title: str,
    calcs: Sequence["Calc"],
    columns: Columns | None,
    sums: Collection[str],
) -> Iterator[Table]:
    """One table, or more where the verdicts would not fit beside the values."""
    if columns is None:
        records = (record for calc in calcs for record in calc.records if record.symbol)
        columns = list(dict.fromkeys(record.symbol for record in records))
    order = slice(None, None, -1 if calcs[0].top_down else 1)

    def finished(column: Column, foot: Any = "") -> Column:
        return replace(column, cells=[*column.cells[order], *[foot] * bool(sums)])

    first, *labels = _label_columns(calcs)
    values = [finished(column) for column in labels]
    for wanted in columns:
        listed = Listed(wanted) if isinstance(wanted, str) else wanted
        column = listed if isinstance(listed, Column) else _symbol_column(calcs, listed)
        is_summed = isinstance(listed, Listed) and listed.symbol in sums
        values.append(finished(column, total(column.cells) if is_summed else ""))
    verdicts = [finished(column) for column in _verdict_columns(calcs)]
    groups = [[*values, *verdicts]]
    is_wide = len(values) + 2 * len(verdicts) > _VALUES_IN_A_TABLE
    if is_wide and len(verdicts) > _VERDICTS_BESIDE_VALUES:
        starts = range(0, len(verdicts), _VERDICTS_IN_A_TABLE)
        groups = [values, *(verdicts[start : start + _VERDICTS_IN_A_TABLE] for start in starts)]
    for index, group in enumerate(filter(None, groups)):
        yield Table("" if index else title, (finished(first, "Sum"), *group))
