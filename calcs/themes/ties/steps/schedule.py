"""The columns schedule sorted out: what each row is called, and its level and group."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from calcs.errors import InputError, Problem, refusal
from calcs.inputs.model import suggestion
from calcs.model import Building
from calcs.sheet import Calc, listed
from calcs.themes.ties.inputs import Ties


class Group(NamedTuple):
    """Rows of the schedule that act together, at one level."""

    item: str
    name: str
    level: str
    rows: list[int]


def _first_spellings(words: Iterable[str]) -> list[str]:
    """Names that differ only in letter case are one name."""
    seen: dict[str, str] = {}
    return [seen.setdefault(word.casefold(), word) for word in words]


def _refuse_unknown(key: str, names: Iterable[str], known: Sequence[str]) -> None:
    """Refuse a name that is not in the schedule, and suggest one that is."""
    folded = {name.casefold() for name in known}
    for name in names:
        if name.casefold() not in folded:
            options = list(dict.fromkeys(known))
            hint = suggestion(name, options)
            if not hint.startswith("Did"):
                hint = f"It has {listed(options)}."
            raise refusal(key, f'"{name}" is not in the columns schedule. {hint}')


def refuse_incomplete(inputs: Ties, building: Building | None) -> None:
    """Only a take-down can find a load that is left blank."""
    if not inputs.columns and not inputs.floor_ties.on_walls:
        raise refusal(
            "ties.columns",
            "There are no columns. Give at least one row, with column, dead and live or, for a "
            "take-down, column, x and y. If the "
            'floors bear on walls, set the code for the floor ties to "EN 1991-1-7 walls".',
        )
    for index, row in enumerate(inputs.columns if any(r.level for r in inputs.columns) else ()):
        if not row.level:
            raise refusal(f"ties.columns.{index}.level", "Other rows have a level. Give this one.")
    message = "This is missing. Give it: {} load, with a unit such as kN."
    if not (building and building.takes_down) and (
        problems := [
            Problem(message.format(words), ("ties", "columns", index, name))
            for index, row in enumerate(inputs.columns)
            for name, words in (("dead", "dead"), ("live", "imposed"))
            if getattr(row, name) is None
        ]
    ):
        raise InputError(*problems)


class Schedule:
    """The columns, groups and levels of a job. An item is a name, with its level if need be."""

    def __init__(self, inputs: Ties, building: Building | None) -> None:
        self.names = _first_spellings(row.column for row in inputs.columns)
        self.row_levels = _first_spellings(row.level for row in inputs.columns)
        self.several_levels = len(set(self.row_levels)) > 1
        self.items = list(map(self._item, self.names, self.row_levels))
        self.groups = self._gathered(_first_spellings(row.group for row in inputs.columns))
        self.levels = self._gathered(["all columns"] * len(self.names))
        self.building_levels = building.names if building else []
        self.storeys = {name.casefold(): i for i, name in enumerate(self.building_levels)}
        self._refuse_shared_items()
        self._name_of = dict(zip(self.items, self.names, strict=True))
        self._name_of |= {group.item: group.name for group in self.groups}
        _refuse_unknown("ties.show", inputs.show, [*self._name_of.values(), *self._name_of])
        self._picked = {name.casefold() for name in inputs.show}

    def _item(self, name: str, level: str) -> str:
        return f"{name} @ {level}" if self.several_levels else name

    def _gathered(self, names: Sequence[str]) -> list[Group]:
        """The rows that have the same name and level. A row with no name is left out."""
        rows: dict[tuple[str, str], list[int]] = {}
        for index, key in enumerate(zip(names, self.row_levels, strict=True)):
            if key[0]:
                rows.setdefault(key, []).append(index)
        return [Group(self._item(*key), *key, indices) for key, indices in rows.items()]

    def _refuse_shared_items(self) -> None:
        """Results are found by item, so a group may share a name only with its one column."""
        owners: dict[str, list[int]] = {}
        columns = ((item, [index], "column") for index, item in enumerate(self.items))
        groups = ((group.item, group.rows, "group") for group in self.groups)
        for item, rows, field in (*columns, *groups):
            if owners.setdefault(item, rows) != rows:
                message = f'Another column or group is called "{item}". Rename one of them.'
                raise refusal(f"ties.columns.{rows[0]}.{field}", message)

    def rows_named(self, key: str, names: Sequence[str]) -> list[int]:
        """The rows of the columns that the input `key` names, which must all be listed."""
        _refuse_unknown(key, names, [*self.names, *self.items])
        return self.rows_of(names)

    def rows_of(self, names: Sequence[str]) -> list[int]:
        """The rows of these columns: at every level, unless a name includes its level."""
        wanted = {name.casefold() for name in names}
        pairs = enumerate(zip(self.names, self.items, strict=True))
        return [i for i, (name, item) in pairs if {name.casefold(), item.casefold()} & wanted]

    def picked(self, calc: Calc) -> set[str]:
        """The members that `show` names. A name with no level picks its governing level."""
        picks = {}
        for index in np.argsort(calc.members.severity, kind="stable") if self._picked else ():
            item = calc.members.items[index]
            picks[item.casefold()] = picks[self._name_of[item].casefold()] = item
        return {picks[name] for name in self._picked & picks.keys()}


def those(calc: Calc, where: Iterable[bool]) -> str:
    """The names of some members of a calculation, for a sentence."""
    return listed([item for item, is_in in zip(calc.members.items, where, strict=True) if is_in])
