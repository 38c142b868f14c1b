"""The take-down in whole jobs: what it feeds, what wins over it, and what it will not pass over."""

import pytest

from calcs import calculation
from calcs.errors import InputError
from tests.model.bays import COLUMNS, JOB, WALLS, bays
from tests.support.jobs import run

G_E = 2 * (7.5e3 * 18) + 6e3 * 18 + 3 * (4e3 * 6 + 0.16 * 3 * 25e3)
Q_E = (2 * 2.5e3 + 1e3) * 18
NO_LOADS = JOB[: JOB.index("[floors]")] + JOB[JOB.index("[wind]") :]
PODIUM = "above level,x [m],y [m]\n1,0,0\n1,24,0\n1,24,6\n1,6,6\n1,6,12\n1,0,12\n"
CORE = "wall,x1 [m],y1 [m],x2 [m],y2 [m],thickness [mm]\n"
CORE += "S,4,4,8,4,250\nE,8,4,8,8,250\nN,8,8,4,8,250\nW,4,8,4,4,250\n"
ROUND_THE_CORE = (
    "column,x [m],y [m],diameter [mm],linked to,bars\nP,18,6,400,Core,8\nR,24,6,400,,\n"
)
LINKS = '[core]\nfloor_depth = "200 mm"\nfloor_width = "2 m"\n'


def said(results, kind="warning"):
    return " ".join(text for sheet in results.sheets.values() for _, text in sheet.notes(kind))


def not_run(results, theme):
    return {c.name for _, c in results.sheets[theme].checks() if c.verdict == "not run"}


def on_the_foundations(results, case):
    values = results.sheets["walls"].values()
    return sum(v.value for v in values if v.name == "N" and v.item.endswith(f" / {case}"))


def takedown_of(results):
    return calculation.workbook(results.job).takedown


def test_the_ties_and_the_foundations_have_the_same_column_loads():
    results = bays()
    assert results.value("ties", "A_trib", "E") == pytest.approx(18)
    assert results.value("ties", "P_ult", "E") == pytest.approx(1.2 * G_E + 1.5 * Q_E)
    assert not {"other_levels", "column_weight"} & not_run(results, "ties")
    assert not said(results, "override")
    for each in (results, bays(sections="[walls]\n")):
        assert each.value("walls", "N", "Column E / G") == pytest.approx(G_E)
        assert each.value("walls", "N", "Column E / Q") == pytest.approx(Q_E)


def test_a_wall_is_tied_for_its_own_floor():
    assert bays().value("ties", "f_v", "W") == pytest.approx((7e3 + 0.5 * 2.5e3) * 3, rel=1e-3)


def test_the_foundations_carry_the_whole_of_a_podium():
    doors = "wall,start [m],width [m],lintel depth [mm]\nM,2,1,1000\n"
    skew = WALLS + "K,9,2,13,5,200,,2\n"
    results = bays(walls=skew, outlines=PODIUM, openings=doors)
    floors = 7e3 * (288 + 180) + 6e3 * 180 + 2 * 144e3 + 3 * 4e3 * 72
    walls = 25e3 * 0.2 * ((9 * 12 + 2 * 5) * 3 - 3 * 1 * 2)
    columns = (3 * 3 + 3 * 1) * 0.16 * 3 * 25e3
    assert on_the_foundations(results, "G") == pytest.approx(floors + walls + columns)
    assert on_the_foundations(results, "Q") == pytest.approx(2.5e3 * (288 + 180) + 1e3 * 180)
    takedown = takedown_of(results)
    assert takedown.areas("E") == pytest.approx([18, 0, 0])
    assert set(takedown.regions(0)) - set(takedown.regions(2)) == {"K", "D", "E", "F"}


def test_an_entered_width_wins_and_the_sum_is_questioned():
    for width, words in (("5 m", "24 m² more"), ("1 m", "24 m² less")):
        results = bays({"walls.walls.0.tributary_width": width})
        assert results.value("walls", "A_trib", "W") == pytest.approx(12 * int(width[0]))
        assert "The floor on W is entered" in said(results, "override")
        assert words in said(results).replace("\xa0", " ")


def test_an_entered_column_load_wins_and_is_carried_down():
    rows = COLUMNS.replace("\n", ",,\n").replace("[mm],,", "[mm],level,dead [kN]")
    results = bays(columns=rows + "E,,,,,2,1000\n")
    G_1 = 1000e3 + 7.5e3 * 18 + 4e3 * 6 + 12e3
    assert results.value("walls", "N", "Column E / G") == pytest.approx(G_1)
    assert results.value("ties", "P_ult", "E @ 1") == pytest.approx(1.2 * G_1 + 1.5 * Q_E)
    assert results.value("ties", "P_ult", "E @ 2") == pytest.approx(1.2e6 + 1.5 * 3.5e3 * 18)
    assert "Loads of E are entered" in said(results, "override")
    changes = {"ties.columns.0.level": "1"}
    assert "The rows of A end below" in said(bays(changes, columns=rows + "E,,,,,2,1000\n"))


def test_a_top_level_stops_a_column():
    results = bays({"ties.columns.4.top_level": "1"})
    assert takedown_of(results).areas("E") == pytest.approx([18, 0, 0])


