"""A job on a shared drive: two notebooks at once, sync clients, scanners and a full disk."""

import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.cli import main
from calcs.errors import InputError
from calcs.job import files, read_source, validate
from calcs.job.editing import rows_at, with_input
from calcs.job.names import original_of
from calcs.notebook import session as sessions
from calcs.notebook.session import Session
from tests.files.making import CSV, HEAD, SETTINGS, WALLS, job, walls, warnings, xlsx
from tests.support.jobs import contents, source

KEY = ("walls", "walls")


def notebooks(folder):
    return [Session(read_source(folder), saves=True) for _ in range(2)]


def enter(session, text, *key):
    session.edit(lambda now: with_input(now, key, text))


@pytest.mark.parametrize(
    ("content", "name"), [(CSV, "walls.csv"), (xlsx(), "walls.xlsx")], ids=["csv", "xlsx"]
)
def test_edits_to_different_keys_and_cells_all_stand(tmp_path, content, name):
    one, other = notebooks(job(tmp_path, content, name))
    enter(one, "12", "building", "storeys")
    enter(other, "C35/45", "walls", "concrete_strength")
    enter(one, "5", *KEY, 0, "length")
    enter(other, "300", *KEY, 0, "thickness")
    enter(one, "2", *KEY, 1, "count")
    saved = validate(read_source(tmp_path))
    assert (saved.building.storeys, saved.sections["walls"].concrete_strength) == (12, 35e6)
    assert (walls(tmp_path)[0], saved.sections["walls"].walls[1].count) == (("A", "X", 5, 0.3), 2)
    assert one.held == other.held == []
    assert one.results.job.sections == saved.sections


def test_an_edit_follows_its_row_when_the_file_is_sorted_and_its_unit_changes(tmp_path):
    session, _ = notebooks(job(tmp_path))
    job(tmp_path, HEAD.replace("[m]", "[mm]") + "New,X,3000,200\nB,Y,6000,1200\nA,X,4250,250\n")
    enter(session, "5", *KEY, 0, "length")
    assert [row[:3] for row in walls(tmp_path)] == [("New", "X", 3), ("B", "Y", 6), ("A", "X", 5)]


def test_an_edit_follows_a_row_that_was_renamed(tmp_path):
    one, other = notebooks(job(tmp_path))
    enter(one, "A1", *KEY, 0, "wall")
    enter(other, "5", *KEY, 0, "length")
    assert walls(tmp_path) == [("A1", "X", 5, 0.25), WALLS[1]]


def add_wall(session, name):
    session.edit(lambda now: rows_at(now, KEY).with_row())
    for column, text in {"wall": name, "direction": "X", "length": "3", "thickness": "90"}.items():
        enter(session, text, *KEY, len(rows_at(session.source, KEY)) - 1, column)


def test_a_half_typed_row_outlives_another_notebook_s_rows(tmp_path):
    one, other = notebooks(job(tmp_path))
    one.edit(lambda now: with_input(rows_at(now, KEY).with_row(), (*KEY, 2, "wall"), "C"))
    add_wall(other, "D")
    other.edit(lambda now: rows_at(now, KEY).without_row(0))
    one.look_for_changes()
    assert sorted(rows_at(one.source, KEY).schedule.column("wall")) == ["B", "C", "D"]


def test_rows_of_job_toml_are_merged_too(tmp_path):
    rows = '[[walls.wind]]\nup_to = "{} m"\nforce_x = "1 kN"\nforce_y = "2 kN"\n'
    one, other = notebooks(job(tmp_path, settings=SETTINGS + rows.format(12) + rows.format(30)))
    enter(one, "5", "walls", "wind", 0, "force_x")
    enter(other, "7", "walls", "wind", 1, "force_y")
    bands = validate(read_source(tmp_path)).sections["walls"].wind
    assert [(band.force_x, band.force_y) for band in bands] == [(5e3, 2e3), (1e3, 7e3)]


