"""job.toml as people write it."""

import copy
import datetime

import pytest

from calcs.errors import InputError
from calcs.job import Source, job_folder, read_source, validate
from calcs.job.editing import with_text
from calcs.resources import example_names
from tests.files.making import SETTINGS, WALLS, faults, job, walls, warnings
from tests.support.jobs import source

TITLED = SETTINGS + '\n[project]\ntitle = "Töölö"  # as on the drawings\n'


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_it_is_saved_as_it_was_written(tmp_path, codec, end):
    job(tmp_path, settings=TITLED.replace("\n", end).encode(codec))
    assert validate(read_source(tmp_path)).project.title == "Töölö"
    assert ("Töölö" in warnings(tmp_path)) == (codec == "cp1252")
    source(tmp_path, {"project.title": "Kärki", "project.revision": "B"}).save()
    expected = TITLED.replace("Töölö", "Kärki") + 'revision = "B"\n'
    assert (tmp_path / "job.toml").read_bytes() == expected.replace("\n", end).encode(codec)


def test_a_comment_outlives_its_key(tmp_path):
    saved = source(job(tmp_path, settings=TITLED), {"project.title": ""}).save()
    assert saved.settings_text.endswith("[project]\n# as on the drawings\n")


def test_its_name_has_any_case(tmp_path):
    (job(tmp_path) / "job.toml").rename(tmp_path / "Job.TOML")
    source(job_folder(tmp_path), {"building.storeys": "12"}).save()
    assert {path.name for path in tmp_path.iterdir()} == {"Job.TOML", "walls.csv"}
    assert walls(tmp_path) == WALLS


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ('"30 m"', "“30 m”", "straight quotes"),
        ("storeys =", "storeys\u00a0=", "no-break"),
        ("storeys = 10", "storeys = 10\nstoreys = 11", "given twice"),
        ("storeys = 10", "storeys = nan", "[building] storeys: This is not a number"),
        ("storeys = 10", "storeys = 301", "at most 300"),
        ("storeys = 10", "storeys = " + "[" * 5000, "too many brackets"),
        ('"30 m"', '"1,250 m"', "could be 1250"),
        ("[walls]", "[walls]\n[project]\nrevision = 1.10", "revision: Give text in quotes"),
        ("[walls]", "[walls]\nwalls = []", "These rows belong in walls.csv"),
    ],
    ids=lambda text: text[:30],
)
def test_one_cause_is_one_fault(tmp_path, old, new, said):
    (fault,) = faults(job(tmp_path, settings=SETTINGS.replace(old, new)))
    assert said in fault


def _keys(table, at=()):
    for part, value in table.items() if isinstance(table, dict) else enumerate(table):
        yield (*at, part)
        if isinstance(value, dict | list):
            yield from _keys(value, (*at, part))


@pytest.mark.parametrize("example", example_names())
def test_a_wrong_type_anywhere_is_a_fault_that_names_the_file(example):
    good = read_source(job_folder(None, example))
    for key in _keys(good.settings):
        for wrong in ([[1]], {"no such key": 1}, datetime.time(12), float("inf")):
            owner = settings = copy.deepcopy(good.settings)
            for part in key[:-1]:
                owner = owner[part]
            owner[key[-1]] = wrong
            bad = Source(good.folder, good.saved)
            vars(bad)["settings"] = settings
            with pytest.raises(InputError, match=r"job\.toml"):
                validate(bad)


@pytest.mark.parametrize(
    "written",
    [
        "[walls]\n[[walls.wind]]\nup_to = 1\n\n# the site\n[project]\n",
        "[walls]\nwind = [{up_to = 1}]  # the site\nshow = []\n",
        "[[walls.wind]]\nup_to = 1\n# the site\n[project]\n[walls]\nshow = []\n",
        "walls.show = []\nwalls.wind = []\n# the site\n[project]\n",
    ],
    ids=["tables", "inline", "out of order", "dotted"],
)
def test_any_layout_is_edited(tmp_path, written):
    rows = [{"up_to": "3 m"}, {"up_to": "6 m"}]
    edited = read_source(job(tmp_path, settings=written)).with_setting(("walls", "wind"), rows)
    edited = edited.with_setting(("walls", "poisson"), 0.1).with_setting(("walls", "wind", 1), None)
    assert edited.setting(("walls", "wind")) == rows[:1]
    assert edited.setting(("walls", "poisson")) == 0.1
    assert edited.settings_text.count("# the site") == 1


def test_a_form_cannot_write_into_a_value_of_the_wrong_type(tmp_path):
    job(tmp_path, settings="walls = 5\n" + SETTINGS.replace("[walls]", ""))
    with pytest.raises(InputError, match="text editor"):
        with_text(read_source(tmp_path), ("walls", "poisson"), "0.2")


@pytest.mark.parametrize(
    "written",
    [
        "[core]\npoisson = 0.3\n[walls]\npoisson = 0.3  # kept\n",
        '[core]\nshow = """\n[walls]\npoisson = 0.3\n"""\n[walls]\npoisson=0.3  # kept\n',
        '[ walls ]  # kept\n  "poisson" = 0.3\n[core]\npoisson = 0.3\n',
    ],
    ids=["the key twice", "inside a text", "spaced and quoted"],
)
def test_an_edit_changes_its_own_value_and_nothing_else(tmp_path, written):
    edited = read_source(job(tmp_path, settings=written)).with_setting(("walls", "poisson"), 0.125)
    assert edited.setting(("walls", "poisson")) == 0.125
    assert edited.settings_text.count("0.125") == 1
    assert edited.settings_text.replace("0.125", "0.3") == written
