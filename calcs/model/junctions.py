"""Where the walls of a group meet, and the refusal of walls and openings that cannot be."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import permutations
from typing import NamedTuple, TypeVar

import numpy as np

from calcs.errors import InputError, refusal
from calcs.model.building import Building
from calcs.model.members import Member, Wall
from calcs.sheet.text import listed
from calcs.units.display import amount

SAME = 0.002
"""Points closer than this are one point: coordinates are entered to the millimetre."""
MOST_IN_A_GROUP = 100
_PARALLEL = 0.02
_NARROWEST_PIER = 0.1
T = TypeVar("T")  # a wall, or its name


class Junction(NamedTuple):
    place: complex
    walls: list[Wall]  # in the order of their schedule


def _at_wall(wall: Wall, message: str) -> InputError:
    return refusal(f"{wall.key}.wall", message)


def _neighbours(walls: Sequence[Wall]) -> Iterator[tuple[Wall, Wall]]:
    """The pairs that share a storey and may touch, each in the order of the schedule."""
    ends = np.array([[(end.real, end.imag) for end in (w.start, w.end)] for w in walls])
    reach = np.array([[np.nanmax(wall.t) + SAME] for wall in walls])
    low, high = ends.min(axis=1) - reach, ends.max(axis=1) + reach
    reaches = (low[:, None] <= high).all(axis=-1)
    stands = np.array([wall.stands for wall in walls])
    pairs = np.argwhere(np.triu(reaches & reaches.T & (stands @ stands.T), 1))
    return ((walls[a], walls[b]) for a, b in pairs)


def in_line(a: Wall, b: Wall) -> bool:
    """Whether the shorter lies on the line of the longer."""
    long, short = (a, b) if a.length >= b.length else (b, a)
    return all(abs(long.local(end).imag) <= SAME for end in (short.start, short.end))


def common_length(a: Wall, b: Wall) -> float:
    """Of two walls in line; negative where there is a gap between them."""
    low, high = sorted(a.local(end).real for end in (b.start, b.end))
    return min(high, a.length) - max(low, 0)


def _overlap(a: Wall, b: Wall) -> bool:
    p, q = sorted((a.local(b.start), a.local(b.end)), key=lambda point: point.real)
    low, high = max(p.real, 0), min(q.real, a.length)
    if abs(q.imag - p.imag) > _PARALLEL * b.length or high - low <= SAME:
        return False
    offset = p.imag + (q.imag - p.imag) * ((low + high) / 2 - p.real) / (q.real - p.real)
    return bool(abs(offset) < np.nanmax(a.t + b.t) / 2 - SAME)


def overlapping(walls: Sequence[Wall]) -> Iterator[tuple[Wall, Wall]]:
    """The pairs that lie along each other, and take up the same space."""
    return (pair for pair in _neighbours(walls) if _overlap(*pair))


def _meeting(a: Wall, b: Wall) -> complex | None:
    for wall, other in ((a, b), (b, a)):
        for end in (wall.start, wall.end):
            if other.distance(end) <= SAME:
                return end
    p, q = a.local(b.start), a.local(b.end)
    if p.imag * q.imag >= 0:
        return None
    along = p.real + (q.real - p.real) * p.imag / (p.imag - q.imag)
    return a.at(along) if 0 < along < a.length else None


def junctions(walls: Sequence[Wall]) -> list[Junction]:
    """The points at which the centre lines of walls that share a storey meet or cross."""
    found: list[Junction] = []
    for a, b in _neighbours(walls):
        if (place := _meeting(a, b)) is not None:
            junction = next((each for each in found if abs(each.place - place) <= 2 * SAME), None)
            if junction is None:
                found.append(junction := Junction(place, []))
            junction.walls[:] = sorted({a, b, *junction.walls}, key=walls.index)
    return found


def touching(members: Sequence[Member]) -> list[tuple[Member, Member]]:
    """The pairs of members whose centre lines meet."""
    owners = {wall: member for member in members for wall in member.walls}
    apart = ((a, b) for a, b in _neighbours([*owners]) if owners[a] is not owners[b])
    return [*{(owners[a], owners[b]): None for a, b in apart if _meeting(a, b) is not None}]


def connected(walls: Sequence[T], links: Iterable[Sequence[T]]) -> list[list[T]]:
    """The walls in the sets that the links join, each in the order of the schedule."""
    sets = {wall: frozenset([wall]) for wall in walls}
    for link in links:
        joined = frozenset().union(*(sets[wall] for wall in link))
        sets.update(dict.fromkeys(joined, joined))
    return [[wall for wall in walls if wall in each] for each in dict.fromkeys(sets.values())]


def _refuse_near_misses(walls: Sequence[Wall], meetings: list[Junction]) -> None:
    """A wall drawn to another's face would leave a closed core open, with a sliver of its J."""
    met = {pair for junction in meetings for pair in permutations(junction.walls, 2)}
    unmet = [pair for pair in _neighbours(walls) if pair not in met]
    for a, b in (*unmet, *(pair[::-1] for pair in unmet)):
        for end in (a.start, a.end):
            gap = b.distance(end)
            is_free = all(abs(end - junction.place) > 2 * SAME for junction in meetings)
            if is_free and gap <= np.nanmax(a.t + b.t) / 2:
                raise _at_wall(
                    a,
                    f'Wall "{a.label}" does not join "{b.label}": it ends {amount(gap, "mm")} from '
                    "its centre line. Take it to the centre line, or leave a clear gap.",
                )


