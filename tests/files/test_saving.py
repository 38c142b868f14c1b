"""Nothing is lost: not a dialect, a comment, another program's change, or half a file."""

import codecs
import subprocess
import sys

import pytest

from calcs.errors import InputError
from calcs.job import read_source
from calcs.job.editing import rows_at, with_input
from calcs.notebook.session import Session
from tests.files.making import CSV, SETTINGS, WALLS, faults, job, walls
from tests.support.jobs import contents, source

KEY = ("walls", "walls")
FINNISH = (
    "sep=;\r\nSeinät;;;;\r\n\r\nWall;Direction;Length;Thickness;Huom\r\n;;m;mm;\r\n"
    '"A"; X ;4,25;250;pääty\r\n# tarkista\r\nB;Y;6;1 200;"a;b"\r\nTotal;;10,25;;\r\n;;;;\r\n'
)


def saved(folder, changes):
    source(folder, {f"walls.walls.{key}": text for key, text in changes.items()}).save()
    return (folder / "walls.csv").read_bytes()


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_only_the_edited_cell_changes(tmp_path, codec):
    after = saved(job(tmp_path, FINNISH.encode(codec)), {"1.length": "6.5"})
    assert after == FINNISH.replace(";6;", ";6,5;").encode(codec)


def test_quotes_round_every_cell_are_kept(tmp_path):
    quoted = "".join('"' + line.replace(",", '","') + '"\n' for line in CSV.splitlines())
    after = saved(job(tmp_path, quoted), {"1.length": "6,5"})
    assert after.decode() == quoted.replace('"6"', '"6.5"')


def test_a_new_row_goes_above_the_total(tmp_path):
    edited = rows_at(read_source(job(tmp_path, FINNISH)), KEY).with_row()
    edited = with_input(edited, (*KEY, 2, "wall"), "C")
    assert edited.files()["walls.csv"].decode() == FINNISH.replace("Total", "C;;;;\r\nTotal")


def test_a_letter_that_the_code_page_lacks_is_refused(tmp_path):
    before = contents(job(tmp_path, FINNISH.encode("cp1252")))
    with pytest.raises(InputError, match="UTF-8"):
        saved(tmp_path, {"0.wall": "Ж"})
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-A1", "@SUM(A1)", "'=x"])
def test_a_name_never_becomes_a_formula(tmp_path, name):
    assert f"\n'{name},".encode() in saved(job(tmp_path), {"0.wall": name})
    assert walls(tmp_path)[0][0] == name


@pytest.mark.parametrize(
    ("content", "entered"),
    [
        (FINNISH, "4,375"),
        (FINNISH, "4.375"),
        (CSV, "4.375"),
        (FINNISH.replace("4,25", "4"), "4.375"),
    ],
    ids=["comma in comma", "point in comma", "point in point", "point in unsettled"],
)
def test_three_decimals_read_back_as_typed(tmp_path, content, entered):
    saved(job(tmp_path, content), {"1.length": entered})
    assert walls(tmp_path)[1][2] == 4.375


def test_a_typed_comma_is_not_taken_for_thousands(tmp_path):
    session = Session(read_source(job(tmp_path)), saves=True)
    session.edit(lambda now: with_input(now, (*KEY, 1, "length"), "4,375"))
    assert "could be 4375" in session.problems[0].message
    assert "could be 4375" in faults(tmp_path)[0]


def test_mending_one_doubtful_number_does_not_settle_another(tmp_path):
    job(tmp_path, CSV.replace("4.25", '"4,250"').replace(",6,", ',"6,125",'))
    session = Session(read_source(tmp_path), saves=True)
    session.edit(lambda now: with_input(now, (*KEY, 0, "length"), "4.25"))
    assert [problem.key for problem in session.problems] == [(*KEY, 1, "length")]
    assert ["row 3" in fault for fault in faults(tmp_path)] == [True]


