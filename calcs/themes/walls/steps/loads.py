"""Characteristic vertical loads, level by level and wall by wall."""

import numpy as np

from calcs.loads.gravity import Gravity
from calcs.loads.takedown import Takedown
from calcs.loads.takedown.working import show_takedown
from calcs.sheet import Calc, Column, Listed, listed, sym, with_symbols
from calcs.sheet.numbers import from_above, tidy
from calcs.units.display import amount

NEEDS_IMPOSED = "Needs the imposed load, floor_live."


def _wall_weights(calc: Calc, gravity: Gravity) -> None:
    walls = gravity.model.walls
    heights = gravity.building.storey_heights
    h_w = gravity.inputs.wall_height
    if h_w and (h_w > heights * (1 + 1e-9)).any():
        calc.warn("The clear height of a wall is more than a storey's. Remove wall_height.")
    elif h_w and (h_w < 2 / 3 * heights).any():
        calc.assume(
            f"A wall weighs as if {amount(h_w, 'm')} high, even in a storey of "
            f"{amount(heights.max(), 'm')}. That is too little for crushing and buckling."
        )
    if entered := [wall.name for wall in walls if wall.self_weight is not None]:
        calc.override(
            f"The weight of {listed(entered)} is entered, and does not follow the thickness."
        )
    calc.show(gravity.weights)
    if gravity.openings:
        calc.show(gravity.voids)
    lowest = calc.each("Wall", [wall.name for wall in walls])
    lowest.let("kN/m", g_w=gravity.g_w[0])
    lowest.let("m", L=[wall.length * wall.count for wall in walls])
    lowest.let("kN", G_w=gravity.storey_weights[0])
    length = Listed("L", heading="Length of all such walls")
    lowest.let("kN", G_o=tidy(lowest["g_w"] * lowest["L"] - lowest["G_w"], lowest["G_w"].max()))
    less = [Listed("G_o", heading="Less openings")] * bool(gravity.openings)
    title = "Weight of the walls of the lowest storey"
    calc.tabulate(title, lowest, columns=("g_w", length, *less, "G_w"), sums=["G_w"])


def _levels(calc: Calc, gravity: Gravity) -> None:
    pressures = {
        **gravity.pressures,
        **{f"sum_{n}": from_above(v) for n, v in gravity.pressures.items()},
    }
    columns = [Column(sym(name), values, "kN/m2", 2) for name, values in pressures.items()]
    area = ["A"] * bool(gravity.building.outlines)
    calc.show(
        gravity.levels,
        at=0,
        table=with_symbols(
            "Loads on each level. `q_u` is never reduced; Σ is the sum down to that level"
        ),
        columns=(
            *columns,
            *area,
            "G_walls",
            *["G_col"] * bool(np.any(gravity.levels["G_col"])),
            "G_k",
            "Q_k",
        ),
        sums=("G_k", "Q_k"),
    )


def _gathered(calc: Calc, gravity: Gravity) -> None:
    calc.text(
        "The foot of a storey carries the sums at the level on top of that storey. A wall that "
        "stops carries nothing from above its top. Below, a wall is taken whole and alone; in the "
        "model its openings lighten it, and the walls of a group share their loads."
    )
    floor = "sum_G_i" if gravity.takedown else Listed("b_t", 2)
    columns = (floor, "L", "sum_g_w", "N_G", "N_Q_r", "N_Q_u")
    calc.show(
        gravity.carried, table="Loads that each wall gathers down to its foot", columns=columns
    )
    for member in gravity.model.groups:
        if any(
            wall.floor_dead and wall.floor_imposed is None and wall.b_t for wall in member.walls
        ):
            calc.assume(
                f"No imposed load is entered for {member.name}, so it takes that of the area of "
                "floor that gives its dead load."
            )


def _against_the_building(calc: Calc, gravity: Gravity, takedown: Takedown) -> None:
    """The sums differ only by what is entered."""
    openings = gravity.g_w.sum(axis=0) @ gravity.carried["L"] - gravity.storey_weights.sum()
    on_walls = gravity.axial[:2, 0].sum(axis=1) - [openings, 0]
    on_columns = [takedown.on_columns[n][0].sum() if takedown.columns else 0.0 for n in "GQ"]
    whole = np.array([gravity.levels.total("G_k"), gravity.levels.total("Q_k")])
    difference = (on_walls + on_columns - whole).round(-2) + 0.0
    rows = np.array([on_walls, on_columns, on_walls + on_columns, whole, difference])
    names = ["Walls, less openings", "Columns", "Sum", "All the levels", "Difference"]
    calc.table(
        "The take-down against the whole building",
        Column("Load of", names),
        *(
            Column(sym(n), rows[:, i], "kN", 0)
            for i, n in enumerate("GQ"[: 1 + gravity.has_imposed])
        ),
    )


def _against_the_plan(calc: Calc, gravity: Gravity) -> None:
    widths = [(wall.b_t or 0) * wall.length * wall.count for wall in gravity.model.walls]
    carried, plan = gravity.stands @ widths, gravity.levels["A"]
    if (carried > 1.01 * plan).any():
        level = int((carried / plan).argmax())
        calc.warn(
            f"The walls carry {amount(carried[level], 'm2')} of floor, but the plan has only "
            f"{amount(plan[level], 'm2')}. Weight counted twice overstates what holds them down. "
            "Check the tributary widths."
        )
    inputs, is_listed = gravity.inputs, any(member.columns for member in gravity.model.groups)
    if inputs.column_weight is None and is_listed:
        calc.assume(
            f"{sym('G_col')} is the weight of the columns of core_columns.csv. If there are "
            "others, give column_weight."
        )
    elif inputs.column_weight is None and not inputs.other_dead and (carried < 0.9 * plan).any():
        calc.not_run(
            "column_weight",
            "Needs column_weight, as the walls do not carry all of the floor. It adds to the "
            "imperfection, the second-order effects and the mass. Give 0 kN if there is none.",
        )


def vertical_loads(calc: Calc, gravity: Gravity) -> None:
    if not gravity.has_floors:
        calc.not_run("vertical_loads", "Needs the floor's loads, floor_dead and floor_live.")
        if gravity.takedown:
            show_takedown(calc, gravity.takedown, gravity.model.groups)
        return
    calc.show(gravity.floor)
    if not gravity.has_imposed:
        needs = (
            f"{NEEDS_IMPOSED} Until then, only the minimum permanent load is taken, for "
            "overturning."
        )
        calc.not_run("vertical_loads", needs)
    _wall_weights(calc, gravity)
    _levels(calc, gravity)
    if gravity.takedown:
        show_takedown(calc, gravity.takedown, gravity.model.groups)
        calc.heading("Loads down the walls")
        _gathered(calc, gravity)
        _against_the_building(calc, gravity, gravity.takedown)
    else:
        _gathered(calc, gravity)
        _against_the_plan(calc, gravity)
