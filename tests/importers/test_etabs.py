"""Invented ETABS tables give their levels, walls and column loads."""

import pytest

from calcs import InputError
from calcs.importers import Choices, read_import
from tests.importers.files import checked, says, walls_of, workbook

STOREYS = {"L3": (6, 9), "L2": (3, 6), "L1": (-1, 3)}
PIER_HEADINGS = (
    "Story, Pier, AxisAngle|deg, # Area Objects, # Line Objects, Width Bottom|mm, "
    "Thickness Bottom|mm, CG Bottom X|m, CG Bottom Y|m, CG Bottom Z|m, CG Top Z|m"
)


def read(tables, **choices):
    return read_import("model.xlsx", workbook(tables), Choices(**choices))


def pier(name, angle, width, t, x, y, storeys=STOREYS, objects=1):
    return [(s, name, angle, objects, 0, width, t, x, y, *STOREYS[s]) for s in storeys]


def piers(*rows):
    bracing = pier("A", 90, 8000, 250, 0, 6) + pier("B", 90, 8000, 250, 24, 6)
    bracing += pier("C", 0, 6000, 200, 12, 14)
    return {"Pier Section Properties": (PIER_HEADINGS, bracing + [r for of in rows for r in of])}


def objects(*panels):
    """From (storey, pier, x1, y1, x2, y2, bottom, top, thickness in mm)."""
    points, walls, labels, sections = {}, [], [], []
    for n, (storey, name, x1, y1, x2, y2, bottom, top, t) in enumerate(panels):
        corners = [(x1, y1, bottom), (x2, y2, bottom), (x2, y2, top), (x1, y1, top)]
        walls.append((n + 1, storey, *(points.setdefault(c, len(points) + 1) for c in corners)))
        labels += [(storey, n + 1, name)] * bool(name)
        sections.append((storey, n + 1, f"W{t}"))
    corners = "UniqueName, Story, UniquePt1, UniquePt2, UniquePt3, UniquePt4"
    return {
        "Point Object Connectivity": (
            "UniqueName, X|m, Y|m, Z|m",
            [(n, *c) for c, n in points.items()],
        ),
        "Wall Object Connectivity": (
            corners,
            [w for w, p in zip(walls, panels, strict=True) if p[-1]],
        ),
        "Null Area Object Connectivity": (
            corners,
            [w for w, p in zip(walls, panels, strict=True) if not p[-1]],
        ),
        "Area Assignments - Pier Labels": ("Story, UniqueName, Pier Name", labels),
        "Area Assignments - Section Properties": ("Story, UniqueName, Section Property", sections),
        "Wall Property Definitions - Specified": (
            "Name, Wall Thickness|mm",
            [(f"W{t}", t) for t in (200, 300)],
        ),
    }


def row_of(found, name):
    return next(row for row in found.schedules["walls"] if row["wall"] == name)


def test_piers_give_walls_and_levels_in_the_units_of_row_3():
    found = read({"Program Control": ("CurrUnits", [("kip, in, F",)]), **piers()})
    assert walls_of(found) == [(0, 2, 0, 10, 0.25), (9, 14, 15, 14, 0.2), (24, 2, 24, 10, 0.25)]
    levels = [(row["level"], row["elevation"]) for row in found.schedules["levels"]]
    assert levels == [("L1", 4), ("L2", 7), ("L3", 10)]
    assert not says(found.doubts, "several legs")
    assert (found.plan, found.layers, found.underlay) == ((24, 14), {}, [])


def test_piers_that_stop_thin_shorten_or_start_in_the_air(tmp_path):
    found = read(
        piers(
            pier("Low", 0, 4000, 200, 6, 0, ["L1"]),
            pier("Thin", 0, 4000, 300, 14, 0, ["L1"]),
            pier("Thin", 0, 4000, 200, 14, 0.05, ["L2", "L3"]),
            pier("Step", 0, 6000, 200, 8, 5, ["L1", "L2"]),
            pier("Step", 0, 4000, 200, 7, 5, ["L3"]),
            pier("Air", 0, 4000, 200, 18, 8, ["L2", "L3"]),
        )
    )
    assert row_of(found, "Low")["top_level"] == "L1"
    assert found.schedules["thinning"] == [{"above_level": "L1", "thickness": 0.2, "walls": "Thin"}]
    lower, upper = row_of(found, "Step-1"), row_of(found, "Step-2")
    assert (lower["x2"], lower["top_level"], upper["x2"], upper["base_level"]) == (
        11,
        "L2",
        9,
        "L2",
    )
    assert lower["group"] == upper["group"]
    assert says(found.left, "in the air", "Air")
    assert says(found.doubts, "moved sideways", "Thin")
    checked(found, tmp_path)


