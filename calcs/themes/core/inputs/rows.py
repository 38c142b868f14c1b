"""The rows of the core's schedules and lists: walls, doors, columns and outriggers."""

from typing import Self

from pydantic import model_validator

from calcs.inputs import Inputs, fault, field
from calcs.model.building import coordinate
from calcs.model.steel import steel_field
from calcs.units.kinds import (
    BendingStiffness,
    Force,
    Length,
    Moment,
    Size,
    SteelArea,
    SteelPerLength,
)

_BLANK_MESH = "Blank takes that of [walls]."


class Wall(Inputs):
    identity = ("wall",)

    wall: str = field("Name of the wall")
    x1: Length = coordinate("Start of its centre line, x")
    y1: Length = coordinate("Start of its centre line, y")
    x2: Length = coordinate("End of its centre line, x")
    y2: Length = coordinate("End of its centre line, y")
    thickness: Size = field(
        "Thickness", symbol="t", ge="10 mm", le="5000 mm", usual=("100 mm", "1500 mm")
    )
    vertical_steel: SteelPerLength | None = steel_field("vertical_steel", _BLANK_MESH)
    horizontal_steel: SteelPerLength | None = steel_field("horizontal_steel", _BLANK_MESH)


class Door(Inputs):
    wall: str = field("The wall that has this door in every storey")
    start: Length = field("From the start of the wall to the door", symbol="L_1", ge="0.1 m")
    width: Length = field("Clear width", symbol="b", ge="0.1 m", usual=("0.6 m", "4 m"))
    lintel_depth: Size = field(
        "Depth of the lintel", symbol="h_b", ge="50 mm", usual=("200 mm", "2000 mm")
    )
    lintel_steel: SteelArea | None = steel_field("lintel_steel")
    lintel_links: SteelPerLength | None = steel_field("lintel_links")


class CoreColumn(Inputs):
    identity = ("column",)

    column: str = field("Name of the column")
    x: Length = coordinate("Its centre, x")
    y: Length = coordinate("Its centre, y")
    group: str | None = field(
        "The group to which floors link it", None, help="Blank takes core.csv, or else the nearest."
    )
    size_x: Size | None = field("Side along x, if rectangular", None, ge="100 mm", le="5000 mm")
    size_y: Size | None = field("Side along y, if rectangular", None, ge="100 mm", le="5000 mm")
    diameter: Size | None = field("Diameter, if circular", None, ge="100 mm", le="5000 mm")
    bars: int | None = field("Number of bars, spread evenly round it", None, ge=4, le=80)
    bar_diameter: Size = field(
        "Bar diameter", "25 mm", symbol="phi", ge="6 mm", le="50 mm", callout="bar"
    )
    dead: Force | None = field(
        "Characteristic dead load at its base", None, symbol="G_k", ge=0, le="5000 MN"
    )
    imposed: Force = field(
        "Characteristic imposed load at its base", "0 kN", symbol="Q_k", ge=0, le="5000 MN"
    )
    moment: Moment = field(
        "Design moment, with any second-order part", "0 kNm", symbol="M_col", ge=0, le="5000 MNm"
    )
    clear_height: Length | None = field(
        "Least free height, if less than a storey", None, symbol="l_cl", ge="0.1 m", le="100 m"
    )

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if self.diameter and (self.size_x or self.size_y):
            raise fault("diameter", "This column has sides too. Remove them, or the diameter.")
        if not self.diameter and not (self.size_x and self.size_y):
            missing = "size_y" if self.size_x else "size_x"
            raise fault(missing, "This is missing. Give size x and size y, or a diameter.")
        multiple = 2 if self.diameter else 4
        if self.bars and self.bars % multiple:
            message = f"The bars must be symmetric about both axes. Give a multiple of {multiple}."
            raise fault("bars", message)
        return self

    @property
    def entered_loads(self) -> tuple[float | None, float | None]:
        """A take-down finds those that are blank."""
        return self.dead, self.imposed if "imposed" in self.model_fields_set else None

    @property
    def sides(self) -> tuple[float, float]:
        """Its overall size along x and along y."""
        return self.diameter or self.size_x or 0.0, self.diameter or self.size_y or 0.0


class Outrigger(Inputs):
    identity = ("level",)

    level: str = field("The level at which it acts")
    stiffness: BendingStiffness = field(
        "Bending stiffness of each arm",
        symbol="EI_o",
        help="Allow for cracking, and for the shear deformation of a deep arm.",
        ge="1 MNm2",
        le=1e18,
    )
    columns: tuple[str, ...] = field(
        "The columns that its arms reach", (), help="Names with commas. Blank takes them all."
    )
    moment_resistance: Moment | None = field(
        "Design resistance of an arm to moment, either way", None, symbol="M_Rd", gt=0
    )
    shear_resistance: Force | None = field(
        "Design resistance of an arm to shear", None, symbol="V_Rd", gt=0
    )
