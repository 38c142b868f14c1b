"""What is drawn on the plan lands in the schedules, and what the plan shows is the job's."""

import pytest

import calcs
from calcs.cli.new import make_job
from calcs.job import plan, read_source
from tests.support.jobs import AWKWARD, contents, written
from tests.support.screen import Notebook


class Drawing:
    def __init__(self, monkeypatch, folder):
        self.folder, self.page = folder, Notebook(monkeypatch, folder, None).panels["page"]

    def send(self, **message):
        self.page.editor.receive({"number": self.scene["answered"] + 1, **message})

    def draw(self, **change):
        self.send(change=change)

    @property
    def scene(self):
        return self.page.editor.widget.scene

    @property
    def saved(self):
        return plan.plan(read_source(self.folder))

    def wall(self, name):
        return next(wall for wall in self.saved["walls"] if wall["name"] == name)

    @property
    def groups(self):
        return {wall["name"]: wall["group"] for wall in self.saved["walls"]}


def wall(name, x1, y1, x2, y2, group=""):
    ends = [[x1, y1], [x2, y2]]
    return {
        "owner": "walls",
        "name": name,
        "ends": ends,
        "thickness": 0.2,
        "group": group,
        "top": "",
    }


@pytest.fixture
def blank(monkeypatch, tmp_path):
    make_job(None, tmp_path / "job")
    return Drawing(monkeypatch, tmp_path / "job")


def test_walls_join_as_they_meet_and_part_as_they_leave(blank):
    blank.draw(walls=[wall("A", 0, 0, 4, 0)])
    blank.draw(walls=[wall("B", 4, 0, 4, 3)])
    blank.draw(walls=[wall("C", 4, 3, 8, 3)])
    blank.draw(walls=[wall("D", 8, 3, 8, 6)])
    blank.draw(walls=[wall("E", 0, 0, 0, 3)], joins=False)
    assert blank.groups == {**dict.fromkeys("ABCD", "G1"), "E": ""}
    blank.draw(remove={"walls": [blank.wall("B")]})
    assert blank.groups == {"A": "", "C": "G1", "D": "G1", "E": ""}


def test_a_wall_joins_a_core_under_the_core_s_name(blank):
    blank.draw(walls=[wall("S", 0, 0, 4, 0, "Lift"), wall("E", 4, 0, 4, 3, "Lift")])
    blank.draw(walls=[wall("W1", 2, 0, 2, 3)])
    assert set(blank.groups.values()) == {"Lift"}


def test_a_door_is_added_moved_and_goes_with_its_wall(blank):
    blank.draw(walls=[wall(AWKWARD, 0, 0, 6.125, 0)])
    door = {"owner": "walls", "wall": AWKWARD, "start": 1, "width": 0.9, "lintel_depth": 0.8}
    blank.draw(doors=[door, {**door, "start": 3}])
    blank.draw(doors=[{**door, "was": 1, "start": 3}, {**door, "was": 3, "start": 5}])
    assert [each["start"] for each in blank.saved["doors"]] == [3, 5]
    assert blank.wall(AWKWARD)["ends"][1] == [6.125, 0]
    blank.draw(remove={"walls": [blank.wall(AWKWARD)]})
    assert blank.saved["doors"] == []


def test_an_outline_is_the_rectangle_until_it_has_another_shape(blank):
    blank.draw(outline={"above": "", "points": [[0, 0], [24, 0], [24, 15], [0, 15]]})
    assert (blank.saved["size"], blank.saved["outlines"]) == ([24, 15], [])
    corners = [[0, 0], [30, 0], [30, 8], [12, 8], [12, 15], [0, 15]]
    blank.draw(outline={"above": "", "points": corners})
    assert (blank.saved["size"], blank.saved["outlines"][0]["points"]) == ([30, 15], corners)


def test_undo_and_redo_leave_another_notebook_s_edit_alone(blank):
    blank.draw(walls=[wall("A", 0, 0, 4, 0)])
    blank.draw(walls=[wall("A", 0, 2, 4, 2)])
    written(blank.folder, blank.folder, {"walls.walls.0.thickness": "300", "building.storeys": "8"})
    blank.send(undo="back")
    assert (blank.wall("A")["ends"][0], blank.wall("A")["thickness"]) == ([0, 0], 0.3)
    blank.send(undo="again")
    assert (blank.wall("A")["ends"][0], len(blank.saved["levels"])) == ([0, 2], 8)


def test_a_schedule_keeps_its_units_and_marks(monkeypatch, tmp_path):
    make_job(None, job := tmp_path / "job")
    rows = (
        'wall;direction;length [mm];thickness;x [mm];y [mm];notes\nA;X;4000;9 1/2";2000;0;gable\n'
    )
    (job / "walls.csv").write_text(rows)
    drawing = Drawing(monkeypatch, job)
    drawing.draw(walls=[{**drawing.wall("A"), "ends": [[0, 1.25], [4, 1.25]]}])
    assert drawing.wall("A")["ends"] == [[0, 1.25], [4, 1.25]]
    assert "9 1/2" in (text := (job / "walls.csv").read_text()) and "gable" in text


def test_a_column_moves_at_all_its_levels(monkeypatch, tmp_path):
    make_job(None, job := tmp_path / "job")
    (job / "columns.csv").write_text("column,level,x [m],y [m]\nC1,1,6,0\nC1,2,6,0\nC2,1,9,0\n")
    Drawing(monkeypatch, job).draw(
        columns=[{"owner": "ties", "name": "C1", "at": [6, 3], "sides": [None, None]}]
    )
    assert (job / "columns.csv").read_text().split()[-3:] == ["C1,1,6,3", "C1,2,6,3", "C2,1,9,0"]


def test_the_plan_shows_the_job_s_own_results_and_each_leads_to_its_working(monkeypatch, tmp_path):
    drawing = Drawing(monkeypatch, written(tmp_path, "flats"))
    before, west = drawing.scene["results"], drawing.wall("West")
    (x, y1), (_, y2) = west["ends"]
    drawing.draw(walls=[{**west, "ends": [[x, y1], [x, y1 + (y2 - y1) / 2]]}])
    shown, results = drawing.scene["results"], calcs.check(tmp_path)
    assert shown["centres"]["stiffness"][0] == results.value("walls", "x_cr")
    assert shown["centres"]["stiffness"][0] > before["centres"]["stiffness"][0]
    for name in ("West", "Lift-S"):
        own = [
            check.utilisation
            for key, _, check in results.checks()
            if key == "walls" and check.item.split(",")[0] == name and "mum_steel" not in check.name
        ]
        assert shown["members"][f"wall/walls/{name}"][0]["used"] == max(own)

    files = contents(tmp_path)
    drawing.send(open=["walls", "shear", "Shop-E"])
    sheet = drawing.page.working.sheet.outputs[0]["data"]["text/markdown"]
    assert [line.split(",")[0] for line in sheet.splitlines() if line[:3] == "###"] == [
        "### Wall Shop-E"
    ]
    assert contents(tmp_path) == files
