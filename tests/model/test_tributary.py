"""Areas by nearest support, beside closed forms and a count of small squares."""

import numpy as np
import pytest

from calcs.model.outline import Outline
from calcs.model.tributary import enclosed_area, shares

L_SHAPE = ((0, 0), (30, 0), (30, 10), (16, 10), (16, 20), (0, 20))
BOX = ((4 + 4j, 10 + 4j), (10 + 4j, 10 + 8j), (10 + 8j, 4 + 8j), (4 + 8j, 4 + 4j))


def plan(seed):
    """Walls at any angle, and columns on a grid, as that is hardest for the diagram."""
    rng = np.random.default_rng(seed)
    starts = rng.uniform(1, 15, 4) + 1j * rng.uniform(1, 19, 4)
    ends = starts + rng.uniform(2, 6, 4) * np.exp(1j * rng.uniform(0, 6.3, 4))
    places = {complex(6 * rng.integers(6), 5 * rng.integers(3)) for _ in range(8)}
    columns = sorted(places, key=lambda place: (place.real, place.imag))
    return (*zip(starts.tolist(), ends.tolist(), strict=True), *((c, c) for c in columns))


def counted(supports, side=0.05):
    x, y = np.meshgrid(np.arange(side / 2, 30, side), np.arange(side / 2, 20, side))
    points = (x + 1j * y)[(x < 16) | (y < 10)]
    distances = []
    for a, b in supports:
        along = np.clip(((points - a) / (b - a)).real, 0, 1) if a != b else 0
        distances.append(abs(points - a - along * (b - a)))
    return np.bincount(np.argmin(distances, axis=0), minlength=len(supports)) * side**2


@pytest.mark.parametrize("seed", range(6))
def test_areas_agree_with_a_count_of_squares(seed):
    found = shares(Outline(L_SHAPE), plan(seed))
    assert found.areas == pytest.approx(counted(plan(seed)), rel=0.01, abs=0.3)


@pytest.mark.parametrize("seed", range(20))
def test_areas_fill_the_floor_however_the_plan_is_placed(seed):
    found = shares(Outline(L_SHAPE), plan(seed))
    assert found.areas.sum() == pytest.approx(30 * 10 + 16 * 10)
    assert found.edges.sum() == pytest.approx(100)

    def moved(point):
        return complex(point).conjugate() * np.exp(0.3j * seed) + 900 - 350j

    corners = (moved(complex(*corner)) for corner in L_SHAPE)
    floor = Outline(tuple((corner.real, corner.imag) for corner in corners))
    other = shares(floor, tuple((moved(b), moved(a)) for a, b in plan(seed)[::-1]))
    assert other.areas[::-1] == pytest.approx(found.areas, abs=1e-3)
    assert other.edges[::-1] == pytest.approx(found.edges, abs=1e-3)


def test_walls_of_a_box_share_the_floor_along_the_mitres():
    found = shares(Outline.rectangle(14, 12), BOX)
    long, short = (6 + 14) / 2 * 4 + (6 + 2) / 2 * 2, (4 + 12) / 2 * 4 + 4 * 2 / 2
    assert found.areas == pytest.approx([long, short, long, short], rel=0.003)
    assert found.areas[:2] == pytest.approx(found.areas[2:], abs=1e-3)
    assert found.reaches == pytest.approx([32**0.5] * 4, abs=0.01)
    assert (enclosed_area(list(BOX)), enclosed_area(list(BOX[:3]))) == (24, 0)


def test_a_stem_takes_no_floor_from_behind_its_flange():
    found = shares(Outline.rectangle(10, 10), ((5j, 10 + 5j), (5.1 + 5j, 5.1 + 10j)))
    assert found.areas[1] == pytest.approx(25, rel=0.005)


def test_a_column_between_two_walls_has_a_lens_of_parabolas():
    supports = ((0j, 20 + 0j), (8j, 20 + 8j), (10 + 4j, 10 + 4j))
    assert shares(Outline.rectangle(20, 8), supports).areas[2] == pytest.approx(64 / 3, rel=0.003)


def test_rings_are_where_the_floor_is():
    found = shares(Outline.rectangle(10, 4), ((2 + 2j, 2 + 2j), (6 + 2j, 6 + 2j)))
    (ring,) = found.rings[0]
    assert {(round(x, 5), round(y, 5)) for x, y in ring} == {(0, 0), (4, 0), (4, 4), (0, 4)}
