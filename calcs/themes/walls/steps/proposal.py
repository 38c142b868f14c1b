"""Bars to provide, by bands of levels. Entered bars are kept wherever they are enough."""

import csv
import io
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from calcs.codes.bar_choices import Choices
from calcs.inputs.fields import column_name
from calcs.model import Building
from calcs.model.steel import STEEL
from calcs.themes.walls.inputs.rows import Band
from calcs.units.display import amount
from calcs.units.kinds import Array

STOREYS_IN_A_BAND = 3
_ROUNDING = 1.5e-6
Owner = tuple[str, int | None]
"""A wall, and the number of its opening for a lintel."""


def _in_its_band(values: Array) -> Array:
    """The greatest of each band of storeys, in each of them."""
    storeys = np.arange(len(values))
    return np.maximum.reduceat(values, storeys[::STOREYS_IN_A_BAND])[storeys // STOREYS_IN_A_BAND]


class Proposed:
    """One kind of steel. Arrays are [storey, wall or opening], and NaN where there is none."""

    def __init__(
        self,
        kind: str,
        required: Array,
        entered: Array,
        choices: Choices,
        most: Array | float = np.inf,
        widest: Array | float = np.inf,
    ) -> None:
        self.kind, self.required, self.entered, self.choices = kind, required, entered, choices
        self._widest = widest
        is_needed = (required > 0) | (bool(choices.areas[0]) & ~np.isnan(required))
        is_short = is_needed & ~(entered >= required * (1 - 1e-9))
        # Storeys that no steel will save must not spoil the rest of their band.
        wanted = _in_its_band(np.where(np.isfinite(required), required, 0.0))
        self.chosen = choices.lightest(wanted, widest)
        areas = np.append(choices.areas, np.nan)[self.chosen]
        will_do = (areas <= most) & np.isfinite(required)
        self.is_hopeless = is_short & ~will_do
        self.is_new = _in_its_band(is_short) & will_do & ~(entered >= areas)
        self.provided: Array = np.where(self.is_new, areas, entered)

    @cached_property
    def state(self) -> Array:
        """It changes wherever the schedule needs a new row."""
        return np.where(self.is_hopeless, -2, np.nan_to_num(self.provided, nan=-1) + self.is_new)

    def words(self, storey: int, owner: int) -> str:
        at = storey, owner
        if self.is_hopeless[at]:
            return "none will do"
        if self.is_new[at]:
            return f"{self.choices.words[self.chosen[at]]}, proposed"
        if not self.entered[at] > 0:
            return "none"
        if self._usual[at] >= 0:
            return str(self.choices.words[self._usual[at]])
        return amount(self.entered[at], STEEL[self.kind].unit, 0)

    @cached_property
    def _usual(self) -> Array:
        """The choice whose area was entered, but for rounding; or -1."""
        nearest = self.choices.lightest(self.entered - _ROUNDING, self._widest)
        is_it = np.append(self.choices.areas, np.inf)[nearest] <= self.entered + _ROUNDING
        return np.where(is_it, nearest, -1)

    def changes(self, owner: int) -> Iterator[tuple[int, float]]:
        """Each storey in which the steel to provide is not that of the one below."""
        steel = np.where(np.isnan(self.required[:, owner]), np.nan, self.provided[:, owner])
        if not self.choices.areas[0]:
            steel = np.where(np.isnan(self.required[:, owner]), np.nan, np.nan_to_num(steel))
        starts = np.flatnonzero(~np.isnan(steel) & (np.diff(steel, prepend=np.nan) != 0))
        return zip(starts.tolist(), steel[starts].tolist(), strict=True)


def as_pasted(
    rows: Sequence[Band], building: Building, *parts: tuple[Sequence[Owner], Sequence[Proposed]]
) -> str:
    """The whole bars schedule, as if copied from Excel: its `rows`, with the proposal in them."""
    levels = building.names
    table: dict[Owner, dict[str, dict[str, Any]]] = {}
    for row in rows:
        level = "" if building.is_base(row.above_level) else str(row.above_level)
        given = {kind: getattr(row, kind) for kind in STEEL if getattr(row, kind) is not None}
        table.setdefault((row.wall, row.opening), {}).setdefault(level, {}).update(given)
    for owners, kinds in parts:
        for each in kinds:
            for index in np.flatnonzero(each.is_new.any(axis=0)).tolist():
                bands = table.setdefault(owners[index], {})
                for band in bands.values():
                    band.pop(each.kind, None)
                for storey, steel in each.changes(index):
                    bands.setdefault(levels[storey - 1] if storey else "", {})[each.kind] = steel
    order = {level.casefold(): place for place, level in enumerate(["", *levels])}
    headings = [f"{column_name(kind)} [{steel.unit}]" for kind, steel in STEEL.items()]
    lines = [["wall", "opening", "above level", *headings]]
    for (wall, opening), bands in table.items():
        for level in sorted(bands, key=lambda level: order.get(level.casefold(), 0)):
            sizes = (f"{bands[level][k] * 1e6:.10g}" if k in bands[level] else "" for k in STEEL)
            lines += [[wall, str(opening or ""), level, *sizes]] * bool(bands[level])
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue()
