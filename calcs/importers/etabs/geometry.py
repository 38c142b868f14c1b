"""The points and levels of an ETABS model."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcs.importers.etabs.tables import Record, Tables, title_of
from calcs.importers.found import Notes, counted, to_mm
from calcs.job.files import file_error
from calcs.model.building import MOST_STOREYS

SAME_LEVEL = 0.02


class Point(NamedTuple):
    place: complex
    z: float


@dataclass(frozen=True)
class Levels:
    names: list[str]  # from the lowest up; ETABS names a storey after the level at its head
    z: list[float]  # of the base and then of each level, as in the file

    @property
    def elevations(self) -> dict[str, float]:
        return {name: to_mm(z - self.z[0]) for name, z in zip(self.names, self.z[1:], strict=True)}


class Points:
    def __init__(self, tables: Tables) -> None:
        self.named = {
            row.text("UniqueName"): Point(row.place(), row.length("Z")) for row in tables["points"]
        }

    def of(self, row: Record) -> list[Point]:
        """The corners of an area, or the ends of a frame. None, if any of them is not listed."""
        names = [name for end in "1234IJ" if (name := row.get(f"UniquePt{end}"))]
        return [self.named[n] for n in names] if all(n in self.named for n in names) else []


def _heights(tables: Tables, points: Points) -> Iterator[tuple[str, float]]:
    """Heights that lie in each storey. What is built in it is surer than a point's own label."""
    for row in tables["piers"]:
        if row.get("CG Top Z"):
            yield from ((row.text("Story"), row.length(f"CG {end} Z")) for end in ("Bottom", "Top"))
    for row in (*tables["walls"], *tables["columns"], *tables["floors"]):
        if row.get("Story"):
            yield from ((row.get("Story"), point.z) for point in points.of(row))


def _measured(tables: Tables, points: Points) -> tuple[dict[str, float], float]:
    """The highest point of each storey, and the lowest of all."""
    built = sorted(_heights(tables, points), key=lambda pair: pair[1])
    labelled = ((row.get("Story"), row.length("Z")) for row in tables["points"])
    marked = sorted(labelled, key=lambda pair: pair[1])
    base = min((z for _, z in (*built, *marked)), default=0.0)
    tops = dict(marked) | dict(built)
    return {name: z for name, z in tops.items() if name and z > base + SAME_LEVEL}, base


def _defined(tables: Tables, tops: dict[str, float], lowest: float) -> Levels:
    rows = tables["storeys"][::-1]  # the top storey is first
    if len({row.get("Tower") for row in rows}) > 1:
        raise rows[0].error("The model has several towers. Export one tower by itself.")
    if all(row.get("Elevation") for row in rows):
        rows.sort(key=lambda row: row.length("Elevation"))
    rows = [row for row in rows if row.get("Height") and row.length("Height") > 0]
    names = [row.text("Name", "Story") for row in rows]
    above = [0.0, *accumulate(row.length("Height") for row in rows)]
    offsets = [tops[name] - z for name, z in zip(names, above[1:], strict=True) if name in tops]
    base = max(offsets, default=lowest)
    if tables["base"]:
        base = tables["base"][0].length("BSElev", "Base Story Elevation", "Elevation")
    agree = [abs(offset - base) <= SAME_LEVEL for offset in offsets]
    if 2 * sum(agree) < len(agree):
        raise rows[0].error(
            "The storeys' heights do not agree with the walls and columns. Export all the tables "
            "again from one model, and keep the top storey first."
        )
    return Levels(names, [base + z for z in above])


def read_levels(name: str, tables: Tables, points: Points, notes: Notes) -> Levels:
    tops, lowest = _measured(tables, points)
    if tables["storeys"]:
        levels, source = _defined(tables, tops, lowest), title_of("storeys")
    else:
        names = sorted(tops, key=tops.__getitem__)
        levels, source = Levels(names, [lowest, *sorted(tops.values())]), "the heights of its parts"
        if names:
            sentence = f"The file has no {title_of('storeys')}, so a storey that its other tables "
            notes.say("doubts", sentence + "do not list is missing. Confirm the levels.")
    count = len(levels.names)
    is_rising = all(high - low > SAME_LEVEL for low, high in pairwise(levels.z))
    if count > MOST_STOREYS or not is_rising or len({n.casefold() for n in levels.names}) < count:
        message = f"Its levels must be {MOST_STOREYS} or fewer, each with its own name and height. "
        raise file_error(name, message + "Export one tower, with " + title_of("storeys") + ".")
    if count:
        notes.say(
            "taken",
            f"The import has {counted(count, 'level')} from {source}, up to "
            f"{levels.z[-1] - levels.z[0]:.3f} m above the base. The base is at "
            f"z = {levels.z[0]:z.3f} m in the file.",
        )
    return levels
