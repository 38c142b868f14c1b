"""Make in a job's schedules the changes that are drawn on its plan."""

from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import combinations, count
from typing import Any, cast

import numpy as np

from calcs.errors import Key
from calcs.inputs.fields import specs
from calcs.job import plan
from calcs.job.editing import rows_at, spec_of
from calcs.job.plan import COLUMNS, DOORS, OUTLINES, WALLS, Shape, readable_rows
from calcs.job.source import Source
from calcs.model import Wall
from calcs.model.junctions import SAME, connected, junctions
from calcs.units.table import unit

_OTHER_WAYS = ("direction", "length", "x", "y", "angle")  # of placing a wall than by its ends
_SHOWN = ("walls", "show")
Test = Callable[[dict[str, Any]], bool]


def _with_cells(source: Source, key: Key, row: int, cells: Mapping[str, Any]) -> Source:
    """A length is written to the millimetre, in the unit of its column."""
    fields = specs(spec_of(key).model)
    for name, value in cells.items():
        rows, text = rows_at(source, key), value or ""
        if isinstance(value, int | float):
            heading = rows.units().get(name, fields[name].unit)
            size = round(value, 3) / unit(heading or fields[name].unit).factor + 0.0
            text = f"{size:.7g}" if heading else f"{size:.7g} {fields[name].unit}"
        if text != (rows.cell(row, name) if name in rows.units() else ""):
            source = rows.with_cell(row, name, text)
    return source


def _rows_where(source: Source, key: Key, test: Test) -> list[int]:
    return [index for index, row in readable_rows(source, key) if test(row)]


def _added(source: Source, key: Key, cells: Mapping[str, Any]) -> Source:
    rows = rows_at(source, key)
    return _with_cells(rows.with_row(), key, len(rows), cells)


def _without(source: Source, key: Key, test: Test) -> Source:
    for row in reversed(_rows_where(source, key, test)):
        source = rows_at(source, key).without_row(row)
    return source


def _named(field: str, *names: str) -> Test:
    return lambda row: row.get(field) in names


def _is_door(wall: str, start: float) -> Test:
    return lambda row: row.get("wall") == wall and abs(row.get("start", -1) - start) < SAME / 2


def _with_wall(source: Source, wall: Shape) -> Source:
    """Only what has changed is written, so a thickness in inches stays as it was typed."""
    key, (start, end) = WALLS[wall["owner"]], wall["ends"]
    ends = dict(zip(("x1", "y1", "x2", "y2"), (*start, *end), strict=True))
    rest = {"thickness": wall["thickness"]}
    if wall["owner"] == "walls":
        rest |= {"group": wall["group"], "top_level": wall["top"]}
    for row, was in readable_rows(source, key):
        if was.get("wall") == wall["name"]:
            cells = {name: new for name, new in (ends | rest).items() if new != was.get(name, "")}
            if cells.keys() & ends.keys():
                cells |= dict.fromkeys(was.keys() & set(_OTHER_WAYS))
            return _with_cells(source, key, row, cells)
    return _added(source, key, {"wall": wall["name"], **ends, **rest})


def _with_doors(source: Source, doors: Sequence[Shape]) -> Source:
    """All are found before any is moved, as one may move to where another `was`."""
    found = [
        _rows_where(source, DOORS[door["owner"]], _is_door(door["wall"], door.get("was", -9)))
        for door in doors
    ]
    for door, rows in zip(doors, found, strict=True):
        key = DOORS[door["owner"]]
        cells = {name: door[name] for name in ("wall", "start", "width", "lintel_depth")}
        source = _with_cells(source, key, rows[0], cells) if rows else _added(source, key, cells)
    return source


def _with_column(source: Source, column: Shape) -> Source:
    key, place = COLUMNS[column["owner"]], dict(zip("xy", column["at"], strict=True))
    rows = [
        (i, row) for i, row in readable_rows(source, key) if row.get("column") == column["name"]
    ]
    sizes = (
        {} if column.get("round") else dict(zip(("size_x", "size_y"), column["sides"], strict=True))
    )
    for index, row in rows:
        for prefix in (prefix for prefix in ("", "plan_") if f"{prefix}x" in row):
            cells = {prefix + axis: at for axis, at in place.items()} | sizes
            new = {name: value for name, value in cells.items() if value != row.get(name)}
            source = _with_cells(source, key, index, new)
    return source if rows else _added(source, key, {"column": column["name"], **place, **sizes})


