"""The schedules `walls`, `openings` and `bars`, and the rows that `[walls]` holds itself."""

import math
from typing import Self

from pydantic import model_validator

from calcs.inputs import Inputs, fault, field
from calcs.model import Direction
from calcs.model.steel import WALL_STEEL, steel_field
from calcs.units.display import amount
from calcs.units.kinds import (
    Angle,
    BendingStiffness,
    JointStiffness,
    Length,
    LineLoad,
    RotationalStiffness,
    ShearStiffness,
    Size,
    SteelArea,
    SteelPerLength,
    Stiffness,
)

_ENDS = ("x1", "y1", "x2", "y2")
_SHORTEST, _LONGEST = 0.1, 500
# A length or a centre that repeats the ends may be rounded to this, in metres.
_ROUNDING = 0.011


def _heading(direction: Direction | None, angle: float | None) -> complex:
    """The cosines to x and y, exact for a member that lies along either."""
    if angle is None:
        return 1 if direction == "X" else 1j
    return complex(round(math.cos(angle), 12) + 0.0, round(math.sin(angle), 12) + 0.0)


def _one_way(row: "Wall | Frame") -> None:
    if row.direction is None and row.angle is None:
        raise fault("direction", "This is missing. Give X or Y, or an angle.")
    if row.direction and (_heading(row.direction, row.angle) / _heading(row.direction, None)).imag:
        raise fault("angle", f"This does not lie along {row.direction}. Clear the direction.")


def _end(label: str) -> Length | None:
    found: Length = field(label, None, ge="-2000 m", le="2000 m", first_column=True)
    return found


