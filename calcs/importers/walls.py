"""A wall as a file gives it, and the joining of such walls on their centre lines."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from shapely import LineString, Polygon, STRtree

from calcs.importers.found import Notes
from calcs.importers.lines import SLOP, Span, xy


@dataclass(frozen=True)
class Door:
    """An opening, by its jambs on plan so that it stays put when its wall's ends are moved."""

    jambs: tuple[complex, complex]
    lintel_depth: float
    sill: float = 0.0
    storeys: range = range(1)


@dataclass(eq=False)
class Leg:
    """A straight wall. It has a thickness for each storey from `base` up."""

    start: complex
    end: complex
    thicknesses: list[float]
    doors: list[Door] = field(default_factory=list)
    base: int = 0
    name: str = ""
    group: str = ""

    @property
    def t(self) -> float:
        return self.thicknesses[0]

    @property
    def storeys(self) -> range:
        return range(self.base, self.base + len(self.thicknesses))

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def direction(self) -> complex:
        return (self.end - self.start) / self.length

    @property
    def middle(self) -> complex:
        return (self.start + self.end) / 2

    def local(self, point: complex) -> complex:
        """The distance along it from its start, and to its left."""
        return (point - self.start) / self.direction

    def at(self, along: float) -> complex:
        return self.start + along * self.direction

    def span(self, points: Sequence[complex]) -> Span:
        along = [self.local(point).real for point in points]
        return min(along), max(along)

    def shape(self, margin: float = 0.0) -> Polygon:
        line = LineString(xy([self.at(-margin), self.at(self.length + margin)]))
        return line.buffer(self.t / 2 + margin, cap_style="flat")


def neighbours(legs: Sequence[Leg]) -> dict[Leg, list[Leg]]:
    """For each wall, the others that are near enough to meet it."""
    shapes = [leg.shape(2 * leg.t) for leg in legs]
    near: dict[Leg, list[Leg]] = {leg: [] for leg in legs}
    for a, b in STRtree(shapes).query(shapes, "intersects").T.tolist() if legs else ():
        if a != b:
            near[legs[a]].append(legs[b])
    return near


def crossing(a: Leg, b: Leg) -> tuple[float, float] | None:
    """Where along `a` the centre line of `b` meets it, and how far each way their faces do."""
    turn = b.direction / a.direction
    sin, cos = abs(turn.imag), abs(turn.real)
    if sin < 0.02:
        return None
    start = a.local(b.start)
    along_b = -start.imag / turn.imag
    most = 4 * max(a.t, b.t)  # at a fine angle, the faces would meet far away
    reach_a = min((b.t + a.t * cos) / (2 * sin), most)
    reach_b = min((a.t + b.t * cos) / (2 * sin), most) + SLOP
    if not -reach_b <= along_b <= b.length + reach_b:
        return None
    return start.real + along_b * turn.real, reach_a


def ends_met(leg: Leg, others: Sequence[Leg]) -> tuple[list[float], list[float]]:
    """Where along a wall the centre lines of others meet it: at its start, and at its end."""
    met: tuple[list[float], list[float]] = [], []
    for along, reach in filter(None, (crossing(leg, other) for other in others)):
        is_at_end = along > leg.length / 2
        if abs(along - leg.length * is_at_end) <= reach + SLOP:
            met[is_at_end].append(along)
    return met


def _line_up(long: Leg, short: Leg, notes: Notes) -> None:
    """Walls that continue one another with a face flush have centre lines that do not meet."""
    ends = long.local(short.start), long.local(short.end)
    offset = (ends[0].imag + ends[1].imag) / 2
    is_parallel = abs(ends[0].imag - ends[1].imag) <= SLOP
    if not is_parallel or abs(offset) > abs(long.t - short.t) / 2 + SLOP:
        return
    low, high = long.span([short.start, short.end])
    if abs(low - long.length) <= SLOP:
        low = long.length
    elif abs(high) <= SLOP:
        high = 0
    else:
        return
    short.start, short.end = long.at(low), long.at(high)
    if abs(offset) > 0.003:
        sentence = "These walls are moved sideways, onto the line of one that they continue: {}."
        notes.name("doubts", sentence, [short.name])


def join(legs: Sequence[Leg], notes: Notes) -> None:
    """Take each end that touches another wall to that wall's centre line."""
    near = {
        leg: [b for b in others if leg.base < b.storeys.stop and b.base < leg.storeys.stop]
        for leg, others in neighbours(legs).items()
    }
    by_length = sorted(legs, key=lambda leg: -leg.length)
    for leg in by_length:
        for other in near[leg]:
            if SLOP * 2 < other.length <= leg.length:
                _line_up(leg, other, notes)
    # A wall that is carried on to a corner may then reach a third.
    for _ in range(2):
        met = {leg: ends_met(leg, near[leg]) for leg in legs}
        for leg, (starts, ends) in met.items():
            low, high = min(starts, default=0), max(ends, default=leg.length)
            if high - low > SLOP:
                leg.start, leg.end = leg.at(low), leg.at(high)
