"""Pair the faces of walls into strips. Lines, outlines and hatches are all read as faces."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import log
from typing import NamedTuple

from calcs.importers.found import Notes, to_mm
from calcs.importers.lines import SLOP, Line, Segment, merged, parallel_lines
from calcs.importers.walls import Leg

THINNEST, THICKEST = 0.07, 1.2
_ONE_FACE = 0.004


class _Face(NamedTuple):
    offset: float
    low: float
    high: float


def _overlap(a: _Face, b: _Face) -> float:
    return min(a.high, b.high) - max(a.low, b.low)


def _is_centre_line(a: _Face, middle: _Face, b: _Face) -> bool:
    is_long = _overlap(a, middle) > 0.8 * _overlap(a, b)
    return is_long and abs(a.offset + b.offset - 2 * middle.offset) < SLOP


def _likeness(faces: Sequence[_Face]) -> float:
    """How like a wall the first and last of these are. Any between would lie inside it."""
    a, *inside, b = faces
    t, overlap = b.offset - a.offset, _overlap(a, b)
    if not THINNEST <= t <= THICKEST + SLOP:
        return 0.0
    # Slenderness tells faces from jambs; then the longer and the more usual pair is preferred.
    likeness = min(overlap / t, 4) * (1 + 0.02 * log(overlap) - 0.02 * abs(log(t / 0.22)))
    likeness *= min(overlap, 1.5)  # the end of one wall may be drawn inside another
    if t > 0.6 + SLOP:  # more often a corridor
        likeness *= 0.45
    if len(inside) == 1 and _is_centre_line(a, inside[0], b):
        return 1.1 * likeness
    return likeness / 2 if any(face.high - face.low >= overlap for face in inside) else likeness


def _pairs(faces: Sequence[_Face]) -> list[tuple[int, int]]:
    """Of the faces that one cut crosses, the pairs that are together most like walls.

    The nearest face is not enough: that would fill the shaft between two walls.
    """
    best: list[tuple[float, list[tuple[int, int]]]] = [(0.0, []), (0.0, [])]
    for last in range(1, len(faces)):
        options = [best[last]]
        for first in range(max(last - 3, 0), last):
            if (likeness := _likeness(faces[first : last + 1])) > 0:
                options.append((best[first][0] + likeness, [*best[first][1], (first, last)]))
        best.append(max(options, key=lambda option: option[0]))
    return best[-1][1]


def _bands(lines: Sequence[Line], segments: Sequence[Segment]) -> Iterator[list[_Face]]:
    """Parallel faces, in sets that are too far apart to share a wall."""
    band: list[_Face] = []
    for line in lines:
        if band and line.offset - band[-1].offset > THICKEST + SLOP:
            yield band
            band = []
        spans = merged(line.span(segments[index]) for index in line.members)
        band += (_Face(line.offset, *span) for span in spans)
    yield band


def cuts_needed(segments: Sequence[Segment]) -> int:
    """A measure of the work of pairing these: the faces that each cut crosses, summed."""
    total = 0
    for lines in parallel_lines(segments, _ONE_FACE):
        for band in _bands(lines, segments):
            ends = sorted({end for face in band for end in face[1:]})
            rank = {end: index for index, end in enumerate(ends)}
            total += sum(rank[face.high] - rank[face.low] for face in band)
    return total


def _strips(band: Sequence[_Face], direction: complex, notes: Notes) -> Iterator[Leg]:
    spans, changes = defaultdict(list), defaultdict(set)
    for face in band:
        changes[face.low].add(face)
        changes[face.high].add(face)
    crossed: set[_Face] = set()
    for low, high in pairwise(sorted(changes)):
        crossed ^= changes[low]
        faces = sorted(crossed)
        for first, last in _pairs(faces) if high - low > 1e-6 else ():
            a, b = faces[first].offset, faces[last].offset
            spans[a, b].append((low, high))
            if last > first + 1 and high - low > max(2 * (b - a), 0.6):
                notes.name(
                    "doubts",
                    "A line runs inside the walls at {}. Each is taken as one wall, between its "
                    "outer lines. Confirm its thickness.",
                    [complex((low + high) / 2, (a + b) / 2) * direction],
                )
    for (a, b), pieces in spans.items():
        centre = Line(direction, (a + b) / 2)
        for low, high in merged(pieces):
            if high - low > 2 * SLOP:
                yield Leg(centre.at(low), centre.at(high), [to_mm(b - a)])


def paired(segments: Sequence[Segment], notes: Notes) -> list[Leg]:
    """Every strip that lies between two faces. It stops at each junction and door."""
    return [
        strip
        for lines in parallel_lines(segments, _ONE_FACE)
        for band in _bands(lines, segments)
        for strip in _strips(band, lines[0].direction, notes)
    ]
