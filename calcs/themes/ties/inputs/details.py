"""The rows of `[ties]` that describe details: changes of topping, cleats and key elements."""

from typing import Any, Literal, Self

from pydantic import model_validator

from calcs.codes.en1993_1_8 import BOLTS
from calcs.inputs import Inputs, fault, field
from calcs.themes.ties.inputs.members import resistance, spread_bars, tie_bars
from calcs.themes.ties.inputs.rows import MOST_FORCE
from calcs.units.display import amount
from calcs.units.kinds import Force, Length, Moment, Percent, Size, SteelArea, SteelPerLength


class ToppingChange(Inputs):
    """A blank keeps the value of the levels below."""

    identity = ("above_level",)

    above_level: str = field("Above this level")
    thickness: Size | None = field(
        "Thickness", None, symbol="t", ge="40 mm", le="2 m", usual=(None, "500 mm")
    )
    mesh: SteelPerLength | None = spread_bars("Mesh, each way")
    starter_bars: SteelPerLength | None = spread_bars("Starter bars from the core wall")
    links: SteelPerLength | None = spread_bars("Links out of each plank", callout="links")
    hanger_steel: SteelArea | None = tie_bars("Hanger bars at each column of a group")
    chord_bars: int | None = field("Bars along each edge of every wing", None, ge=0, le=1000)
    edge_share: Percent | None = field(
        "Share of the chord force given to the edge beam", None, ge=0, le="100 %"
    )
    cleat: str = field("Cleat of the edge beam", "")


def _size(label: str, symbol: str, least: str, most: str, help: str = "") -> Any:
    return field(label, symbol=symbol, help=help, ge=least, le=most)


class Cleat(Inputs):
    identity = ("name",)

    name: str = field("Name of the cleat")
    thickness: Size = _size("Thickness of the plate", "t_p", "4 mm", "40 mm")
    web: Size = _size("Thickness of the beam's web", "t_w", "3 mm", "40 mm")
    steel: Literal["S235", "S275", "S355"] = field("The weaker steel of the two", "S355")
    bolts: int = field("Bolts, in one upright line", symbol="n_b", ge=2, le=20)
    bolt: Literal["M16", "M20", "M24", "M30", "M36"] = field("Size of the bolts")
    bolt_class: Literal["class 8.8", "class 10.9"] = field("Their class", "class 8.8")
    pitch: Size = _size("Their pitch", "p", "30 mm", "200 mm")
    end: Size = _size("End distance", "e_1", "15 mm", "200 mm", "The less of plate and web.")
    edge: Size = _size("Edge distance, above and below", "e_2", "15 mm", "200 mm")
    offset: Size = _size("From the welds to the bolts", "z_b", "20 mm", "1 m")
    weld: Size = _size("Throat of each of two fillet welds", "a", "3 mm", "20 mm")
    shear: Force = field(
        "Design shear from the beam's floor load", symbol="V_Ed", ge=0, le=MOST_FORCE
    )

    @model_validator(mode="after")
    def _within_table_3_3(self) -> Self:
        _, hole, _ = BOLTS[self.bolt]
        for key, holes in (("end", 1.2), ("edge", 1.2), ("pitch", 2.4)):
            if getattr(self, key) < holes * hole * (1 - 1e-9):
                least = amount(holes * hole, "mm")
                raise fault(key, f"EN 1993-1-8, Table 3.3 needs {least} for {self.bolt}. Raise it.")
        if self.offset < self.end:
            raise fault("offset", "The beam would run into the welds. Give more than end.")
        if 8 * self.weld > (self.bolts - 1) * self.pitch + 2 * self.edge:
            raise fault("weld", "A weld must be six throats long to carry load. Give less.")
        return self


class KeyElement(Inputs):
    identity = ("name",)

    name: str = field("Name", help="That of a column also gives its axial load.")
    width: Length = field(
        "Loaded width",
        symbol="b",
        help="With whatever stays attached to it in a blast.",
        gt=0,
        le="100 m",
        usual=("0.1 m", "15 m"),
    )
    length: Length | None = field(
        "Length between supports",
        None,
        symbol="L_k",
        help="For a column, blank takes the greatest storey height.",
        gt=0,
        le="100 m",
    )
    moment_resistance: Moment | None = field(
        "Accidental bending resistance",
        None,
        symbol="M_Rd",
        help="What its axial load, second order and other moments leave spare.",
        ge=0,
        le="10000 MNm",
    )
    shear_resistance: Force | None = resistance("Accidental shear resistance", "V_Rd", "")
    connection: Force | None = resistance(
        "Resistance of each end's connection", "R_Rd", "For a column, blank takes tie_resistance."
    )
