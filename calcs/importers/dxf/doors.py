"""Make whole walls of strips: carry them through junctions, and over gaps that are doors."""

from collections.abc import Iterable, Sequence

from shapely import LineString, Polygon, STRtree, get_coordinates, union_all

from calcs.importers.found import Notes
from calcs.importers.lines import SLOP, Span, parallel_lines, without, xy
from calcs.importers.walls import Door, Leg, crossing, ends_met, neighbours

LINTEL_DEPTH = 0.6
NARROWEST, WIDEST = 0.4, 2.5
_SHORTEST = 0.45
_ALIKE = 0.005


def _apart(strips: Sequence[Leg]) -> list[Leg]:
    """Without those that lie in a longer one, as between the lines of a hatch."""
    strips = sorted(strips, key=lambda strip: -strip.length)
    shapes = [strip.shape(SLOP) for strip in strips]
    tree, kept = STRtree(shapes), set[int]()
    for index, strip in enumerate(strips):
        line = LineString(xy([strip.start, strip.end]))
        over = union_all([shapes[other] for other in tree.query(line).tolist() if other in kept])
        if line.difference(over).length > 2 * SLOP:
            kept.add(index)
    return [strips[index] for index in sorted(kept)]


def _rows(strips: Sequence[Leg]) -> list[list[Leg]]:
    """The strips of one line and one thickness, in order along it."""
    found: list[list[Leg]] = []
    for lines in parallel_lines([(strip.start, strip.end) for strip in strips], SLOP):
        for line in lines:
            rows: list[list[Leg]] = []
            for strip in sorted((strips[index] for index in line.members), key=lambda s: s.t):
                if (strip.direction / line.direction).real < 0:
                    strip.start, strip.end = strip.end, strip.start
                if not rows or strip.t - rows[-1][0].t > _ALIKE:
                    rows.append([])
                rows[-1].append(strip)
            found += (sorted(row, key=lambda strip: line.along(strip.start)) for row in rows)
    return found


def _is_near(strip: Leg, others: Iterable[Leg], gap: float) -> bool:
    """Whether another strip of its line is within this gap of it."""
    return any(
        abs(other.middle - strip.middle) - (other.length + strip.length) / 2 <= gap
        for other in others
        if other is not strip
    )


def _sorted_out(strips: Sequence[Leg]) -> tuple[list[Leg], list[Leg]]:
    """The strips that are wall, and the stubby rest: thickenings, or the spaces between jambs."""
    sure = {strip for strip in strips if strip.length >= max(1.5 * strip.t, _SHORTEST)}
    near, kept = neighbours(strips), set(sure)
    thicknesses = {strip.t for strip in sure}
    for row in _rows(strips):
        stubs = [strip for strip in row if strip not in sure]
        nibs = [s for s in stubs if any(ends_met(s, [wall for wall in near[s] if wall in sure]))]
        for nib in nibs:
            # The front of a lift shaft is no more than two nibs that face each other.
            is_faced = nib.t <= 0.6 and _is_near(nib, nibs, WIDEST)
            if is_faced or any(abs(nib.t - t) < _ALIKE for t in thicknesses):
                kept.add(nib)
        in_line = [strip for strip in row if strip in kept]
        kept.update(stub for stub in stubs if _is_near(stub, in_line, 2 * WIDEST))
    return _apart([s for s in strips if s in kept]), [s for s in strips if s not in kept]


class _Gaps:
    """What stands in the gap between two strips of one wall."""

    def __init__(self, strips: Sequence[Leg], stubs: Sequence[Leg], columns: Sequence[Polygon]):
        self.strips, self.stubs, self.columns = strips, stubs, columns
        self.strip_tree = STRtree([strip.shape(2 * strip.t) for strip in strips])
        self.stub_tree = STRtree([stub.shape() for stub in stubs])
        self.column_tree = STRtree(columns)

    def open_parts(self, wall: Leg, gap: Span) -> list[Span] | None:
        """Where nothing crosses it. None if a wall of another thickness runs along it."""
        line = LineString(xy([wall.at(gap[0] + SLOP / 3), wall.at(gap[1] - SLOP / 3)]))
        solid = []
        for other in (self.strips[index] for index in self.strip_tree.query(line)):
            if met := crossing(wall, other):
                solid.append((met[0] - met[1], met[0] + met[1]))
            elif other.shape().intersection(line).length > SLOP:
                return None
        for stub in (self.stubs[index] for index in self.stub_tree.query(line, "intersects")):
            if abs((stub.direction / wall.direction).imag) < 0.02:
                solid.append(wall.span([stub.start, stub.end]))
        for index in self.column_tree.query(line, "intersects"):
            points = get_coordinates(self.columns[index].intersection(line))
            solid.append(wall.span([complex(x, y) for x, y in points]))
        return without(gap, solid)


def _doors(wall: Leg, gap: Span, gaps: _Gaps, notes: Notes) -> list[Door] | None:
    """The doors in a gap after a wall, or None if the wall does not go on beyond it."""
    if gap[1] - gap[0] <= SLOP:
        return []
    if gap[1] - gap[0] > 2 * WIDEST or (parts := gaps.open_parts(wall, gap)) is None:
        return None
    # A gap with no jamb of its own lies between two corners, as where a corridor passes.
    has_jamb = not parts or parts[0][0] == gap[0] or parts[-1][1] == gap[1]
    if has_jamb and all(NARROWEST - SLOP <= high - low <= WIDEST + SLOP for low, high in parts):
        return [Door((wall.at(low), wall.at(high)), LINTEL_DEPTH) for low, high in parts]
    notes.name(
        "left",
        f"Gaps under {NARROWEST} m or over {WIDEST} m wide, or between two corners, are not taken "
        "as doors, so no lintel joins the walls at {}.",
        [wall.at(sum(gap) / 2)],
    )
    return None


def whole_walls(strips: Sequence[Leg], columns: Sequence[Polygon], notes: Notes) -> list[Leg]:
    strips, stubs = _sorted_out(strips)
    gaps, walls = _Gaps(strips, stubs, columns), list[Leg]()
    for row in _rows(strips):
        wall = None
        for strip in row:
            if wall is not None:
                low, high = wall.span([strip.start, strip.end])
                if (doors := _doors(wall, (wall.length, low), gaps, notes)) is not None:
                    wall.end = strip.end if high > wall.length else wall.end
                    wall.doors += doors
                    continue
            walls.append(wall := Leg(strip.start, strip.end, [strip.t]))
    return walls