@pytest.fixture
def session(tmp_path):
    return Session(read_source(job(tmp_path)), saves=True)


def set_length(session, text):
    session.edit(lambda now: with_input(now, (*KEY, 0, "length"), text))


def length(session):
    return session.results.job.sections["walls"].walls[0].length


def test_a_change_made_elsewhere_is_picked_up(session, tmp_path):
    set_length(Session(read_source(tmp_path), saves=True), "5")
    session.look_for_changes()
    assert (length(session), session.notice) == (5, "")


def test_an_edit_outlives_a_change_to_another_file(session, tmp_path):
    job(tmp_path, settings=SETTINGS.replace("10", "12"))
    set_length(session, "5")
    assert (walls(tmp_path)[0][2], session.results.job.building.storeys) == (5, 12)


def test_a_stale_source_cannot_be_saved(tmp_path):
    stale = source(job(tmp_path), {"walls.walls.0.length": "5"})
    theirs = contents(job(tmp_path, CSV.replace("4.25", "9")))
    with pytest.raises(InputError, match="changed elsewhere"):
        stale.save()
    assert contents(tmp_path) == theirs


def test_a_file_that_stays_unreadable_leaves_no_results(session, tmp_path):
    (tmp_path / "job.toml").unlink()
    session.look_for_changes()
    assert session.results
    session.look_for_changes()
    assert session.results is None
    job(tmp_path)
    session.look_for_changes()
    assert length(session) == 4.25


def test_a_read_only_file_is_a_message(session, tmp_path):
    (tmp_path / "walls.csv").chmod(0o444)
    set_length(session, "5")
    assert "walls.csv: It is read-only" in str(session.problems[0])
    assert walls(tmp_path) == WALLS
    (tmp_path / "walls.csv").chmod(0o644)
    session.save_again()
    assert walls(tmp_path)[0][2] == length(session) == 5


@pytest.mark.parametrize("lock", ["~$walls.csv", ".~lock.walls.csv#"])
def test_a_file_that_is_open_elsewhere_is_a_message(session, tmp_path, lock):
    (tmp_path / lock).touch()
    set_length(session, "5")
    assert "open in another program" in session.problems[0].message
    assert walls(tmp_path) == WALLS


def test_a_lock_as_windows_holds_one_is_a_message(session, tmp_path, monkeypatch):
    def denied(*_):
        raise PermissionError(13, "Access is denied")

    before = contents(tmp_path)
    monkeypatch.setattr("pathlib.Path.replace", denied)
    set_length(session, "5")
    assert "Close it in other programs" in session.problems[0].message
    assert contents(tmp_path) == before


KILLED = """
import os, pathlib, sys
from calcs.job import read_source
from calcs.job.editing import with_input

edited = with_input(read_source(pathlib.Path(sys.argv[1])), ("walls", "walls", 0, "length"), "5")
rename = pathlib.Path.replace
if sys.argv[2] == "writing":
    os.fsync = lambda file: (os.ftruncate(file, 20), os._exit(9))
else:
    pathlib.Path.replace = lambda *paths: (rename(*paths), os._exit(9))
edited.save()
"""


@pytest.mark.parametrize(("moment", "left"), [("writing", "4.25"), ("renamed", "5")])
def test_a_kill_in_mid_save_leaves_the_old_file_or_the_new(tmp_path, moment, left):
    assert subprocess.call([sys.executable, "-c", KILLED, job(tmp_path), moment]) == 9
    assert read_source(tmp_path).saved["walls.csv"].decode() == CSV.replace("4.25", left)


def test_an_accent_brings_the_mark_that_excel_needs(tmp_path):
    assert saved(job(tmp_path), {"0.length": "5"}).startswith(b"wall")
    assert saved(tmp_path, {"0.wall": "Pääty"}).startswith(codecs.BOM_UTF8 + b"wall")
    assert walls(tmp_path)[0][0] == "Pääty"
