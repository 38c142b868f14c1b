"""The building's plan and levels: `[building]`, with the schedules `levels` and `outlines`."""

from collections.abc import Iterator
from functools import cached_property
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from calcs.errors import Problem, refusal
from calcs.inputs import Inputs, fault, field, schedule
from calcs.inputs.model import suggestion
from calcs.model.elevations import TALLEST_STOREY, TALLEST_TYPICAL, in_feet, level_doubts
from calcs.model.outline import Direction, Outline
from calcs.units.kinds import Array, Length, Mass, Pressure

MOST_STOREYS = 300
FLOOR_LOADS = (None, "30 kN/m2")
"""The usual range of a load on a floor."""


def _alike(name: str, other: str) -> bool:
    """Letter case does not count, nor the format of a number: a spreadsheet may save 2 as 2.00."""
    try:
        return float(name.replace(",", ".")) == float(other.replace(",", "."))
    except ValueError:
        return name.casefold() == other.casefold()


class Level(Inputs):
    identity = ("level",)

    level: str = field("Name of the level")
    elevation: Length = field(
        "Height above the base",
        symbol="z",
        help="Of each floor and the roof. A row at 0 names the base.",
        ge="-100 m",
    )
    dead_load: Pressure | None = field(
        "Dead load, where it differs", None, help="Slab and finishes.", ge=0, usual=FLOOR_LOADS
    )
    imposed_load: Pressure | None = field(
        "Imposed load, where it differs",
        None,
        help="Never reduced for the number of storeys.",
        ge=0,
        usual=FLOOR_LOADS,
    )
    mass: Mass | None = field(
        "Mass, in place of the calculated one", None, help="With the storey below it.", gt=0
    )


def coordinate(label: str) -> Length:
    found: Length = field(label, help="On plan.", ge="-2000 m", le="2000 m")
    return found


class Corner(Inputs):
    above_level: str | None = field(
        "Of the floors above this level", None, help="In every row. Blank is all floors."
    )
    x: Length = coordinate("Corner, x")
    y: Length = coordinate("Corner, y")


