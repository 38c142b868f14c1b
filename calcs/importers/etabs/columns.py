"""The columns of an ETABS model: where they stand, their sizes, and the rows of their loads."""

import math

from calcs.importers.etabs.geometry import Levels, Points
from calcs.importers.etabs.loads import Loads
from calcs.importers.etabs.tables import Tables, title_of
from calcs.importers.found import Notes, Row, counted, to_mm
from calcs.importers.schedules import Column

_PLUMB = 0.05


def _sections(tables: Tables) -> dict[tuple[str, str], Row]:
    """By label and storey. A column's depth lies along x until its axes are turned."""
    rectangles = {row.get("Name"): row for row in tables["rectangles"]}
    circles = {row.get("Name"): row for row in tables["circles"]}
    turned = {row.get("UniqueName"): row.angle("Angle") for row in tables["frame axes"]}
    found: dict[tuple[str, str], Row] = {}
    for row in tables["frame sections"]:
        key, name = (row.get("Label"), row.get("Story")), row.get("Section Property")
        angle = turned.get(row.get("UniqueName"), 0.0)
        if name in circles:
            found[key] = {"diameter": to_mm(circles[name].length("Diameter"))}
        elif name in rectangles and abs(math.sin(2 * angle)) < 0.01:
            sides = [to_mm(rectangles[name].length(side)) for side in ("Depth", "Width")]
            size_x, size_y = sides if abs(math.cos(angle)) > 0.5 else sides[::-1]
            found[key] = {"size_x": size_x, "size_y": size_y}
    return found


def _places(tables: Tables, points: Points, notes: Notes) -> dict[tuple[str, str], complex]:
    named = (*tables["forces"], *tables["frame sections"])
    labels, found = {row.get("UniqueName"): row.get("Column", "Label") for row in named}, {}
    for row in tables["columns"]:
        unique = row.get("UniqueName")
        label = (unique and labels.get(unique)) or row.text("ColumnBay", "Label", "UniqueName")
        if len(ends := points.of(row)) != 2:
            sentence = f"These columns have no position, as {title_of('points')} lacks their ends: "
            notes.name("left", sentence + "{}.", [label])
            continue
        foot, head = sorted(ends, key=lambda end: end.z)
        found[label, row.text("Story")] = foot.place
        if abs(head.place - foot.place) > _PLUMB:
            notes.name("doubts", "These columns slope, and are placed at their feet: {}.", [label])
    return found


def read_columns(
    tables: Tables, points: Points, levels: Levels, loads: Loads, notes: Notes
) -> list[Column]:
    places, sections = _places(tables, points, notes), _sections(tables)
    if tables["forces"] and not tables["columns"]:
        sentence = f"The columns have no positions. Export {title_of('columns')} and "
        notes.say("left", sentence + f"{title_of('points')} too.")
    rank = {name: index for index, name in enumerate(levels.names)}
    if loads:
        keys = list(loads)
        sentence = "These columns are left out where the file has no forces for them: {}."
        notes.name("left", sentence, (key[0] for key in places if key not in loads))
    else:
        lowest_last = sorted(places, key=lambda key: -rank.get(key[1], 0))
        keys = list({label: (label, storey) for label, storey in lowest_last}.values())
        if keys:
            sentence = "With no loads, each column has one row, as it is in its lowest storey."
            notes.say("doubts", sentence + " Some may not run from the base to the roof.")
    if levels.names:
        sentence = "Columns are left out at levels of no known height: {}. "
        sentence += f"Export {title_of('storeys')} too."
        notes.name("left", sentence, (storey for _, storey in keys if storey not in rank))
        keys = [key for key in keys if key[1] in rank]
    columns = []
    for key in sorted(keys, key=lambda key: (len(key[0]), key[0], rank.get(key[1], 0))):
        label, storey = key
        section, level = sections.get(key, {}), {"level": storey} if loads else {}
        row: Row = {"column": label, **level, **section, **loads.get(key, {})}
        columns.append(Column(places.get(key), row))
        if not section:
            sentence = "These columns have no size, as the file gives them no concrete circle, or "
            notes.name("left", sentence + "rectangle along x and y: {}.", [label])
        elif section.get("size_x") != section.get("size_y") and not tables["frame axes"]:
            sentence = f"The file has no {title_of('frame axes')}, so each column's depth is taken "
            notes.say("doubts", sentence + "along x.")
    if columns:
        count = counted(len({label for label, _ in keys}), "column")
        notes.say("taken", f"The import has {count}, in {counted(len(columns), 'row')}.")
    return columns