@pytest.mark.parametrize(("use_ours", "storeys"), [(True, 14), (False, 12)])
def test_two_values_for_one_key_wait_for_a_choice(tmp_path, use_ours, storeys):
    one, other = notebooks(job(tmp_path))
    enter(one, "12", "building", "storeys")
    enter(other, "14", "building", "storeys")
    enter(other, "4 m", "building", "storey_height")
    ((_, (clash,)),) = other.held
    assert '"14"' in str(clash) and '"12"' in str(clash)
    other.resolve_clashes(use_ours)
    building = validate(read_source(tmp_path)).building
    assert (building.storeys, building.storey_height, other.held) == (storeys, 4, [])


def test_an_edit_to_a_row_that_was_removed_waits_for_a_choice(tmp_path):
    session, _ = notebooks(job(tmp_path, CSV + "C,X,3,90\n"))
    job(tmp_path)
    enter(session, "5", *KEY, 2, "length")
    assert walls(tmp_path) == WALLS
    session.resolve_clashes(True)
    assert walls(tmp_path) == [*WALLS, ("C", "X", 5, 0.09)]


@settings(max_examples=15)
@given(
    st.permutations([(row, name) for row in (0, 1) for name in ("length", "thickness")]),
    st.lists(st.booleans(), min_size=4, max_size=4),
)
def test_who_makes_an_edit_and_when_changes_nothing(tmp_path_factory, cells, turns):
    folder = job(tmp_path_factory.mktemp("job"))
    both = notebooks(folder)
    for (row, name), turn in zip(cells, turns, strict=True):
        enter(both[turn], f"{row + 1} m", *KEY, row, name)
    assert walls(folder) == [("A", "X", 1, 1), ("B", "Y", 2, 2)]


EDITOR = """
import pathlib, sys
from calcs.job import read_source
from calcs.job.editing import with_input
from calcs.notebook.session import Session

session = Session(read_source(pathlib.Path(sys.argv[1])), saves=True)
print(flush=True), sys.stdin.readline()
for row in range(30):
    key = ("ties", "columns", row, sys.argv[2])
    session.edit(lambda now: with_input(now, key, str(1000 + row)))
    assert session.results and not session.held, session.problems
"""


def test_two_programs_that_save_at_once_lose_none_of_sixty_edits(tmp_path):
    rows = "column,dead [kN],live [kN]\n" + "".join(f"K{n},1,1\n" for n in range(30))
    before = contents(job(tmp_path, rows, "columns.csv", "format = 1\n[ties]\n"))
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    editors = [
        subprocess.Popen([sys.executable, "-c", EDITOR, tmp_path, name], **pipes)
        for name in ("dead", "live")
    ]
    for editor in editors:
        editor.stdout.readline()
    for editor in editors:
        editor.stdin.close()
    assert [editor.wait() for editor in editors] == [0, 0]
    columns = validate(read_source(tmp_path)).sections["ties"].columns
    assert [(row.dead, row.live) for row in columns] == [(1e6 + n * 1e3,) * 2 for n in range(30)]
    assert contents(tmp_path).keys() == before.keys()


def test_a_lock_that_a_crash_left_gives_way(tmp_path):
    crash = "from calcs.job.files import locked; import os, pathlib, sys\n"
    crash += "with locked(pathlib.Path(sys.argv[1])): os._exit(9)"
    subprocess.call([sys.executable, "-c", crash, job(tmp_path)])
    assert (tmp_path / files.LOCK).exists()
    enter(notebooks(tmp_path)[0], "5", *KEY, 0, "length")
    assert walls(tmp_path)[0][2] == 5


@pytest.mark.parametrize(
    "name",
    [
        "walls-DESKTOP-7KQ2.csv",
        "walls (conflicted copy 2026-03-04).csv",
        "Walls (1).xlsx",
        "walls - Copy.csv",
        "walls 2.csv",
        "walls.sync-conflict-20260304-101010-ABCDEFG.csv",
        "Copy of walls.csv",
        "core columns (1).csv",
        "job-LAPTOP-3.toml",
    ],
)
def test_a_conflict_copy_is_named_and_not_read(tmp_path, name):
    (job(tmp_path) / name).write_text(CSV.replace("4.25", "9"))
    assert walls(tmp_path) == WALLS
    assert warnings(tmp_path).startswith(f"{name}: This is not used")


