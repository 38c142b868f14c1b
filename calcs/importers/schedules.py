"""Place what was found on the job's plan, and write it as the rows of schedules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from shapely import LineString, Polygon, box

from calcs.importers.found import Notes, Row, counted, snapped, to_mm
from calcs.importers.groups import grouped
from calcs.importers.lines import xy
from calcs.importers.walls import Leg
from calcs.job.files import file_error
from calcs.model import Building
from calcs.model.building import Level

MOST_ROWS = 2000
_NEAR = 30.0  # a building that starts this near the origin keeps its coordinates
_FARTHEST = 2000.0


@dataclass(frozen=True)
class Column:
    place: complex | None
    row: Row


@dataclass
class Layout:
    """In metres, at the file's own coordinates."""

    legs: list[Leg]
    columns: list[Column]
    slab: list[complex] = field(default_factory=list)  # its corners, in order
    floors: list[complex] = field(default_factory=list)  # other points that the plan must hold
    levels: Mapping[str, float] = field(default_factory=dict)  # from the lowest up

    @property
    def points(self) -> list[complex]:
        ends = [end for leg in self.legs for end in (leg.start, leg.end)]
        places = [column.place for column in self.columns if column.place is not None]
        return ends + places + self.slab + self.floors


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    x, y = zip(*xy(points or [0j]), strict=True)
    return complex(min(x), min(y)), complex(max(x), max(y))


def origin_of(points: Sequence[complex], notes: Notes) -> complex:
    """The point of the file that becomes (0, 0) of the job."""
    corner = snapped(bounds(points)[0])
    if not (0 <= corner.real <= _NEAR and 0 <= corner.imag <= _NEAR):
        notes.origin = corner
        notes.say(
            "doubts",
            f"The origin is moved to the plan's corner: x = {corner.real:.3f} m and "
            f"y = {corner.imag:.3f} m in the file are (0, 0) in the job, and in this report.",
        )
    return notes.origin


def _building(levels: Mapping[str, float]) -> Building:
    """Its storeys are all that the rules for walls need. A drawing shows only one."""
    rows = (Level.model_construct(level=n, elevation=z) for n, z in (levels or {"1": 3}).items())
    return Building.model_construct(length_x=1, length_y=1, levels=tuple(rows))


def _wall(leg: Leg, levels: Sequence[str]) -> Row:
    (x1, y1), (x2, y2) = xy([leg.start, leg.end])
    row: Row = {"wall": leg.name, "x1": x1, "y1": y1, "x2": x2, "y2": y2, "thickness": leg.t}
    if leg.group:
        row["group"] = leg.group
    if leg.base:
        row["base_level"] = levels[leg.base - 1]
    if leg.storeys.stop < len(levels):
        row["top_level"] = levels[leg.storeys.stop - 1]
    return row


def _openings(leg: Leg, levels: Sequence[str]) -> Iterator[Row]:
    for door in leg.doors:
        start, end = map(to_mm, leg.span(door.jambs))
        row: Row = {"wall": leg.name, "start": start, "width": to_mm(end - start)}
        row["lintel_depth"] = door.lintel_depth
        if door.sill:
            row["sill_height"] = door.sill
        if door.storeys != leg.storeys:
            row["from_level"], row["to_level"] = levels[door.storeys[0]], levels[door.storeys[-1]]
        yield row


def _thinning(legs: Sequence[Leg], levels: Sequence[str]) -> list[Row]:
    walls: dict[tuple[int, float], list[str]] = {}
    for leg in legs:
        for storey, below, t in zip(
            leg.storeys, leg.thicknesses, leg.thicknesses[1:], strict=False
        ):
            if t < below:
                walls.setdefault((storey, t), []).append(leg.name)
    return [
        {"above_level": levels[storey], "thickness": t, "walls": ", ".join(names)}
        for (storey, t), names in sorted(walls.items())
    ]


