"""Merge a notebook's edits with what has been saved elsewhere since it read the job.

Edits to different keys, cells or rows all stand. Where both changed one value, the edit is held
back as a clash, for the engineer to choose.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from calcs.errors import Key
from calcs.inputs.fields import column_name
from calcs.inputs.values import Refused
from calcs.job.editing import as_text, spec_of
from calcs.job.files import locked
from calcs.job.matching import Record, matched
from calcs.job.names import SETTINGS
from calcs.job.schedules import Schedule
from calcs.job.schedules.filling import with_record
from calcs.job.schedules.grid import cell_at
from calcs.job.source import Source, read_source
from calcs.units.parse import parse_quantity, split_quantity
from calcs.units.table import UnitError, unit


@dataclass(frozen=True)
class Clash:
    place: str
    ours: str
    theirs: str

    def __str__(self) -> str:
        return f"{self.place}: you entered {self.ours}, but {self.theirs} was saved elsewhere."


def _words(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"the row {', '.join(map(as_text, value.values()))}"
    return f'"{as_text(value)}"' if value is not None else "nothing"


def _meaning(value: Any) -> Any:
    """Excel may save 6.0 as 6, and a column may change its unit, with no change to the job."""
    with suppress(UnitError):
        if isinstance(value, str):
            unit_text = split_quantity(value)[1]
            return parse_quantity(value, unit_text), unit(unit_text).dimension
    return value


@dataclass
class _Merge:
    """With `only`, our value stands at those places, and nothing else is changed."""

    only: Collection[str] | None = None
    clashes: list[Clash] = field(default_factory=list)

    def takes_ours(self, place: str, base: Any, ours: Any, theirs: Any) -> bool:
        if _meaning(ours) in (_meaning(base), _meaning(theirs)):
            return False
        if self.only is not None:
            return place in self.only
        if _meaning(theirs) != _meaning(base):
            self.clashes.append(Clash(place, _words(ours), _words(theirs)))
            return False
        return True

    def changed_cells(self, place: str, base: Record, ours: Record, theirs: Record) -> Record:
        """None clears a cell."""
        return {
            key: ours.get(key)
            for key in {**base, **ours}
            if ours.get(key) != base.get(key)
            and self.takes_ours(
                f"{place}, {column_name(key)}", base.get(key), ours.get(key), theirs.get(key)
            )
        }

    def rows(
        self, place: str, names: Sequence[str], *versions: Sequence[Record]
    ) -> tuple[dict[int, Record | None], list[Record]]:
        """What to change in their rows, where None removes one, and the rows to add."""
        base, ours, theirs = versions
        in_ours, in_theirs = matched(base, ours, names), matched(base, theirs, names)
        changes: dict[int, Record | None] = {}
        added: list[Record] = []
        for row, mine, other in zip(base, in_ours, in_theirs, strict=True):
            at = f"{place}, {row.get(names[0], '') if names else f'row {max(mine, other) + 1}'}"
            if mine >= 0 and other >= 0:
                changes[other] = self.changed_cells(at, row, ours[mine], theirs[other])
            elif mine >= 0 and self.takes_ours(at, row, ours[mine], None):
                added.append(ours[mine])
            elif other >= 0 and self.takes_ours(at, row, None, theirs[other]):
                changes[other] = None
        their_new = sorted(set(range(len(theirs))) - set(in_theirs))
        our_new = [ours[at] for at in sorted(set(range(len(ours))) - set(in_ours))]
        for row in our_new:
            twins = (
                at
                for at in their_new
                if row and all(theirs[at].get(part) == row.get(part) for part in names or row)
            )
            if (twin := next(twins, None)) is None:
                added += [row] * (self.only is None)
            else:
                changes[twin] = self.changed_cells(place, {}, row, theirs[twin])
        return changes, added

    def settings(self, key: Key, base: Any, ours: Any, theirs: Any) -> Iterator[tuple[Key, Any]]:
        """The keys to set in their job.toml."""
        if ours == base:
            return
        place = f"{SETTINGS}, {'.'.join(map(str, key))}"
        versions = base, ours, theirs
        # A group of inputs goes with its last value, but a section is taken out on purpose.
        is_whole = len(key) == 1 and (ours is None or theirs is None)
        if not is_whole and all(isinstance(part, dict | None) for part in versions):
            for name in {**(base or {}), **(ours or {})}:
                yield from self.settings((*key, name), *((v or {}).get(name) for v in versions))
        elif theirs != base and all(map(_are_rows, versions)):
            changes, added = self.rows(place, _names_in(key), *(rows or [] for rows in versions))
            kept = (
                {name: value for name, value in {**row, **cells}.items() if value is not None}
                for at, row in enumerate(theirs or [])
                if (cells := changes.get(at, {})) is not None
            )
            yield key, [*kept, *added] or None
        elif self.takes_ours(place, base, ours, theirs):
            yield key, ours

    def schedule(self, base: Schedule, ours: Schedule, theirs: Schedule) -> Schedule:
        names, versions = ours.spec.model.identity, map(_records, (base, ours, theirs))
        changes, added = self.rows(theirs.file, names, *versions)
        merged = theirs.with_rows(len(added))
        for row, cells in (*changes.items(), *enumerate(added, len(theirs))):
            merged = with_record(merged, row, cells) if cells else merged
        for row in sorted((row for row, cells in changes.items() if cells is None), reverse=True):
            merged = merged.without_rows(range(row, row + 1))
        return merged


def _are_rows(value: Any) -> bool:
    return isinstance(value, list | None) and all(isinstance(row, dict) for row in value or ())


def _names_in(key: Key) -> Sequence[str]:
    names: Sequence[str] = spec_of(key).model.identity
    return names


def _records(schedule: Schedule) -> list[Record]:
    """With what cannot be read as it was typed, and with the user's own columns."""
    return [
        {
            **{n: schedule.cell(row, n) if isinstance(c, Refused) else c for n, c in cells.items()},
            **{
                heading: cell
                for position, heading in schedule.headings.extras.items()
                if (cell := cell_at(schedule.grid.rows[schedule.lines[row]], position))
            },
        }
        for row, cells in enumerate(schedule.records)
    ]


