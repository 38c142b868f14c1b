"""Read a plan: choose its layers and unit, find what is on them, and say what was left."""

from collections.abc import Sequence
from itertools import pairwise

from shapely import GEOSException, LineString, Polygon, STRtree, get_parts, get_rings, union_all

from calcs.errors import InputError
from calcs.importers.dxf.doors import LINTEL_DEPTH, NARROWEST, WIDEST, whole_walls
from calcs.importers.dxf.drawing import Drawing, Stroke, read_drawing
from calcs.importers.dxf.faces import THICKEST, THINNEST, cuts_needed, paired
from calcs.importers.dxf.layers import chosen_layers, opening_layers
from calcs.importers.dxf.outlines import closed_shapes, columns_of, slab_of
from calcs.importers.dxf.scale import drawing_unit
from calcs.importers.found import METRES, Choices, Found, Notes, quoted, snapped
from calcs.importers.lines import SLOP, Segment, xy
from calcs.importers.schedules import Layout, bounds, origin_of, refuse_too_many, scheduled
from calcs.importers.walls import Leg, join
from calcs.job.files import file_error

MOST_SEGMENTS, _MOST_CUTS, _MOST_CROSSINGS = 20_000, 500_000, 300_000
_UNDERLAY_POINTS = 20_000


def _too_intricate(name: str) -> InputError:
    message = f"Its chosen layers hold more than {MOST_SEGMENTS:,} lines, or too dense a tangle. "
    return file_error(name, message + "Choose fewer layers, or save one plan by itself.")


def _refuse_tangles(name: str, strokes: Sequence[Stroke]) -> None:
    if sum(len(stroke.points) - 1 for stroke in strokes) > MOST_SEGMENTS:
        raise _too_intricate(name)
    lines = [LineString(xy(pair)) for stroke in strokes for pair in pairwise(stroke.points)]
    tree, crossings = STRtree(lines), 0
    for line in lines:
        if (crossings := crossings + len(tree.query(line))) > _MOST_CROSSINGS:
            raise _too_intricate(name)


def _faces(stroke: Stroke) -> list[Segment]:
    if THINNEST <= stroke.width <= THICKEST and not stroke.chords:
        # One polyline, drawn as wide as the wall is thick.
        line = LineString(xy(stroke.points))
        band = line.buffer(stroke.width / 2, cap_style="flat", join_style="mitre")
        rings = get_rings(get_parts(band))
        return [(complex(*a), complex(*b)) for ring in rings for a, b in pairwise(ring.coords)]
    if (closed := stroke.closed()) is not stroke:
        # Round a room, an open polyline is one face, and to close it would fill a door.
        inside = Polygon(xy(closed.points))
        if inside.is_valid and inside.buffer(-0.31, join_style="mitre").is_empty:
            return closed.segments()
    return stroke.segments()


def _unused(faces: Sequence[Segment], legs: Sequence[Leg], notes: Notes) -> None:
    """Name the lines that are no part of a wall, so that no wall is lost in silence."""
    shapes = [leg.shape(2 * SLOP) for leg in legs]
    tree, unused = STRtree(shapes), []
    for face in faces:
        line = LineString(xy(face))
        rest = line.difference(union_all([shapes[index] for index in tree.query(line)]))
        # The outside of a corner stands clear of both walls, by up to half their thickness.
        corner = max((legs[index].t for index in tree.query(line)), default=0.05)
        if rest.length > corner:
            unused.append((rest.length, complex(*rest.representative_point().coords[0])))
    notes.name(
        "left",
        f"On the wall layers, {sum(length for length, _ in unused):.1f} m of line is left out. It "
        f"has no parallel face {1000 * THINNEST:.0f} to {1000 * THICKEST:.0f} mm away, or is too "
        "stubby to be a wall. The longest lines are at {}.",
        (place for _, place in sorted(unused, key=lambda pair: -pair[0])),
    )


