"""The rest of the frame: diaphragm, joints, columns and plated wall."""

from typing import Literal, Self

from pydantic import model_validator

from calcs.inputs import Inputs, fault, field
from calcs.themes.composite.inputs import catalogue
from calcs.units.kinds import (
    Force,
    Length,
    Moment,
    Percent,
    Size,
    SteelArea,
    SteelPerLength,
    Stress,
)


class Diaphragm(Inputs):
    system_resistance: Force = field(
        "Greatest resistance of the lateral system at this floor", symbol="R_max", gt=0
    )
    floor_force: Force = field(
        "Seismic force on the floor, as a part of the building", symbol="F_p", gt=0
    )
    length: Length = field(
        "Connected length of all beams that collect it",
        symbol="L_dia",
        help="In the direction of the force. Leave out lengths with no studs.",
        ge="0.5 m",
    )
    slab: Literal["in situ", "precast", "precast with topping"] = field("Kind of slab", "in situ")
    transfer: Literal["studs", "bolts", "welded bars"] = field("Means of transfer", "studs")


class Joint(Inputs):
    identity = ("joint",)

    joint: str = field("Name of the joint")
    kind: Literal["simple", "semi-rigid", "rigid"] = field("Kind of joint")
    beam: str = field("Name of its beam")
    other_beam: str | None = field("Rigid: the beam on the column's other side", None)
    drift: Percent | None = field(
        "Simple: storey drift at first yield", None, symbol="theta_y", ge=0, le="5 %"
    )
    gap: Size | None = field("Simple: from bottom flange to column", None, symbol="g", ge=0)
    bars: SteelArea | None = field(
        "Semi-rigid: slab bars", None, symbol="A_s", gt=0, callout="bars"
    )
    column: str | None = field("Rolled section of the column", None)
    yield_strength: Stress | None = field(
        "Yield strength of the column",
        None,
        symbol="f_yc",
        ge="200 MPa",
        le="460 MPa",
        callout="steel grade",
    )
    axial_load: Force | None = field("Compression in the column", None, symbol="N_Ed", ge=0)
    column_shear: Force = field(
        "Shear in the column, which relieves the panel", "0 kN", symbol="V_col", ge=0
    )
    doubler: Size = field("Thickness of doubler plates", "0 mm", symbol="t_d", ge=0, le="100 mm")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.column:
            catalogue.require_listed("column", self.column)
        if self.other_beam and self.kind != "rigid":
            raise fault("other_beam", "Only a rigid joint takes a second beam. Leave it blank.")
        return self


class Column(Inputs):
    """What both kinds of column are given."""

    yield_strength: Stress = field(
        "Yield strength", symbol="f_y", ge="200 MPa", le="460 MPa", callout="steel grade"
    )
    concrete_strength: Stress = field(
        "Cylinder strength of concrete",
        "30 MPa",
        symbol="f_ck",
        ge="20 MPa",
        le="50 MPa",
        callout="concrete",
    )
    depth: Size = field(
        "Overall depth, in the plane of bending", symbol="h_col", ge="100 mm", le="3 m"
    )
    clear_height: Length = field("Clear height", symbol="L_n", ge="0.5 m", le="30 m")
    effective_length: Length = field(
        "Effective length in the plane of bending", symbol="l_x", gt=0, le="100 m"
    )
    effective_length_across: Length = field(
        "Effective length across it", symbol="l_y", gt=0, le="100 m"
    )
    axial_load: Force = field("Design compression", symbol="N_Ed", ge=0)
    top_moment: Moment = field("Moment at the top, from elastic analysis", symbol="M_E_top", ge=0)
    bottom_moment: Moment = field("Moment at the bottom", symbol="M_E_bot", ge=0)
    overstrength_ratio: float | None = field(
        "Beams' overstrength moments over their moments in that analysis",
        None,
        symbol="Phi_o",
        help="The greater of the two ends. Capacity design needs it.",
        ge=1,
        le=10,
    )


class EncasedColumn(Column):
    width: Size = field("Overall width", symbol="b_col", ge="100 mm", le="3 m")
    section: str = field("Rolled section, bent about its major axis")
    encasement: Literal["fire", "buckling", "composite"] = field("What the concrete is for")
    hinge: bool = field("A plastic hinge may form in the column", True)
    bars: int = field("Bars, half of them at each face", 4, symbol="n_b", ge=4, le=40)
    bar_diameter: Size = field(
        "Their diameter", "20 mm", symbol="d_b", ge="8 mm", le="50 mm", callout="bar"
    )
    bar_distance: Size = field("From the face to their centres", "50 mm", symbol="a_b", ge="25 mm")
    hoop_cover: Size = field("Cover to the stirrups", "30 mm", symbol="c", ge="10 mm")
    hoops: SteelPerLength | None = field(
        "Stirrup legs each way in the hinge zone", None, symbol="A_sh", ge=0, callout="links"
    )
    hoop_spacing: Size | None = field("Their spacing", None, symbol="s_h", gt=0)

    @model_validator(mode="after")
    def _fits(self) -> Self:
        catalogue.require_listed("section", self.section)
        steel = catalogue.dimensions(self.section)
        for name, symbol in (("depth", "h"), ("width", "b")):
            if getattr(self, name) <= steel[symbol]:
                raise fault(name, "The steel section does not fit. Give the size of the concrete.")
        if self.bars % 2:
            raise fault("bars", "Half of the bars lie at each face. Give an even number.")
        if 2 * self.bar_distance >= min(self.depth, self.width):
            raise fault("bar_distance", "This is past the middle of the column. Give less.")
        if self.hoop_cover >= self.bar_distance:
            raise fault("hoop_cover", "The stirrups lie outside the bars. Give less cover.")
        return self


class FilledTube(Column):
    width: Size | None = field(
        "Overall width", None, symbol="b_col", help="Blank for a round tube.", ge="100 mm", le="3 m"
    )
    thickness: Size = field("Wall thickness", symbol="t", ge="2 mm")

    @model_validator(mode="after")
    def _is_hollow(self) -> Self:
        if 5 * self.thickness > min(self.depth, self.width or self.depth):
            raise fault("thickness", "This leaves no room for concrete. Give a thinner wall.")
        return self


class PlatedWall(Inputs):
    length: Length = field("Length of the plate on plan", symbol="L_w", gt=0, le="100 m")
    thickness: Size = field("Its thickness", symbol="t", ge="1 mm", le="100 mm")
    yield_strength: Stress = field(
        "Yield strength", symbol="f_y", ge="200 MPa", le="460 MPa", callout="steel grade"
    )
    shear: Force = field("Design shear", symbol="V_Ed", ge=0)
    panel_width: Size | None = field(
        "Spacing of upright stiffeners", None, symbol="s_v", ge="50 mm", le="30 m"
    )
    panel_height: Size | None = field(
        "Spacing of level stiffeners", None, symbol="s_h", ge="50 mm", le="30 m"
    )
    encased: bool = field("Reinforced concrete holds both faces", False)
