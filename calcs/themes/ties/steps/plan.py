"""Where the columns and wings are on plan, and the drawing of them."""

import numpy as np

from calcs.errors import refusal
from calcs.sheet import Calc, listed
from calcs.themes.ties.figures.layout import floor_plan
from calcs.themes.ties.inputs import Ties
from calcs.themes.ties.inputs.rows import Wing
from calcs.themes.ties.steps.schedule import Schedule
from calcs.units.kinds import Array
from calcs.units.si import m
from calcs.workbook import Workbook

_TOWARDS = {"east": 1, "north": 1j, "west": -1, "south": -1j}
_SLACK = 0.05 * m
_OFF_THE_EDGE = 1 * m  # a column may stand just outside the floor that it carries
_NOWHERE = complex(np.nan, np.nan)


def _place(row: Wing) -> complex:
    """Points on plan are x + iy."""
    return _NOWHERE if row.plan_x is None or row.plan_y is None else complex(row.plan_x, row.plan_y)


def _frame(wing: Wing) -> tuple[complex, complex]:
    """The middle of a wing's root, and the way that it points."""
    return _place(wing), _TOWARDS[wing.towards or "east"]


def _places(inputs: Ties, schedule: Schedule) -> Array:
    """Each row's place: its own, or else the first that another level gives its column."""
    own = [row.place for row in inputs.columns]
    pairs = list(zip(schedule.names, own, strict=True))
    first = {name: place for name, place in reversed(pairs) if place is not None}
    return np.array([first.get(name, _NOWHERE) if at is None else at for name, at in pairs])


def raking_columns(calc: Calc, inputs: Ties, schedule: Schedule) -> None:
    """Report the columns whose place changes with level, as their push is in no tie."""
    places, first, moved = _places(inputs, schedule), dict[str, complex](), []
    for name, place in zip(schedule.names, places.tolist(), strict=True):
        if abs(first.setdefault(name, place) - place) > _SLACK:
            moved.append(name)
    if moved:
        names = listed(list(dict.fromkeys(moved)))
        calc.not_run(
            "raking_columns", f"Needs the push of {names}, whose place changes with level."
        )


def distances(calc: Calc, inputs: Ties, schedule: Schedule) -> Array:
    """Each column's distance along its wing: as entered, or else measured on the plan."""
    x, places = np.array([r.distance for r in inputs.columns], float), _places(inputs, schedule)
    groups = np.array([row.group.casefold() for row in inputs.columns])
    for wing in inputs.wings:
        root, towards = _frame(wing)
        local = np.where(groups == wing.group.casefold(), (places - root) / towards, _NOWHERE)
        is_off = (abs(local.imag) > wing.depth / 2 + _OFF_THE_EDGE) | (local.real < -_SLACK)
        for row in np.flatnonzero(np.isnan(x) & (is_off | (local.real > wing.length + _SLACK))):
            raise refusal(
                f"ties.columns.{row}.{inputs.columns[row].place_key}",
                f'On plan this column is outside the wing "{wing.group}". Correct its place or '
                "its group, or the wing's place and size.",
            )
        rows = np.flatnonzero(is_off | (abs(local.real - x) > _SLACK))
        if names := list(dict.fromkeys(schedule.names[row] for row in rows)):
            calc.warn(
                f"The plan does not agree with the distance of {listed(names)}, which is used. "
                "Correct its place, or leave the distance blank."
            )
        x = np.where(np.isnan(x), np.clip(local.real, 0, wing.length), x)
    return x


def _wing_lines(wing: Wing) -> tuple[Array, list[Array]]:
    """The corners of a wing, and the ends of the walls that hold it."""
    root, towards = _frame(wing)
    edge, wall, side = (
        0.5j * each
        for each in (wing.depth, wing.wall_length, wing.side_spacing or wing.wall_length)
    )
    walls = [(-wall, wall)]
    if wing.side_length:
        walls += [(at, at - wing.side_length) for at in (-side, side)]
    corners = np.array([-edge, wing.length - edge, wing.length + edge, edge])
    return root + towards * corners, [root + towards * np.array(ends) for ends in walls]


def draw_plan(calc: Calc, inputs: Ties, book: Workbook, schedule: Schedule, ties: Calc) -> None:
    """Draw the level whose columns carry most."""
    level = max(schedule.levels, key=lambda each: ties["P_ult"][each.rows].sum())
    places = _places(inputs, schedule)
    rows = [row for row in level.rows if np.isfinite(places[row])]
    if not rows:
        calc.text("A plan is drawn once the columns have x and y.")
        return
    wings = {wing.group: _wing_lines(wing) for wing in inputs.wings if wing.towards}
    walls = [ends for _, lines in wings.values() for ends in lines]
    storey, outline = schedule.storeys.get(level.level.casefold(), 0), np.array([], complex)
    if book.optional_building:
        outline = np.array([complex(*point) for point in book.building.floors[storey].points])
    if book.modelled and book.model.placed:
        walls = [np.array([w.start, w.end]) for w in book.model.walls if w.stands[storey]]
    group_of = {row: group.name for group in schedule.groups for row in group.rows}
    absent = [schedule.names[row] for row in level.rows if row not in rows]
    absent += [f"wing {wing.group}" for wing in inputs.wings if not wing.towards]
    calc.figure(
        f"Plan{f' of level {level.level}' * bool(level.level)}, to scale"
        + ", with each column's tie in kN" * ties.has("T")
        + f". Not placed, and so not drawn: {listed(absent)}" * bool(absent)
        + ".",
        floor_plan,
        names=[schedule.names[row] for row in rows],
        groups=[group_of.get(row, "") for row in rows],
        places=places[rows],
        T=ties["T"][rows] if ties.has("T") else None,
        wings={name: corners for name, (corners, _) in wings.items()},
        walls=walls,
        outline=outline,
    )