class Wall(Inputs):
    """A wall by the ends of its centre line; or by its direction, length and any centre."""

    identity = ("wall",)
    either = (_ENDS, ("direction", "length"), ("angle", "length"))

    wall: str = field("Name of the wall")
    x1: Length | None = _end("Start of its centre line, x")
    y1: Length | None = _end("Start of its centre line, y")
    x2: Length | None = _end("End of its centre line, x")
    y2: Length | None = _end("End of its centre line, y")
    direction: Direction | None = field("The axis along which it runs, in place of its ends", None)
    length: Length | None = field(
        "Length on plan, in place of its ends",
        None,
        symbol="L",
        ge="0.1 m",
        le="500 m",
        usual=("0.5 m", "60 m"),
    )
    thickness: Size = field("Thickness", symbol="t", gt=0, le="500 m", usual=("100 mm", "1500 mm"))
    group: str | None = field(
        "Group of walls with which it acts", None, help="Blank acts alone.", first_column=True
    )
    tributary_width: Length | None = field(
        "Width of floor that it carries",
        None,
        symbol="b_t",
        help="With a take-down, blank finds it from the plan.",
        ge=0,
        usual=(None, "25 m"),
        first_column=True,
    )
    count: int = field("Number of such walls", 1, ge=1, le=2000)
    self_weight: LineLoad | None = field(
        "Weight of one storey, in place of that from its thickness", None, symbol="g_w", ge=0
    )
    tension_steel: SteelArea | None = steel_field("tension_steel")
    x: Length | None = field("Its centre, along x", None, symbol="x")
    y: Length | None = field("Its centre, along y", None, symbol="y")
    angle: Angle | None = field(
        "Angle from x, anticlockwise, in place of a direction",
        None,
        symbol="alpha",
        ge="-360 deg",
        le="360 deg",
    )
    base_level: str | None = field(
        "Level on which it stands", None, help="Only on walls of its group. Blank is the base."
    )
    top_level: str | None = field("Level at which it stops", None, help="Blank is the roof.")
    cracked_stiffness: float | None = field(
        "Part of its stiffness left after cracking, where it differs",
        None,
        symbol="k_cr",
        ge=0.05,
        le=1,
    )
    foundation_stiffness: RotationalStiffness | None = field(
        "Moment to turn its foundation by a radian",
        None,
        symbol="k_phi",
        help="In a group, that of the whole group's foundation. Blank is fixed.",
        ge="1 kNm",
    )
    joint_stiffness: JointStiffness | None = field(
        "Shear flow over slip, in the vertical joints of its group",
        None,
        symbol="k_j",
        help="500 MN/m² is 250 kN/m at 0.5 mm. Blank is cast together.",
        ge="0.1 MN/m2",
        le="1000000 MN/m2",
    )
    vertical_steel: SteelPerLength | None = steel_field("vertical_steel")
    horizontal_steel: SteelPerLength | None = steel_field("horizontal_steel")
    starter_bars: SteelPerLength | None = steel_field("starter_bars")
    floor_joint: Length | None = field(
        "Length along which a floor joins it",
        None,
        symbol="L_j",
        help="Less than its length beside a stair or a shaft. Blank is its length.",
        ge="0.1 m",
    )
    effective_length_factor: float | None = field(
        "Effective length between floors, over the storey's height",
        None,
        symbol="k_l",
        help="Blank is 1: pinned at each floor. Give 2 where it passes through a floor's void.",
        ge=0.3,
        le=10,
    )

    @property
    def is_placed(self) -> bool:
        return not (self.x1 is None and self.x is None and self.y is None)

    @property
    def ends(self) -> tuple[complex, complex]:
        if self.x1 is not None:
            return complex(self.x1, self.y1 or 0), complex(self.x2 or 0, self.y2 or 0)
        half = _heading(self.direction, self.angle) * (self.length or 0) / 2
        centre = complex(self.x or 0, self.y or 0)
        return centre - half, centre + half

    def _by_its_ends(self) -> None:
        for name in _ENDS:
            if getattr(self, name) is None:
                raise fault(name, "This is missing. Give x1, y1, x2 and y2.")
        start, end = self.ends
        if not _SHORTEST - 1e-9 <= abs(end - start) <= _LONGEST:
            message = f"Its ends are {amount(abs(end - start), 'm')} apart. A wall is 0.1 to 500 m "
            raise fault("x2", message + "long: correct them, or their unit.")
        middle = (start + end) / 2
        misfits = {
            "length": self.length and self.length - abs(end - start),
            "x": self.x is not None and self.x - middle.real,
            "y": self.y is not None and self.y - middle.imag,
            "direction": self.direction and ((end - start) / _heading(self.direction, None)).imag,
            "angle": self.angle is not None and ((end - start) / _heading(None, self.angle)).imag,
        }
        for name, misfit in misfits.items():
            if misfit and abs(misfit) > _ROUNDING:
                raise fault(name, "This does not agree with the wall's ends. Clear it.")

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if any(getattr(self, name) is not None for name in _ENDS):
            self._by_its_ends()
        elif self.length is None:
            raise fault("length", "This is missing. Give it, or the ends x1, y1, x2 and y2.")
        else:
            _one_way(self)
        if self.floor_joint and self.floor_joint > abs(self.ends[1] - self.ends[0]) + _ROUNDING:
            raise fault("floor_joint", "This is longer than the wall. Give less, or clear it.")
        if self.count > 1 and self.is_placed:
            raise fault("count", "Walls with a position need a row each. Clear the count.")
        if self.group and not self.is_placed:
            raise fault("group", "A wall of a group needs its place. Give x1, y1, x2 and y2.")
        return self


class Opening(Inputs):
    wall: str = field("The wall that has this opening")
    start: Length = field("From the start of the wall to the opening", symbol="L_1", ge="0.1 m")
    width: Length = field("Clear width", symbol="b", ge="0.1 m", usual=("0.4 m", "6 m"))
    lintel_depth: Size = field(
        "Depth of the lintel",
        symbol="h_b",
        help="From the floor above down to the opening, with the slab.",
        ge="50 mm",
        usual=("150 mm", "2500 mm"),
    )
    sill_height: Length = field(
        "Height of a window's sill above the floor", "0 m", ge=0, usual=(None, "2.5 m")
    )
    from_level: str | None = field(
        "Level of its lowest lintel",
        None,
        help="The opening is under that level. Blank is the first.",
    )
    to_level: str | None = field(
        "Level of its highest lintel", None, help="Blank is the wall's top."
    )
    lintel_steel: SteelArea | None = steel_field("lintel_steel")
    lintel_links: SteelPerLength | None = steel_field("lintel_links")

    @model_validator(mode="after")
    def _a_real_sill(self) -> Self:
        if 0 < self.sill_height < 0.05:
            raise fault("sill_height", "This is too low to count. Give 0 m, or 0.05 m or more.")
        return self


