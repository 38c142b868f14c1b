"""Slips in a list of levels, each of which gives a building that is legal and wrong."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from calcs.sheet.text import listed
from calcs.units.display import amount

LOWEST_STOREY, TALLEST_TYPICAL, TALLEST_STOREY = 2.0, 7.0, 15.0
_LOBBY = 2.5  # at most, over the other storeys
_HALL = 12.0
_NUMBERED = re.compile(r"(\D*?)(\d{1,3})(\D*)")
_MEANING = "An elevation is a floor's height above the base"

Levels = Sequence[tuple[str, float]]


def in_feet(height: float) -> str:
    return (
        f"Storeys of {amount(height, 'm')} are unusually high. Check the unit: feet may have been "
        "entered as metres."
    )


def _expected_order(levels: Levels) -> list[int]:
    """By their numbers, with the roof last, where the names tell; otherwise as they are listed."""
    roofs = [row for row, (name, _) in enumerate(levels) if name.casefold() == "roof"]
    numbered = {
        row: found
        for row, (name, z) in enumerate(levels)
        if z > 0 and (found := _NUMBERED.fullmatch(name.casefold()))
    }
    rows = [row for row, (_, z) in enumerate(levels) if z > 0]
    if len({found[1] for found in numbered.values()}) == 1 and {*rows} <= {*numbered, *roofs}:
        return [*sorted(numbered, key=lambda row: int(numbered[row][2])), *roofs]
    steps = [levels[b][1] > levels[a][1] for a, b in pairwise(rows)]
    return rows if 2 * sum(steps) >= len(steps) else rows[::-1]


def _out_of_order(levels: Levels) -> Iterator[tuple[int, str]]:
    order = _expected_order(levels)
    falls = [(a, b) for a, b in pairwise(order) if levels[b][1] < levels[a][1]]
    # Numbers may run down a building as well as up.
    if falls and (len(falls) < len(order) - 1 or levels[order[-1]][0].casefold() == "roof"):
        (below, z_below), (above, z_above) = (levels[row] for row in falls[0])
        yield (
            falls[0][1],
            f'"{above}" at {amount(z_above, "m")} is lower than "{below}" at '
            f"{amount(z_below, 'm')}, and is taken to be under it. Check both elevations, or list "
            "the levels in order.",
        )


def _tallest_lobby(others: list[float]) -> float:
    """A tower may stand on a hall of several storeys, where a low block would not."""
    return max(TALLEST_TYPICAL, _LOBBY * median(others), min(sum(others) / 4, _HALL))


def level_doubts(levels: Levels) -> Iterator[tuple[int, str]]:
    """Each with the row at which to show it."""
    rising = sorted((row for row, (_, z) in enumerate(levels) if z > 0), key=lambda r: levels[r][1])
    z = [0.0, *(levels[row][1] for row in rising)]
    heights = {row: top - foot for row, (foot, top) in zip(rising, pairwise(z), strict=True)}
    first, *others = heights.values()

    def under(rows: list[int]) -> str:
        return listed([f'{amount(heights[r], "m")} under "{levels[r][0]}"' for r in rows], 4)

    if low := [row for row in rising if heights[row] < LOWEST_STOREY - 1e-9]:
        yield (
            low[0],
            f"These storeys are too low to be real: {under(low)}. {_MEANING}, and not the height "
            "of its storey. Check the elevations and their unit.",
        )
    if others and median(others) > TALLEST_TYPICAL:
        yield rising[0], in_feet(median(others))
    elif first > (_tallest_lobby(others) if others else TALLEST_STOREY):
        yield (
            rising[0],
            f"The lowest storey is {amount(first, 'm')} high. {_MEANING}, and not above a site "
            "datum or the sea. Take the level of the base off each one.",
        )
    elif tall := [r for r in rising[1:] if heights[r] > _LOBBY * max(median(heights.values()), 3)]:
        yield tall[0], f"A storey is unusually high: {under(tall)}. Check these elevations."
    yield from _out_of_order(levels)
    if sunk := [row for row, (_, z) in enumerate(levels) if z < 0]:
        names = listed([levels[row][0] for row in sunk])
        yield (
            sunk[0],
            f"The model starts at the base, at 0 m, and leaves out {names}. To take in a basement, "
            "measure from its lowest floor, and hold its levels with restraints.",
        )
