"""The floor that each wall and column carries at each level, and each column's load."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calcs.codes import en1991_1_1 as en1991
from calcs.loads.floors import FloorPressures
from calcs.loads.inputs import Loading
from calcs.model import Building, Wall
from calcs.model.columns import PlanColumn
from calcs.model.outline import Outline, Point
from calcs.model.tributary import Shares, shares
from calcs.sheet import Calc
from calcs.units.kinds import Array


class Plan(NamedTuple):
    """Levels with one outline on the same supports, which are given by their index."""

    storeys: list[int]
    supports: NDArray[np.intp]


def _from_the_storey_above(added: Array, entered: Array) -> Array:
    """An entered load stands for all that is above it, and is carried on down."""
    above = np.zeros(added.shape)
    for storey in range(len(added) - 1, 0, -1):
        found = above[storey] + added[storey]
        above[storey - 1] = np.where(np.isnan(entered[storey]), found, entered[storey])
    return above


class Takedown(FloorPressures):
    """Arrays are [storey, support], for the level at the head of the storey.

    The supports are the walls, and then the columns. `doubts` are about the columns as listed.
    """

    def __init__(
        self,
        building: Building,
        inputs: Loading,
        walls: Sequence[Wall],
        columns: Sequence[PlanColumn],
        gamma_conc: float,
        doubts: Sequence[str] = (),
    ) -> None:
        super().__init__(building, inputs)
        self.walls, self.columns, self.gamma_conc, self.doubts = walls, columns, gamma_conc, doubts
        self.of_walls, self.of_columns = slice(len(walls)), slice(len(walls), None)
        self.index = {support: index for index, support in enumerate([*walls, *columns])}
        taken = {wall.name for wall in walls}
        self.names = [wall.name for wall in walls]
        self.names += [f"Column {c.name}" if c.name in taken else c.name for c in columns]
        self.ends = [(w.start, w.end) for w in walls] + [(c.place, c.place) for c in columns]
        self.carries = np.transpose([w.stands for w in walls] + [c.carries for c in columns])
        self.stands = np.transpose([w.stands for w in walls] + [c.stands for c in columns])
        self._shares: dict[int, Shares] = {}

    @property
    def places(self) -> list[complex]:
        return [column.place for column in self.columns]

    @cached_property
    def plans(self) -> list[Plan]:
        found: dict[tuple[Outline, bytes], Plan] = {}
        for storey, (floor, under) in enumerate(
            zip(self.building.floors, self.carries, strict=True)
        ):
            plan = found.setdefault((floor, under.tobytes()), Plan([], np.flatnonzero(under)))
            plan.storeys.append(storey)
        return list(found.values())

    def shares(self, plan: Plan) -> Shares:
        if (lowest := plan.storeys[0]) not in self._shares:
            supports = tuple(self.ends[index] for index in plan.supports)
            self._shares[lowest] = shares(self.building.floors[lowest], supports)
        return self._shares[lowest]

    def regions(self, storey: int) -> dict[str, list[list[Point]]]:
        """The rings round the area of each support of a level. The lowest storey is 0.

        A column that has the name of a wall is "Column" and that name.
        """
        storey = range(len(self.stands))[storey]
        plan = next(plan for plan in self.plans if storey in plan.storeys)
        names = (self.names[index] for index in plan.supports)
        return dict(zip(names, self.shares(plan).rings, strict=True))

    def areas(self, name: str) -> Array:
        """`A_trib` of a support, named as in `regions`, at each level from the lowest."""
        return self.A_trib[:, self.names.index(name)]

    def measured(self, name: str) -> Array:
        """An array of `Shares`, at every level."""
        found = np.zeros(self.stands.shape)
        for plan in self.plans:
            found[np.array(plan.storeys)[:, None], plan.supports] = getattr(self.shares(plan), name)
        return found

    @cached_property
    def entered_areas(self) -> Array:
        """Of each support, from a tributary width; NaN where there is none."""
        widths = [np.nan if w.b_t is None else w.b_t * w.length for w in self.walls]
        return np.array([*widths, *[np.nan] * len(self.columns)])

    @cached_property
    def A_trib(self) -> Array:
        entered = self.entered_areas
        return np.where(np.isnan(entered), self.measured("areas"), entered * self.carries)

    @cached_property
    def L_e(self) -> Array:
        """The facade on each area. An entered length is spread evenly round the floor."""
        edges, entered = self.measured("edges"), self.inputs.facade_length
        return edges if entered is None else edges * entered / edges.sum(axis=1, keepdims=True)

    def _from_each_level(self, noun: str, names: list[str], own: slice) -> Calc:
        calc, building = Calc(noun, names), self.building
        levels = np.arange(len(building.z))[:, None]
        calc.only(self.stands[:, own])
        calc.label("Level", building.names, levels, [f"at level {n}" for n in building.names])
        known = {"g": self.has_floors, "q": self.has_imposed, "q_u": self.has_imposed}
        calc.let(**{n: p[:, None] if known[n] else None for n, p in self.pressures.items()})
        calc.let(A=[[floor.area] for floor in building.floors], G_other=self.G_other[:, None])
        calc.let(A_trib=self.A_trib[:, own], g_fac=self.inputs.facade, L_e=self.L_e[:, own])
        calc.work(en1991.tributary_weight, en1991.tributary_imposed)
        return calc

    @cached_property
    def on_walls(self) -> Calc:
        """What each wall takes from each level; NaN where the floor's load is not given."""
        calc = self._from_each_level("Wall", self.names[self.of_walls], self.of_walls)
        on_plan = np.array([wall.floor_dead is None for wall in self.walls])
        is_lowest = self.stands[:, self.of_walls].cumsum(axis=0) == 1
        calc.govern(np.where(is_lowest, calc["A_trib"] * on_plan, np.nan))
        return calc

    @cached_property
    def unsized(self) -> list[str]:
        """The columns whose own weight is not known, and so is left out of some load."""
        if self.inputs.column_weight is not None:
            return []
        return [column.name for column in self.columns if np.isnan(column.A_c).any()]

    @cached_property
    def on_columns(self) -> Calc:
        """With the loads `G` and `Q` at the foot of each storey; NaN where they are not known."""
        columns, stands = self.columns, self.stands[:, self.of_columns]
        calc = self._from_each_level("Column", [each.name for each in columns], self.of_columns)
        if self.inputs.column_weight is None:
            calc.let(A_c=np.transpose([each.A_c for each in columns]), gamma_conc=self.gamma_conc)
            calc.let(h=self.building.storey_heights[:, None])
            calc.work(en1991.column_weight, where=stands & ~np.isnan(calc["A_c"]), otherwise=0.0)
        else:
            calc.let(
                G_col=self.inputs.column_weight, n_c=np.maximum(stands.sum(axis=1), 1)[:, None]
            )
            calc.work(en1991.shared_column_weight, where=stands, otherwise=0.0)
        dead, imposed = self.entered_loads
        G_a = _from_the_storey_above(np.where(stands, calc["G_i"] + calc["G_c"], 0), dead)
        Q_a = _from_the_storey_above(np.where(stands, calc["Q_r_i"] + calc["Q_u_i"], 0), imposed)
        calc.let(G_a=G_a, Q_a=Q_a)
        calc.work(en1991.column_dead, where=np.isnan(dead), otherwise=dead)
        calc.work(en1991.column_imposed, where=np.isnan(imposed), otherwise=imposed)
        # The working is that of the heaviest column whose load is not entered.
        heaviest = np.nan_to_num(calc["G"][0]) * np.isnan(dead[0])
        calc.govern(np.where(np.arange(len(stands))[:, None] == 0, heaviest, np.nan))
        return calc

    @cached_property
    def entered_loads(self) -> Array:
        """[dead or imposed, storey, column]"""
        return np.array([(each.dead, each.imposed) for each in self.columns]).transpose(1, 2, 0)

    @property
    def G_col(self) -> Array:
        """The weight of the columns of each storey."""
        if not self.columns:
            return np.zeros(len(self.stands))
        return np.asarray(self.on_columns["G_c"].sum(axis=1))

    def column_at(self, place: complex) -> int:
        """Its index among the columns."""
        return int(np.argmin([abs(column.place - place) for column in self.columns]))
