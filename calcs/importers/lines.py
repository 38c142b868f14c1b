"""Sort segments on plan into the straight lines that they lie on. A point is x + iy, in metres."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

Segment = tuple[complex, complex]
Span = tuple[float, float]

SLOP = 0.012
"""What is drawn closer than this was meant to touch, or to be parallel."""


@dataclass(frozen=True)
class Line:
    direction: complex
    offset: float  # to the left of the origin
    members: tuple[int, ...] = ()  # the segments that lie on it

    def along(self, point: complex) -> float:
        return (point / self.direction).real

    def span(self, segment: Segment) -> Span:
        low, high = sorted(map(self.along, segment))
        return low, high

    def at(self, along: float) -> complex:
        return complex(along, self.offset) * self.direction


def parallel_lines(segments: Sequence[Segment], width: float) -> list[list[Line]]:
    """For each direction, its lines from right to left. Those within `width` are one line."""
    ends = np.array(segments, dtype=complex).reshape(-1, 2)
    vectors, middles = ends[:, 1] - ends[:, 0], ends.mean(axis=1)
    lengths = np.abs(vectors)
    # The longest segment of a set has the truest direction.
    rest, found = np.argsort(-lengths, kind="stable"), []
    while len(rest):
        direction = complex(vectors[rest[0]] / lengths[rest[0]])
        if direction.real + 0.02 * direction.imag < 0:  # towards +x, or else towards +y
            direction = -direction
        skew = np.abs((vectors[rest] / direction).imag)
        is_parallel = skew <= np.minimum(SLOP, 0.03 * lengths[rest])
        parallel, rest = rest[is_parallel], rest[~is_parallel]
        offsets = (middles[parallel] / direction).imag
        sets: list[list[int]] = []
        for index in np.argsort(offsets).tolist():
            if not sets or offsets[index] - offsets[sets[-1][0]] > width:
                sets.append([])
            sets[-1].append(index)
        found.append(
            [Line(direction, float(offsets[min(s)]), tuple(parallel[s].tolist())) for s in sets]
        )
    return found


def merged(spans: Iterable[Span]) -> list[Span]:
    found: list[Span] = []
    for low, high in sorted(spans):
        if found and low <= found[-1][1] + SLOP:
            found[-1] = found[-1][0], max(found[-1][1], high)
        else:
            found.append((low, high))
    return found


def without(span: Span, holes: Iterable[Span]) -> list[Span]:
    low, high = span
    found = []
    for start, end in [*merged(holes), (high, high)]:
        if min(start, high) - low > SLOP:
            found.append((low, min(start, high)))
        low = max(low, end)
    return found


def xy(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]
