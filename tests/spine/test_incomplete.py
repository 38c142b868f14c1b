"""A blank or unfinished job: every edit is kept, and all that can be is calculated."""

import pytest

import calcs
from calcs.calculation import calculate_job
from calcs.cli import main
from calcs.incomplete import what_can_be
from calcs.job import read_source
from calcs.resources import EXAMPLES
from tests.support.jobs import contents, source, written
from tests.support.screen import Notebook

SITE = {
    "wind.basic_velocity": "24",
    "wind.terrain": "III",
    "building.length_x": "24",
    "building.length_y": "15",
    "building.storeys": "8",
    "building.storey_height": "3",
}


@pytest.fixture
def blank(tmp_path):
    assert main(["new", str(tmp_path / "job"), "--blank"]) == 0
    return tmp_path / "job"


def test_a_blank_job_holds_no_number_and_says_what_it_needs(blank, capsys):
    assert [name for name in contents(blank) if not name.endswith(".ipynb")] == ["job.toml"]
    assert not any(map(str.isdigit, (blank / "job.toml").read_text().removeprefix("format = 1")))
    assert main(["check", str(blank)]) == 2
    assert "length_x: This is missing" in capsys.readouterr().err


def test_every_entry_is_saved_and_the_wind_does_not_wait_for_the_walls(monkeypatch, blank):
    page = Notebook(monkeypatch, blank, None)
    for key, text in SITE.items():
        page.part(key).box.value = text
        assert text in str(read_source(blank).setting(tuple(key.split("."))))
    assert list(page.session.results.sheets) == ["wind"]
    assert page.panels["export"].button.disabled
    wind, walls = (Notebook(monkeypatch, blank, key).text for key in ("wind", "walls"))
    assert "calcs-working" in wind and "calculated without" in wind
    assert "There are no walls" in walls and "calcs-working" not in walls


def test_the_examples_are_offered_until_the_first_entry(monkeypatch, blank):
    start = Notebook(monkeypatch, blank, None).panels["page"].start
    assert "calcs-hidden" not in start.widget._dom_classes
    start.examples["lift-core"].click()
    assert contents(EXAMPLES / "lift-core").items() <= contents(blank).items()
    assert "calcs-hidden" in start.widget._dom_classes
    start.examples["flats"].click()
    assert calcs.check(blank).job.project.example == "lift-core"


@pytest.mark.parametrize(
    ("key", "calculated"),
    [
        ("composite.concrete_strength", "ties wind walls core"),
        ("ties.tie_resistance", "wind walls core composite"),
        ("wind.basic_velocity", "ties walls core composite"),
        ("walls.walls.0.thickness", "ties wind composite"),
        ("core.walls.0.thickness", "ties wind composite"),
        ("materials.steel_strength", "wind"),
        ("building.length_x", "composite"),
        ("project.national_annex", ""),
    ],
)
def test_a_fault_stops_only_what_rests_on_it(key, calculated):
    outcome = what_can_be(source("demo-tower", {key: "-5"}), calculate_job)
    assert list(outcome.results.sheets if outcome.results else ()) == calculated.split()
    assert outcome.problems


def test_no_wall_passes_on_a_wind_that_is_not_known():
    outcome = what_can_be(source("flats", {"wind.basic_velocity": "x"}), calculate_job)
    verdicts = {c.name: c.verdict for key, _, c in outcome.results.checks() if key == "walls"}
    assert {verdicts[name] for name in ("whole_job", "overturning", "shear")} == {"not run"}


def test_a_form_says_at_once_what_its_change_makes_fail(monkeypatch, tmp_path):
    notebook = Notebook(monkeypatch, written(tmp_path, "flats"))
    form, other = notebook.panels["drift"], notebook.panels["loads"]
    notebook.part("walls.drift_limit").box.value = "20000"
    assert "Now failing" in form.news.value and "Top drift" in form.news.value
    assert other.news.value == ""
    assert "fail</b>" in notebook.panels["verdicts"].widget.words
    notebook.part("walls.drift_limit").box.value = "500"
    assert form.news.value == ""
    assert "fail</b>" not in notebook.panels["verdicts"].widget.words


def test_an_empty_row_stays_in_the_form_though_a_file_cannot_hold_it(monkeypatch, blank):
    page = Notebook(monkeypatch, blank, None)
    page.part("walls.walls")._add_row()
    page.part("building.length_x").box.value = "24"
    page.session.look_for_changes()
    page.cell("walls.walls", 0, "thickness").value = "200"
    assert page.cell("walls.walls", 0, "thickness").value == "200"
    assert len((blank / "walls.csv").read_text().splitlines()) == 2


def test_a_schedule_is_cleared_at_once_and_brought_back(monkeypatch, thesis):
    before, page = contents(thesis), Notebook(monkeypatch, thesis, None)
    paste = page.part("walls.walls").paste
    paste.clear()
    assert len((thesis / "walls.csv").read_text().splitlines()) == 1
    paste.undo.click()
    assert contents(thesis) == before


def test_a_box_is_as_wide_as_its_text(monkeypatch, thesis):
    box = Notebook(monkeypatch, thesis, None).cell("walls.walls", 0, "wall")
    box.value = "North gable, stair side"
    assert "calcs-w30" in box._dom_classes
