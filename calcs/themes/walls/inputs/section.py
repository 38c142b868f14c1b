"""`[walls]`."""

from typing import Literal, Self

from pydantic import model_validator

from calcs.inputs import fault, field, schedule
from calcs.loads.inputs import Loading
from calcs.model.materials import Materials
from calcs.model.steel import steel_field
from calcs.themes.walls.inputs.rows import Band, Frame, Opening, Restraint, Thinning, Wall
from calcs.units.kinds import (
    Length,
    RotationalStiffness,
    Size,
    SteelPerLength,
    Stress,
)

_BLANK_MESH = "Blank takes the minimum."


class Walls(Loading, Materials):
    walls: tuple[Wall, ...] = schedule(
        "Walls", "walls", help="Centre lines. Walls of one group act together.", most_rows=2000
    )
    openings: tuple[Opening, ...] = schedule("Doors and windows", "openings", most_rows=2000)
    bars: tuple[Band, ...] = schedule(
        "Bars by band of levels",
        "bars",
        help="These stand in place of any others, from their level up.",
        most_rows=20000,
    )
    thinning: tuple[Thinning, ...] = field("Walls that thin with height", ())
    frames: tuple[Frame, ...] = field("Cores and frames entered by their stiffness", ())
    restraints: tuple[Restraint, ...] = field("Levels that are held sideways", ())
    show: tuple[str, ...] = field(
        "Also show the working for", (), help="Names of walls or groups, with commas between them."
    )

    concrete_strength: Stress = field(
        "Cylinder strength of concrete",
        "30 MPa",
        symbol="f_ck",
        help="Up to C50/60, where the stress block used here holds.",
        ge="12 MPa",
        le="50 MPa",
        callout="concrete",
    )
    cracked_stiffness: float = field(
        "Part of the stiffness left after cracking",
        0.7,
        symbol="k_cr",
        help="For sharing, drift and frequency: 1 if uncracked, about 0.5 if well cracked.",
        assumed=True,
        ge=0.05,
        le=1,
    )

    lintel_stiffness: float | None = field(
        "Part of a lintel's stiffness left after cracking",
        None,
        symbol="k_cr_b",
        help="Blank takes that of its wall. Lintels crack first: 0.35 to 0.5 is usual.",
        ge=0.01,
        le=1,
    )
    core_foundation_stiffness: RotationalStiffness | None = field(
        "Moment to turn the core's foundation by a radian",
        None,
        symbol="k_phi",
        help="For the walls of core.csv. Blank is fixed.",
        offered="core",
        ge="1 kNm",
    )
    drift_limit: float = field(
        "Top drift: height divided by", 500, symbol="n_lim", ge=1, usual=(200, 2000)
    )
    storey_drift_limit: float = field(
        "Storey drift: storey height divided by", 500, symbol="n_lim", ge=1, usual=(200, 2000)
    )

    # The thesis's hand method. A form shows these only in a job that has them.
    overturning_method: Literal["storeys", "hand"] = field(
        "Moments for overturning",
        "storeys",
        help="hand: the thesis's, first-order and at the base. The model's then follow them.",
        offered=False,
    )
    storey_forces: Literal["own", "roof"] = field(
        "By hand: force at each level", "own", help="roof: the roof's at all.", offered=False
    )
    stiffness_height: Length | None = field(
        "By hand: height of the cantilever", None, symbol="H", gt=0, offered=False
    )
    storeys_carried: int | None = field(
        "By hand: storeys whose weight holds a wall down", None, ge=0, offered=False
    )
    wall_weight_factor: float | None = field(
        "By hand: factor on a wall's own weight", None, symbol="gamma_w", ge=0, offered=False
    )
    block_thickness: Size | None = field(
        "By hand: thickness of every compression block", None, gt=0, offered=False
    )

    steel_edge_distance: Length = field(
        "End of wall to the centre of its bars", "0.5 m", symbol="c", assumed=True, gt=0
    )
    bar_diameter: Size = field(
        "Bar diameter", "25 mm", symbol="phi", ge="6 mm", le="50 mm", callout="bar"
    )
    vertical_steel: SteelPerLength | None = steel_field("vertical_steel", _BLANK_MESH)
    horizontal_steel: SteelPerLength | None = steel_field("horizontal_steel", _BLANK_MESH)
    bar_inset: Size = field(
        "Face of a wall or lintel to the centre of its main bars",
        "45 mm",
        symbol="d_1",
        assumed=True,
        ge="15 mm",
        usual=(None, "120 mm"),
    )
    load_eccentricity: Size = field(
        "Eccentricity of a wall's load across its thickness",
        "0 mm",
        symbol="e_1",
        help="The moment that the floors put into it, over all the load that it carries.",
        assumed=True,
        ge=0,
        usual=(None, "200 mm"),
    )
    starter_bars: SteelPerLength | None = steel_field(
        "starter_bars", "For a metre of the joint. Blank takes those of [ties.topping]."
    )
    floor_thickness: Size = field(
        "Concrete of the floor at that joint",
        "75 mm",
        symbol="t_f",
        help="The slab, or a topping. Blank takes that of [ties.topping], if there is one.",
        assumed=True,
        ge="30 mm",
        usual=(None, "600 mm"),
    )
    joint_cohesion: float = field(
        "Cohesion factor of the joints",
        0.2,
        symbol="c_j",
        help="Very smooth 0.025, smooth 0.2, rough 0.4, indented 0.5. A grouted joint that "
        "may crack has none unless it is indented.",
        assumed=True,
        ge=0,
        le=0.5,
    )
    joint_friction: float = field(
        "Friction factor of the joints",
        0.6,
        symbol="mu",
        help="Very smooth 0.5, smooth 0.6, rough 0.7, indented 0.9.",
        assumed=True,
        ge=0,
        le=0.9,
    )

    @model_validator(mode="after")
    def _all_placed_or_none(self) -> Self:
        lists: dict[str, tuple[Wall | Frame, ...]] = {"walls": self.walls, "frames": self.frames}
        rows = {f"{key}.{i}": row for key, each in lists.items() for i, row in enumerate(each)}
        if any(row.is_placed for row in rows.values()):
            for key, row in rows.items():
                if not row.is_placed or (row.x is None) != (row.y is None):
                    message = "This is missing. Give x and y for every member, or for none."
                    raise fault(f"{key}.{'x' if row.x is None else 'y'}", message)
        return self