def _with_outline(source: Source, above: str, points: Sequence[Sequence[float]]) -> Source:
    """The rectangle of [building] grows to hold it, and stands for it if it is the same."""
    source = _without(source, OUTLINES, lambda row: row.get("above_level", "") == above)
    if not points:
        return source
    far = np.max(points, axis=0).round(3).tolist()
    box = {(0, 0), (far[0], 0), (far[0], far[1]), (0, far[1])}
    is_the_rectangle = not above and {(round(x, 3), round(y, 3)) for x, y in points} == box
    others = [row for _, row in readable_rows(source, OUTLINES)]
    for axis, length in zip("xy", far, strict=True):
        key = ("building", f"length_{axis}")
        entered = plan.value_at(source, key) or 0
        length = max(length, entered if above else 0, *(row.get(axis, 0) for row in others))
        if abs(length - entered) > SAME / 2 and length > 0:
            source = source.with_setting(key, f"{length:.7g} m")
    for x, y in () if is_the_rectangle and not others else points:
        source = _added(source, OUTLINES, {"above_level": above, "x": x, "y": y})
    return source


def _centre_line(wall: Shape) -> Wall:
    start, end = (complex(*point) for point in wall["ends"])
    return Wall(wall["name"], "", "", start, end, np.ones(1), cast(Any, None), 1)


def _meetings(walls: Sequence[Shape]) -> set[frozenset[str]]:
    """The pairs of walls whose centre lines meet, by name."""
    lines = list(map(_centre_line, walls))
    meeting = (junction.walls for junction in junctions(lines)) if lines else ()
    return {frozenset((a.name, b.name)) for each in meeting for a, b in combinations(each, 2)}


def _scheduled(source: Source) -> list[Shape]:
    return [wall for wall in plan.walls(source) if wall["owner"] == "walls"]


def _regrouped(before: Source, source: Source, drawn: Collection[str], joins: bool) -> Source:
    """Walls that have come to meet share a group, and a group that has come apart is split."""
    earlier, walls = _scheduled(before), _scheduled(source)
    met, meet = _meetings(earlier), _meetings(walls)
    group = {wall["name"]: wall["group"] for wall in walls}
    new = meet - met if joins else set()
    touched = {name for pair in (met - meet) | new for name in pair} | {*drawn}
    groups = {w["group"] for w in (*earlier, *walls) if w["name"] in touched} - {""}
    if not (new or met - meet):
        return source
    names = [name for name in group if name in touched or group[name] in groups]
    inside = (pair for pair in meet if len({group[name] for name in pair}) == 1)
    links = [[*pair] for pair in (*new, *(p for p in inside if group[min(p)] in groups))]
    in_use = {*group, *(each for name, each in group.items() if name not in names)}
    for part in sorted(connected(names, links), key=len, reverse=True):
        fresh = (f"G{number}" for number in count(1))
        own = [group[name] for name in part if group[name] and group[name] not in in_use]
        free = (name for name in fresh if name not in {*in_use, *group.values()})
        in_use.add(shared := (own or [next(free)])[0] if part[1:] else "")
        for wall in (wall for wall in walls if wall["name"] in part):
            source = _with_cells(source, WALLS["walls"], wall["row"], {"group": shared})
    return source


def _removed(source: Source, gone: Shape) -> Source:
    """A wall takes its doors and bars with it, and its name among those to show."""
    for wall in gone.get("walls", ()):
        if wall["name"] in (shown := plan.value_at(source, _SHOWN) or ()):
            source = source.with_setting(_SHOWN, [n for n in shown if n != wall["name"]] or None)
        for key in (WALLS[wall["owner"]], *DOORS.values(), ("walls", "bars")):
            source = _without(source, key, _named("wall", wall["name"]))
    for door in gone.get("doors", ()):
        source = _without(source, DOORS[door["owner"]], _is_door(door["wall"], door["start"]))
    for column in gone.get("columns", ()):
        source = _without(source, COLUMNS[column["owner"]], _named("column", column["name"]))
    return source


def drawn(change: Shape, before: Source) -> Source:
    """`change` may have `walls`, `doors`, `columns`, an `outline`, and those to `remove`.

    Each is shaped as `plan` gives it. One that the job lacks is added.
    """
    source = _removed(before, change.get("remove", {}))
    for wall in change.get("walls", ()):
        source = _with_wall(source, wall)
    source = _with_doors(source, change.get("doors", ()))
    for column in change.get("columns", ()):
        source = _with_column(source, column)
    if outline := change.get("outline"):
        source = _with_outline(source, outline["above"], outline["points"])
    if "walls" in change or "walls" in change.get("remove", {}):
        names = [wall["name"] for wall in change.get("walls", ()) if wall["owner"] == "walls"]
        source = _regrouped(before, source, names, change.get("joins", True))
    return source