def _outline(slab: list[complex], legs: Sequence[Leg], plan: complex, notes: Notes) -> list[Row]:
    """The slab's corners, unless they are the plan's or the model would refuse them."""
    floor = Polygon(xy(slab))
    reached = {
        leg.group or leg.name
        for leg in legs
        if floor.distance(LineString(xy([leg.start, leg.end]))) <= leg.t / 2 + 0.5
    }
    if missed := [leg.name for leg in legs if (leg.group or leg.name) not in reached]:
        sentence = "The slab's edge is left out, because the slab does not reach {}. If the "
        notes.name("left", sentence + "drawing has several plans, save one by itself.", missed)
    elif not floor.is_valid or len(slab) > MOST_ROWS:
        notes.say("left", "The slab's edge is left out: it touches itself, or is too intricate.")
    elif floor.equals(box(0, 0, plan.real, plan.imag)):
        notes.say("taken", "The slab's edge is the rectangle of the plan.")
    else:
        notes.say("taken", f"The slab's edge has {len(slab)} corners, round {floor.area:.1f} m².")
        return [{"x": x, "y": y} for x, y in xy(slab)]
    return []


def _say_what_is_taken(legs: Sequence[Leg], storeys: int, notes: Notes) -> None:
    thinnest = min(min(leg.thicknesses) for leg in legs)
    thickest = max(leg.t for leg in legs)
    sizes = " to ".join(f"{1000 * t:.0f}" for t in sorted({thinnest, thickest}))
    longest = max(legs, key=lambda leg: leg.length)
    notes.say(
        "taken",
        f"The import has {counted(len(legs), 'wall')}, {sizes} mm thick, with "
        f"{counted(sum(len(leg.doors) for leg in legs), 'opening')}. "
        f"The longest wall is {longest.name}, at {longest.length:.2f} m.",
    )
    if groups := {leg.group for leg in legs if leg.group}:
        sentence = "Walls that meet are joined on their centre lines, and act together in "
        notes.say("taken", sentence + f"{counted(len(groups), 'group')}.")
    highest = [leg.direction for leg in legs if leg.storeys.stop >= storeys]
    if all(abs((direction / highest[0]).imag) < 1e-3 for direction in highest):
        notes.say(
            "doubts",
            "The walls do not brace every storey in both directions. Before the job can be "
            "calculated, add what does, or remove the levels that have no walls.",
        )


def refuse_too_many(name: str, legs: Sequence[Leg]) -> None:
    if max(len(legs), sum(len(leg.doors) for leg in legs)) > MOST_ROWS:
        message = f"It has more than {MOST_ROWS} walls or openings. Keep only the bracing walls."
        raise file_error(name, message)


def scheduled(
    name: str, layout: Layout, notes: Notes
) -> tuple[dict[str, list[Row]], tuple[float, float] | None]:
    """The schedules that have rows, and the plan's lengths."""
    origin = origin_of(layout.points, notes)
    plan = snapped(bounds(layout.points)[1] - origin)
    if max(plan.real, plan.imag) > _FARTHEST:
        message = f"What it holds is spread over more than {_FARTHEST:.0f} m. Check its unit, "
        raise file_error(name, message + "and remove whatever lies far from the building.")
    for leg in layout.legs:
        leg.start, leg.end = snapped(leg.start - origin), snapped(leg.end - origin)
        leg.doors = [
            replace(d, jambs=(d.jambs[0] - origin, d.jambs[1] - origin)) for d in leg.doors
        ]
    legs, levels = grouped(layout.legs, _building(layout.levels), notes), list(layout.levels)
    if legs:
        _say_what_is_taken(legs, len(levels), notes)
    columns = []
    for column in layout.columns:
        place = [] if column.place is None else xy([snapped(column.place - origin)])[0]
        columns.append(column.row | dict(zip("xy", place, strict=False)))
    slab = [snapped(corner - origin) for corner in layout.slab]
    schedules: dict[str, list[Row]] = {
        "levels": [{"level": level, "elevation": z} for level, z in layout.levels.items()],
        "outlines": _outline(slab, legs, plan, notes) if slab else [],
        "walls": [_wall(leg, levels) for leg in legs],
        "openings": [row for leg in legs for row in _openings(leg, levels)],
        "thinning": _thinning(legs, levels),
        "columns": columns,
    }
    has_area = min(plan.real, plan.imag) > 0
    if has_area and not schedules["outlines"]:
        notes.say(
            "taken"
            if slab and Polygon(xy(slab)).area > 0.999 * plan.real * plan.imag
            else "doubts",
            f"The floors are taken as a rectangle of {plan.real:g} m by {plan.imag:g} m from "
            "(0, 0), which holds all that was found. It sets their weight and the wind.",
        )
    filled = {key: rows for key, rows in schedules.items() if rows}
    return filled, (plan.real, plan.imag) if has_area else None
