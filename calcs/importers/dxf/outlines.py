"""Columns and the slab's edge: the closed shapes on their layers."""

import math
from collections.abc import Sequence

from shapely import LineString, Point, Polygon, STRtree, get_parts, polygonize, prepare, union_all

from calcs.importers.dxf.drawing import Stroke
from calcs.importers.found import Notes, Row, counted, to_mm
from calcs.importers.lines import SLOP, xy
from calcs.importers.schedules import Column

_COLUMN_SIZES = (0.075, 3.0)
_SMALLEST_SLAB = 4.0


def _centre(shape: Polygon) -> complex:
    return complex(shape.centroid.x, shape.centroid.y)


def closed_shapes(strokes: Sequence[Stroke], what: str, notes: Notes) -> list[Polygon]:
    """The areas that the strokes enclose, with those that touch made one."""
    tree, lines = STRtree([LineString(xy(stroke.points)) for stroke in strokes]), []
    for stroke in strokes:
        ends = stroke.points[0], stroke.points[-1]
        is_lone = all(len(tree.query(Point(end), "dwithin", SLOP)) == 1 for end in xy(ends))
        is_ring = abs(ends[1] - ends[0]) <= SLOP
        closed = stroke.closed() if is_lone or is_ring else stroke
        if closed is not stroke and not is_ring:
            sentence = f"Outlines of {what} are open, and are closed by a straight side at {{}}."
            notes.name("doubts", sentence, [sum(ends) / 2])
        lines.append(LineString(xy(closed.points)))
    noded = get_parts(union_all(lines, grid_size=0.0001))
    whole = union_all(get_parts(polygonize(noded)))
    covered = whole.buffer(SLOP)
    prepare(covered)
    loose = (line for line in lines if line.length > SLOP and not covered.intersects(line))
    sentence = f"Lines on the layers for {what} are left out where they close no shape: at {{}}."
    notes.name("left", sentence, (_centre(line) for line in loose))
    return [Polygon(part.exterior).simplify(0.001) for part in get_parts(whole)]


def _section(shape: Polygon) -> Row:
    """Nothing, unless it is a circle or a rectangle along x and y."""
    left, bottom, right, top = shape.bounds
    size_x, size_y = to_mm(right - left), to_mm(top - bottom)
    filled = shape.area / shape.envelope.area
    if filled > 0.98:
        return {"size_x": size_x, "size_y": size_y}
    radii = [abs(complex(*corner) - _centre(shape)) for corner in shape.exterior.coords]
    if abs(filled - math.pi / 4) < 0.03 and max(radii) - min(radii) < 0.003 and len(radii) > 9:
        return {"diameter": to_mm(2 * sum(radii) / len(radii))}
    return {}


def columns_of(shapes: Sequence[Polygon], notes: Notes) -> dict[Polygon, Column]:
    found: dict[Polygon, Column] = {}
    for shape in sorted(shapes, key=lambda it: (round(it.centroid.y, 1), it.centroid.x)):
        left, bottom, right, top = shape.bounds
        if not all(_COLUMN_SIZES[0] <= s <= _COLUMN_SIZES[1] for s in (right - left, top - bottom)):
            sentence = "Shapes under 75 mm or over 3 m across are not taken as columns: at {}."
            notes.name("left", sentence, [_centre(shape)])
            continue
        name, section = f"C{len(found) + 1}", _section(shape)
        found[shape] = Column(_centre(shape), {"column": name, **section})
        sentence = "These columns have no size, being neither round nor a rectangle along x and y: "
        notes.name("left", sentence + "{}.", [] if section else [name])
    if found:
        notes.say("taken", f"The import has {counted(len(found), 'column')}, with no loads.")
    return found


def slab_of(shapes: Sequence[Polygon], notes: Notes) -> list[complex]:
    """The corners of the largest shape."""
    *others, slab = sorted(shapes, key=lambda shape: shape.area) or [Polygon()]
    if slab.area < _SMALLEST_SLAB:
        notes.say("left", "The slab's edge is left out: its layers hold no closed outline of one.")
        return []
    sentence = "Only the largest slab is taken. Those at {} are left out."
    notes.name("left", sentence, map(_centre, others))
    notes.say("left", "Any holes in the slab are left out: a floor is all that its edge encloses.")
    return [complex(*corner) for corner in slab.exterior.coords[:-1]]
