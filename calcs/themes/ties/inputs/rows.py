"""The rows of `[ties]`: columns, combinations, storey wind forces and wings."""

import math
from collections.abc import Iterator
from typing import Any, Literal, Self

from pydantic import model_validator

from calcs.errors import Problem
from calcs.inputs import Inputs, fault, field
from calcs.units.kinds import Force, Length, Moment, Percent, Size, SteelArea

MOST_FORCE = "10000 MN"
_CARRIED = "Unfactored, from this floor and all those above. With a take-down, blank finds it."
_ONE_ROW = "One row of each column is enough."


def _load(label: str, default: Any, symbol: str, help: str, **form: Any) -> Any:
    return field(
        label,
        default,
        symbol=symbol,
        help=f"{help} Compression is positive.",
        ge=f"-{MOST_FORCE}",
        le=MOST_FORCE,
        usual=("-500 MN", "500 MN"),
        **form,
    )


def _coordinate(label: str, help: str, **form: Any) -> Any:
    return field(label, None, help=help, ge="-2000 m", le="2000 m", **form)


def _refuse_some(row: Inputs, *keys: str) -> None:
    """These keys place a row on the plan, and are given together."""
    blank = [key for key in keys if getattr(row, key) is None]
    if 0 < len(blank) < len(keys):
        raise fault(blank[0], f"This is blank. Give all of {', '.join(keys)}, or none.")


class ColumnRow(Inputs):
    identity = ("column", "level")
    either = (("dead", "live"), ("x", "y"), ("plan_x", "plan_y"))

    column: str = field("Name of the column")
    x: Length | None = _coordinate("Its centre, x", _ONE_ROW, first_column=True)
    y: Length | None = _coordinate("Its centre, y", _ONE_ROW, first_column=True)
    level: str = field(
        "Level",
        "",
        help="Named as in the building. Blank for a single level: with a take-down, the lowest.",
    )
    dead: Force | None = _load("Dead load", None, "G", _CARRIED, first_column=True)
    live: Force | None = _load("Imposed load", None, "Q", _CARRIED, first_column=True)
    wind: Force = _load("Axial load from wind", "0 kN", "W", "To suit the combinations' factors.")
    group: str = field(
        "Group", "", help="Columns that one piece of floor restrains. Blank if tied alone."
    )
    spacing: Length | None = field(
        "Length of facade that it ties", None, symbol="s", gt=0, le="100 m", usual=("1 m", "20 m")
    )
    distance: Length | None = field(
        "Distance from the core wall, along its wing",
        None,
        symbol="x",
        help="Blank measures it on the plan.",
        ge=0,
        le="500 m",
    )
    size_x: Size | None = field("Side along x, if rectangular", None, ge="100 mm", le="5000 mm")
    size_y: Size | None = field("Side along y, if rectangular", None, ge="100 mm", le="5000 mm")
    diameter: Size | None = field("Diameter, if circular", None, ge="100 mm", le="5000 mm")
    top_level: str | None = field(
        "Level at which it stops", None, help="Blank is the highest floor that reaches it."
    )
    linked_to: str | None = field(
        "The group of walls to which floors link it",
        None,
        help="For the core sheet, which then needs its size and takes the next four values.",
    )
    bars: int | None = field("Number of bars, spread evenly round it", None, ge=4, le=80)
    bar_diameter: Size | None = field(
        "Bar diameter",
        None,
        symbol="phi",
        help="Blank is 25 mm.",
        ge="6 mm",
        le="50 mm",
        callout="bar",
    )
    moment: Moment | None = field(
        "Design moment, with any second-order part", None, symbol="M_col", ge=0, le="5000 MNm"
    )
    clear_height: Length | None = field(
        "Least free height, if less than a storey", None, symbol="l_cl", ge="0.1 m", le="100 m"
    )
    plan_x: Length | None = _coordinate("X on plan", "The former name of x.", offered=False)
    plan_y: Length | None = _coordinate("Y on plan", "The former name of y.", offered=False)
    hanger_steel: SteelArea | None = field(
        "Its own hanger bars",
        None,
        help="Blank takes those of the topping.",
        ge=0,
        le="1 m2",
        callout="bars",
    )

    @model_validator(mode="after")
    def _placed_whole(self) -> Self:
        for keys in (("x", "y"), ("plan_x", "plan_y"), ("size_x", "size_y")):
            _refuse_some(self, *keys)
        if self.diameter and self.size_x:
            raise fault("diameter", "This column has sides too. Remove them, or the diameter.")
        return self

    def doubts(self) -> Iterator[Problem]:
        if self.plan_x is not None and self.place != complex(self.plan_x, self.plan_y or 0):
            yield Problem("This is not used, as x and y give another place. Clear it.", ("plan_x",))

    @property
    def place(self) -> complex | None:
        """On plan, as x + iy."""
        x, y = (self.plan_x, self.plan_y) if self.x is None else (self.x, self.y)
        return None if x is None or y is None else complex(x, y)

    @property
    def place_key(self) -> str:
        return "plan_x" if self.x is None and self.plan_x is not None else "x"

    @property
    def G(self) -> float:
        """NaN where it is blank, as is `Q`."""
        return math.nan if self.dead is None else self.dead

    @property
    def Q(self) -> float:
        return math.nan if self.live is None else self.live


