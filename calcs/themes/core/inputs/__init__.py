"""`[core]`, with the schedules `core` and `core_columns`."""

from typing import Literal, Self

from pydantic import model_validator

from calcs.inputs import fault, field, schedule
from calcs.model.materials import Materials
from calcs.themes.core.inputs.rows import CoreColumn, Door, Outrigger, Wall
from calcs.units.kinds import (
    Force,
    JointStiffness,
    Length,
    LineLoad,
    Moment,
    Size,
    SteelArea,
    SteelPerLength,
    Stress,
)

Joint = Literal["monolithic", "indented", "rough", "smooth", "very smooth"]
_MOST_OUTRIGGERS = 4
_MOST_FORCE = "5000 MN"

# These describe the walls of core.csv. A group of the walls schedule has no use for them.
ONLY_FOR_CORE_CSV = (
    *("doors", "core_cracking", "shear_deformation", "joint_stiffness", "roof_lintel"),
    *("floor_dead", "floor_imposed", "concrete_strength", "steel_strength", "elastic_modulus"),
    *("poisson", "concrete_weight"),
)


class Core(Materials):
    group: str | None = field(
        "The group that this sheet explains",
        None,
        help="Blank takes the walls listed here or, with none, the first group of the walls "
        "schedule.",
    )
    walls: tuple[Wall, ...] = schedule(
        "Walls of the core",
        "core",
        help="Only for a core that is not a group of the walls schedule.",
        most_rows=100,
    )
    doors: tuple[Door, ...] = field("Doors", (), offered="core")
    show: tuple[str, ...] = field(
        "Also show the working for", (), help="Names of walls or columns, with commas between."
    )

    core_cracking: float | None = field(
        "Stiffness of the core, as a share of the uncracked",
        None,
        symbol="k_cr",
        help="About 0.5 where it is in tension. Blank takes that of [walls] or, with none, 1.",
        ge=0.05,
        le=1,
        offered="core",
    )
    beam_cracking: float = field(
        "Stiffness of lintels and floors, as a share of the uncracked",
        0.5,
        symbol="k_cr_b",
        help="For the floors to columns, and the lintels of core.csv.",
        assumed=True,
        ge=0.01,
        le=1,
    )
    shear_deformation: bool = field(
        "Shear deformation counts", True, help="In its walls and lintels.", offered="core"
    )

    force_x: Force | None = field(
        "Design force at the roof, in X", None, symbol="P_x", ge=0, le=_MOST_FORCE
    )
    force_y: Force | None = field(
        "Design force at the roof, in Y", None, symbol="P_y", ge=0, le=_MOST_FORCE
    )
    line_load_x: LineLoad | None = field(
        "Design load over the height, in X", None, symbol="w_x", ge=0, le="100 MN/m"
    )
    line_load_y: LineLoad | None = field(
        "Design load over the height, in Y", None, symbol="w_y", ge=0, le="100 MN/m"
    )
    torque: Moment | None = field(
        "Design torque at the roof",
        None,
        symbol="T_r",
        help="About the shear centre. It acts either way, with each entered load.",
        ge=0,
        le="5000 MNm",
    )
    load_factor: float = field(
        "Factor that entered loads include",
        1.5,
        symbol="gamma_F",
        help="Drift is found without it.",
        ge=1,
        le=3,
    )

    joint: Joint = field(
        "Vertical joints at the corners",
        "rough",
        help="monolithic: cast together. The others are the surfaces of EN 1992-1-1, 6.2.5.",
    )
    joint_steel: SteelPerLength | None = field(
        "Bars provided across each joint",
        None,
        symbol="a_s_prov",
        help="Both faces.",
        ge=0,
        callout="faces",
    )
    joint_stiffness: JointStiffness | None = field(
        "Stiffness of a cracked joint",
        None,
        symbol="k_j",
        help="Shear flow over slip: 500 MN/m² is 250 kN/m at 0.5 mm. Blank does not slip.",
        ge="0.1 MN/m2",
        le="1000000 MN/m2",
        offered="core",
    )
    roof_lintel: float = field(
        "Stiffness of the roof's lintel, as a share of the others'",
        1.0,
        ge=0.01,
        le=100,
        offered="core",
    )

    floor_dead: Force | None = field(
        "Dead load of each floor on the core",
        None,
        symbol="G_f",
        help="Characteristic, without the core's own walls.",
        ge=0,
        le=_MOST_FORCE,
        offered="core",
    )
    floor_imposed: Force | None = field(
        "Imposed load of each floor on the core",
        None,
        symbol="Q_f",
        help="Characteristic, after any reduction. Blank takes that of the floor behind `G_f`.",
        ge=0,
        le=_MOST_FORCE,
        offered="core",
    )
    anchorage: Force | None = field(
        "Design resistance of the anchorage",
        None,
        symbol="T_Rd",
        help="Of the bars, piles or anchors under whichever side lifts.",
        gt=0,
    )

    columns: tuple[CoreColumn, ...] = schedule(
        "Columns round the core",
        "core_columns",
        help="Or list them once, in columns.csv, and link them to a group there.",
        most_rows=100,
    )
    column_strength: Stress | None = field(
        "Cylinder strength of the columns",
        None,
        symbol="f_ck_c",
        help="Blank takes the core's concrete.",
        ge="12 MPa",
        le="90 MPa",
        callout="concrete",
    )
    floor_depth: Size | None = field(
        "Depth of the floor between core and column",
        None,
        symbol="h_f",
        help="Blank where floors are pinned at the core.",
        ge="50 mm",
        le="5000 mm",
    )
    floor_width: Length | None = field(
        "Width of that slab strip or beam", None, symbol="b_f", ge="0.05 m", le="20 m"
    )
    floor_steel: SteelArea | None = field(
        "Bars in the top of that strip, and again in its bottom",
        None,
        symbol="A_sl",
        ge=0,
        callout="bars",
    )
    floor_moment: Moment | None = field(
        "Design moment of that strip at the core's face, from its own load",
        None,
        symbol="M_f",
        ge=0,
    )
    floor_shear: Force | None = field("The shear that goes with it", None, symbol="V_f", ge=0)
    outriggers: tuple[Outrigger, ...] = field("Outriggers", ())
    drift_limit: float = field(
        "Height over the greatest drift", 500, symbol="n_lim", ge=50, le=5000, usual=(300, 1000)
    )
    bar_inset: Size = field(
        "Face of a column to the centre of its bars",
        "55 mm",
        symbol="d_1",
        ge="15 mm",
        usual=(None, "120 mm"),
    )

    @property
    def has_entered_loads(self) -> bool:
        return any((self.force_x, self.force_y, self.line_load_x, self.line_load_y, self.torque))

    @model_validator(mode="after")
    def _a_whole_core(self) -> Self:
        if len(self.outriggers) > _MOST_OUTRIGGERS:
            raise fault("outriggers", f"There are too many. Give at most {_MOST_OUTRIGGERS}.")
        if (self.floor_depth is None) != (self.floor_width is None):
            missing = "floor_width" if self.floor_depth else "floor_depth"
            raise fault(missing, "This is missing. Give floor_depth and floor_width, or neither.")
        return self
