"""The take-down as a sheet shows it. The first of the wall, core and tie sheets in a job does."""

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from calcs.loads.takedown.plan import Drawn, tributary_plan
from calcs.loads.takedown.supports import Plan, Takedown
from calcs.model import Member
from calcs.model.tributary import enclosed_area
from calcs.sheet import Calc, Column, Listed, listed, sym, with_symbols
from calcs.sheet.numbers import first_greatest
from calcs.units.display import amount
from calcs.units.kinds import Array
from calcs.units.si import m

_MOST_PLANS = 6
_FURTHEST = 7.5 * m  # half the diagonal of a bay of 10.6 m
_FURTHEST_WITHOUT_COLUMNS = 5 * m
_MOST_DETACHED = 1 * m**2
_MOST_DIFFERENCE = 0.01
NEEDS_FLOOR_LOADS = "Needs floor_dead and floor_live in [floors], for the take-down."


def _levels(takedown: Takedown, plan: Plan) -> str:
    names = [takedown.building.names[storey] for storey in plan.storeys]
    if not names[1:]:
        return f"level {names[0]}"
    is_a_run = np.ptp(plan.storeys) == len(names) - 1 and names[2:]
    return f"levels {f'{names[0]} to {names[-1]}' if is_a_run else listed(names)}"


def _those(takedown: Takedown, where: Array) -> str:
    return listed([takedown.names[index] for index in np.flatnonzero(where)])


def _basis(calc: Calc, cores: Mapping[Member, float]) -> None:
    calc.assume(
        "Each point of a floor is carried by the nearest column or wall centre line under it. That "
        "suits slabs that span two ways. It does not suit planks, beams or other one-way spans: a "
        "wall along the span then carries less than is found here, so less holds it down, and a "
        "wall across it carries more. Enter the tributary widths of such walls. Continuity is "
        "ignored, and a wall's load is spread evenly along it."
    )
    if whole := [
        f"{core.name} ({amount(area, 'm2')})"
        for core, area in cores.items()
        if any(wall.b_t is None for wall in core.walls)
    ]:
        calc.assume(
            f"The plan has floor inside {listed(whole)}. Where that is an open shaft, the weight "
            "which holds its walls down is overstated: enter their tributary widths."
        )


def _plans(calc: Calc, takedown: Takedown) -> None:
    plans, is_entered = takedown.plans, ~np.isnan(takedown.entered_areas)
    for plan in plans if len(plans) <= _MOST_PLANS else [*plans[: _MOST_PLANS - 1], plans[-1]]:
        areas = takedown.A_trib[plan.storeys[0]]
        calc.figure(
            f"The floor of {_levels(takedown, plan)}, to scale, with each support's area in m².",
            tributary_plan,
            supports=[
                Drawn(takedown.names[i], takedown.ends[i], rings, areas[i], bool(is_entered[i]))
                for i, rings in zip(plan.supports, takedown.shares(plan).rings, strict=True)
            ],
        )
    sources = [Column("Source", [*np.where(is_entered, "entered", "plan").tolist(), "", ""])]
    for first in range(0, len(plans), _MOST_PLANS):
        columns = []
        for plan in plans[first : first + _MOST_PLANS]:
            storey = plan.storeys[0]
            areas = np.where(takedown.carries[storey], takedown.A_trib[storey], np.nan)
            cells = [*areas, np.nansum(areas), takedown.building.floors[storey].area]
            columns.append(Column(f"At {_levels(takedown, plan)}", cells, "m2", 2))
        calc.table(
            "" if first else with_symbols("Tributary areas `A_trib`"),
            Column("Support", [*takedown.names, "Sum", "Area of the floor"]),
            *columns,
            *sources * bool(is_entered.any()),
        )