class Combination(Inputs):
    identity = ("name",)

    name: str = field("Name of the combination")
    dead: float = field("Factor on dead load", symbol="gamma_G", gt=0, le=3, usual=(0.8, 1.6))
    live: float = field("Factor on imposed load", 0, symbol="gamma_Q", ge=0, le=3)
    wind: float = field("Factor on wind load", 0, symbol="gamma_W", ge=0, le=3)


class StoreyWind(Inputs):
    identity = ("level",)

    level: str = field("Level", "", help="As in the columns schedule. Blank for all other levels.")
    force: Force = field("Characteristic wind force on it", symbol="F_w", ge=0, le=MOST_FORCE)


class Wing(Inputs):
    identity = ("group",)

    group: str = field("The group of columns that it holds")
    length: Length = field(
        "Length from the core wall", symbol="L_w", ge="0.5 m", le="500 m", usual=("2 m", "80 m")
    )
    depth: Length = field(
        "Depth on plan, edge to edge", symbol="B", ge="0.5 m", le="500 m", usual=("3 m", "80 m")
    )
    wall_length: Length = field(
        "Length of core wall that takes its shear",
        symbol="l_w",
        help="Where the topping is tied into the wall, without openings.",
        ge="0.1 m",
        le="500 m",
    )
    lever_arm: Length | None = field(
        "Lever arm of the chords", None, symbol="z", help="Blank calculates it.", ge="0.1 m"
    )
    wind_share: Percent = field(
        "Its share of the storey's wind force", "100 %", symbol="k_w", ge=0, le="100 %"
    )
    chord_bars: int | None = field("Bars provided along each edge", None, ge=0, le=1000)
    side_length: Length | None = field(
        "Length of each side wall",
        None,
        symbol="l_s",
        help="The two walls that run the same way as the wing, and take its chords' forces.",
        ge="0.1 m",
        le="500 m",
    )
    side_spacing: Length | None = field(
        "Distance between them", None, symbol="b_s", help="Blank takes `l_w`.", ge="0.1 m"
    )
    opening: Length | None = field(
        "Width of openings across it", None, symbol="b_o", help="At the worst section.", gt=0
    )
    plan_x: Length | None = _coordinate("X of the middle of its root", "For the plan.")
    plan_y: Length | None = _coordinate("Y of the middle of its root", "For the plan.")
    towards: Literal["east", "north", "west", "south"] | None = field(
        "The way that it points", None, help="East is along X, and north along Y."
    )

    @model_validator(mode="after")
    def _chords_within_the_floor(self) -> Self:
        if self.lever_arm is not None and self.lever_arm >= self.depth:
            raise fault("lever_arm", "Both chords lie in the floor. Give less than its depth.")
        _refuse_some(self, "plan_x", "plan_y", "towards")
        return self