class Band(Inputs):
    """Bars that change with height. Each holds from its level up, until another row changes it."""

    identity = ("wall", "opening", "above_level")

    wall: str = field("Name of the wall")
    opening: int | None = field(
        "Number of an opening, from the wall's start",
        None,
        help="For a lintel's bars. Blank is every opening of the wall.",
        ge=1,
    )
    above_level: str | None = field(
        "Above this level", None, help="Blank is the base.", first_column=True
    )
    vertical_steel: SteelPerLength | None = steel_field("vertical_steel")
    horizontal_steel: SteelPerLength | None = steel_field("horizontal_steel")
    tension_steel: SteelArea | None = steel_field("tension_steel")
    starter_bars: SteelPerLength | None = steel_field("starter_bars")
    lintel_steel: SteelArea | None = steel_field("lintel_steel")
    lintel_links: SteelPerLength | None = steel_field("lintel_links")

    @model_validator(mode="after")
    def _of_a_wall_or_a_lintel(self) -> Self:
        for name in WALL_STEEL if self.opening else ():
            if getattr(self, name) is not None:
                raise fault(name, "These are a wall's bars. Give them in a row with no opening.")
        return self


class Frame(Inputs):
    """A braced frame, or one direction of a core, as a cantilever of uniform stiffness."""

    identity = ("name",)

    name: str = field("Name")
    direction: Direction | None = field("The axis along which it resists", None)
    bending_stiffness: BendingStiffness = field(
        "Bending stiffness, uncracked", symbol="EI", ge="1 kNm2"
    )
    shear_stiffness: ShearStiffness = field(
        "Shear force for a unit shear strain", symbol="GA", ge="1 kN"
    )
    torsional_stiffness: BendingStiffness | None = field(
        "Torsional stiffness",
        None,
        symbol="GJ",
        help="Give a core's on one of its two rows.",
        ge="1 kNm2",
    )
    concrete: bool = field("It cracks as the walls do", True, help="No for steel.")
    x: Length | None = field("Its shear centre, along x", None, symbol="x")
    y: Length | None = field("Its shear centre, along y", None, symbol="y")
    angle: Angle | None = field(
        "Angle from x, in place of a direction", None, symbol="alpha", ge="-360 deg", le="360 deg"
    )
    top_level: str | None = field("Level at which it stops", None, help="Blank is the roof.")
    foundation_stiffness: RotationalStiffness | None = field(
        "Moment to turn its foundation by a radian",
        None,
        symbol="k_phi",
        help="Blank is fixed.",
        ge="1 kNm",
    )

    @property
    def is_placed(self) -> bool:
        return not (self.x is None and self.y is None)

    @property
    def heading(self) -> complex:
        return _heading(self.direction, self.angle)

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        _one_way(self)
        return self


class Restraint(Inputs):
    identity = ("level",)

    level: str = field("The level that is held")
    stiffness_x: Stiffness = field("Spring along x", symbol="k_x", ge=0, le="1e9 MN/m")
    stiffness_y: Stiffness = field("Spring along y", symbol="k_y", ge=0, le="1e9 MN/m")
    twist_stiffness: RotationalStiffness = field(
        "Spring against twist", "0 MNm/rad", symbol="k_t", ge=0, le="1e12 MNm/rad"
    )
    x: Length | None = field(
        "Where the springs act, x", None, help="Blank is the floor's centroid."
    )
    y: Length | None = field(
        "Where the springs act, y", None, help="Blank is the floor's centroid."
    )


class Thinning(Inputs):
    above_level: str = field("Above this level")
    thickness: Size = field("Thickness", symbol="t", gt=0, usual=("100 mm", "1500 mm"))
    walls: tuple[str, ...] = field(
        "Walls or groups", (), help="Blank is every wall of the walls schedule that is thicker."
    )
