"""Wind on a corner, the way that the building leans, and the weight of its columns."""

from cmath import rect
from math import cos, radians, sin, sqrt

import pytest

from tests.support.jobs import run
from tests.walls.by_hand import Block
from tests.walls.jobs import band, calculated, of_block, said, storeys, verdicts, wall

FLOOR = 8e3 * 540


def turned(degrees, wind, as_groups=False):
    """Four like walls round a square, so that each takes half of the load along it."""
    rows = []
    for number, name in enumerate("ABCD"):
        along = rect(1, radians(degrees + 90 * number))
        a, middle, b = (15 + 9j + along * (-6j + at) for at in (-3, 0, 3))
        parts = {f"{name}1": (a, middle), f"{name}2": (middle, b)} if as_groups else {name: (a, b)}
        for label, ends in parts.items():
            start, end = ((point.real, point.imag) for point in ends)
            rows.append(wall(label, start, end, group=name if as_groups else None))
    keys = {"floor_dead": "8 kPa", "floor_live": "0 Pa", "concrete_weight": "1e-6 N/m3"}
    keys |= {"wind": [band(4, wind, wind)], "eccentricity": "0 %"}
    return calculated({"building": storeys(1, 4), "walls": keys}, {"walls": rows})


@pytest.mark.parametrize("as_groups", [False, True])
@pytest.mark.parametrize("degrees", [0, 10, 30, 45])
def test_a_wall_at_any_angle_takes_all_the_imperfection_and_the_worst_wind(degrees, as_groups):
    c, s = cos(radians(degrees)), sin(radians(degrees))
    H_i = 1.35 * FLOOR * 0.005 * sqrt(0.5 * (1 + 1 / 4))
    for wind in (1.0, 200e3):
        V_Ed = (1.5 * wind * max(c, 0.75 * (c + s)) + H_i) / 2
        assert turned(degrees, wind, as_groups).value("walls", "V_Ed", "A") == pytest.approx(V_Ed)


def test_wind_on_a_corner_is_marked_as_assumed_and_kept_out_of_the_drift():
    square, skew = turned(0, 200e3), turned(45, 200e3)
    assert "Wind on a corner is 75" in said(skew, "assumption")
    assert skew.value("walls", "top_drift", "X") == pytest.approx(
        square.value("walls", "top_drift", "X")
    )


def test_in_a_calm_the_imposed_load_leads_with_the_minimum_permanent_load():
    block = Block(wind=1e3, wind_x=1e3, imposed=10e3, psi_0=0.3)
    lightest = [row for row in block.sections("B") if row[0].G == 0.9]
    combination, *_, M = max(lightest, key=lambda row: row[-1])
    assert combination.imposed_leads
    assert table_moment(of_block(block)) == pytest.approx(M)


def table_moment(results):
    found = results.sheets["walls"].table("Greatest forces at the base of each member").frame()
    return found.set_index("Member").loc["B", "M_fall [kNm]"] * 1e3


def test_the_columns_weight_leans_and_sways_with_the_rest():
    bare, heavy = (of_block(Block(), column_weight=weight) for weight in ("0 kN", "500 kN"))
    added = heavy.value("walls", "F_V_Ed") - bare.value("walls", "F_V_Ed")
    assert added == pytest.approx(1.35 * 4 * 500e3)
    leaning = heavy.value("walls", "H_d_y", "2") - bare.value("walls", "H_d_y", "2")
    assert leaning == pytest.approx(0.9 * 500e3 * Block().theta_i)


def test_listed_columns_are_weighed_unless_a_weight_is_entered():
    bare, listed = (run("flats", {"floors.column_weight": weight}) for weight in ("0 kN", ""))
    tall, short = 8 * 0.4**2 + 6 * 0.45**2 + 0.5**2, 9 * 0.3**2
    added = listed.value("walls", "F_V_Ed") - bare.value("walls", "F_V_Ed")
    assert added == pytest.approx(1.35 * 25e3 * (tall * 37.8 + short * 7.8))


def test_columns_that_must_be_there_but_have_no_weight_are_not_passed_over():
    assert verdicts(of_block(Block(), other_dead=None), "column_weight") == {"not run"}
    assert not verdicts(of_block(Block(), other_dead=None, column_weight="0 kN"), "column_weight")
    assert not verdicts(of_block(Block(b_t=28), other_dead=None), "column_weight")
