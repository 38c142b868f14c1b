"""Read the columns for the take-down: those of columns.csv, and any others of core_columns.csv."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from calcs.errors import refusal
from calcs.job.validation import Job
from calcs.loads.inputs import Loading
from calcs.loads.takedown import Takedown
from calcs.model import Building, Wall
from calcs.model.columns import PlanColumn
from calcs.model.materials import Materials
from calcs.model.members import Flags
from calcs.sheet.text import listed
from calcs.themes.core.inputs.rows import CoreColumn
from calcs.themes.ties.inputs.rows import ColumnRow
from calcs.units.kinds import Array
from calcs.units.si import m

SAME_PLACE = 0.1 * m
_OFF_THE_EDGE = 1 * m  # a column may stand just outside the floor that it carries
_SET_BACK = 0.3 * m  # a floor that is this much further from it than the nearest is not on it


@dataclass
class Listed:
    """The rows of one column of columns.csv, each with its index there."""

    name: str
    rows: list[tuple[int, ColumnRow]] = field(default_factory=list)

    def first(self, name: str) -> Any:
        """A value that needs only one of the rows."""
        values = (getattr(row, name) for _, row in self.rows)
        return next((value for value in values if value is not None), None)

    def key(self, name: str) -> str:
        index, row = next((p for p in self.rows if getattr(p[1], name) is not None), self.rows[0])
        return f"ties.columns.{index}.{row.place_key if name == 'place' else name}"

    def by_storey(self, building: Building) -> dict[int, ColumnRow]:
        """A row with no level is the lowest. One of a level that is not known is left out."""
        found = (
            (building.storey_under(row.level) if row.level else 0, row) for _, row in self.rows
        )
        return {storey: row for storey, row in found if storey is not None}


def listed_columns(job: Job) -> list[Listed]:
    found: dict[str, Listed] = {}
    for index, row in enumerate(job.columns):
        found.setdefault(row.column.casefold(), Listed(row.column)).rows.append((index, row))
    return list(found.values())


def _area(row: ColumnRow | CoreColumn | None) -> float:
    if row and row.diameter:
        return math.pi / 4 * row.diameter**2
    return row.size_x * row.size_y if row and row.size_x and row.size_y else math.nan


class _Entry:
    """One column, as the rows of either schedule give it."""

    def __init__(self, name: str, key: str, place: complex, storeys: int) -> None:
        self.name, self.key, self.place = name, key, place
        self.top: int | None = None  # the number of its storeys, as entered
        self.A_c, self.dead, self.imposed = np.full((3, storeys), np.nan)
        self.rows: dict[int, ColumnRow] = {}

    def take(self, column: Listed, building: Building) -> None:
        self.rows = column.by_storey(building)
        for storey, row in sorted(self.rows.items()):
            self.dead[storey], self.imposed[storey] = row.G, row.Q
            # A size holds up to the next one, and the lowest holds down to the base.
            if not math.isnan(area := _area(row)):
                self.A_c[0 if np.isnan(self.A_c[0]) else storey :] = area
        if level := column.first("top_level"):
            self.top = building.storeys_below(level, column.key("top_level"))

    def fill(self, row: CoreColumn) -> None:
        """What columns.csv leaves blank."""
        self.A_c[np.isnan(self.A_c)] = _area(row)
        for values, entered in zip((self.dead, self.imposed), row.entered_loads, strict=True):
            if entered is not None and np.isnan(values[0]):
                values[0] = entered


def _refuse_unfindable(column: Listed, building: Building) -> None:
    """A load that is left blank needs a place and a level."""
    for index, row in column.rows:
        if None in (row.dead, row.live) and row.level:
            building.storeys_below(row.level, f"ties.columns.{index}.level")


def _entries(job: Job, building: Building, doubts: list[str]) -> list[_Entry]:
    core: Sequence[CoreColumn] = getattr(job.sections.get("core"), "columns", ())
    places = {row.column.casefold(): complex(row.x, row.y) for row in core}
    found, unplaced, storeys = dict[str, _Entry](), [], len(building.z)
    for column in listed_columns(job):
        _refuse_unfindable(column, building)
        place = column.first("place")
        place = places.get(column.name.casefold()) if place is None else place
        if place is not None:
            entry = _Entry(column.name, column.key("place"), place, storeys)
            entry.take(column, building)
            found[column.name.casefold()] = entry
        elif any(None in (row.dead, row.live) for _, row in column.rows):
            message = "This is missing. Give x and y for the take-down, or else dead and live."
            raise refusal(column.key("place"), message)
        else:
            unplaced.append(column.name)
    for index, row in enumerate(core):
        place, key = complex(row.x, row.y), f"core.columns.{index}.x"
        same = next((e for e in found.values() if abs(e.place - place) <= SAME_PLACE), None)
        if same is None and row.column.casefold() in found:
            message = f'columns.csv has "{row.column}" at another place. Correct or rename one.'
            raise refusal(key, message)
        same = same or found.setdefault(
            row.column.casefold(), _Entry(row.column, key, place, storeys)
        )
        same.fill(row)
    if unplaced:
        doubts.append(
            f"The take-down lacks {listed(unplaced)}, with no x and y. Their floor goes to other "
            "supports, which overstates the weight that holds a wall down. Give their places."
        )
    return list(found.values())


def _refuse_twins(entries: list[_Entry], places: Array) -> None:
    for index, entry in enumerate(entries):
        for other in np.flatnonzero(abs(places[:index] - entry.place) <= SAME_PLACE):
            raise refusal(
                entry.key,
                f'Columns "{entries[other].name}" and "{entry.name}" are at one place. Move one '
                "or, if they are lengths of one column, give them one name.",
            )


def _carried(entry: _Entry, gaps: Array, building: Building) -> Flags:
    """The floors that reach a column. `gaps` is how far it lies outside each."""
    nearest = gaps[: entry.top].min()
    if nearest > _OFF_THE_EDGE:
        message = (
            f'Column "{entry.name}" lies outside every floor. Correct its place, or the outline.'
        )
        raise refusal(entry.key, message)
    carries: Flags = (gaps <= nearest + _SET_BACK) & (
        np.arange(len(gaps)) < (entry.top or len(gaps))
    )
    if (highest := max(entry.rows, default=0)) > np.flatnonzero(carries)[-1]:
        raise refusal(
            entry.key,
            f'Column "{entry.name}" has a row for level {building.names[highest]}, but stops '
            "below it. Correct its place, its top level or the outline, or remove that row.",
        )
    return carries


def _doubts(job: Job, entries: list[_Entry], columns: list[PlanColumn]) -> Iterator[str]:
    levels = sorted({storey for entry in entries for storey in entry.rows})
    if short := [
        column.name
        for entry, column in zip(entries, columns, strict=True)
        if any(row.level for row in entry.rows.values())
        and entry.top is None
        and column.stands[[storey for storey in levels if storey > max(entry.rows)]].any()
    ]:
        yield (
            f"The rows of {listed(short)} end below those of other columns, but the take-down has "
            "them under the floors above too. If they stop, give their top level."
        )
    places = {entry.name: entry.place for entry in entries}
    moved, lost = dict[str, None](), dict[str, None]()
    for column in (each for each in listed_columns(job) if each.name in places):
        for _, row in column.rows:
            if row.place is not None and abs(row.place - places[column.name]) > SAME_PLACE:
                moved[column.name] = None
            if job.building and row.level and job.building.storey_under(row.level) is None:
                lost[row.level] = None
    if moved:
        yield f"The place of {listed([*moved])} changes with level. The take-down uses the first."
    if lost:
        yield f"The take-down does not use the columns' rows of {listed([*lost])}: no such floor."


def read_takedown(
    job: Job, building: Building, loading: Loading, walls: Sequence[Wall], gamma_conc: float
) -> Takedown | None:
    """None where nothing is placed that could carry a floor."""
    doubts: list[str] = []
    entries = _entries(job, building, doubts)
    if not (walls or entries):
        return None
    places = np.array([entry.place for entry in entries], dtype=complex)
    _refuse_twins(entries, places)
    outside = {floor: floor.distance_outside(places) for floor in set(building.floors)}
    gaps = np.transpose([outside[floor] for floor in building.floors])
    columns = [
        PlanColumn(e.name, e.place, _carried(e, gap, building), e.A_c, e.dead, e.imposed)
        for e, gap in zip(entries, gaps, strict=True)
    ]
    doubts += _doubts(job, entries, columns)
    takedown = Takedown(building, loading, walls, columns, gamma_conc, doubts)
    for storey in np.flatnonzero(~takedown.carries.any(axis=1)):
        message = f"No wall or column stands under level {building.names[storey]}. Add them."
        raise refusal("building.takedown", message)
    return takedown


def columns_alone(job: Job) -> Takedown | None:
    """The take-down of a job that has no model of its walls."""
    building, sections = job.building, job.sections
    if not (building and building.takes_down) or sections.keys() & {"walls", "core"}:
        return None
    loads = dict(sections.get("floors") or ())
    # Those of [ties] hold their finishes and partitions already.
    for name, part in (("floor_dead", "floor_finishes"), ("floor_live", "partitions")):
        own = getattr(sections.get("ties"), name, None)
        if loads.get(name) is None and own is not None:
            loads |= {name: own, part: 0.0}
    gamma_conc = dict(sections.get("materials") or Materials.read({}))["concrete_weight"]
    return read_takedown(job, building, Loading.read({}).model_copy(update=loads), (), gamma_conc)
