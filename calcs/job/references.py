"""Keep the rest of a job in step with an edit: names that change, and doors that change places."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any

from calcs.errors import InputError, Key
from calcs.inputs.fields import specs
from calcs.job.editing import rows_at, spec_of
from calcs.job.matching import matched
from calcs.job.plan import DOORS, LEVELS, WALLS, readable_rows, value_at
from calcs.job.source import Source
from calcs.job.validation import section_model
from calcs.model.steel import LINTEL_STEEL

_BARS: Key = ("walls", "bars")
_STOREYS: tuple[Key, Key] = ("building", "storeys"), ("building", "storey_height")
_SHOWN: tuple[Key, ...] = (("walls", "show"), ("core", "show"))


@cache
def _lists() -> list[Key]:
    """Every list of rows that may name a wall or a level."""
    sections = {name: specs(section_model(name)) for name in ("building", "walls", "core", "ties")}
    return [(s, n) for s, fields in sections.items() for n in fields if fields[n].kind == "rows"]


def _is_edited(source: Source, key: Key) -> bool:
    schedule = spec_of(key).schedule
    return schedule in source.edited_schedules if schedule else source.edited_settings is not None


def _renames(before: Source, after: Source, key: Key) -> dict[str, str]:
    if not _is_edited(after, key):
        return {}
    (field,) = spec_of(key).model.identity
    old, new = ([row.get(field) for row in rows_at(s, key).records()] for s in (before, after))
    changed = [(a, b) for a, b in zip(old, new, strict=False) if a != b]
    # Only one name, typed over: more at once is another schedule.
    if len(old) != len(new) or len(changed) != 1 or not all(isinstance(n, str) for n in changed[0]):
        return {}
    was, now = changed[0]
    return {} if was in new or now in old else {str(was): str(now)}


def _renamed(source: Source, names: Mapping[str, str], noun: str) -> Source:
    """In each field that is called wall, walls or some level."""
    own = WALLS.values() if noun == "wall" else [LEVELS]
    for key in (key for key in _lists() if names and key not in own):
        for row, cells in list(readable_rows(source, key)):
            for field in (name for name in cells if name.removesuffix("s").endswith(noun)):
                old = cells[field] if isinstance(cells[field], tuple) else (cells[field],)
                if names.keys() & set(old):
                    text = ", ".join(names.get(each, each) for each in old)
                    source = rows_at(source, key).with_cell(row, field, text)
    return source


def _with_walls_renamed(source: Source, names: Mapping[str, str]) -> Source:
    for key in _SHOWN if names else ():
        if names.keys() & set(shown := value_at(source, key) or ()):
            source = source.with_setting(key, [names.get(name, name) for name in shown])
    return _renamed(source, names, "wall")


def _new_numbers(before: Source, after: Source) -> Iterator[tuple[tuple[str, int], int | None]]:
    """For each door by its wall and its number from the start, its number now."""
    old, new = (
        [cells for key in DOORS.values() for _, cells in readable_rows(source, key)]
        for source in (before, after)
    )

    def number(doors: list[dict[str, Any]], index: int) -> int:
        wall = doors[index].get("wall")
        own = [at for at, door in enumerate(doors) if door.get("wall") == wall]
        # One whose start is being typed stays last, and so moves no other.
        return sorted(own, key=lambda at: doors[at].get("start", 1e9)).index(index) + 1

    places = range(len(old)) if len(old) == len(new) else matched(old, new, ())
    for index, at in enumerate(places):
        is_kept = at >= 0 and new[at].get("wall") == old[index].get("wall")
        if "wall" in old[index] and (at < 0 or is_kept):
            yield (old[index]["wall"], number(old, index)), number(new, at) if is_kept else None


def _with_bars_following(before: Source, after: Source) -> Source:
    """The bars of a lintel name its door by a number, which another door can change."""
    if not (after.files_of("bars") and any(_is_edited(after, key) for key in DOORS.values())):
        return after
    numbers = dict(_new_numbers(before, after))
    pierced = {
        cells.get("wall") for key in DOORS.values() for _, cells in readable_rows(after, key)
    }
    for row, cells in reversed(list(readable_rows(after, _BARS))):
        door = str(cells.get("wall")), cells.get("opening", 0)
        if (now := numbers.get(door, door[1])) is None:
            after = rows_at(after, _BARS).without_row(row)
        elif now != door[1]:
            after = rows_at(after, _BARS).with_cell(row, "opening", str(now))
        elif (door[0], 1) in numbers and door[0] not in pierced:
            for kind in cells.keys() & LINTEL_STEEL.keys():
                after = rows_at(after, _BARS).with_cell(row, kind, "")
    return after


def _with_levels_listed(before: Source, after: Source) -> Source:
    """The first row of the levels takes over from equal storeys. An empty one starts as them."""
    if not _is_edited(after, LEVELS) or len(rows_at(before, LEVELS)):
        return after
    count, height = (value_at(after, key) for key in _STOREYS)
    if list(rows_at(after, LEVELS).records()) == [{}] and count and height:
        for row in range(count):
            after = rows_at(after, LEVELS).with_row() if row else after
            after = rows_at(after, LEVELS).with_cell(row, "level", str(row + 1))
            after = rows_at(after, LEVELS).with_cell(row, "elevation", f"{height * (row + 1):.7g}")
    for key in _STOREYS if len(rows_at(after, LEVELS)) else ():
        after = after.with_setting(key, None)
    return after


def kept_in_step(before: Source, after: Source) -> Source:
    """Where a file cannot be read, its own fault comes first, and nothing follows."""
    with suppress(InputError):
        after = _with_bars_following(before, _with_levels_listed(before, after))
        for key in WALLS.values():
            if names := _renames(before, after, key):
                # The other schedule may have a wall of the old name, whose doors are its own.
                rows = (row for each in WALLS.values() for row in rows_at(after, each).records())
                if not any(row.get("wall") in names for row in rows):
                    after = _with_walls_renamed(after, names)
        after = _renamed(after, _renames(before, after, LEVELS), "level")
    return after
