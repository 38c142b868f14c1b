"""The command line, and bad input."""

import json
import subprocess
import sys

import pytest

from calcs.cli import main
from tests.support.jobs import contents, run


def test_check_gives_json_in_si_and_exit_1_for_a_failure(capsys):
    assert main(["check", "--example", "thesis-tower", "--json"]) == 1
    output = json.loads(capsys.readouterr().out)
    value = next(v for v in output["values"] if (v["item"], v["name"]) == ("3Y-A", "M_stab"))
    assert value == {**value, "theme": "walls", "value": pytest.approx(18675290), "unit": "N*m"}
    check = next(c for c in output["checks"] if (c["item"], c["name"]) == ("3Y-A", "overturning"))
    assert (check["verdict"], round(check["utilisation"], 3)) == ("fail", 1.125)
    assert output["format"] == 1
    assert output["warnings"]


def test_new_makes_a_job_without_old_outputs_and_never_overwrites(tmp_path, capsys):
    job = tmp_path / "tower"
    assert main(["new", str(job), "--example", "thesis-tower"]) == 0
    before = contents(job)
    assert b"calcs-working" not in before["03_wall_stability.ipynb"]
    assert main(["new", str(job)]) == 2
    assert "not empty" in capsys.readouterr().err
    assert contents(job) == before


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("job.toml", '"7.5 kN/m2"', '"7.5 kN"', ["job.toml, [walls] floor_dead", "kN/m2"]),
        ("job.toml", '"30 m"', "30", ["[building] length_x", "no unit", '"30 m"']),
        ("job.toml", "poisson", "poison", ["[walls] poison", 'Did you mean "poisson"']),
        ("job.toml", "[walls]", "[wals]", ["wals", '"walls"']),
        ("job.toml", "format = 1", "format = 2", ["newer", "Update"]),
        ("job.toml", '"30 m"', "30 m", ["job.toml", "line", "quotes"]),
        ("job.toml", '"FI"', '"XX"', ["national_annex", "annexes/XX.toml"]),
        ("walls.csv", "2Y,Y,6.325,250", "2Y,Y,6.325,-250", ["walls.csv, row 6, thickness", "more"]),
        ("walls.csv", "2Y,Y", "5Y,Y", ["walls.csv, row 11, wall", "duplicate"]),
        ("walls.csv", ",X,", ",Y,", ["walls.csv", "X", "Add"]),
        ("walls.csv", "thickness [mm]", "thickness", ["walls.csv", "thickness", "no unit"]),
    ],
)
@pytest.mark.parametrize("command", ["check", "export"])
def test_bad_input_is_named_and_changes_no_file(thesis, capsys, command, file, old, new, said):
    text = (thesis / file).read_text(encoding="utf-8")
    assert old in text
    (thesis / file).write_text(text.replace(old, new), encoding="utf-8")
    before = contents(thesis)
    output = ["-o", str(thesis / "out.pdf")] if command == "export" else []
    assert main([command, str(thesis), *output]) == 2
    message = capsys.readouterr().err
    assert [words for words in said if words not in message] == [], message
    assert contents(thesis) == before


def test_a_missing_job_or_example_is_a_message(tmp_path, capsys):
    assert main(["check", str(tmp_path)]) == main(["check", "--example", "thesis-towr"]) == 2
    assert "thesis-tower" in capsys.readouterr().err


def test_check_loads_no_heavy_library():
    script = "import calcs, sys; calcs.check(example='thesis-tower'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"pandas", "matplotlib", "handcalcs", "IPython", "ipywidgets"} & set(loaded)


def test_the_demo_tower_passes_with_no_warning_in_all_five_themes():
    results = run("demo-tower")
    assert (results.passed, results.notes("warning"), len(results.sheets)) == (True, [], 5)


def test_a_material_typed_for_the_walls_and_forgotten_for_the_core_is_a_warning():
    changes = {"walls.steel_strength": "550 MPa"}
    (warning,) = run("demo-tower", changes).job.warnings
    assert "[core] steel_strength" in str(warning)
    assert not run("demo-tower", {**changes, "core.steel_strength": "500 MPa"}).job.warnings


@pytest.mark.parametrize(
    ("words", "folder", "passed_on"),
    [
        ("--browser firefox", "my-job", "--browser=firefox"),
        ("--browser firefox tower", "tower", "--browser=firefox"),
        ("--no-browser tower --ip 127.0.0.1", "tower", "--ip=127.0.0.1"),
        ("--port 8899 tower --example flats", "tower", "--port=8899"),
    ],
)
def test_the_value_of_an_option_is_not_the_job(tmp_path, monkeypatch, words, folder, passed_on):
    launched = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", launched.extend)
    assert main(["lab", *words.split()]) == 0
    assert [path.name for path in tmp_path.iterdir()] == [folder]
    assert passed_on in launched


def test_a_fault_of_the_program_is_not_a_failed_check(monkeypatch, capsys):
    monkeypatch.setattr("calcs.check", lambda *_, **__: 1 / 0)
    assert main(["check", "--example", "flats"]) == 2
    assert "Nothing was checked" in capsys.readouterr().err
