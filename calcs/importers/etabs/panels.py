"""The upright rectangles of which an ETABS model's walls are made."""

import cmath
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from calcs.importers.etabs.geometry import SAME_LEVEL, Levels, Point, Points
from calcs.importers.etabs.tables import Record, Tables, title_of
from calcs.importers.found import Notes, to_mm
from calcs.importers.lines import SLOP, Segment

_THICKNESSES = (0.02, 5.0)


class Panel(NamedTuple):
    name: str  # of its pier, or else its own
    ends: Segment
    bottom: float
    top: float
    t: float  # nil for a void


def _thickness(row: Record, *headings: str) -> float:
    t = to_mm(row.length(*headings))
    if not _THICKNESSES[0] <= t <= _THICKNESSES[1]:
        raise row.error(f"A wall cannot be {t:g} m thick. Correct it, or its unit in row 3.")
    return t


def _is_one_object(pier: Record) -> bool:
    counts = (pier.get(f"# {kind} Objects", f"Num {kind} Obj") for kind in ("Area", "Line"))
    return sorted(counts) in (["0", "1"], ["", "1"])


def _upright(name: str, corners: list[Point], t: float) -> Panel | None:
    """Nothing, unless the corners are those of a vertical rectangle."""
    if len(corners) != 4:
        return None
    a, b = max(combinations((c.place for c in corners), 2), key=lambda pair: abs(pair[1] - pair[0]))
    bottom, top = min(c.z for c in corners), max(c.z for c in corners)
    is_whole = all(
        any(abs(c.place - place) <= SLOP and abs(c.z - z) <= SAME_LEVEL for c in corners)
        for place in (a, b)
        for z in (bottom, top)
    )
    return Panel(name, (a, b), bottom, top, t) if is_whole and abs(b - a) > SLOP else None


def _objects(
    tables: Tables, points: Points, drawn: set[tuple[str, str]], notes: Notes
) -> Iterator[Panel]:
    """The wall objects, which are the piers' real legs. Their storeys and piers go in `drawn`."""
    labels = {r.get("UniqueName"): r.get("Pier Name", "Pier") for r in tables["pier labels"]}
    assigned = {r.get("UniqueName"): r.get("Section Property") for r in tables["area sections"]}
    sections = {row.get("Name"): row for row in tables["wall sections"]}
    piers = {(row.get("Story"), row.get("Pier")): row for row in tables["piers"]}
    for row in tables["walls"] if points.named else ():
        unique = row.get("UniqueName")
        pier = "" if labels.get(unique) == "None" else labels.get(unique, "")
        name, key = pier or row.get("WallBay", "Label") or unique, (row.get("Story"), pier)
        if section := sections.get(assigned.get(unique, "")):
            t = _thickness(section, "Wall Thickness", "Thickness")
        elif key in piers:
            t = _thickness(piers[key], "Thickness Bottom")
            if not _is_one_object(piers[key]):
                notes.name(
                    "doubts",
                    "Every leg of these piers has the pier's mean thickness: {}. For their own, "
                    f"export {title_of('area sections')} and {title_of('wall sections')} too.",
                    [pier],
                )
        else:
            notes.name(
                "left",
                "Wall objects with no known thickness are left out, and so are any lintels that "
                f"they form: {{}}. Export {title_of('area sections')} and "
                f"{title_of('wall sections')} too.",
                [name],
            )
            continue
        if corners := points.of(row):
            drawn.add(key)
        if panel := _upright(name, corners, t):
            yield panel
            sentence = "Wall objects with no pier label are taken too: {}."
            notes.name("taken", sentence, [] if pier else [name])
        else:
            sentence = "Wall objects that are not upright rectangles, or whose points are not "
            notes.name("left", sentence + "listed, are left out of {}.", [name])


def _storey(row: Record, levels: Levels) -> tuple[float, float]:
    if (storey := row.text("Story")) not in levels.names:
        raise row.error(f'The height of "{storey}" is not given. Export {title_of("storeys")} too.')
    index = levels.names.index(storey)
    return levels.z[index], levels.z[index + 1]


def _pier(row: Record, levels: Levels, notes: Notes) -> Panel:
    """The one rectangle that stands for a pier, however many legs it has."""
    name, width = row.text("Pier"), row.length("Width Bottom")
    t, centre = _thickness(row, "Thickness Bottom"), row.place("CG Bottom ")
    if not 2 * SLOP < width < 1000:
        raise row.error(f"A pier cannot be {width:g} m long. Correct it, or its unit in row 3.")
    if not _is_one_object(row):
        notes.name(
            "doubts",
            "These piers may have several legs, but the file gives each as one rectangle: {}. An "
            "L, a T or a core is then wrong in shape and stiffness. For the real legs, export "
            f"{title_of('walls')}, {title_of('points')} and {title_of('pier labels')} too.",
            [name],
        )
    sizes = ((width, "Width Top"), (t, "Thickness Top"))
    if any(row.get(top) and abs(row.length(top) - size) > SLOP for size, top in sizes):
        sentence = "These piers change within a storey, and are taken as at its foot: {}."
        notes.name("doubts", sentence, [name])
    bottom, top = _storey(row, levels)
    if row.get("CG Top Z"):
        bottom, top = row.length("CG Bottom Z"), row.length("CG Top Z")
    half = cmath.rect(width / 2, row.angle("AxisAngle"))
    return Panel(name, (centre - half, centre + half), bottom, top, t)


def _spandrel(row: Record, levels: Levels) -> Panel:
    bottom, top = _storey(row, levels)
    depth = min(row.length("Depth Left"), row.length("Depth Right"))
    is_a_sill = row.get("CG Left Z") and row.length("CG Left Z") < (bottom + top) / 2
    low = bottom if is_a_sill else top - depth
    ends = row.place("CG Left "), row.place("CG Right ")
    return Panel(row.text("Spandrel"), ends, low, low + depth, _thickness(row, "Thickness Left"))


def read_panels(tables: Tables, points: Points, levels: Levels, notes: Notes) -> list[Panel]:
    drawn: set[tuple[str, str]] = set()
    has_legs = bool(tables["pier labels"] or not tables["piers"] or tables["area sections"])
    panels = list(_objects(tables, points, drawn, notes)) if has_legs else []
    if panels:
        notes.say("taken", f"The piers' legs come from {title_of('walls')}.")
        if not tables["voids"]:
            sentence = "Any opening that is drawn over a whole wall is left out. For those, export "
            notes.say("left", sentence + f"{title_of('voids')} too.")
    elif tables["piers"]:
        notes.say("left", "Any wall with no pier label is left out: only piers can be read.")
    # With no labels, the piers would be the wall objects over again.
    for row in tables["piers"] if tables["pier labels"] or not panels else ():
        if (row.text("Story"), row.text("Pier")) not in drawn:
            panels.append(_pier(row, levels, notes))
            notes.name(
                "taken", f"{title_of('piers')} gives the rectangles of {{}}.", [row.get("Pier")]
            )
    # A spandrel's wall objects are truer than its one rectangle, if their thickness is known.
    is_drawn = bool(drawn and tables["area sections"] and tables["wall sections"])
    rows = (r for r in tables["spandrels"] if not is_drawn or r.get("# Line Objects") != "0")
    spandrels = (_spandrel(row, levels) for row in rows)
    panels += (each for each in spandrels if abs(each.ends[1] - each.ends[0]) > SLOP)
    voids = (_upright("", points.of(row), 0.0) for row in tables["voids"])
    return panels + [void for void in voids if void]
