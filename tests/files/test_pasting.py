"""Pasting, uploading, and what a form says about a file."""

import datetime

import pytest

from calcs.job import read_source, validate
from tests.files.making import CSV, SETTINGS, WALLS, job, walls, with_formula, xlsx
from tests.support.jobs import contents
from tests.support.screen import Notebook

NOTED = "Wall;Direction;Length [m];Thickness [mm];notes\nA;X;4,25;250;gable\nB;Y;6;200;lift\n"


@pytest.fixture
def notebook(monkeypatch, tmp_path):
    return Notebook(monkeypatch, job(tmp_path, NOTED))


def paste(notebook, text, key="walls.walls", keep=False):
    box = notebook.part(key).paste
    box.text.value, box.keep.value = text, keep
    box.fill.click()
    return box


def upload(notebook, name, content):
    box, now = notebook.part("walls.walls").paste, datetime.datetime.now(datetime.UTC)
    file = {"name": name, "type": "", "size": len(content), "last_modified": now}
    box.upload.value = ({**file, "content": memoryview(content)},)
    return box


def test_a_block_with_headings_replaces_the_rows_in_the_file_s_own_dialect(notebook, tmp_path):
    paste(
        notebook, "length (m)\twall\tdirection\tthickness [cm]\r\n7.5\tB\tY\t30\r\n3\tC\tX\t20\r\n"
    )
    text = (tmp_path / "walls.csv").read_text()
    assert text.splitlines()[1:] == ["B;Y;7,5;30 cm;lift", "C;X;3;20 cm;"]
    assert notebook.cell("walls.walls", 1, "wall").value == "C"


def test_a_block_without_headings_takes_the_columns_of_the_form(notebook, tmp_path):
    paste(notebook, "C\tX\t3,5\t200\nD\tY\t2\t1 200\n", keep=True)
    assert walls(tmp_path)[2:] == [("C", "X", 3.5, 0.2), ("D", "Y", 2, 1.2)]


def test_a_paste_can_be_undone(notebook, tmp_path):
    before = contents(tmp_path)
    box = paste(notebook, "C\tX\t3\t200\nD\tY\t2\t200\n")
    assert contents(tmp_path) != before
    box.undo.click()
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("C\tX\t3\t200\nD\tY\t2\t1,200\n", "row 2, thickness"),
        ("C\tX\t3\t200\t9\n", "more cells"),
        ("wall\tdirection\tlength\tthickness\nC\tX\t3\t200\n", "no unit"),
        ("", "no rows"),
    ],
)
def test_a_doubtful_block_changes_nothing(notebook, tmp_path, text, said):
    before = contents(tmp_path)
    assert said in paste(notebook, text).said.value
    assert contents(tmp_path) == before
    assert notebook.session.results


@pytest.mark.parametrize("content", [xlsx(), CSV.encode("utf-16")], ids=["xlsx", "csv"])
def test_an_upload_fills_the_schedule(notebook, tmp_path, content):
    assert "2 rows" in upload(notebook, "from the model", content).said.value
    assert walls(tmp_path) == WALLS


def test_a_block_fills_a_workbook(monkeypatch, tmp_path):
    paste(
        Notebook(monkeypatch, job(tmp_path, xlsx(), "walls.xlsx")), "C\tX\t3.1255\t200\n", keep=True
    )
    assert walls(tmp_path) == [*WALLS, ("C", "X", 3.1255, 0.2)]


def test_a_block_starts_a_schedule_and_its_section(monkeypatch, tmp_path):
    (tmp_path / "job.toml").write_text(SETTINGS.replace("[walls]", ""))
    paste(Notebook(monkeypatch, tmp_path), CSV)
    assert walls(tmp_path) == WALLS


def test_a_block_fills_rows_of_job_toml(notebook, tmp_path):
    paste(notebook, "12\t1,5\t2 MN\n30\t3\t4\n", "walls.wind")
    bands = validate(read_source(tmp_path)).sections["walls"].wind
    assert [(b.up_to, b.force_x, b.force_y) for b in bands] == [(12, 1500, 2e6), (30, 3e3, 4e3)]


def test_a_clash_is_told_in_the_form_and_either_value_can_be_chosen(notebook, tmp_path):
    job(tmp_path, NOTED.replace("4,25", "9"))
    notebook.cell("walls.walls", 0, "length").value = "5"
    form = notebook.panels["layout"].remedies
    assert notebook.cell("walls.walls", 0, "length").value == "9"
    assert "5 m" in form.notice.value and "9 m" in form.notice.value
    form.choices[0].click()
    assert (walls(tmp_path)[0][2], form.notice.value) == (5, "")


def test_callouts_and_inches_are_typed_into_forms_and_stay_as_typed(notebook, tmp_path):
    notebook.part("walls.concrete_strength").box.value = "C32/40"
    notebook.part("walls.bar_inset").box.value = '1 3/4"'
    notebook.cell("walls.walls", 0, "length").value = "14'-3 1/2\""
    paste(
        notebook,
        "wall\tdirection\tlength [m]\tthickness [mm]\ttension steel\nC\tX\t3\t200\t6H20\n",
        keep=True,
    )
    inputs = validate(read_source(tmp_path)).sections["walls"]
    assert (inputs.concrete_strength, inputs.bar_inset) == (32e6, pytest.approx(0.04445))
    assert inputs.walls[0].length == pytest.approx(171.5 * 0.0254)
    assert inputs.walls[2].tension_steel == pytest.approx(1885e-6, rel=1e-4)
    assert notebook.part("walls.concrete_strength").box.value == "C32/40"
    assert notebook.part("walls.bar_inset").box.value == '1 3/4"'
    assert notebook.cell("walls.walls", 0, "length").value == "14'-3 1/2\""
    notebook.part("walls.concrete_strength").box.value = "-"
    assert validate(read_source(tmp_path)).sections["walls"].concrete_strength == 30e6


def test_a_workbook_with_formulas_is_shown_but_not_edited(monkeypatch, tmp_path):
    notebook = Notebook(monkeypatch, job(tmp_path, with_formula(b"<v>4.25</v>"), "walls.xlsx"))
    box = notebook.cell("walls.walls", 0, "length")
    assert (box.value, box.disabled) == ("4.25", True)
    assert "Change it in Excel" in notebook.part("walls.walls").read_only.value
