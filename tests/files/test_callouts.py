"""What a drawing says is read as it means. Areas are those of the usual bar tables."""

import contextlib
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.inputs.callouts import EXAMPLES
from calcs.inputs.fields import Spec
from calcs.inputs.values import parse_value
from calcs.job import read_source, validate
from calcs.units.parse import parse_quantity
from calcs.units.table import UnitError
from tests.files.making import HEAD, SETTINGS, faults, job, walls, warnings
from tests.support.jobs import run

UNITS = {"concrete": "MPa", "bar grade": "MPa", "steel grade": "MPa", "bar": "mm", "bars": "mm2"}


def read(kind, text):
    unit = UNITS.get(kind, "mm2/m")
    return parse_value(Spec("", unit=unit, callout=kind), text) / parse_quantity(f"1 {unit}", unit)


@pytest.mark.parametrize(
    ("kind", "texts", "value"),
    [
        ("concrete", ["C32/40", "c32/40", "C 32 / 40", "32/40", "RC32/40", "32 N/mm2"], 32),
        ("concrete", ["C12/15"], 12),
        ("concrete", ["C90/105"], 90),
        ("bar grade", ["B500C", "B500B", "B 500 A", "b500", "A500HW", "K500C-T"], 500),
        ("steel grade", ["S355", "s355", "S355JR", "S355 J2+N", "S355J2H", "S355ML"], 355),
        ("bar", ["H20", "T20", "Ø20", "ø 20", "φ20", "⌀20"], 20),
        (
            "bars",
            ["6H20", "6 H20", "6-H20", "6T20", "6Ø20", "6 No. H20", "6N20", "6\u00a0H20"],
            1885,
        ),
        ("bars", ["4H25 + 2H16"], 1963.5 + 402.1),
        ("bars", ["none"], 0),
        ("layer", ["H10@150", "H10 at 150", "H10-150", "T10 @ 150 c/c", "Ø10/15 cm"], 523.6),
        ("layer", ["A393", "A393 mesh", "H10@200 EW"], 392.7),
        ("layer", ["H10@150 T&B"], 1047.2),
        ("faces", ["H10@150 EF", "H10@150 each face", "H10-150 E.F.", "H10@150 EW EF"], 1047.2),
        ("faces", ["H10@150", "H10@150 one face"], 523.6),
        ("links", ["H8@200 2 legs", "H8 at 200, 2 legs"], 502.7),
    ],
)
def test_a_callout_is_read(kind, texts, value):
    assert [read(kind, text) for text in texts] == pytest.approx([value] * len(texts), rel=1e-3)


@pytest.mark.parametrize(
    ("kind", "text", "said"),
    [
        ("concrete", "C40", "cylinder or a cube"),
        ("concrete", "M30", "cylinder or a cube"),
        ("concrete", "C40/32", "not a strength class"),
        ("concrete", "LC30/33", "lightweight"),
        ("concrete", "B500C", "like C32/40"),
        ("bar grade", "S460", "like B500C"),
        ("bars", "6R20", "like 6H20"),
        ("bars", "6H2", "not a size"),
        ("bars", "H10@150", "like 6H20"),
        ("bars", "6H20 EF", "like 6H20"),
        ("layer", "Ø10/15", "mm or in cm"),
        ("layer", "20H10@150", "like H10@150"),
        ("faces", "6H20", "like H10@150 EF"),
        ("links", "H8@200 EF", "2 legs"),
    ],
)
def test_a_doubtful_callout_is_refused_with_the_form_wanted(kind, text, said):
    with pytest.raises(ValueError, match=said):
        read(kind, text)


def test_faces_that_are_not_counted_are_asked_about(tmp_path):
    rows = HEAD.replace("\n", ",vertical steel\n") + "A,X,4,250,H12@200\nB,Y,6,250,H12@200 EF\n"
    job(tmp_path, rows, settings=SETTINGS + 'horizontal_steel = "H10@150"\n')
    inputs = validate(read_source(tmp_path)).sections["walls"]
    assert [row.vertical_steel for row in inputs.walls] == pytest.approx([565e-6, 1131e-6], 1e-3)
    said = warnings(tmp_path).splitlines()
    assert len(said) == 2
    assert 'horizontal_steel: Is "H10@150" in one face or two?' in said[0]
    assert "walls.csv, row 2, vertical steel: Is" in said[1]


def test_a_grade_is_held_to_the_limits_of_its_input(tmp_path):
    (fault,) = faults(job(tmp_path, settings=SETTINGS + 'concrete_strength = "C60/75"\n'))
    assert "at most 50" in fault


def test_a_grade_is_not_the_strength_of_a_thick_flange():
    changes = {"section": "", "depth": "900", "flange_width": "400", "web_thickness": "25"}
    changes |= {"yield_strength": "S355"}

    def said(t_f):
        beam = {
            f"composite.beams.0.{k}": v for k, v in (changes | {"flange_thickness": t_f}).items()
        }
        return "weaker than" in " ".join(run("composite-frame", beam).notes("warning"))

    assert (said("40"), said("45")) == (False, True)


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        *[(text, 171.5) for text in ("14'-3 1/2\"", "14' 3½\"", "14 ft 3 1/2 in", "14′-3 1/2″")],
        *[(text, 9.5) for text in ('9 1/2"', '9-1/2"', "9½ in", "9 1/2''")],
        ('3/4"', 0.75),
        ("14'-1/2\"", 168.5),
        ("-2'-6\"", -30),
        ('11/16"', 11 / 16),
    ],
)
def test_feet_inches_and_fractions(text, inches):
    assert parse_quantity(text, "m") == pytest.approx(inches * 0.0254)


@pytest.mark.parametrize("text", ["14'-13\"", '9 3/2"', '9 1/3"', "200/250 mm", '91/2"', "1/2"])
def test_what_is_no_fraction_of_an_inch_is_refused(text):
    with pytest.raises(UnitError):
        parse_quantity(text, "m")


def test_an_eighth_is_not_taken_for_thousands_in_a_file_with_decimal_commas(tmp_path):
    rows = 'wall;direction;length [m];thickness\nA;X;1.100,5 mm;9 1/8"\nB;Y;6,5;250 mm\n'
    assert walls(job(tmp_path, rows))[0][3] == pytest.approx(9.125 * 0.0254)


@pytest.mark.parametrize(
    ("text", "like", "size"),
    [
        ("2 tonf", "kN", 19613.3),
        ("2 tf", "kN", 19613.3),
        ("2 tonf-m", "kNm", 19613.3),
        ("2 tonf/m2", "kN/m2", 19613.3),
        ("300 kgf/cm2", "MPa", 29.41995e6),
        ("250 daN/m2", "kN/m2", 2500),
    ],
)
def test_gravitational_units(text, like, size):
    assert parse_quantity(text, like) == pytest.approx(size)


def test_a_mass_is_not_a_force():
    with pytest.raises(UnitError, match="write tonf"):
        parse_quantity("2 t", "kN")


PIECES = [*"0126/@-+ ,'\"½ØCBSHA", "20", "150", "EF", " legs", "cm", "at", "none", "500"]


@settings(max_examples=600)
@given(st.sampled_from(list(EXAMPLES)), st.lists(st.sampled_from(PIECES), max_size=8).map("".join))
def test_any_text_is_a_size_or_a_message(kind, text):
    with contextlib.suppress(ValueError):
        assert math.isfinite(read(kind, text))
