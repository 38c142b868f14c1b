"""`[floors]`: the characteristic loads of the floors and the roof, for every theme."""

from calcs.inputs import Inputs, field
from calcs.model.building import FLOOR_LOADS
from calcs.units.kinds import Area, Force, Length, LineLoad, Pressure


class Floors(Inputs):
    floor_dead: Pressure | None = field(
        "Floor slab", None, symbol="g_slab", help="Self-weight.", ge=0, usual=FLOOR_LOADS
    )
    floor_finishes: Pressure = field(
        "Floor finishes",
        "0 kN/m2",
        symbol="g_fin",
        help="Only what is always there: it holds the walls down.",
        ge=0,
        usual=FLOOR_LOADS,
    )
    roof_dead: Pressure | None = field(
        "Roof slab",
        None,
        symbol="g_slab_r",
        help="Blank takes the floor slab.",
        follows="floor_dead",
        ge=0,
        usual=FLOOR_LOADS,
    )
    roof_finishes: Pressure = field(
        "Roof finishes", "0 kN/m2", symbol="g_fin_r", ge=0, usual=FLOOR_LOADS
    )
    floor_live: Pressure | None = field(
        "Imposed floor load",
        None,
        symbol="q_k",
        help="Unreduced. Without it, the walls are checked for overturning alone.",
        ge=0,
        usual=FLOOR_LOADS,
    )
    roof_live: Pressure | None = field(
        "Imposed load or snow on the roof",
        None,
        help="Blank takes the floor's.",
        follows="floor_live",
        ge=0,
        usual=FLOOR_LOADS,
    )
    partitions: Pressure = field(
        "Movable partitions", "0 kN/m2", symbol="q_par", help="Never reduced.", ge=0
    )
    psi_0: float = field("Combination factor of the imposed load", 0.7, symbol="psi_0", ge=0, le=1)
    psi_2: float = field(
        "Part of the imposed load that counts as mass", 0.3, symbol="psi_2", ge=0, le=1
    )
    loaded_storeys: int | None = field(
        "Storeys of the same use", None, symbol="n", help="Blank counts the floors.", ge=1
    )
    loaded_area: Area | None = field(
        "Loaded area of a floor member", None, symbol="A", help="For `alpha_A`.", gt=0
    )
    facade: LineLoad = field("Facade, one storey", "0 kN/m", symbol="g_fac", ge=0)
    facade_length: Length | None = field(
        "Length of facade", None, symbol="L_fac", help="Blank takes each floor's perimeter.", ge=0
    )
    column_weight: Force | None = field(
        "Weight of the columns of one storey",
        None,
        symbol="G_col",
        help="Blank counts those of core_columns.csv or, with a take-down, all that have a size.",
        ge=0,
    )
    other_dead: Force = field(
        "Other weight on each floor", "0 kN", symbol="G_other", help="Such as stairs.", ge=0
    )
