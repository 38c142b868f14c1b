"""A load with its sign turned never gives a pass. The tie is 1 % of 1.2 G + 1.5 Q."""

import pytest

from calcs.sheet.markdown import markdown
from tests.support.jobs import run


def job(folder, rows, resistance, more=""):
    (folder / "job.toml").write_text(f'format = 1\n[ties]\ntie_resistance = "{resistance}"\n{more}')
    (folder / "columns.csv").write_text("column,dead [kN],live [kN]\n" + rows.replace(" ", "\n"))
    return run(folder)


def verdicts(results, name="column_connection"):
    return [check.verdict for _, _, check in results.checks() if check.name == name]


@pytest.mark.parametrize(
    ("rows", "resistance"),
    [
        ("K1,-3200,-900 K2,-4100,-1200", "40 kN"),
        ("K1,-3200,-900 K2,-4100,-1200", "400 kN"),
        ("K1,3200,-900 K2,4100,-1200", "60 kN"),
        ("K1,-3200,900 K2,-4100,1200", "60 kN"),
        ("K1,3200,900 K2,-4100,-1200", "60 kN"),  # K1 needs 51.9 kN, and K2 would need 67.2
    ],
)
def test_no_pass_rests_on_a_negative_load(tmp_path, rows, resistance):
    results = job(tmp_path, rows, resistance)
    assert verdicts(results) == verdicts(results, "load_signs") == ["not run"]
    assert "PASS" not in markdown(results.sheets["ties"].step("columns").blocks)


def test_a_pass_that_holds_with_either_sign_stands(tmp_path):
    results = job(tmp_path, "K1,3200,900 K2,-400,-100", "60 kN")
    assert (verdicts(results), verdicts(results, "load_signs")) == (["pass"], ["not run"])


def test_a_failure_stands(tmp_path):
    assert verdicts(job(tmp_path, "K1,3200,900 K2,-4100,-1200", "40 kN")) == ["fail"]


def test_a_hanger_can_be_named(tmp_path):
    results = job(tmp_path, "K1,3200,900 K2,-4100,-1200", "60 kN", 'in_tension = ["K2"]')
    assert (verdicts(results), verdicts(results, "load_signs")) == (["pass"], [])
