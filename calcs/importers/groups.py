"""Put walls that meet into groups, and let the model itself say which it would refuse."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np

from calcs.errors import InputError
from calcs.importers.found import Notes, to_mm
from calcs.importers.walls import Door, Leg, neighbours
from calcs.model import Building, Member, Wall
from calcs.model.junctions import (
    MOST_IN_A_GROUP,
    SAME,
    common_length,
    in_line,
    junctions,
    refuse_impossible,
)
from calcs.model.materials import Concrete
from calcs.model.members import Opening

_NARROWEST = 0.1  # of a pier, a door or a wall, in the model
_MOST_PIECES = 220  # between ends, junctions and jambs; this keeps a group within its 600 nodes


def _fit_doors(leg: Leg, notes: Notes) -> None:
    """Narrow the doors that leave less wall beside them than the model needs."""
    fitted: list[Door] = []
    for door in sorted(leg.doors, key=lambda door: leg.span(door.jambs)):
        start, end = map(to_mm, leg.span(door.jambs))
        before = (d for d in fitted if set(d.storeys) & set(door.storeys))
        low = max(start, max((leg.span(d.jambs)[1] for d in before), default=0) + _NARROWEST)
        high = min(end, leg.length - _NARROWEST)
        if high - low < _NARROWEST + SAME:
            sentence = "Openings less than 0.1 m wide are left out of {}."
            notes.name("left", sentence, [leg.name])
            continue
        if end - start > high - low + SAME:
            sentence = "Openings in {} are narrowed, to leave the 0.1 m of wall that the model "
            notes.name("doubts", sentence + "needs beside them.", [leg.name])
        fitted.append(replace(door, jambs=(leg.at(low), leg.at(high))))
    leg.doors = fitted


class _Grouper:
    def __init__(self, legs: Sequence[Leg], building: Building, notes: Notes) -> None:
        self.legs, self.building, self.notes = legs, building, notes
        self.walls = {leg: self._wall(index, leg) for index, leg in enumerate(legs)}
        self.links: dict[Leg, set[Leg]] = {leg: set() for leg in legs}
        near = neighbours(legs)
        pairs = [(a, b) for a in legs for b in near[a] if a.name < b.name]
        for a, b in pairs:
            if self._stands_on(a, b) or self._stands_on(b, a) or self._meet(a, b):
                self.links[a].add(b)
                self.links[b].add(a)

    def _wall(self, index: int, leg: Leg) -> Wall:
        t = np.full(len(self.building.z), np.nan)
        t[leg.base : leg.storeys.stop] = leg.thicknesses
        openings = []
        for door in leg.doors:
            start, end = map(to_mm, leg.span(door.jambs))
            k_cr = np.where(np.isin(np.arange(len(t)), door.storeys), 1.0, np.nan)
            sizes = start, end - start, door.lintel_depth, door.sill
            openings.append(Opening(str(index), *sizes, k_cr))
        unused = cast(Concrete, None)  # only the geometry is looked at
        ends = leg.start, leg.end
        return Wall(leg.name, leg.name, str(index), *ends, t, unused, 1.0, tuple(openings))

    def _stands_on(self, upper: Leg, lower: Leg) -> bool:
        a, b = self.walls[upper], self.walls[lower]
        return upper.base == lower.storeys.stop and in_line(a, b) and common_length(a, b) > SAME

    def _meet(self, a: Leg, b: Leg) -> bool:
        return bool(junctions([self.walls[a], self.walls[b]]))

    def _sets(self, legs: Sequence[Leg]) -> list[list[Leg]]:
        """The walls that are linked. A set stops growing at the size that the model can take."""
        rest, found = dict.fromkeys(legs), []
        while rest:
            group, pieces = [next(iter(rest))], 0
            del rest[group[0]]
            for leg in group:
                for other in sorted(self.links[leg] & rest.keys(), key=self.legs.index):
                    pieces += 2 * len(other.doors) + max(len(self.links[other]) - 1, 1)
                    if len(group) < MOST_IN_A_GROUP and pieces <= _MOST_PIECES:
                        group.append(other)
                        del rest[other]
                    else:
                        sentence = "More walls meet than one group can hold, so the group is cut "
                        self.notes.name("doubts", sentence + "at {}.", [other.name])
            found.append(group)
        return found

    def _refused(self, group: Sequence[Leg]) -> Leg | None:
        walls = tuple(self.walls[leg] for leg in group)
        try:
            refuse_impossible(Member("", walls, False), self.building)
        except InputError as error:
            return self.legs[int(error.problems[0].key[0])]
        return None

    def groups(self) -> list[list[Leg]]:
        found, waiting = [], self._sets(self.legs)
        while waiting:
            group = waiting.pop(0)
            if (leg := self._refused(group)) is None:
                found.append(group)
                continue
            waiting += self._sets([other for other in group if other is not leg])
            if leg.base or len(group) == 1:
                sentence = "These walls are left out, as the model cannot join them to the walls "
                self.notes.name("left", sentence + "below or beside them: {}.", [leg.name])
            else:
                waiting.append([leg])
                self.notes.name(
                    "doubts",
                    "These walls act alone, because they overlap a wall of their group, just "
                    "miss one, or meet one at a door: {}. Correct them, and give them the group.",
                    [leg.name],
                )
        return found


def grouped(legs: Sequence[Leg], building: Building, notes: Notes) -> list[Leg]:
    """The walls that the model accepts, each with the name of its group if it has one."""
    fits = [leg for leg in legs if _NARROWEST <= leg.length <= 500]
    sentence = "Walls under 0.1 m or over 500 m long are left out: {}."
    notes.name("left", sentence, (leg.name for leg in legs if leg not in fits))
    for leg in fits:
        _fit_doors(leg, notes)
    groups = _Grouper(fits, building, notes).groups()
    names = {leg.name.casefold() for leg in fits}
    free = (f"G{n}" for n in range(1, 2 * len(fits) + 1) if f"g{n}" not in names)
    for group, name in zip((each for each in groups if len(each) > 1), free, strict=False):
        for leg in group:
            leg.group = name
    kept = {leg for group in groups for leg in group}
    return [leg for leg in fits if leg in kept]