def _refuse_loose_walls(walls: Sequence[Wall]) -> None:
    lowest = [wall for wall in walls if wall.stands[0]]
    main = max(connected(lowest, (junction.walls for junction in junctions(lowest))), key=len)
    if loose := [wall for wall in lowest if wall not in main]:
        apart, rest = (listed([f'"{wall.label}"' for wall in of]) for of in (loose, main))
        raise _at_wall(
            loose[0],
            f"Nothing joins {apart} to {rest}. Make the centre lines meet. Enter a wall with a "
            "door whole, and a wall that stands apart in the walls schedule, with no group.",
        )


def _refuse_if_in_the_air(wall: Wall, walls: Sequence[Wall], building: Building) -> None:
    if lowest := int(wall.stands.argmax()):
        under = (each for each in walls if each.stands[lowest - 1] and in_line(wall, each))
        if sum(max(common_length(wall, each), 0) for each in under) < wall.length - 2 * SAME:
            raise refusal(
                f"{wall.key}.base_level",
                f'Wall "{wall.label}" starts in the air, at level {building.names[lowest - 1]}. '
                "A wall on columns or on a transfer slab cannot be modelled. Take it down to the "
                "base, or give it the group of walls that stand under its whole length.",
            )


def _refuse_bad_openings(wall: Wall, meetings: list[Junction], building: Building) -> None:
    met = [wall.local(junction.place).real for junction in meetings if wall in junction.walls]
    for index, opening in enumerate(wall.openings):
        start = f"{opening.key}.start"
        if opening.end > wall.length - _NARROWEST_PIER + SAME:
            length = amount(wall.length, "m")
            message = f'Wall "{wall.label}" is {length} long. Leave 0.1 m or more of it beyond the '
            raise refusal(start, message + "door.")
        if any(opening.start - 5 * SAME < along < opening.end + 5 * SAME for along in met):
            raise refusal(start, f'Another wall meets "{wall.label}" at this door. Move the door.')
        for other in wall.openings[:index]:
            gap = max(opening.start - other.end, other.start - opening.end)
            if gap < _NARROWEST_PIER - SAME and (opening.exists & other.exists).any():
                message = f'This is on or beside an earlier opening of "{wall.label}". Leave 0.1 m '
                raise refusal(start, message + "or more between them, or enter them as one.")
        least = building.storey_heights[opening.exists].min()
        if opening.lintel_depth + opening.sill >= least - 5 * SAME:
            what = "With the sill, this" if opening.sill else "This"
            message = (
                f"{what} fills a storey of {amount(least, 'm')}. Give less, or remove the row."
            )
            raise refusal(f"{opening.key}.lintel_depth", message)


def refuse_impossible(member: Member, building: Building) -> None:
    """Raise an `InputError` that names the row of the first wall or opening that cannot be."""
    walls = member.walls
    if len(walls) > MOST_IN_A_GROUP:
        message = f'The group "{member.name}" has more than {MOST_IN_A_GROUP} walls. Split it.'
        raise refusal(f"{walls[MOST_IN_A_GROUP].key}.group", message)
    for wall in walls:
        _refuse_if_in_the_air(wall, walls, building)
    if member.is_plain:
        return
    for a, b in overlapping(walls):
        raise _at_wall(b, f'Walls "{a.label}" and "{b.label}" overlap. Shorten or remove one.')
    meetings = junctions(walls)
    _refuse_near_misses(walls, meetings)
    _refuse_loose_walls(walls)
    for wall in walls:
        _refuse_bad_openings(wall, meetings, building)
