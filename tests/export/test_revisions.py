"""Names of packages, kept inputs, new revisions and signatures."""

import json
import shutil
from dataclasses import replace

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_notebook, new_output
from PIL import Image

from calcs.cli import main
from calcs.errors import InputError
from calcs.export import issued
from calcs.export.issued import kept_copies
from calcs.export.naming import package_name
from calcs.export.revisions import lapsed_signature, next_name, with_new_revision
from calcs.export.title import fingerprint
from calcs.job import read_source, validate
from calcs.job.names import original_of, schedule_name
from calcs.resources import EXAMPLES
from tests.export.short import short_job
from tests.support.jobs import AWKWARD, source
from tests.support.pdf import pdf_text

pytestmark = pytest.mark.usefixtures("brief_workbook")
THICKNESS = "walls.walls.5.thickness"
CHECKED = {"project.checked_by": "XX", "project.checked_date": "2 March"}


def change(job, changes):
    source(job, changes).save()


def revise(job, name, description=""):
    with_new_revision(read_source(job), name, description).save()
    return validate(read_source(job)).project


def export(job, name, *options):
    """The text of the workbook's summary, and of its changes if it has any."""
    assert main(["export", str(job), "-o", str(job / f"{name}.xlsx"), *options]) == 0
    return json.loads((job / f"{name}.xlsx").read_bytes())


@pytest.fixture
def job(thesis):
    change(thesis, {"project.revision": "A"})
    return thesis


@pytest.mark.parametrize(
    ("number", "revision", "choices", "name"),
    [
        ("2417", "B", (".pdf",), "2417-rev-B.pdf"),
        ("", "", (".pdf",), "thesis-tower.pdf"),
        ("../24/17: a?", "P\\01.", (".pdf",), "24-17- a-rev-P-01.pdf"),
        ("con", "", (".pdf",), "_con.pdf"),
        ("x" * 300, "***", (".html",), f"{'x' * 40}.html"),
        ("2417", "B", (".pdf", ["walls"], "summary", 2), "2417-rev-B-walls-summary (2).pdf"),
        ("walls", "", (".xlsx",), "walls-results.xlsx"),
        ("walls", "A", (".xlsx", (), "governing", 2), "walls-rev-A (2)-results.xlsx"),
    ],
)
def test_a_package_is_named_by_job_number_and_revision(number, revision, choices, name):
    changes = {"project.job_number": number, "project.revision": revision}
    assert package_name(validate(source("thesis-tower", changes)), *choices) == name
    assert not (schedule_name(name) or original_of(name, ()))


def test_the_next_name():
    before = ["A", "Z", "AZ", "b", "P01", "P09", "0", "99", "", "-", "1a", "Rev C", "Tender", "IFC"]
    after = ["B", "AA", "BA", "c", "P02", "P10", "1", "100", "A", "A", "1b", "Rev D"]
    assert list(map(next_name, before)) == [*after, "Tender 2", "IFC 2"]


def test_the_next_pdf_lists_the_changes_since_the_inputs_that_were_issued(tmp_path):
    job = short_job(tmp_path, {"project.revision": "A", "project.logo": "logo.png", **CHECKED})
    Image.new("RGB", (30, 10)).save(job / "logo.png")
    (job / "annexes").mkdir()
    (job / "annexes" / "ours.toml").write_text('title = "Ours"')
    cell = new_code_cell("1", outputs=[new_output("stream", text="old")])
    nbformat.write(new_notebook(cells=[cell]), job / "mine.ipynb")
    export(job, "a", "--themes", "walls")
    (kept,) = kept_copies(job)
    assert read_source(kept.folder).saved == read_source(job).saved
    assert (kept.folder / "logo.png").read_bytes() == (job / "logo.png").read_bytes()
    assert json.loads((kept.folder / "mine.ipynb").read_bytes())["cells"][0]["outputs"] == []

    (job / "mine.ipynb").unlink()
    change(job, {THICKNESS: "450", "project.calc_by": "YY"})
    project = revise(job, "B", AWKWARD)
    assert (project.revision, project.checked_by, project.checked_date) == ("B", "", "")
    (row,) = project.revisions
    assert (row.revision, row.description, row.calc_by, row.checked_by) == ("A", AWKWARD, "", "XX")
    assert main(["export", str(job), "-o", str(job / "b.pdf")]) == 0
    text = pdf_text(job / "b.pdf")
    assert f"since revision A (a.xlsx, fingerprint {kept.record.fingerprint}): 2 inputs" in text
    assert "3Y-A, thickness 400 mm 450 mm" in text


