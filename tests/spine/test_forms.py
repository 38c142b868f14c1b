"""Forms, saving and live outputs."""

import pytest

import calcs
from calcs.resources import EXAMPLES
from calcs.units import kNm
from tests.support.jobs import AWKWARD, contents
from tests.support.screen import Notebook


@pytest.fixture
def notebook(monkeypatch, thesis):
    return Notebook(monkeypatch, thesis)


def test_a_valid_change_is_shown_and_saved_with_the_comments(notebook, thesis):
    notebook.part("walls.floor_dead").box.value = "6,5"
    assert r"6.5\,\text{kN/m}^{2}" in notebook.text
    text = (thesis / "job.toml").read_text(encoding="utf-8")
    assert "# the stairwell" in text
    assert calcs.check(thesis).job.sections["walls"].floor_dead == 6500


def test_a_typed_unit_is_kept_and_shown(notebook, thesis):
    field = notebook.part("walls.wall_height")
    field.box.value = "9 ft"
    assert (field.box.value, field.unit) == ("9", "ft")
    field.box.value = "10"
    assert calcs.check(thesis).job.sections["walls"].wall_height == pytest.approx(3.048)


def test_an_invalid_change_is_saved_and_explained_and_leaves_no_result(notebook, thesis):
    shown = notebook.text
    field = notebook.part("walls.poisson")
    field.box.value = "150"
    assert field.box.value == "150"
    assert "less than 0.5" in field.after.value
    assert b'poisson = "150"' in contents(thesis)["job.toml"]
    for result in ("calcs-working", "PASS", "calcs-table", "figure "):
        assert result in shown
        assert result not in notebook.text
    assert notebook.panels["export"].button.disabled
    field.box.value = "0.3"
    assert notebook.text == shown


def test_rows_are_added_edited_and_removed(notebook, thesis):
    before, editor = contents(thesis), notebook.part("walls.walls")
    editor._add_row()
    for name, text in {"wall": AWKWARD, "direction": "X", "length": "5"}.items():
        notebook.cell("walls.walls", 21, name).value = text
        assert text.encode() in contents(thesis)["walls.csv"]
    notebook.cell("walls.walls", 21, "thickness").value = "200"
    assert calcs.check(thesis).job.sections["walls"].walls[-1].wall == AWKWARD
    assert "<b>" not in notebook.text
    editor._remove(21)
    assert contents(thesis)["walls.csv"].decode("utf-8-sig") == before["walls.csv"].decode()


def test_rows_of_job_toml_are_edited_too(notebook, thesis):
    notebook.part("walls.wind")._add_row()
    for name, text in {"up_to": "81", "force_x": "1", "force_y": "2 MN"}.items():
        notebook.cell("walls.wind", 0, name).value = text
    band = calcs.check(thesis).job.sections["walls"].wind[0]
    assert (band.up_to, band.force_x, band.force_y) == (81, 1e3, 2e6)
    notebook.part("walls.wind")._remove(0)
    assert len(calcs.check(thesis).job.sections["walls"].wind) == 0


def test_the_example_saves_nothing(monkeypatch, tmp_path):
    before = contents(EXAMPLES / "thesis-tower")
    notebook = Notebook(monkeypatch, tmp_path)
    assert "Errata" in notebook.text
    notebook.part("walls.floor_dead").box.value = "6.5"
    assert r"6.5\,\text{kN/m}^{2}" in notebook.text
    assert "Errata" not in notebook.text
    assert (contents(tmp_path), contents(EXAMPLES / "thesis-tower")) == ({}, before)


def test_an_own_check_goes_out_of_date_with_the_result_it_took(notebook):
    book = notebook.book
    book.check("my footing", demand=book.value("M_stab", "3Y-A"), capacity=20000 * kNm)
    assert notebook.text.count("My footing") == 2
    assert "Out of date" not in notebook.text
    notebook.part("walls.floor_dead").box.value = "9"
    assert "Out of date" in notebook.text
    assert [check.verdict for _, check in book._own.checks()] == ["not run"]


def test_a_table_is_a_data_frame(notebook):
    frame = notebook.book.table("All walls").set_index("Wall")
    assert frame.loc["3Y-A", "M_stab [kNm]"] == pytest.approx(18675.29, abs=0.01)


def test_a_check_that_a_widget_makes_again_replaces_its_earlier_self(notebook, monkeypatch):
    book, own = notebook.book, notebook.book._own
    book.check("pile", demand=2, capacity=1)
    own._end_cell(None)
    monkeypatch.setattr(own, "_event", lambda: "a slider has moved")
    for demand in (0.5, 3):
        book.check("pile", demand=demand, capacity=1)
    assert [check.utilisation for _, check in own.checks()] == [0.5, 3]
