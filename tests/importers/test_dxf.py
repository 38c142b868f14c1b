"""Plans of invented walls, drawn in each way that is met, give those walls back."""

import cmath
import io

import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import box

from calcs import InputError
from calcs.importers import Choices, read_import
from tests.importers.files import checked, concrete, draw, drawing, plan, saved, says, walls_of

CORE = [(10, 5, 16, 5, 0.3), (16, 5, 16, 10, 0.3), (10, 10, 16, 10, 0.3), (10, 5, 10, 10, 0.3)]
CROSS = [(13, 5, 13, 10, 0.2), (10, 8, 16, 8, 0.2)]
OTHERS = [(1, 2, 1, 12, 0.25), (1, 12, 4, 12, 0.25), (20, 2, 24, 5, 0.2), (24, 5, 24, 9, 0.2)]
WALLS = CORE + CROSS + OTHERS
DOORS = [(10.3, 5, 11.5, 5, 0.3), (14, 5, 15, 5, 0.3)]
ON_WALLS = {"dxfattribs": {"layer": "S-WALL"}}


def read(content, **choices):
    return read_import("plan.dxf", content, Choices(**choices))


def doors_of(found):
    return [(row["start"], row["width"]) for row in found.schedules.get("openings", ())]


@pytest.mark.parametrize("form", ["lines", "outlines", "hatches"])
def test_each_form_gives_the_walls_with_their_doors_and_groups(form):
    found = read(plan(WALLS, DOORS, form))
    assert walls_of(found) == sorted(WALLS)
    assert doors_of(found) == [(0.3, 1.2), (4, 1)]
    groups = [row["group"] for row in found.schedules["walls"]]
    assert sorted(map(groups.count, set(groups))) == [2, 2, 6]
    assert says(found.doubts, "600 mm deep")
    assert not says(found.left, "of line is left out")
    assert found.plan == (24, 12)


def test_the_model_accepts_a_plan_with_its_slab(tmp_path):
    document, space = drawing()
    draw(space, concrete(WALLS, DOORS))
    corners = [(0, 0), (0, 13), (18, 13), (18, 10), (25, 10), (25, 0)]
    space.add_lwpolyline(corners, dxfattribs={"layer": "S-SLAB-EDGE"})
    found = read(saved(document))
    assert sorted((row["x"], row["y"]) for row in found.schedules["outlines"]) == sorted(corners)
    assert found.plan == (25, 13)
    checked(found, tmp_path)


@settings(max_examples=25)
@given(
    st.floats(0, 2 * cmath.pi),
    st.sampled_from([0, -70 - 30j, 385_000.123 + 6_672_000.5j]),
    st.sampled_from([("mm", 1000), ("cm", 100), ("m", 1), ("in", 1 / 0.0254), ("ft", 1 / 0.3048)]),
    st.sampled_from(["lines", "outlines", "hatches"]),
)
def test_a_plan_that_is_turned_moved_and_rescaled_gives_the_same_walls(angle, shift, unit, form):
    turn = cmath.rect(1, angle)
    found = read(plan(WALLS, DOORS, form, unit[0], move=lambda p: (p * turn + shift) * unit[1]))
    back = [(complex(*w[:2]) / turn, complex(*w[2:4]) / turn, w[4]) for w in walls_of(found)]
    assert len(back) == len(WALLS)
    drawn = [(complex(*w[:2]), complex(*w[2:4]), w[4]) for w in WALLS]
    moved = (sum(a + b for a, b, _ in back) - sum(a + b for a, b, _ in drawn)) / (2 * len(WALLS))
    for a, b, t in drawn:
        ways = [
            (p - moved, q - moved) for *ends, s in back if s == t for p, q in (ends, ends[::-1])
        ]
        assert min(abs(p - a) + abs(q - b) for p, q in ways) < 0.004
    assert sorted(width for _, width in doors_of(found)) == pytest.approx([1, 1.2], abs=0.002)
    assert len({row["group"] for row in found.schedules["walls"]}) == 3


