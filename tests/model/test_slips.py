"""A slip that gives a legal but wrong building is named."""

import pytest

from calcs.errors import InputError
from tests.support.jobs import run

PLAN = 'format = 1\n[building]\nlength_x = "24 m"\nlength_y = "15 m"\n'
WIND = '[wind]\nbasic_velocity = "24 m/s"\nterrain = "III"\n'
STOREYS = 'storeys = 4\nstorey_height = "3 m"\n[walls]\n'
ENDS = "wall,x1 [m],y1 [m],x2 [m],y2 [m],thickness [mm],group\n"
BRACED = ENDS + "A,1,5,1,10,200\nB,23,5,23,10,200\nC,9,1,15,1,200\n"


def results(folder, settings, **schedules):
    (folder / "job.toml").write_text(PLAN + settings)
    for name, text in schedules.items():
        (folder / f"{name}.csv").write_text(text)
    return run(folder)


def said(*job, **schedules):
    return "\n".join(results(*job, **schedules).notes("warning"))


def levels(rows, unit="m"):
    return f"level,elevation [{unit}]\n" + rows.replace(" ", "\n")


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (levels("First,4.2 Second,3.4 Third,3.2 Roof,3.6"), "too low to be real"),
        (levels("L1,3.96 L2,7.32 Roof,10.67", "ft"), "too low to be real"),
        (levels("Ground,0.15 First,3.3 Roof,6.3"), "too low to be real"),
        (levels("First,41.7 Second,44.9 Roof,48.1"), "site datum"),
        (levels("Ground,9.5 First,12.7 Roof,15.9"), "site datum"),
        (levels("L1,13 L2,24 L3,35 Roof,46"), "feet"),
        (levels("L1,3.6 L2,6.8 L3,10 Roof,132"), 'under "Roof"'),
        (levels("L1,6 L2,9 L3,12 Roof,3"), '"Roof" at 3 m is lower than "L3"'),
        (levels("Top,36 Fourth,3 Third,12 Second,9 First,6"), '"Fourth" at 3 m is lower'),
        (levels("B1,-3 Ground,0 L1,3 Roof,6"), "leaves out B1"),
    ],
)
def test_a_slip_in_the_levels(tmp_path, rows, words):
    assert words in said(tmp_path, WIND, levels=rows)


@pytest.mark.parametrize(
    "rows",
    [
        "L1,6 L2,9 L3,12 Roof,15",
        "Roof,10.6 Second,7.4 First,4.2 Ground,0",
        "L1,3 L10,12 L2,6 L3,9",
        "Hall,12",
    ],
)
def test_usual_levels_draw_no_word(tmp_path, rows):
    assert "levels.csv" not in said(tmp_path, WIND, levels=levels(rows))


def test_the_levels_are_named_when_their_slip_is_refused_elsewhere(tmp_path):
    with pytest.raises(InputError, match="site datum"):
        results(tmp_path, WIND, levels=levels("First,341.7 Second,344.9 Roof,348.1"))


def test_feet_as_the_storey_height(tmp_path):
    assert "feet" in said(tmp_path, 'storeys = 5\nstorey_height = "11 m"\n' + WIND)


def test_a_row_at_the_base_changes_nothing_and_may_be_named(tmp_path):
    walls = BRACED.replace("group", "base level").replace("10,200\nB", "10,200,Ground\nB")
    settings, rows = WIND + "[walls]\n", "First,4.2 Roof,7.4"
    with_base = results(tmp_path, settings, levels=levels(f"Ground,0 {rows}"), walls=walls)
    without = results(tmp_path, settings, levels=levels(rows), walls=BRACED)
    assert with_base.as_json() == without.as_json()
    with pytest.raises(InputError, match="not above the base"):
        walls = walls.replace("base level", "top level")
        results(tmp_path, settings, levels=levels(f"Ground,0 {rows}"), walls=walls)


def test_a_basement_that_is_left_out_is_not_run(tmp_path):
    found = results(tmp_path, "[walls]\n", levels=levels("B1,-3 L1,3"), walls=BRACED)
    assert ("basement", "not run") in [(c.name, c.verdict) for _, _, c in found.checks()]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("A upper,1,5,1,10,200", "overlap on plan: A and A upper"),
        ("D,1.1,12,1.1,8,200", "overlap on plan: A and D"),
        ("D,1,9,1,12,200,G\nE,1,12,4,12,200,G", "overlap on plan: A and D of G"),
        ("D,12,10,12,18,200", "of D lies off the plan"),
        ("D,30,5,30,9,200", "of D lies off the plan"),
    ],
)
def test_a_wall_that_cannot_be_there(tmp_path, row, words):
    assert words in said(tmp_path, STOREYS, walls=BRACED + row)


@pytest.mark.parametrize("row", ["D,1,10,1,14,200", "D,1.2,5,1.2,10,200", "D,0,15.1,24,15.1,200"])
def test_a_wall_that_abuts_or_runs_along_the_edge(tmp_path, row):
    assert "plan" not in said(tmp_path, STOREYS, walls=BRACED + row)


def test_a_wall_that_repeats_one_of_the_core(tmp_path):
    core = "wall,x1 [m],y1 [m],x2 [m],y2 [m],thickness [mm]\nS,9,5,15,5,250\nE,15,5,15,10,250\n"
    words = said(tmp_path, STOREYS + "[core]\n", walls=BRACED + "D,15,5,15,10,250", core=core)
    assert "D and E of the core" in words


def test_a_wall_that_sticks_out_of_a_smaller_floor(tmp_path):
    outline = "above level,x [m],y [m]\n2,0,0\n2,24,0\n2,24,8\n2,0,15\n"
    assert "of B lies off the plan" in said(tmp_path, STOREYS, walls=BRACED, outlines=outline)
    stopped = BRACED.replace("group", "top level").replace("10,200\nC", "10,200,2\nC")
    stopped += "D,15,5,15,10,200"
    assert "off the plan" not in said(tmp_path, STOREYS, walls=stopped, outlines=outline)


def test_a_length_that_is_the_sum_for_a_type(tmp_path):
    walls = "wall,direction,count,length [m],thickness [mm]\nA,Y,4,20,200\nB,X,2,20,200\n"
    assert "longer than the plan: A (20 m in 15 m)." in said(tmp_path, STOREYS, walls=walls)


def test_the_letter_case_of_a_group_changes_no_result():
    def utilisations(changes):
        return [check.utilisation for _, _, check in run("flats", changes).checks()]

    assert utilisations({"walls.walls.5.group": "LIFT"}) == utilisations({})
