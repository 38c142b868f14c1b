"""What names a wall, a level or a door follows it through an edit."""

import pytest

import calcs
from calcs.job import read_source
from calcs.job.plan import readable_rows
from tests.support.jobs import contents, written
from tests.support.screen import Notebook

BARS = "wall,opening,lintel steel [mm2]\nLift-S,1,1100\nLift-S,2,1200\n"


@pytest.fixture
def page(monkeypatch, tmp_path):
    (written(tmp_path, "flats") / "bars.csv").write_text(BARS)
    return Notebook(monkeypatch, tmp_path, None)


def rows(page, key):
    source = read_source(page.session.source.folder)
    return [cells for _, cells in readable_rows(source, tuple(key.split(".")))]


def row_of(page, key, **cells):
    return next(i for i, row in enumerate(rows(page, key)) if cells.items() <= row.items())


def utilisations(folder):
    return [check.utilisation for _, _, check in calcs.check(folder).checks()]


def test_a_wall_and_a_level_are_renamed_everywhere(page, tmp_path):
    before, files = utilisations(tmp_path), contents(tmp_path)
    page.cell("walls.walls", row_of(page, "walls.walls", wall="Lift-S"), "wall").value = "Front"
    page.panels["page"].schedules.tabs.value = "Levels"
    podium = rows(page, "building.outlines")[0]["above_level"]
    page.cell("building.levels", row_of(page, "building.levels", level=podium), "level").value = "P"
    assert utilisations(tmp_path) == before
    page.session.undo(), page.session.undo()
    assert contents(tmp_path) == files


def test_a_lintel_keeps_its_bars_when_another_door_comes_or_goes(page):
    def draw(**change):
        editor = page.panels["page"].editor
        editor.receive({"number": editor.widget.scene["answered"] + 1, "change": change})
        return {
            row["opening"]: round(row["lintel_steel"] * 1e6) for row in rows(page, "walls.bars")
        }

    first, second = (
        {**row, "owner": "walls"} for row in rows(page, "walls.openings") if row["wall"] == "Lift-S"
    )
    new = {**first, "start": 0.1, "width": 0.2}
    assert draw(doors=[new]) == {2: 1100, 3: 1200}
    assert draw(remove={"doors": [first]}) == {2: 1200}
    assert draw(doors=[{**new, "was": 0.1, "start": second["start"] + 1.3}]) == {1: 1200}


def test_the_first_row_of_levels_lists_the_storeys(monkeypatch, tmp_path):
    before = utilisations(written(tmp_path, "lift-core"))
    Notebook(monkeypatch, tmp_path, None).part("building.levels")._add_row()
    assert calcs.check(tmp_path).job.building.storeys is None
    assert utilisations(tmp_path) == pytest.approx(before)


@pytest.mark.parametrize("theme", ["walls", "wind"])
def test_a_theme_comes_back_with_its_inputs(page, tmp_path, theme):
    before, tick = utilisations(tmp_path), page.panels["page"].themes.ticks[theme]
    tick.value = False
    assert theme not in read_source(tmp_path).settings
    tick.value = True
    assert utilisations(tmp_path) == before


def test_a_check_that_is_not_run_leads_to_the_boxes_that_it_needs(page):
    page.panels["page"].themes.ticks["ties"].value = True
    boxes = " ".join(
        c.get("boxes", "") for c in page.panels["page"].editor.widget.scene["results"]["checks"]
    )
    assert "01_tying_forces.ipynb/basis/at-ties-spacing" in boxes
    assert "Column centres along the facade" in boxes


def test_a_blank_that_takes_another_load_shows_it(page):
    roof = page.part("walls.roof_live").box
    roof.value = ""
    assert roof.placeholder == page.part("walls.floor_live").box.value
