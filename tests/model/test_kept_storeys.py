"""Storeys that are kept from an earlier calculation give what fresh ones give."""

import pytest

from calcs.analysis import kinds
from tests.support.jobs import run


@pytest.mark.parametrize(
    "change",
    [
        {"walls.walls.0.thickness": "300"},
        {"walls.openings.0.lintel_depth": "950"},
        {"walls.lintel_stiffness": "0.2"},
        {"materials.concrete_strength": "C45/55"},
        {"building.levels.0.elevation": "4.9"},
        {"building.length_y": "28 m"},
        {"floors.floor_dead": "9 kN/m2"},
    ],
    ids=lambda change: next(iter(change)),
)
def test_after_any_change(change):
    first, after = run("flats").as_json(), run("flats", change).as_json()
    kinds.KEPT.clear()
    assert first != after == run("flats", change).as_json()
