"""Jobs that reach the formulas which the examples do not: name -> (example or folder, changes)."""

from pathlib import Path

from tests.support.jobs import CASES

VARIANTS = {
    "steel provided": (
        "thesis-tower",
        {
            "walls.walls.5.tension_steel": "1473 mm2",
            "walls.loaded_area": "40 m2",
            "walls.elastic_modulus": "",
            "walls.uncracked": "true",
        },
    ),
    "a skew wall on a soft foundation": (
        "demo-tower",
        {
            "walls.walls.0.direction": "",
            "walls.walls.0.angle": "120 deg",
            "walls.walls.0.foundation_stiffness": "400000 MNm/rad",
            "walls.show": "W1",
            "walls.creep_coefficient": "1.5",
            "walls.vertical_steel": "4000 mm2/m",
            "walls.eccentricity": "5 %",
        },
    ),
    "a lone group that is overloaded": (Path(__file__).parent / "overloaded", {}),
    "a take-down with the columns' weight entered": ("flats", {"floors.column_weight": "300 kN"}),
    "no loads": (CASES / "walls-torsion", {}),
}