def test_survey_coordinates_are_moved_with_the_underlay():
    found = read(plan(OTHERS[:1] + CORE, move=lambda point: point + 385_000 + 6_672_000j))
    assert walls_of(found)[0] == (0, 0, 0, 10, 0.25)
    assert says(found.doubts, "385001.000", "6672002.000")
    assert min(x for line in found.underlay for x, _ in line) == -0.125


@pytest.mark.parametrize("first", range(4))
def test_an_outline_may_lack_any_one_side(first):
    document, space = drawing()
    corners = [(1, 0.9), (7, 0.9), (7, 1.1), (1, 1.1)]
    space.add_lwpolyline(corners[first:] + corners[:first], **ON_WALLS)
    assert walls_of(read(saved(document))) == [(1, 1, 7, 1, 0.2)]


def test_open_faces_round_a_room_keep_its_door():
    document, space = drawing()
    for h in (0.1, -0.1):
        corners = [(1 - h, 1 - h), (1 - h, 5 + h), (6 + h, 5 + h), (6 + h, 1 - h)]
        space.add_lwpolyline([(3, 1 - h), *corners, (4, 1 - h)], **ON_WALLS)
    assert doors_of(read(saved(document))) == [(2, 1)]


def test_rectangles_that_overlap_and_are_hatched_with_lines():
    document, space = drawing()
    for wall in CORE + CROSS:
        draw(space, concrete([wall]))
    for step in range(40):
        space.add_line((10.5 + step / 10, 4.85), (10.8 + step / 10, 5.15), **ON_WALLS)
    assert walls_of(read(saved(document))) == sorted(CORE + CROSS)


@pytest.mark.parametrize("each", [False, True])
def test_a_lift_front_of_two_nibs_has_its_door(each):
    walls = [(1, 1, 1, 4, 0.2), (1, 1, 3, 1, 0.3), (1, 4, 3, 4, 0.2), (3, 1, 3, 4, 0.2)]
    document, space = drawing()
    for part in [[wall] for wall in walls] if each else [walls]:
        draw(space, concrete(part, [(1.3, 1, 2.6, 1, 0.3)]))
    found = read(saved(document))
    assert walls_of(found) == sorted(walls)
    assert doors_of(found) == [(0.3, 1.3)]


def test_a_multiline_is_a_wall_and_a_mesh_is_named():
    document, space = drawing()
    line = space.add_mline([(1, 2), (1, 12), (4, 12)], **ON_WALLS)
    line.set_scale_factor(0.25)
    line.set_justification(line.ZERO)
    with space.add_mesh(**ON_WALLS).edit_data() as mesh:
        mesh.add_face([(0, 0, 0), (1, 0, 0), (0, 1, 0)])
    found = read(saved(document))
    assert walls_of(found) == OTHERS[:2]
    assert says(found.left, 'MESH on "S-WALL"')


def test_a_wide_polyline_is_a_wall():
    document, space = drawing()
    space.add_lwpolyline(
        [(1, 2), (1, 12), (4, 12)], dxfattribs={"layer": "Wall", "const_width": 0.25}
    )
    assert walls_of(read(saved(document))) == OTHERS[:2]


@pytest.mark.parametrize("shaft", [0.1, 0.25, 0.5, 1])
def test_the_shaft_between_two_walls_is_not_a_wall(shaft):
    walls = [(1, 1, 9, 1, 0.2), (1, 1.2 + shaft, 9, 1.2 + shaft, 0.2)]
    assert walls_of(read(plan(walls))) == walls


def test_a_centre_line_does_not_halve_a_wall():
    document, space = drawing()
    draw(space, concrete(OTHERS[:1]))
    space.add_line((1, 1), (1, 13), **ON_WALLS)
    found = read(saved(document), unit="m")
    assert walls_of(found) == OTHERS[:1]
    assert says(found.doubts, "A line runs inside")


