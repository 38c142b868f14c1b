"""`calcs import`: the job gets what was found, and keeps what it had."""

import csv

import pytest

import calcs
from calcs.cli import main
from tests.importers import files
from tests.support.jobs import contents, written

WALLS = [(1, 2, 1, 12.125, 0.25), (22, 2, 22, 12, 0.25), (8, 14, 16, 14, 0.2)]


@pytest.fixture
def drawing(tmp_path):
    (tmp_path / "plan.dxf").write_bytes(files.plan(WALLS, layer="CONC"))
    return str(tmp_path / "plan.dxf")


def test_a_blank_job_is_made_with_the_walls(drawing, tmp_path, capsys):
    assert main(["import", drawing, str(tmp_path / "job"), "--layer", "CONC"]) == 0
    rows = csv.DictReader((tmp_path / "job/walls.csv").read_text("utf-8-sig").splitlines())
    headings = ("x1 [m]", "y1 [m]", "x2 [m]", "y2 [m]", "thickness [mm]")
    found = sorted([float(row[name]) for name in headings] for row in rows)
    assert found == sorted([*wall[:4], 1000 * wall[4]] for wall in WALLS)
    assert "unit is m" in capsys.readouterr().out


def test_nothing_is_made_of_a_drawing_with_no_walls(drawing, tmp_path, capsys):
    assert main(["import", drawing, str(tmp_path / "job")]) == 2
    assert "CONC" in capsys.readouterr().err
    assert not (tmp_path / "job").exists()


def test_the_old_schedules_are_kept_and_the_rest_of_the_job_stands(drawing, tmp_path):
    job = written(tmp_path / "job", "thesis-tower")
    before = contents(job)
    assert main(["import", drawing, str(job), "--layer", "CONC"]) == 0
    assert contents(job / "before-import-1") == {n: before[n] for n in ("job.toml", "walls.csv")}
    assert contents(job)["levels.csv"] == before["levels.csv"]
    assert len(calcs.check(job).job.sections["walls"].walls) == 3


def test_a_plan_length_that_was_entered_stands_aloud(drawing, tmp_path, capsys):
    job = written(tmp_path / "job", "thesis-tower", {"building.length_x": "31 m"})
    assert main(["import", drawing, str(job), "--layer", "CONC"]) == 0
    assert "The plan is 31 m by 14 m" in capsys.readouterr().out
    assert calcs.check(job).job.building.length_x == 31