def _merged(ours: Source, now: Source, merge: _Merge) -> Source:
    base, is_usual = Source(ours.folder, ours.saved), merge.only is None
    if is_usual and now.saved[SETTINGS] == ours.saved[SETTINGS]:
        now = replace(now, edited_settings=ours.edited_settings)
    elif ours.edited_settings is not None:
        for key, value in list(merge.settings((), base.settings, ours.settings, now.settings)):
            now = now.with_setting(key, value)
    for name, schedule in ours.edited_schedules.items():
        if not is_usual or now.files_of(name) != ours.files_of(name):
            before, theirs = (each.schedule_or_blank(schedule.spec) for each in (base, now))
            schedule = merge.schedule(before, schedule, theirs)
        now = now.with_schedule(schedule)
    return now


def merged(ours: Source) -> tuple[Source, list[Clash]]:
    """The files as they are now, with our edits in them."""
    merge = _Merge()
    return _merged(ours, read_source(ours.folder), merge), merge.clashes


def insisted(ours: Source, clashes: Sequence[Clash], now: Source) -> Source:
    """The job `now`, with the values of `ours` that were held back."""
    return _merged(ours, now, _Merge({clash.place for clash in clashes}))


def reverted(before: Source, after: Source) -> Source:
    """The edit that would undo another. Merged with the files, it leaves later changes alone."""
    was = Source(after.folder, before.files())
    schedules = {
        name: was.schedule_or_blank(schedule.spec)
        for name, schedule in after.edited_schedules.items()
    }
    return Source(after.folder, after.files(), before.settings_text, schedules)


def saved(ours: Source) -> tuple[Source, list[Clash]]:
    """Merge and write, while no other notebook can."""
    with locked(ours.folder):
        now, clashes = merged(ours)
        return now.save(), clashes