def test_what_is_not_known_is_not_run():
    results = bays(job=NO_LOADS)
    assert results.value("walls", "A_trib", "W") == pytest.approx(36, rel=1e-3)
    assert "column_loads" in not_run(results, "ties")
    assert "P_ult" not in {each.name for each in results.sheets["ties"].values()}
    assert "column_loads" in not_run(bays({"floors.floor_live": ""}), "ties")
    unsized = bays(columns=COLUMNS + "G,9,3,,\n")
    assert "column_weight" in not_run(unsized, "ties") & not_run(unsized, "walls")


def test_other_levels_are_not_passed_where_they_could_govern():
    toppings = '[walls]\n[[ties.toppings]]\nabove_level = "1"\nthickness = "60 mm"\n'
    assert "other_levels" in not_run(bays(sections=toppings), "ties")
    job = JOB.replace('storeys = 3\nstorey_height = "3 m"\n', "")
    levels = "level,elevation [m]\n1,5\n2,10\n3,12.5\n"
    results = bays({"ties.rule": "AISC nodal"}, job=job, levels=levels)
    assert "other_heights" in not_run(results, "ties")


def test_floor_from_far_away_is_questioned():
    assert "away is given to" not in said(bays())
    assert "List every column" in said(bays(sections="[walls]\n", columns=""))
    unplaced = "column,dead [kN],live [kN]\nA,100,10\n"
    assert "The take-down lacks A" in said(bays(columns=unplaced))
    assert "No floor is given to G" in said(bays(columns=COLUMNS + "G,6,5,400,400\n"))


def test_columns_with_no_walls():
    results = bays(sections="[ties]\n")
    assert results.value("ties", "P_ult", "E") == pytest.approx(1.2 * G_E + 1.5 * Q_E)
    own = bays(sections='[ties]\nfloor_dead = "8 kN/m2"\nfloor_live = "3 kN/m2"\n', job=NO_LOADS)
    P_ult = 3 * (1.2 * (8e3 * 18 + 12e3) + 1.5 * 3e3 * 18)
    assert own.value("ties", "P_ult", "E") == pytest.approx(P_ult)


def test_a_core_takes_its_floor_and_its_columns_from_the_plan():
    results = bays(sections=LINKS, core=CORE, columns=ROUND_THE_CORE)
    assert results.value("core", "A_trib", "W") == pytest.approx(36, rel=0.003)
    assert not {"crushing", "column_bending"} & not_run(results, "core")
    listed = "column,x [m],y [m],diameter [mm],bars\nP2,18,6,400,8\n"
    others = ROUND_THE_CORE.replace("Core,8", ",")
    for columns in (others, others.replace("P,18,6,400,,\n", "")):
        both = bays(sections=LINKS + "[ties]\n", core=CORE, columns=columns, core_columns=listed)
        assert len(takedown_of(both).columns) == 2
        assert sum(each.name == "P_ult" for each in both.sheets["ties"].values()) == 2
        assert both.value("core", "N_lee", "P2") == pytest.approx(
            results.value("core", "N_lee", "P")
        )
    bare = bays(sections=LINKS, job=NO_LOADS, core=CORE, columns=ROUND_THE_CORE)
    assert {"crushing", "column_bending"} <= not_run(bare, "core")


def test_a_linked_column_needs_no_take_down():
    columns = ROUND_THE_CORE.replace("bars", "bars,dead [kN],live [kN]").replace(
        "8\nR", "8,900,0\nR"
    )
    changes = {"building.takedown": "entered", "ties.columns.1.dead": "1 kN"}
    changes["ties.columns.1.live"] = "1 kN"
    results = bays(changes, sections=LINKS + "[ties]\n", core=CORE, columns=columns)
    assert results.value("core", "N_lee", "P") >= 1.35 * 900e3


def test_a_column_may_have_the_name_of_a_wall():
    results = bays({"ties.columns.4.column": "W"})
    assert takedown_of(results).areas("Column W")[0] == pytest.approx(18)
    assert results.value("ties", "A_trib", "W") == pytest.approx(18)


def test_there_is_none_unless_it_is_asked_for():
    assert takedown_of(run("lift-core")) is None


@pytest.mark.parametrize(
    ("changes", "schedules", "message"),
    [
        ({"building.takedown": "entered"}, {}, "columns.csv, row 2, dead: This is missing"),
        ({}, {"columns": COLUMNS + "G,,,,\n"}, "row 8, x: This is missing"),
        ({}, {"columns": COLUMNS + "G,18,6,,\n"}, 'row 8, x: Columns "B" and "G" are at one'),
        ({}, {"columns": COLUMNS + "G,1800,6,,\n"}, "row 8, x: .* outside every floor"),
        ({"ties.columns.0.level": "9"}, {}, 'row 2, level: There is no level "9"'),
        ({"ties.columns.4.level": "2"}, {"outlines": PODIUM}, "row 6, x: .* but stops below"),
        ({"ties.columns.0.linked_to": "M"}, {}, r"row 2, linked to: .* \[core\]"),
        (
            {},
            {"walls": "wall,direction,length [m],thickness [mm]\nA,X,6,200\nB,Y,6,200\n"},
            "walls.csv, row 2, x1: The take-down needs each wall on the plan",
        ),
        (
            {},
            {"columns": "column,x [m],y [m],diameter [mm],size x [mm]\nA,1,1,,300\n"},
            "row 2, size y: This is blank",
        ),
    ],
)
def test_refusals_name_the_row_and_the_field(changes, schedules, message):
    with pytest.raises(InputError, match=message):
        bays(changes, **schedules)