def test_a_pier_has_its_real_legs_or_is_doubted():
    tables = piers(pier("L", 0, 7000, 257, 7.1, 3.6, objects=2))
    assert says(read(tables).doubts, "several legs", ": L.")
    legs = [(6, 3, 10, 3, 300), (6, 3, 6, 6, 200)]
    tables |= objects(*((s, "L", *leg[:4], *z, leg[4]) for s, z in STOREYS.items() for leg in legs))
    found = read(tables)
    assert {(6, 3, 10, 3, 0.3), (6, 3, 6, 6, 0.2)} < set(walls_of(found))
    assert len(walls_of(found)) == 5
    assert row_of(found, "L-1")["group"] == row_of(found, "L-2")["group"]
    del tables["Area Assignments - Section Properties"]
    found = read(tables)
    assert (6, 3, 6, 6, 0.257) in walls_of(found)
    assert says(found.doubts, "mean thickness")


def test_doors_and_windows_from_gaps_and_voids(tmp_path):
    panels = [("L3", "", 11, 3, 12, 3, 7, 8, 0)]
    for storey, (low, high) in STOREYS.items():
        panels += [
            (storey, "P", a, 3, b, 3, low, high, 200) for a, b in ((5, 7), (7, 8), (9.5, 13))
        ]
        panels.append((storey, "", 8, 3, 9.5, 3, high - (1.5 if low < 0 else 0.8), high, 200))
    found = read(piers() | objects(*panels))
    assert (5, 3, 13, 3, 0.2) in walls_of(found)
    assert [list(row.values()) for row in found.schedules["openings"]] == [
        ["P", 3, 1.5, 1.5, "L1", "L1"],
        ["P", 3, 1.5, 0.8, "L2", "L3"],
        ["P", 6, 1, 1, 1, "L3", "L3"],
    ]
    checked(found, tmp_path)


def test_spandrels_couple_piers():
    tables = piers(pier("P1", 0, 3000, 200, 6.5, 3), pier("P2", 0, 3000, 200, 10.5, 3))
    tables["Spandrel Section Properties"] = (
        "Story, Spandrel, Depth Left|m, Depth Right|m, Thickness Left|m, CG Left X|m, CG Left Y|m, "
        "CG Right X|m, CG Right Y|m",
        [(storey, "S1", 0.7, 0.7, 0.2, 8, 3, 9, 3) for storey in STOREYS],
    )
    found = read(tables)
    assert (5, 3, 12, 3, 0.2) in walls_of(found)
    assert found.schedules["openings"] == [
        {"wall": "P1", "start": 3, "width": 1, "lintel_depth": 0.7}
    ]


def test_story_definitions_list_the_top_storey_first():
    rows = [("Plant", 2500), ("L3", 3000), ("L2", 3000), ("L1", 4000)]
    found = read(piers() | {"Story Definitions": ("Name, Height|mm", rows)})
    assert [row["elevation"] for row in found.schedules["levels"]] == [4, 7, 10, 12.5]
    assert row_of(found, "A")["top_level"] == "L3"
    assert says(found.doubts, "do not brace")
    with pytest.raises(InputError, match="do not agree"):
        read(piers() | {"Story Definitions": ("Name, Height|mm", rows[::-1])})


