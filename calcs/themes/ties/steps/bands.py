"""The topping of each level, where it changes with height."""

import math
from typing import NamedTuple

from calcs.errors import refusal
from calcs.model import Building
from calcs.themes.ties.inputs import Ties
from calcs.themes.ties.inputs.members import Topping


class Band(NamedTuple):
    """The levels that share a topping. `chord_bars` stands in place of each wing's own."""

    above: float
    name: str
    topping: Topping
    chord_bars: int | None = None


class Bands:
    """The toppings of a job from the ground up. A level's place is its storey, or its number."""

    def __init__(self, inputs: Ties, building: Building | None) -> None:
        self._building = building
        self.rising = [Band(-math.inf, "the lowest levels", inputs.topping)]
        places = [
            self._place(row.above_level, f"ties.toppings.{index}.above_level")
            for index, row in enumerate(inputs.toppings)
        ]
        for index in sorted(range(len(places)), key=places.__getitem__):
            row, below = inputs.toppings[index], self.rising[-1]
            key = f"ties.toppings.{index}.above_level"
            if places[index] == below.above:
                raise refusal(key, "Another change is above this level too. Make one row of both.")
            if building and places[index] == len(building.z):
                raise refusal(key, "No floor is above the roof. Name a lower level.")
            changes = {name: value for name, value in row if value not in (None, "")}
            chord_bars = changes.pop("chord_bars", below.chord_bars)
            name = f"the levels above {changes.pop('above_level')}"
            changes |= {"edge_connection": None} if row.cleat else {}
            topping = below.topping.model_copy(update=changes)
            self.rising.append(Band(places[index], name, topping, chord_bars))
        self._of_level = {
            row.level.casefold(): self.at(self._place(row.level, f"ties.columns.{index}.level"))
            for index, row in enumerate(inputs.columns if inputs.toppings else ())
        }

    def _place(self, level: str, key: str) -> float:
        if self._building and self._building.takes_down and not level:
            return 1
        if self._building and level:
            return self._building.storeys_below(level, key)
        try:
            if math.isfinite(number := float(level.replace(",", "."))):
                return number
        except ValueError:
            pass
        raise refusal(
            key,
            "The topping changes with level, so the levels need an order. Give this one a number, "
            "or add [building] and name it as there.",
        )

    def at(self, place: float) -> Band:
        return next(band for band in reversed(self.rising) if band.above < place)

    def of(self, level: str) -> Band:
        """The band of a level of the columns schedule."""
        return self._of_level.get(level.casefold(), self.rising[0])