def _against_the_floor(calc: Calc, takedown: Takedown, cores: Mapping[Member, float]) -> None:
    """Only an entered value can make the sum differ."""
    if entered := _those(takedown, ~np.isnan(takedown.entered_areas)):
        calc.override(
            f"The floor on {entered} is entered, in place of that from the plan. The other "
            "supports keep their areas."
        )
    if own := [w.name for w in takedown.walls if (w.floor_dead, w.floor_imposed) != (None, None)]:
        calc.override(f"The load of each floor on {listed(own)} is entered in [core].")
    floors = np.array([floor.area for floor in takedown.building.floors])
    excess = takedown.A_trib.sum(axis=1) - floors
    # What is taken off the walls of a core, up to the area inside them, is its shafts.
    less = takedown.measured("areas") - takedown.A_trib
    shafts = np.zeros(len(floors))
    for core, inside in cores.items():
        shafts += less[:, [takedown.index[wall] for wall in core.walls]].sum(axis=1).clip(0, inside)
    if shafts.any():
        calc.assume(
            f"Up to {amount(shafts.max(), 'm2')} of a floor, which the entered values take off "
            "the walls of a core, is open shaft. It still counts in the weight of the levels."
        )
    for sign, beyond, words in (
        (
            1,
            excess,
            "more than its area. Weight counted twice overstates what holds the walls down",
        ),
        (
            -1,
            -excess - shafts,
            "less than its area. Nothing carries that floor, so some support has too little load",
        ),
    ):
        storey = first_greatest(beyond / floors)
        if beyond[storey] > _MOST_DIFFERENCE * floors[storey]:
            calc.warn(
                f"The tributary areas of level {takedown.building.names[storey]} add up to "
                f"{amount(sign * excess[storey], 'm2')} {words}. Check the entered values."
            )


def _implausible(calc: Calc, takedown: Takedown) -> None:
    on_plan = np.isnan(takedown.entered_areas)
    reaches = takedown.measured("reaches").max(axis=0) * on_plan
    furthest = _FURTHEST if takedown.columns else _FURTHEST_WITHOUT_COLUMNS
    if far := _those(takedown, reaches > furthest + 0.01 * m):
        calc.warn(
            f"Floor from as far as {amount(reaches.max(), 'm')} away is given to {far}. If a "
            "support is missing, their loads are overstated, and so is the weight that holds a "
            "wall down. List every column in columns.csv, with x and y."
        )
    is_detached = takedown.measured("detached").max(axis=0) > _MOST_DETACHED
    if across := _those(takedown, is_detached & on_plan):
        calc.warn(
            f"Floor beyond a gap in the outline is given to {across}, as nothing on its own side "
            "is nearer. Add the support that carries it."
        )
    is_idle = takedown.A_trib.max(axis=0) < 0.1 * m**2
    is_idle[takedown.of_walls] = False
    if idle := _those(takedown, is_idle):
        calc.warn(f"No floor is given to {idle}: a wall in the same place takes it all.")
    for doubt in takedown.doubts:
        calc.warn(doubt)


def _level_by_level(calc: Calc, takedown: Takedown, each: Calc, symbols: Sequence[str]) -> None:
    """The working of one support at its lowest level, and the same at all its levels."""
    member = int(first_greatest(each.members.severity))
    calc.show(each, at=member)
    storeys = np.flatnonzero(each.members.exists[:, member])[::-1]
    levels = calc.each("Level", [takedown.building.names[storey] for storey in storeys])
    for symbol in symbols:
        values = np.broadcast_to(each[symbol], each.members.exists.shape)[storeys, member]
        levels.let(each.members.units.find(symbol), **{symbol: values})
    calc.tabulate(
        f"Take-down of {each.members.noun.lower()} {each.members.items[member]}",
        levels,
        columns=[Listed(name, 2 if name in ("A_trib", "L_e") else 1) for name in symbols],
        sums=[name for name in symbols if name.endswith(("_i", "_c")) and levels.has(name)],
    )


