"""The groups of `[ties]` that say what steel and concrete are provided."""

from typing import Any, Literal, Self

from pydantic import model_validator

from calcs.inputs import Inputs, fault, field
from calcs.inputs.callouts import Callout
from calcs.themes.ties.inputs.rows import MOST_FORCE
from calcs.units.kinds import (
    Force,
    Length,
    Percent,
    Pressure,
    Size,
    SteelArea,
    SteelPerLength,
    Stress,
)

FloorCode = Literal["EN 1991-1-7", "EN 1991-1-7 walls", "EN 1992-1-1", "BS 8110", "BS 5950"]


def _bar_diameter(default: str) -> Any:
    return field("Bar diameter", default, symbol="phi", ge="5 mm", le="50 mm", callout="bar")


def tie_bars(label: str, help: str = "Continuous, and fully anchored.") -> Any:
    return field(label, None, help=help, ge=0, le="1 m2", callout="bars")


def spread_bars(label: str, symbol: str = "", help: str = "", callout: Callout = "layer") -> Any:
    return field(label, None, symbol=symbol, help=help, ge=0, le="50000 mm2/m", callout=callout)


def resistance(label: str, symbol: str, help: str) -> Any:
    return field(label, None, symbol=symbol, help=help, ge=0, le=MOST_FORCE)


class FloorTies(Inputs):
    code: FloorCode = field(
        "Code for the floor ties",
        "EN 1991-1-7",
        help='"EN 1991-1-7 walls" is for floors that bear on walls.',
    )
    bar_diameter: Size = _bar_diameter("16 mm")
    internal_steel: SteelArea | None = tie_bars("Bars on each internal column line")
    peripheral_steel: SteelArea | None = tie_bars("Bars around the edge")
    vertical_steel: SteelArea | None = tie_bars(
        "Bars up each column", "On bearing walls: those in a length `s` of wall."
    )

    @property
    def on_walls(self) -> bool:
        return self.code == "EN 1991-1-7 walls"


class TiedWalls(Inputs):
    thickness: Size | None = field(
        "Thickness of the bearing leaf",
        None,
        symbol="t",
        help="Of a typical wall. Those of [walls] and [core] are checked as they are.",
        ge="50 mm",
        le="3 m",
    )
    clear_height: Length | None = field(
        "Clear height", None, symbol="H", help="Blank takes the storey's.", ge="1 m", le="100 m"
    )
    masonry_strength: Stress | None = field(
        "Compressive strength of masonry", None, symbol="f_k", help="Blank for concrete.", gt=0
    )
    vertical_steel: SteelPerLength | None = spread_bars(
        "Vertical ties", help="Continuous from the foundation to the roof."
    )
    tie_spacing: Length | None = field(
        "Greatest centres of vertical ties", None, symbol="s_v", gt=0
    )
    end_distance: Length | None = field(
        "From a free end to the first tie",
        None,
        symbol="e_v",
        help="0 if no end is free.",
        ge=0,
    )
    anchor_steel: SteelPerLength | None = spread_bars(
        "Bars from the wall into each floor",
        "a_a_prov",
        "In a framed building, blank takes the topping's starter bars.",
    )
    weight: Pressure | None = field(
        "Weight of the heaviest wall, on elevation",
        None,
        symbol="g_w",
        help="Give it to check the anchorage to AS/NZS 1170.0.",
        gt=0,
        usual=(None, "50 kN/m2"),
    )


class Planks(Inputs):
    solid_slab: bool = field("The floor is one solid slab, with no planks", False)
    depth: Size | None = field("Depth of the planks", None, symbol="h_pl", ge="40 mm", le="1 m")
    width: Size = field("Width of a plank", "1200 mm", symbol="b_pl", ge="200 mm", le="4 m")
    surface: Literal["very smooth", "smooth", "rough", "indented"] = field(
        "Top of the planks", "smooth", help="Extruded or slip-formed is smooth; raked is rough."
    )


class Anchorage(Inputs):
    length: float | None = field("Anchorage, in bar diameters", None, symbol="n_bd", ge=0, le=500)
    lap: float | None = field("Laps, in bar diameters", None, symbol="n_0", ge=0, le=500)


class Topping(Inputs):
    thickness: Size | None = field(
        "Thickness",
        None,
        symbol="t",
        help="The least, over the camber of the planks. For a solid slab, its depth.",
        ge="40 mm",
        le="2 m",
        usual=(None, "500 mm"),
    )
    mesh: SteelPerLength | None = spread_bars("Mesh, each way", "a_s_prov", "All layers together.")
    starter_bars: SteelPerLength | None = spread_bars(
        "Starter bars from the core wall",
        "a_j_prov",
        "Fully anchored in both the wall and the topping.",
    )
    links: SteelPerLength | None = spread_bars(
        "Links out of each plank",
        "a_l",
        "All legs, for each metre of its span. Blank for none.",
        callout="links",
    )
    hanger_steel: SteelArea | None = tie_bars(
        "Hanger bars at each column of a group",
        "Each way that it can pull. Blank takes the bars on an internal column line.",
    )
    joint_friction: float = field(
        "Friction factor of that joint",
        0.6,
        symbol="mu",
        help="Very smooth 0.5, smooth 0.6, rough 0.7, indented 0.9.",
        assumed=True,
        gt=0,
        le=0.9,
    )
    bar_diameter: Size = _bar_diameter("25 mm")
    edge_share: Percent = field(
        "Share of the chord force given to the edge beam",
        "0 %",
        symbol="k_e",
        help="The bars take the rest.",
        ge=0,
        le="100 %",
    )
    edge_beam: Force | None = resistance(
        "Tension resistance of the edge beam", "N_b_Rd", "What its floor loads leave spare."
    )
    edge_connection: Force | None = resistance(
        "Tension resistance of its connections", "N_j_Rd", "What their shear leaves spare."
    )
    cleat: str = field("Or the cleat that connects it", "", help="The name of one of the cleats.")

    @model_validator(mode="after")
    def _one_connection(self) -> Self:
        if self.cleat and self.edge_connection is not None:
            raise fault("edge_connection", "The cleat gives this. Remove one of the two.")
        return self


class DirectTie(Inputs):
    columns: tuple[str, ...] = field(
        "Columns tied straight to the core", (), help="Blank takes all that have no group."
    )
    bars: int | None = field("Number of bars in the topping", None, symbol="n", ge=0, le=1000)
    bar_diameter: Size = _bar_diameter("25 mm")
    beam_area: SteelArea | None = field(
        "Area of the steel tie beam", None, symbol="A", help="Blank for no beam.", gt=0, le="1 m2"
    )
    beam_strength: Stress = field(
        "Yield strength of the beam",
        "355 MPa",
        symbol="f_y",
        ge="200 MPa",
        le="700 MPa",
        callout="steel grade",
    )
    connection: Force | None = resistance(
        "Tension resistance of its connections",
        "N_j_Rd",
        "The weaker end, with the beam's net section at the bolts.",
    )
    cleat: str = field("Or the cleat at each end", "", help="The name of one of the cleats.")

    @model_validator(mode="after")
    def _one_connection(self) -> Self:
        if self.cleat and self.connection is not None:
            raise fault("connection", "The cleat gives this. Remove one of the two.")
        return self
