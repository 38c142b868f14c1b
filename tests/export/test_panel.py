"""The notebook's export panel, without a browser."""

import openpyxl
import pytest

from calcs.cli import main
from calcs.job import read_source
from calcs.job.editing import with_input
from calcs.notebook.session import Session
from calcs.notebook.widgets.issuing import ExportButton
from tests.support.jobs import written


def test_the_panel_exports_what_is_chosen_and_shows_progress(thesis, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    panel, shares = ExportButton(Session(read_source(thesis), saves=False)), []
    panel.refresh()
    panel.bar.observe(lambda change: shares.append(change["new"]), "value")
    assert panel.button.description == "Export PDF"
    panel.format.value, panel.detail.value = ".xlsx", "summary"
    assert panel.button.description == "Export Excel"

    for tick in panel.themes.values():
        tick.value = False
    panel.button.click()
    assert panel.message.value == "Tick at least one theme."

    panel.themes["walls"].value = True
    panel.button.click()
    assert panel.message.value.startswith("Wrote")
    assert shares[0] < shares[-1] == 100
    summary = openpyxl.load_workbook(tmp_path / "job-walls-summary-results.xlsx")["Summary"]
    assert ("Detail", "Summary, without working") in [row[:2] for row in summary.values]


@pytest.fixture
def panel(tmp_path, monkeypatch, brief_workbook):
    """Of a job that is saved. It exports workbooks in this process, which is quick."""

    def run(folder, target, choices):
        return main(["export", str(folder), f"--output={target}", *choices]) == 0, "Wrote"

    changes = {"project.job_number": "#1&2", "project.revision": "A", "project.checked_by": "<XX>"}
    session = Session(read_source(written(tmp_path, "thesis-tower", changes)), saves=True)
    panel = ExportButton(session)
    session.listeners.add("export", panel.refresh)
    monkeypatch.setattr(panel.saver, "save", lambda then: then("saved"))
    monkeypatch.setattr(panel, "_run", run)
    panel.refresh()
    panel.format.value = ".xlsx"
    return panel


def is_shown(widget):
    return "calcs-hidden" not in widget._dom_classes


def edit(panel, key, text):
    panel.session.edit(lambda source: with_input(source, key, text))


def test_the_panel_links_to_a_package_and_asks_before_replacing_it(panel, tmp_path):
    first = tmp_path / "#1&2-rev-A-results.xlsx"
    panel.button.click()
    link = panel.link.widget.outputs[0]["data"]["text/html"]
    assert 'href="./%231%262-rev-A-results.xlsx"' in link
    assert "Open #1&amp;2-rev-A-results.xlsx" in link
    assert not is_shown(panel.question)

    first.write_bytes(b"issued")
    panel.button.click()
    assert is_shown(panel.question)
    panel.keep_both.click()
    assert (tmp_path / "#1&2-rev-A (2)-results.xlsx").exists()
    assert first.read_bytes() == b"issued"

    panel.button.click()
    panel.detail.value = "full"
    assert not is_shown(panel.question)
    panel.detail.value = "governing"
    panel.button.click()
    panel.replace.click()
    assert first.read_bytes() != b"issued"


def test_a_change_after_checking_leads_to_a_new_revision(panel, tmp_path):
    panel.button.click()
    assert not panel.warning.value
    edit(panel, ("walls", "walls", 5, "thickness"), "450")
    assert "was issued as checked by &lt;XX&gt;" in panel.warning.value
    panel.button.click()
    assert "The inputs have changed since" in panel.message.value
    panel.revise.click()
    assert panel.revision.name.value == "B"

    panel.revision.name.value = "a"
    panel.revision.start.click()
    assert "has been used" in panel.message.value
    panel.revision.name.value = "B"
    panel.revision.start.click()
    assert "now revision B" in panel.message.value
    assert not panel.warning.value
    assert "checked_by" not in read_source(tmp_path).settings["project"]
    panel.button.click()
    assert b"since revision A" in (tmp_path / "#1&2-rev-B-results.xlsx").read_bytes()


def test_a_job_that_is_only_partly_calculated_is_not_issued(panel, tmp_path):
    panel.session.edit(lambda source: source.with_setting(("wind", "terrain"), "-5"))
    assert panel.session.results
    panel.refresh()
    assert panel.button.disabled
    assert panel.new_revision.disabled
    assert panel.message.value == "Correct the inputs first."
    panel.replace.click()
    assert not list(tmp_path.glob("*.xlsx"))
