"""Walls that cannot be where they are entered. A job with them opens, and is warned of them."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from calcs.model.junctions import overlapping
from calcs.model.members import Model, Wall
from calcs.sheet.text import listed
from calcs.units.display import amount

_MOST_PAIRS = 8
_SLACK = 0.05  # beside a wall's own thickness, as a plan may be measured to either face


def _overlaps(model: Model) -> Iterator[str]:
    owners = {wall: member for member in model.members for wall in member.walls}

    def called(wall: Wall) -> str:
        if wall.key.startswith("core."):
            return f"{wall.label} of the core"
        group = owners[wall].name
        return wall.name if group == wall.name else f"{wall.name} of {group}"

    pairs = list(islice(overlapping(model.walls), _MOST_PAIRS + 1))
    if words := [f"{called(a)} and {called(b)}" for a, b in pairs[:_MOST_PAIRS]]:
        words += ["and more"] * (len(pairs) > _MOST_PAIRS)
        yield (
            f"These walls overlap on plan: {'; '.join(words)}. Each is counted in full, so the "
            "others get too little load. List a wall once, for all its storeys."
        )


def _off_the_plan(model: Model) -> Iterator[str]:
    walls, floors = model.walls, model.building.floors
    points = np.array([[wall.start, wall.middle, wall.end] for wall in walls])
    t, found = np.array([wall.t for wall in walls]), dict[str, None]()
    for floor in dict.fromkeys(floors):
        # NaN for a wall that stands under no floor of this outline.
        thickest = np.fmax.reduce(t[:, [each == floor for each in floors]], axis=1)
        beyond = floor.distance_outside(points.ravel()).reshape(-1, 3).max(axis=1)
        found |= {walls[index].name: None for index in np.flatnonzero(beyond > thickest + _SLACK)}
    for frame in model.frames:
        if floors[0].distance_outside(np.array([frame.place]))[0] > _SLACK:
            found[frame.name] = None
    if found:
        yield (
            f"Part or all of {listed([*found])} lies off the plan of a floor that it is taken to "
            "brace. Measure x and y from the corner of the building, and check lengths, top levels "
            "and the outline."
        )


def _longer_than_the_plan(model: Model) -> Iterator[str]:
    corners = model.building.floors[0].corners @ [1, 1j]
    scheduled = (wall for wall in model.walls if not wall.key.startswith("core."))
    for_each_way = {way: np.ptp((corners / way).real) for way in {w.direction for w in model.walls}}
    if long := [
        f"{wall.name} ({amount(wall.length, 'm')} in {amount(for_each_way[wall.direction], 'm')})"
        for wall in scheduled
        if wall.length > for_each_way[wall.direction] + 2 * (np.nanmax(wall.t) + _SLACK)
    ]:
        yield (
            f"These walls are longer than the plan: {listed(long)}. Give the length of one wall, "
            "and not the sum for its count: stiffness goes with the cube of the length."
        )


def misfits(model: Model) -> Iterator[str]:
    if model.placed:
        yield from _overlaps(model)
        yield from _off_the_plan(model)
    else:
        yield from _longer_than_the_plan(model)
