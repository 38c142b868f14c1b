"""The characteristic load on a square metre of each level."""

from functools import cached_property

import numpy as np

from calcs.codes import en1991_1_1 as en1991
from calcs.loads.inputs import Loading
from calcs.model import Building
from calcs.sheet import Calc
from calcs.units.kinds import Array


class FloorPressures:
    def __init__(self, building: Building, inputs: Loading) -> None:
        self.building, self.inputs = building, inputs
        self.has_floors = inputs.floor_dead is not None
        self.has_imposed = inputs.floor_live is not None

    @cached_property
    def floor(self) -> Calc:
        """The loads of a typical floor and of the roof."""
        inputs, calc = self.inputs, Calc()
        slab = inputs.floor_dead or 0.0
        calc.let(g_slab=slab, g_fin=inputs.floor_finishes, g_fin_r=inputs.roof_finishes)
        calc.let(g_slab_r=slab if inputs.roof_dead is None else inputs.roof_dead)
        calc.let(q_k=inputs.floor_live, q_par=inputs.partitions, psi_0=inputs.psi_0)
        calc.work(en1991.dead_loads)
        own = sum(level.imposed_load is not None for level in self.building.rising[:-1])
        calc.let(n=inputs.loaded_storeys or len(self.building.z) - 1 - own, A=inputs.loaded_area)
        if self.has_imposed:
            calc.work(en1991.storey_reduction, en1991.imposed_load, en1991.area_reduction)
            calc.record("alpha_n", "q_floor", "alpha_A")
        return calc

    @cached_property
    def pressures(self) -> dict[str, Array]:
        """On each level: the dead load, and the imposed load that may be reduced and may not."""
        inputs, floors = self.inputs, len(self.building.z) - 1
        q_k = inputs.floor_live or 0.0
        g = np.array([self.floor["g_floor"]] * floors + [self.floor["g_roof"]])
        q = np.array([q_k] * floors + [0.0])
        roof = q_k if inputs.roof_live is None else inputs.roof_live
        q_u = np.array([inputs.partitions] * floors + [roof])
        for index, level in enumerate(self.building.rising):
            if level.dead_load is not None:
                g[index] = level.dead_load
            if level.imposed_load is not None:
                q[index], q_u[index] = 0.0, level.imposed_load
        return {"g": g, "q": q, "q_u": q_u}

    @property
    def G_other(self) -> Array:
        """The roof has none."""
        return np.array([self.inputs.other_dead] * (len(self.building.z) - 1) + [0.0])
