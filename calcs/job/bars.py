"""The steel in each storey of a wall or lintel: from its bands, its own row, or `[walls]`."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from calcs.errors import refusal
from calcs.inputs.model import suggestion
from calcs.job.validation import Job
from calcs.model import Building, Wall
from calcs.model.members import Bars
from calcs.themes.walls.inputs.rows import Band
from calcs.units.kinds import Array


class Topping(NamedTuple):
    """At each level; NaN where it is not given."""

    starter_bars: Array
    thickness: Array


def topping_of(job: Job, building: Building) -> Topping:
    """The ties ask for the floor's joint with a wall too, and it is entered once."""
    ties: Any = job.sections.get("ties")
    if ties is None:
        return Topping(*np.full((2, len(building.z)), np.nan))
    from calcs.themes.ties.steps.bands import Bands as Toppings

    toppings = Toppings(ties, building)
    levels = [toppings.at(storey + 1).topping for storey in range(len(building.z))]
    return Topping(*np.array([(t.starter_bars, t.thickness) for t in levels], dtype=float).T)


class Bands:
    def __init__(self, rows: Sequence[Band], building: Building) -> None:
        self.rows, self.storeys = rows, len(building.z)
        self._of_wall: dict[str, list[tuple[int, Band]]] = {}
        for index, row in enumerate(rows):
            key = f"walls.bars.{index}.above_level"
            first = building.first_storey_above(row.above_level, key)
            if first == self.storeys:
                raise refusal(key, "Nothing stands above this level. Name a lower one.")
            self._of_wall.setdefault(row.wall, []).append((first, row))
        for own in self._of_wall.values():
            # The rows of one opening come last, and so win over those for every opening.
            own.sort(key=lambda band: (band[1].opening or 0, band[0]))

    def bars(self, kinds: Iterable[str], wall: str, opening: int | None, *rows: object) -> Bars:
        """Below its lowest band, each kind is that of the first of `rows` to give it."""
        found = {}
        for kind in kinds:
            entered = (getattr(row, kind, None) for row in rows)
            steel = np.full(self.storeys, next((a for a in entered if a is not None), np.nan))
            for first, band in self._of_wall.get(wall, ()):
                if band.opening in (None, opening) and getattr(band, kind) is not None:
                    steel[first:] = getattr(band, kind)
            found[kind] = steel
        return found

    def refuse_unknown(self, walls: Sequence[Wall]) -> None:
        known = {wall.name: wall for wall in walls}
        for index, row in enumerate(self.rows):
            key = f"walls.bars.{index}"
            if row.wall not in known:
                remedy = suggestion(row.wall, known)
                raise refusal(f"{key}.wall", f'There is no wall "{row.wall}". {remedy}')
            is_of_a_lintel = row.lintel_steel is not None or row.lintel_links is not None
            if (row.opening or is_of_a_lintel) > (count := len(known[row.wall].openings)):
                message = f'Wall "{row.wall}" has {count or "no"} opening{"s" * (count != 1)}.'
                raise refusal(f"{key}.opening", f"{message} Correct this row, or remove it.")