@pytest.mark.parametrize(
    "name",
    ["core-columns.csv", "core-results.xlsx", "walls-sketch.png", "~$walls.xlsx", "mine-2.ipynb"],
)
def test_other_files_are_no_copies(name):
    assert original_of(name, ["mine.ipynb"]) is None


def test_the_watcher_outlives_a_drive_that_drops_out(tmp_path, monkeypatch):
    def until(condition):
        deadline = time.monotonic() + 30
        while not condition() and time.monotonic() < deadline:
            time.sleep(0.01)
        return condition()

    def dropped(*_):
        raise OSError(errno.EIO, "The network name is no longer available")

    monkeypatch.setattr(sessions, "_SECONDS_BETWEEN_LOOKS", 0.01)
    session, _ = notebooks(job(tmp_path))
    session.watch()
    with monkeypatch.context() as drive:
        drive.setattr(Path, "is_dir", dropped)
        assert until(lambda: session.results is None and session.problems)
    job(tmp_path, CSV.replace("4.25", "9"))
    assert until(lambda: (r := session.results) and r.job.sections["walls"].walls[0].length == 9)
    session.close()


def test_a_file_that_grows_while_it_is_read_is_read_whole(tmp_path, monkeypatch):
    path, fstat, rest = job(tmp_path, HEAD) / "walls.csv", os.fstat, CSV.splitlines(True)[1:]

    def and_grow(descriptor):
        found = fstat(descriptor)
        if rest:
            with path.open("a") as file:
                file.write(rest.pop(0))
        return found

    monkeypatch.setattr(os, "fstat", and_grow)
    monkeypatch.setattr(files, "_SECONDS_BEFORE_RETRIES", (0,) * 6)
    assert files.read_file(path).decode() == CSV


def test_a_rename_is_tried_again_while_a_scanner_holds_the_file(tmp_path, monkeypatch):
    rename, refusals = Path.replace, [PermissionError(13, "Access is denied")] * 3

    def held(*paths):
        if refusals:
            raise refusals.pop()
        return rename(*paths)

    monkeypatch.setattr(Path, "replace", held)
    source(job(tmp_path), {"walls.walls.0.length": "5"}).save()
    assert (walls(tmp_path)[0][2], sorted(contents(tmp_path))) == (5, ["job.toml", "walls.csv"])


def test_no_draft_is_left_by_an_interrupt_or_after_a_crash(tmp_path, monkeypatch):
    old, recent = (job(tmp_path) / f".walls.csv.{n}0000000.tmp" for n in "ab")
    old.touch(), recent.touch(), os.utime(old, (0, 0))

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        source(tmp_path, {"walls.walls.0.length": "5"}).save()
    assert list(tmp_path.glob("*.tmp")) == [recent]


def fill_the_disk(monkeypatch, after):
    room = [None] * after

    def fsync(_):
        if not room:
            raise OSError(errno.ENOSPC, "No space left on device")
        room.pop()

    monkeypatch.setattr(os, "fsync", fsync)


def test_a_full_disk_saves_no_part_of_an_edit(tmp_path, monkeypatch):
    before = contents(job(tmp_path))
    fill_the_disk(monkeypatch, after=1)
    with pytest.raises(InputError, match="Make room"):
        source(tmp_path, {"walls.walls.0.length": "5", "building.storeys": "12"}).save()
    assert contents(tmp_path) == before


def test_a_full_disk_makes_no_part_of_a_job(tmp_path, monkeypatch, capsys):
    fill_the_disk(monkeypatch, after=3)
    assert main(["new", str(tmp_path / "job")]) == 2
    assert "Make room" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_a_full_disk_in_an_export_is_a_message(thesis, monkeypatch, capsys):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    assert main(["export", str(thesis), "-o", str(thesis / "out.pdf")]) == 2
    assert "Make room" in capsys.readouterr().err


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="There is no full device.")
def test_a_report_that_cannot_be_written_is_not_a_failed_check(tmp_path):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "calcs", "check", job(tmp_path)]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