class Building(Inputs):
    length_x: Length = field(
        "Plan length along x", symbol="L_x", help="Overall.", gt=0, usual=("3 m", "300 m")
    )
    length_y: Length = field(
        "Plan length along y", symbol="L_y", help="Overall.", gt=0, usual=("3 m", "300 m")
    )
    storeys: int | None = field(
        "Number of storeys", None, help="Blank where levels are listed.", ge=1, le=MOST_STOREYS
    )
    storey_height: Length | None = field(
        "Storey height",
        None,
        help="Floor to floor. Blank where levels are listed.",
        gt=0,
        usual=("2 m", "15 m"),
    )
    consequence_class: Literal["CC1", "CC2", "CC3"] | None = field(
        "Consequence class", None, help="For `K_FI`. Blank takes CC2, or CC3 for a tall building."
    )
    takedown: Literal["entered", "nearest support"] = field(
        "Floor that each wall and column carries",
        "entered",
        help="Nearest support finds it from the plan. A value that you enter still wins.",
    )
    levels: tuple[Level, ...] = schedule(
        "Levels",
        "levels",
        help="For unequal storeys: each floor above the base, and the roof.",
        most_rows=MOST_STOREYS,
    )
    outlines: tuple[Corner, ...] = schedule(
        "Outlines of the floors",
        "outlines",
        help="The corners, in order, of floors that are not the whole rectangle.",
        most_rows=2000,
    )

    @model_validator(mode="after")
    def _storeys_given_once(self) -> Self:
        for name in ("storeys", "storey_height"):
            if self.levels and getattr(self, name) is not None:
                raise fault(name, "The levels schedule gives the storeys too. Remove one of them.")
            if not self.levels and getattr(self, name) is None:
                raise fault(name, "This is missing. Give it, or a levels schedule.")
        if self.levels and not self.rising:
            message = "No level is above the base. Give each floor's height above it."
            raise fault("levels.0.elevation", message)
        seen: dict[float, str] = {}
        for index, row in enumerate(self.levels):
            if seen.setdefault(row.elevation, row.level) != row.level:
                message = (
                    f'Level "{seen[row.elevation]}" has this elevation too. Give each its height '
                    "above the base, and not the height of its storey."
                )
                raise fault(f"levels.{index}.elevation", message)
        return self

    def doubts(self) -> Iterator[Problem]:
        if self.levels:
            rows = [(row.level, row.elevation) for row in self.levels]
            found = level_doubts(rows)
            yield from (Problem(message, ("levels", row, "elevation")) for row, message in found)
        elif (self.storeys or 0) > 1 and TALLEST_TYPICAL < self.z[0] <= TALLEST_STOREY:
            yield Problem(in_feet(self.z[0]), ("storey_height",))
        for index, row in enumerate(self.levels):
            if row.elevation == 0 and (row.dead_load or row.imposed_load or row.mass):
                message = "This level is the base, so its loads and mass are not used."
                yield Problem(message, ("levels", index, "elevation"))

    @cached_property
    def rising(self) -> list[Level]:
        """The levels above the base from the lowest up, in whatever order they are listed."""
        return sorted((row for row in self.levels if row.elevation > 0), key=lambda r: r.elevation)

    @property
    def takes_down(self) -> bool:
        return self.takedown == "nearest support"

    @property
    def basements(self) -> list[str]:
        """The levels that are listed below the base, and so are not in the model."""
        return [row.level for row in self.levels if row.elevation < 0]

    def is_base(self, level: str | None) -> bool:
        """A blank is the base too, as is "base" unless a floor has that name."""
        if level is None or any(_alike(level, name) for name in self.names):
            return level is None
        bases = (row.level for row in self.levels if row.elevation == 0)
        return any(_alike(level, name) for name in ("base", *bases))

    @property
    def names(self) -> list[str]:
        return [row.level for row in self.rising] or [str(n + 1) for n in range(self.storeys or 0)]

    @property
    def z(self) -> Array:
        """The height of each floor above the base, from the lowest to the roof."""
        if self.storeys and self.storey_height:
            return (self.storey_height * np.arange(1, self.storeys + 1, dtype=np.float64)).round(9)
        return np.array([row.elevation for row in self.rising])

    @property
    def storey_heights(self) -> Array:
        """The height of the storey below each level."""
        return np.diff(self.z, prepend=0.0)

    @property
    def height(self) -> float:
        return float(self.z[-1])

    def storey_under(self, level: str) -> int | None:
        """The index of the storey under a named level; None if no floor has that name."""
        if level in (names := self.names):
            return names.index(level)
        alike = [i for i, name in enumerate(names) if _alike(name, level)]
        return alike[0] if len(alike) == 1 else None

    def storeys_below(self, level: str, key: str) -> int:
        """The number of storeys under a named level. `key` is the input that names it."""
        if (storey := self.storey_under(level)) is not None:
            return storey + 1
        if self.is_base(level) or level in self.basements:
            raise refusal(key, f'"{level}" is not above the base. Name a higher level.')
        remedy = suggestion(level, self.names) if self.levels else f"Give 1 to {self.storeys}."
        raise refusal(key, f'There is no level "{level}". {remedy}')

    def first_storey_above(self, level: str | None, key: str) -> int:
        """As `storeys_below`, where the base may be named too."""
        return 0 if level is None or self.is_base(level) else self.storeys_below(level, key)

    @cached_property
    def floors(self) -> list[Outline]:
        """The outline of each level, which is also that of the facade of the storey below it."""
        floors = [Outline.rectangle(self.length_x, self.length_y)] * len(self.z)
        rows: dict[int, list[int]] = {}
        for index, row in enumerate(self.outlines):
            key = f"building.outlines.{index}.above_level"
            below = self.first_storey_above(row.above_level, key)
            if below == len(floors):
                raise refusal(key, "No floor is above the roof. Name a lower level.")
            rows.setdefault(below, []).append(index)
        for below, indices in sorted(rows.items()):
            corners = {f"building.outlines.{i}.x": self.outlines[i] for i in indices}
            outline = Outline.through({key: (row.x, row.y) for key, row in corners.items()})
            floors[below:] = [outline] * len(floors[below:])
        return floors

    def breadth(self, direction: Direction) -> float:
        """The plan length across a load in this direction."""
        return self.length_y if direction == "X" else self.length_x

    def depth(self, direction: Direction) -> float:
        return self.length_x if direction == "X" else self.length_y