def test_no_lintel_is_assumed_over_a_corridor_or_a_wide_gap():
    twin = [(x1 + 8, y1, x2 + 8, y2, t) for x1, y1, x2, y2, t in CORE]
    walls = [*CORE, *twin, (1, 1, 5, 1, 0.2), (8, 1, 12, 1, 0.2)]
    found = read(plan(walls))
    assert walls_of(found) == sorted(walls)
    assert not doors_of(found)
    assert says(found.left, "no lintel", "(6.50, 1.00)", "(17.00, 5.00)")


def test_a_wall_that_steps_in_thickness_is_lined_up():
    found = read(plan([(1, 1, 7, 1, 0.3), (7, 1.05, 10, 1.05, 0.2)]))
    assert walls_of(found) == [(1, 1, 7, 1, 0.3), (7, 1, 10, 1, 0.2)]
    assert says(found.doubts, "moved sideways", "W2")


def test_a_near_miss_is_kept_out_of_its_group(tmp_path):
    found = read(plan([*CORE, (13, 5, 13, 9.8, 0.2)]))
    assert [row.get("group") for row in found.schedules["walls"]] == [*["G1"] * 4, None]
    assert says(found.doubts, "act alone", "W5")
    checked(found, tmp_path)


def test_a_group_is_cut_at_the_size_that_the_model_takes():
    teeth = [(2 + 2 * n, 1, 2 + 2 * n, 4, 0.2) for n in range(110)]
    found = read(plan([(1, 1, 222, 1, 0.2), *teeth]))
    assert len(found.schedules["walls"]) == 111
    assert sum("group" in row for row in found.schedules["walls"]) == 100
    assert says(found.doubts, "group is cut")


@pytest.mark.parametrize("layer", ["S-COLS", "S-WALL"])
def test_a_column_in_a_wall_is_not_a_door(layer):
    document, space = drawing()
    draw(space, concrete([(1, 1, 4.7, 1, 0.2), (5.3, 1, 9, 1, 0.2)]))
    draw(space, box(4.7, 0.7, 5.3, 1.3), layer=layer)
    found = read(saved(document))
    assert walls_of(found) == [(1, 1, 9, 1, 0.2)]
    assert not doors_of(found)


def test_columns_in_blocks_circles_and_hatches():
    document, space = drawing()
    draw(space, concrete(CORE))
    draw(document.blocks.new("post"), box(-0.2, -0.3, 0.2, 0.3), "lines", "0")
    for x, rotation in ((2, 0), (4, 90), (6, 30)):
        space.add_blockref("post", (x, 2), dxfattribs={"layer": "S-COLS", "rotation": rotation})
    space.add_circle((8, 2), 0.25, dxfattribs={"layer": "S-COLS"})
    draw(space, box(1.8, 1.7, 2.2, 2.3), "hatches", "S-COLS")
    found = read(saved(document))
    assert found.schedules["columns"] == [
        {"column": "C1", "x": 2, "y": 2, "size_x": 0.4, "size_y": 0.6},
        {"column": "C2", "x": 4, "y": 2, "size_x": 0.6, "size_y": 0.4},
        {"column": "C3", "x": 6, "y": 2},
        {"column": "C4", "x": 8, "y": 2, "diameter": 0.5},
    ]
    assert says(found.left, "no size", "C3")


def test_a_slab_that_misses_a_wall_is_left_out():
    document, space = drawing()
    draw(space, concrete(WALLS))
    draw(space, box(0, 0, 17, 13), layer="Slab")
    found = read(saved(document))
    assert "outlines" not in found.schedules
    assert says(found.left, "does not reach")


def test_nested_mirrored_and_arrayed_blocks():
    document, space = drawing("mm")
    draw(document.blocks.new("wall"), box(1, -0.1, 5, 0.1), layer="0")
    document.blocks.new("pair").add_blockref("wall", (0, 0)).grid((2, 1), (3, 0))
    sizes = {"xscale": -1000, "yscale": 1000, "layer": "Site$0$A-WALL"}
    space.add_blockref("pair", (10_000, 2000), dxfattribs=sizes)
    assert walls_of(read(saved(document))) == [(5, 2, 9, 2, 0.2), (5, 5, 9, 5, 0.2)]