def test_each_revision_is_compared_with_the_one_before_unless_told(job):
    assert export(job, "a")[1] == ""
    revise(job, "B")
    assert "No input, utilisation or verdict has changed since revision A" in export(job, "b")[1]
    assert [row.revision for row in revise(job, "C").revisions] == ["A", "B"]
    assert "since revision B" in export(job, "c")[1]
    first, second, _ = kept_copies(job)
    assert "since revision A" in export(job, "c", "--since", str(first.folder))[1]
    assert "since revision A" in export(second.folder, "again")[1]
    assert not (second.folder / "issued").exists()


def test_a_later_look_at_a_part_is_not_what_was_issued(job):
    export(job, "a")
    change(job, {THICKNESS: "450"})
    export(job, "look", "--themes", "walls")
    revise(job, "B")
    assert "400 mm 450 mm" in export(job, "b")[1]


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda kept: (kept / "job.toml").write_text("["), "issued/001-rev-A no longer open"),
        (lambda kept: change(kept, {THICKNESS: "450"}), "issued/001-rev-A have been edited"),
        (lambda kept: (kept / "export.json").write_text("[]"), "has no copy of its inputs"),
        (shutil.rmtree, "has no copy of its inputs"),
    ],
)
def test_a_damaged_copy_is_a_word_on_the_cover(job, capsys, damage, said):
    export(job, "a")
    revise(job, "B")
    damage(job / "issued" / "001-rev-A")
    cover, changes = export(job, "b")
    assert "The changes since revision A are not listed" in cover
    assert said in cover
    assert said in capsys.readouterr().out
    assert not changes


def test_a_blank_revision_is_a_draft_until_it_is_in_the_history(thesis, tmp_path):
    assert validate(with_new_revision(read_source(thesis), "A")).project.revisions == ()
    export(thesis, "out")
    other = shutil.copytree(thesis, tmp_path / "other")
    change(other, {"project.revision": "A"})
    assert export(other, "out")[1] == ""
    assert revise(thesis, "A").revisions[0].revision == "unnamed"
    assert "since the unnamed revision" in export(thesis, "a")[1]


@pytest.mark.parametrize("name", ["", " - ", "a", "B"])
def test_a_new_revision_needs_a_new_name(job, name):
    revise(job, "B")
    with pytest.raises(InputError, match="such as C"):
        revise(job, name)


def test_a_signature_does_not_outlive_its_inputs(job):
    change(job, CHECKED)
    assert "UNCHECKED" not in export(job, "a")[0]
    change(job, {THICKNESS: "450"})
    for _ in range(2):  # replacing the package does not lose what was checked
        cover, _ = export(job, "a")
        assert "changed since revision A was issued as checked by XX" in cover
        assert "Checked by UNCHECKED" in cover

    def warning(changes):
        return lapsed_signature(validate(source(job, changes)))

    assert not warning({THICKNESS: "400"})
    assert not warning({"project.checked_by": ""})
    assert "date of a new check" in warning({"project.revision": "B"})
    assert not warning({"project.revision": "B", "project.checked_date": "9 March"})
    revise(job, "B")
    assert not warning(CHECKED)


def test_a_later_way_of_taking_the_fingerprint_is_no_change(job):
    export(job, "a")
    (kept,) = kept_copies(job)
    older = replace(kept, record=replace(kept.record, fingerprint="0" * 12))
    assert older.has_inputs(fingerprint(validate(read_source(job))))


def test_one_path_can_be_written_again_but_not_by_another_revision(job, capsys):
    export(job, "out")
    export(job, "out")
    assert len(list((job / "issued").iterdir())) == 1
    revise(job, "B")
    shutil.copy(job / "out.xlsx", job / "renamed.xlsx")
    (job / "out.xlsx").write_bytes(b"signed in place")
    for file in (job / "out.xlsx", job / "renamed.xlsx"):
        before = file.read_bytes()
        assert main(["export", str(job), "-o", str(file)]) == 2
        assert "the issued package of revision A" in capsys.readouterr().err
        assert file.read_bytes() == before

    assert main(["export", str(job), "-o", str(job / "out.xlsx"), "--replace"]) == 0
    assert [kept.record.revision for kept in kept_copies(job)] == ["A", "B"]
    (job / "job-rev-B.pdf").touch()
    assert main(["export", str(job)]) == 2
    assert "job-rev-B.pdf: This exists" in capsys.readouterr().err


def test_an_export_stands_when_its_inputs_cannot_be_kept(job, monkeypatch, capsys):
    def half_written(contents):
        next(iter(contents)).write_bytes(b"half")
        raise PermissionError

    monkeypatch.setattr(issued, "write_all", half_written)
    export(job, "a")
    assert "could not be kept" in capsys.readouterr().out
    assert list((job / "issued").iterdir()) == []


def test_nothing_is_kept_in_a_packaged_example(tmp_path):
    assert main(["export", "--example", "thesis-tower", "-o", str(tmp_path / "out.xlsx")]) == 0
    assert not (EXAMPLES / "thesis-tower" / "issued").exists()
