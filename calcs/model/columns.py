"""A column as the take-down sees it. Arrays have an entry for each storey, from the lowest up."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from calcs.model.members import Flags
from calcs.units.kinds import Array


@dataclass(frozen=True, eq=False)
class PlanColumn:
    name: str
    place: complex
    carries: Flags  # the level at the head of the storey
    A_c: Array  # NaN where it has no size
    # Entered loads, from that level and all those above it; NaN where they are left blank.
    dead: Array
    imposed: Array

    @cached_property
    def stands(self) -> Flags:
        """From the base to the highest floor that it carries, past any that do not reach it."""
        return np.logical_or.accumulate(self.carries[::-1])[::-1]
