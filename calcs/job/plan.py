"""The plan as it is entered, whether or not the job is complete. Lengths are in metres."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from calcs.errors import InputError, Key
from calcs.inputs.fields import specs
from calcs.inputs.values import parse_value
from calcs.job.editing import rows_at, spec_of
from calcs.job.source import Source
from calcs.themes.walls.inputs.rows import Wall

WALLS: dict[str, Key] = {"walls": ("walls", "walls"), "core": ("core", "walls")}
DOORS: dict[str, Key] = {"walls": ("walls", "openings"), "core": ("core", "doors")}
COLUMNS: dict[str, Key] = {"ties": ("ties", "columns"), "core": ("core", "columns")}
OUTLINES, LEVELS = ("building", "outlines"), ("building", "levels")
Shape = dict[str, Any]


def value_at(source: Source, key: Key) -> Any:
    """None where it is blank, or cannot be read."""
    with suppress(ValueError, InputError):
        if (entered := source.setting(key)) is not None:
            return parse_value(spec_of(key), entered)
    return None


def readable_rows(source: Source, key: Key) -> Iterator[tuple[int, dict[str, Any]]]:
    """Each row with the cells that can be read, so that a fault in one hides no other."""
    fields = specs(spec_of(key).model)
    with suppress(InputError):
        for index, record in enumerate(rows_at(source, key).records()):
            cells = {}
            for name in record.keys() & fields.keys():
                with suppress(ValueError):
                    cells[name] = parse_value(fields[name], record[name])
            yield index, cells


def level_names(source: Source) -> list[str]:
    """From the lowest floor up."""
    rows = (row for _, row in readable_rows(source, LEVELS) if row.get("elevation", 0) > 0)
    listed = [row.get("level", "") for row in sorted(rows, key=lambda row: row["elevation"])]
    return listed or [str(n + 1) for n in range(value_at(source, ("building", "storeys")) or 0)]


def _ends(row: dict[str, Any]) -> tuple[complex, complex] | None:
    has_ends = row.keys() >= {"x1", "y1", "x2", "y2"}
    has_centre = row.keys() >= {"x", "y", "length"} and row.keys() & {"direction", "angle"}
    if not (has_ends or has_centre) or (not has_ends and "x1" in row):
        return None
    place = {name: row.get(name) for name in ("x1", "y1", "x2", "y2", "x", "y")}
    way = {name: row.get(name) for name in ("length", "direction", "angle")}
    start, end = Wall.model_construct(**place, **way).ends
    return (start, end) if start != end else None


def walls(source: Source) -> Iterator[Shape]:
    """Those that have a name and a place."""
    for owner, key in WALLS.items():
        for index, row in readable_rows(source, key):
            if "wall" in row and (ends := _ends(row)):
                yield {
                    "owner": owner,
                    "row": index,
                    "name": row["wall"],
                    "ends": [[round(end.real, 6), round(end.imag, 6)] for end in ends],
                    "thickness": row.get("thickness"),
                    "group": row.get("group", "") if owner == "walls" else "core.csv",
                    "base": row.get("base_level", ""),
                    "top": row.get("top_level", ""),
                }


def doors(source: Source) -> Iterator[Shape]:
    for owner, key in DOORS.items():
        for index, row in readable_rows(source, key):
            if row.keys() >= {"wall", "start", "width"}:
                sizes = {name: row.get(name) for name in ("wall", "start", "width", "lintel_depth")}
                levels = {"from": row.get("from_level", ""), "to": row.get("to_level", "")}
                yield {"owner": owner, "row": index, **sizes, **levels}


def columns(source: Source) -> Iterator[Shape]:
    """One for each name, though it may have a row for each level."""
    for owner, key in COLUMNS.items():
        found: dict[str, Shape] = {}
        for _, row in readable_rows(source, key):
            x, y = (row.get(axis, row.get(f"plan_{axis}")) for axis in "xy")
            if "column" in row and x is not None and y is not None:
                sides = [row.get(f"size_{axis}", row.get("diameter")) for axis in "xy"]
                shape = {"owner": owner, "name": row["column"], "at": [x, y], "sides": sides}
                found.setdefault(row["column"], {**shape, "round": "diameter" in row})
        yield from found.values()


def plan(source: Source) -> Shape:
    outlines: dict[str, list[list[float]]] = {}
    for _, row in readable_rows(source, OUTLINES):
        if row.keys() >= {"x", "y"}:
            outlines.setdefault(row.get("above_level", ""), []).append([row["x"], row["y"]])
    placed = list(walls(source))
    listed = sum(1 for key in WALLS.values() for _ in readable_rows(source, key))
    return {
        "size": [value_at(source, ("building", f"length_{axis}")) for axis in "xy"],
        "levels": level_names(source),
        "outlines": [{"above": above, "points": points} for above, points in outlines.items()],
        "walls": placed,
        "unplaced": listed - len(placed),
        "doors": list(doors(source)),
        "columns": list(columns(source)),
    }