def _layout(name: str, drawing: Drawing, used: Choices, notes: Notes) -> Layout:
    scale = METRES[used.unit]
    strokes = drawing.on(used.wall_layers, scale)
    faces = [(a, b) for stroke in strokes for a, b in _faces(stroke) if abs(b - a) > SLOP]
    if cuts_needed(faces) > _MOST_CUTS:
        raise _too_intricate(name)
    shapes = closed_shapes(drawing.on(used.column_layers, scale), "columns", notes)
    columns = columns_of(shapes, notes)
    strips = paired(faces, notes)
    if len(strips) > MOST_SEGMENTS / 2:
        raise _too_intricate(name)
    legs = whole_walls(strips, list(columns), notes)
    refuse_too_many(name, legs)
    legs.sort(key=lambda leg: (-round(leg.length, 2), *xy([snapped(leg.start)])[0]))
    for number, leg in enumerate(legs, 1):
        leg.name = f"W{number}"
    join(legs, notes)
    at_columns = STRtree(list(columns)).query(
        [leg.shape(SLOP) for leg in legs] or [Polygon()], "intersects"
    )
    sentence = "Columns are no part of the walls that they touch, and do not join them: {}."
    notes.name("doubts", sentence, (legs[index].name for index in at_columns[0]))
    curves = (stroke.segments(curved=True) for stroke in strokes if stroke.chords)
    notes.name(
        "left",
        "Curves on the wall layers are left out, at {}. Enter a curved wall as straight ones.",
        (chords[len(chords) // 2][0] for chords in curves if chords),
    )
    _unused(faces, legs, notes)
    slab = []
    if used.slab_layers:
        slab = slab_of(closed_shapes(drawing.on(used.slab_layers, scale), "the slab", notes), notes)
    return Layout(legs, list(columns.values()), slab)


def _say_what_is_assumed(drawing: Drawing, legs: Sequence[Leg], notes: Notes) -> None:
    notes.say(
        "doubts",
        "A plan shows neither heights nor materials. Every wall is taken as concrete, from the "
        "base to the roof. Remove those that do not brace the building.",
    )
    sentence = (
        "These walls are over 600 mm thick: {}. Confirm that they are not ducts or corridors."
    )
    notes.name("doubts", sentence, (leg.name for leg in legs if leg.t > 0.6))
    notes.name(
        "doubts",
        f"Gaps of {NARROWEST} to {WIDEST} m in {{}} are taken as doors in every storey, under "
        f"lintels assumed to be {1000 * LINTEL_DEPTH:.0f} mm deep. Enter the real depths, and the "
        "sills of windows.",
        (leg.name for leg in legs if leg.doors),
    )
    notes.name(
        "left",
        "Doors and windows on {} are not read. An opening is taken only where both faces of a "
        "wall break, and go on in the same line.",
        (f'"{layer}"' for layer in opening_layers(drawing)),
    )


def _say_what_is_unread(drawing: Drawing, chosen: Sequence[str], notes: Notes) -> None:
    unread = (
        f'{kind} on "{layer}"'
        for layer, kind in sorted(drawing.unread)
        if layer in chosen or kind == "frozen block"
    )
    notes.name("left", "These are not read: {}. Explode them into lines if they belong.", unread)
    sentence = "These blocks are in other files, and are left out: {}. Bind them in the drawing."
    notes.name("left", sentence, sorted(drawing.external))
    sentence = "These blocks are clipped in the drawing, but are read whole: {}."
    notes.name("doubts", sentence, sorted(drawing.clipped))
    others = (f'"{layer}"' for layer, _ in drawing.layers.most_common() if layer not in chosen)
    notes.name("left", "Nothing is taken from the other layers: {}.", others)
    if drawing.is_repaired:
        notes.say("doubts", "Parts of the file are damaged. Compare the walls with the drawing.")


def _underlay(
    drawing: Drawing, chosen: Sequence[str], scale: float, notes: Notes
) -> list[list[tuple[float, float]]]:
    """The chosen layers come first, and then the largest strokes."""

    def rank(stroke: Stroke) -> tuple[bool, float]:
        return stroke.layer not in chosen, -max(abs(p - stroke.points[0]) for p in stroke.points)

    shown = (s for s in drawing.strokes if s.layer in chosen or s.layer not in drawing.hidden)
    found, room = [], _UNDERLAY_POINTS
    for stroke in sorted(shown, key=rank):
        if len(stroke.points) > room:
            notes.say("left", "The drawing under the plan is shown without its smallest details.")
            continue
        room -= len(stroke.points)
        found.append(xy(snapped(scale * point - notes.origin) for point in stroke.points))
    return found


def read_plan(name: str, content: bytes, choices: Choices) -> Found:
    drawing, notes = read_drawing(name, content), Notes()
    walls = chosen_layers(name, drawing, "walls", choices.wall_layers, notes)
    columns = chosen_layers(name, drawing, "columns", choices.column_layers, notes)
    slab = chosen_layers(name, drawing, "the slab's edge", choices.slab_layers, notes)
    chosen = (*walls, *columns, *slab)
    _refuse_tangles(name, drawing.on(chosen))
    unit = drawing_unit(name, drawing.on(walls), drawing.unit, choices.unit, notes)
    used = Choices(walls, columns, slab, unit)
    try:
        layout = _layout(name, drawing, used, notes) if unit else Layout([], [])
    except GEOSException:
        message = "Its lines cannot be resolved into shapes. Remove any that lie far from the plan."
        raise file_error(name, message) from None
    scale = METRES[unit or drawing.unit or "mm"]
    schedules, plan = scheduled(name, layout, notes) if layout.legs else ({}, None)
    if "walls" in schedules:
        _say_what_is_assumed(drawing, layout.legs, notes)
    else:
        schedules, plan = {}, None
        notes.forget("taken")
        where = (
            f"as two parallel lines on {quoted(walls)}" if walls else "on a layer named for walls"
        )
        layers = quoted(sorted(drawing.layers), 40)
        remedy = (
            f"Choose the walls' layers from {layers}." if layers else "Its model space is empty."
        )
        notes.say("left", f"No wall is found {where}. {remedy}")
        shown = unit or drawing.unit or "mm"
        notes.say("doubts", f"No wall confirms the scale. The drawing is shown as if in {shown}.")
        origin_of([scale * bounds([p for s in drawing.strokes for p in s.points])[0]], notes)
    _say_what_is_unread(drawing, chosen, notes)
    underlay = _underlay(drawing, chosen, scale, notes)
    report = notes.sentences("taken"), notes.sentences("left"), notes.sentences("doubts")
    return Found(schedules, plan, *report, dict(sorted(drawing.layers.items())), used, underlay)
