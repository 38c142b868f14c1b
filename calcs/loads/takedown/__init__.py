"""The load take-down: each support's floor area from the plan, and the loads that follow."""

from calcs.loads.takedown.supports import Takedown as Takedown