def _columns(calc: Calc, takedown: Takedown, symbols: Sequence[str]) -> None:
    columns, loads = takedown.columns, takedown.on_columns
    is_entered = ~np.isnan(takedown.entered_loads)
    if takedown.has_floors and not is_entered[0, 0].all():
        _level_by_level(calc, takedown, loads, (*symbols, "G_c", "G", "Q"))
    calc.text(
        with_symbols(
            "A column stands up to the highest floor that reaches it, or to its top level. Its `Q` "
            "is not reduced by `alpha_n`, which may not be used together with `psi_0`."
        )
    )
    sources = [
        " and ".join(sym(name) for name, own in zip("GQ", pair, strict=True) if own.any())
        for pair in is_entered.transpose(2, 0, 1)
    ]
    if entered := [c.name for c, source in zip(columns, sources, strict=True) if source]:
        calc.override(
            f"Loads of {listed(entered)} are entered, in place of the take-down's. Each stands "
            "for its level and all those above, and is carried on down."
        )
    if negative := [c.name for c in columns if (c.dead < 0).any() or (c.imposed < 0).any()]:
        calc.warn(f"An entered load of {listed(negative)} is negative, and is taken as tension.")
    calc.table(
        "Loads at the foot of each column",
        Column("Column", [column.name for column in columns]),
        Column(sym("x"), [column.place.real for column in columns], "m", 2),
        Column(sym("y"), [column.place.imag for column in columns], "m", 2),
        Column("Top level", [takedown.building.names[c.stands.sum() - 1] for c in columns]),
        Column(f"Own weight {sym('sum_G_c')}", loads["G_c"].sum(axis=0), "kN", 1),
        *(Column(sym(name), loads[name][0], "kN", 1) for name in "GQ"),
        *[Column("Entered", sources)] * bool(entered),
    )


def _every_level(takedown: Takedown) -> list[Column]:
    support, storey = np.nonzero(takedown.stands.T)
    parts = [takedown.on_walls] if takedown.walls else []
    parts += [takedown.on_columns] if takedown.columns else []
    columns = [
        Column("Support", [takedown.names[index] for index in support]),
        Column("Level", [takedown.building.names[index] for index in storey]),
    ]
    units = {"A_trib": "m2", "L_e": "m"} | dict.fromkeys(("G_i", "Q_r_i", "Q_u_i", "G", "Q"), "kN")
    for name, unit in units.items():
        values = [
            np.broadcast_to(p.members.values.find(name, np.nan), p.members.shape) for p in parts
        ]
        columns.append(Column(sym(name), np.hstack(values)[storey, support], unit, 2))
    return columns


def flag_omissions(calc: Calc, takedown: Takedown) -> None:
    """What the columns' loads lack. Each sheet that uses those loads says so."""
    if takedown.unsized:
        calc.not_run(
            "column_weight",
            f"Needs the size of {listed(takedown.unsized)}, or column_weight. Until then the "
            "take-down leaves out their own weight.",
        )


def show_takedown(calc: Calc, takedown: Takedown, groups: Sequence[Member] = ()) -> None:
    calc.heading("Load take-down")
    cores = {
        group: area
        for group in groups
        if group.walls[2:] and (area := enclosed_area([(w.start, w.end) for w in group.walls]))
    }
    _basis(calc, cores)
    _plans(calc, takedown)
    _against_the_floor(calc, takedown, cores)
    _implausible(calc, takedown)
    own = takedown.of_walls
    calc.publish("A_trib", takedown.A_trib[0, own], "m2", takedown.names[own])
    calc.text(
        with_symbols(
            "`L_e` is the length of the floor's edge in an area. Any other weight, `G_other`, is "
            "spread evenly over the floor. The Excel export lists every support at every level."
        )
    )
    symbols = ("A_trib", "L_e", "G_i", "Q_r_i", "Q_u_i")
    if takedown.has_floors and any(wall.floor_dead is None for wall in takedown.walls):
        _level_by_level(calc, takedown, takedown.on_walls, symbols)
    if takedown.columns:
        _columns(calc, takedown, symbols)
        flag_omissions(calc, takedown)
    calc.attach("Take-down", partial(_every_level, takedown))