def columns(cases, kind="LinStatic", unit="kN"):
    """One column in two storeys. It has the given force at the foot of the upper, twice below."""
    forces = [
        (storey, "C1", case, kind, station, n * force * (1 - station / 100))
        for storey, n in (("L2", 1), ("L1", 2))
        for case, force in cases.items()
        for station in (2.5, 0)
    ]
    return piers() | {
        "Point Object Connectivity": (
            "UniqueName, X|mm, Y|mm, Z|mm",
            [(n, 6000, 7000, z) for n, z in enumerate((-1000, 3000, 6000), 1)],
        ),
        "Column Object Connectivity": (
            "Unique Name, Story, ColumnBay, UniquePtI, UniquePtJ",
            [(12, "L2", "C1", 2, 3), (11, "L1", "C1", 1, 2)],
        ),
        "Frame Assignments - Section Properties": (
            "Story, Label, UniqueName, Section Property",
            [("L2", "C1", 12, "R"), ("L1", "C1", 11, "R")],
        ),
        "Frame Assignments - Local Axes": ("UniqueName, Angle|deg", [(12, 90)]),
        "Frame Section Property Definitions - Concrete Rectangular": (
            "Name, Depth|mm, Width|mm",
            [("R", 600, 400)],
        ),
        "Element Forces - Columns": (
            f"Story, Column, Output Case, Case Type, Station|m, P|{unit}",
            forces,
        ),
    }


def test_column_loads_are_summed_at_the_foot_with_their_sign_turned():
    found = read(columns({"Dead": -100, "SDL": -20, "Live": -50, "Wind": 10, "EQX": -70}))
    place = {"column": "C1", "x": 6, "y": 7}
    assert found.schedules["columns"] == [
        place
        | {
            "level": "L1",
            "size_x": 0.6,
            "size_y": 0.4,
            "dead": 240e3,
            "live": 100e3,
            "wind": -20e3,
        },
        place
        | {"level": "L2", "size_x": 0.4, "size_y": 0.6, "dead": 120e3, "live": 50e3, "wind": -10e3},
    ]
    assert found.used.dead_cases == ("Dead", "SDL")
    assert says(found.left, "EQX")


def test_winds_are_alternatives_and_tonnes_are_converted():
    found = read(columns({"DL": -10, "LL": -5, "WX": -2, "WY": 3}, unit="tonf"))
    upper = found.schedules["columns"][1]
    assert (upper["dead"], upper["wind"]) == pytest.approx((98_066.5, 29_420), abs=1)


def test_pattern_types_win_over_names_and_nothing_counts_twice():
    tables = columns({"PP": -100, "CM": -20, "All": -120, "D": -7, "SC": -50})
    types = [("PP", "Dead"), ("CM", "Super Dead"), ("D", "Seismic"), ("SC", "Reducible Live")]
    tables["Load Pattern Definitions"] = "Name, Type", types
    tables["Load Case Definitions - Linear Static"] = (
        "Name, Load Name, Load SF",
        [("All", "PP", 1), ("All", "CM", 1)],
    )
    upper = read(tables).schedules["columns"][1]
    assert (upper["dead"], upper["live"]) == (120e3, 50e3)
    assert read(tables, dead_cases=("pp",)).schedules["columns"][1]["dead"] == 100e3
    with pytest.raises(InputError, match='no column forces for "G"'):
        read(tables, dead_cases=("G",))
    with pytest.raises(InputError, match="more than once"):
        read(tables, dead_cases=("PP",), live_cases=("PP",))


def test_combinations_give_positions_and_no_loads():
    found = read(columns({"1.2D+1.6L": -200, "Dead": -140}, "Combination"))
    assert found.schedules["columns"] == [
        {"column": "C1", "x": 6, "y": 7, "size_x": 0.6, "size_y": 0.4}
    ]
    assert says(found.left, "factored combinations only")


@pytest.mark.parametrize(
    ("heading", "width", "message"),
    [
        ("Width Bottom", 8000, "no unit in row 3"),
        ("Width Bottom|kN", 8000, 'the unit "kN"'),
        ("Width Bottom|m", 8000, "cannot be 8000 m long"),
        ("Width Bottom|mm", "8,000", "row 4.*not a likely number"),
        ("Breadth|mm", 8000, '"Width Bottom" is missing'),
    ],
)
def test_no_number_or_unit_is_guessed(heading, width, message):
    headings = PIER_HEADINGS.replace("Width Bottom|mm", heading)
    with pytest.raises(InputError, match=message):
        read({"Pier Section Properties": (headings, pier("A", 0, width, 200, 5, 5))})