def test_curves_and_lone_lines_are_named():
    document, space = drawing()
    draw(space, concrete(CORE))
    space.add_arc((5, 5), 3, 0, 90, **ON_WALLS)
    space.add_line((1, 20), (7, 20), **ON_WALLS)
    found = read(saved(document))
    assert walls_of(found) == sorted(CORE)
    assert says(found.left, "Curves", "(7.12, 7.12)")
    assert says(found.left, "6.0 m of line")


@pytest.mark.parametrize(
    ("header", "size", "t", "unit"),
    [
        ("mm", 0.0254, 0.2032, "in"),
        ("mm", 1, 0.3, "m"),
        ("m", 0.001, 0.25, "mm"),
        ("", 0.01, 0.2, "cm"),
    ],
)
def test_a_wrong_or_missing_unit_is_corrected_aloud(header, size, t, unit):
    found = read(plan([(1, 1, 9, 1, t)], unit=header, move=lambda point: point / size))
    assert walls_of(found) == [(1, 1, 9, 1, round(t, 3))]
    assert found.used.unit == unit
    assert says(found.doubts, f"taken as {unit}", "Confirm the scale")


def test_a_unit_that_cannot_be_told_is_asked_for():
    content = plan([(100, 100, 900, 100, 15)], unit="")
    with pytest.raises(InputError, match=r"cm or in.*--unit"):
        read(content)
    assert walls_of(read(content, unit="cm")) == [(1, 1, 9, 1, 0.15)]
    with pytest.raises(InputError, match="not a unit"):
        read(content, unit="yard")


def test_plaster_is_not_taken_for_walls_in_another_unit():
    document, space = drawing("mm")
    for y in (880, 900, 1100, 1120):
        space.add_line((1000, y), (9000, y), **ON_WALLS)
    with pytest.raises(InputError, match="--unit"):
        read(saved(document))
    assert walls_of(read(saved(document), unit="mm")) == [(1, 1, 9, 1, 0.2)]


@pytest.mark.parametrize(
    "layer", ["Wand", "Muur", "Kantava seinä", "Vägg", "x$0$A-WALL", "SHEARWALLS"]
)
def test_layers_are_known_by_name(layer):
    assert read(plan(CORE, layer=layer)).used.wall_layers == (layer,)


def test_other_wall_layers_are_named_and_can_be_chosen():
    document, space = drawing()
    document.layers.add("S-WALL-OLD").freeze()
    for y, layer in enumerate(["S-WALL", "A-WALL", "S-STEM-WALL", "S-WALL-OLD"]):
        draw(space, concrete([(1, 1 + 3 * y, 9, 1 + 3 * y, 0.2)]), layer=layer)
    found = read(saved(document))
    assert found.used.wall_layers == ("S-WALL",)
    assert says(found.left, "A-WALL", "S-STEM-WALL", "S-WALL-OLD")
    assert len(found.underlay) == 3
    assert walls_of(read(saved(document), wall_layers=("a-wall",))) == [(1, 4, 9, 4, 0.2)]
    with pytest.raises(InputError, match=r'no lines on a layer "Wals".*"A-WALL"'):
        read(saved(document), wall_layers=("Wals",))


def test_with_no_walls_the_layers_are_offered():
    found = read(plan(CORE, layer="K17"))
    assert (found.schedules, found.plan, found.layers) == ({}, None, {"K17": 2})
    assert says(found.left, "No wall is found", "K17")
    assert found.underlay


def test_binary_and_old_files():
    document = ezdxf.new("R12")
    draw(document.modelspace(), concrete(CORE), "lines")
    document.write(stream := io.BytesIO(), fmt="bin")
    for content in (saved(document), stream.getvalue()):
        found = read(content)
        assert walls_of(found) == sorted(CORE)
        assert says(found.doubts, "gives no unit")
