"""CSV and TSV as people save them."""

import pytest

import calcs
from calcs.errors import InputError
from calcs.inputs.fields import specs
from calcs.job import read_source, validate
from calcs.job.names import SCHEDULES
from calcs.job.validation import section_model
from calcs.themes import THEME_KEYS
from tests.files.making import CSV, HEAD, WALLS, faults, job, walls, warnings, xlsx

SEMICOLONS = CSV.replace(",", ";").replace(".", ",")
ROWS = CSV.removeprefix(HEAD)
ORDINARY = {
    "mark": CSV.encode("utf-8-sig"),
    "utf-16": CSV.replace(",", "\t").encode("utf-16"),
    "utf-16, no mark": CSV.encode("utf-16-be"),
    "crlf": CSV.replace("\n", "\r\n"),
    "cr": CSV.replace("\n", "\r"),
    "semicolons": SEMICOLONS,
    "sep": "sep=:\n" + CSV.replace(",", ":"),
    "quoted comma": CSV.replace("4.25", '"4,25"'),
    "space in thousands": SEMICOLONS.replace("1200", "1\u202f200"),
    "settled thousands": CSV.replace("1200", '"1,200"'),
    "settled decimals": SEMICOLONS.replace("4,25", "4,250").replace(";6;", ";6,0;"),
    "exponent": SEMICOLONS.replace("1200", "1,200E+03"),
    "titles": "Wall schedule, rev. B\nWall\n\n" + CSV,
    "units row": "wall,direction,length,thickness\nText,,m,(mm)\n" + ROWS,
    "blank rows": CSV.replace("\nB", "\n,,,\n  \nB").replace("\n", ",,\n"),
    "comments": CSV.replace("\nB", "\n# from drawing 12, rev. C\nB"),
    "order and case": "THICKNESS (mm), Wall ,Length_[m],direction (X/Y)\n250,A,4.25,x\n1200,B,6,y",
    "units in cells": "wall,direction,length,thickness\nA,X,4.25 m,25 cm\nB,Y,6m,1.2 m\n",
    "own unit wins": CSV.replace("1200", "1.2 m"),
    "own columns": CSV.replace("]\n", "],Notes,#counts\n").replace("250", '250,"a\nb",3'),
}


@pytest.mark.parametrize("form", ORDINARY)
def test_an_ordinary_file_is_read_without_a_word(tmp_path, form):
    assert walls(job(tmp_path, ORDINARY[form])) == WALLS
    assert warnings(tmp_path) == ""


@pytest.mark.parametrize("name", ["WALLS.CSV", "Walls.tsv", "walls.xlsx"])
def test_the_name_has_any_case_and_the_content_decides_the_type(tmp_path, name):
    assert walls(job(tmp_path, CSV, name)) == WALLS


def test_us_units(tmp_path):
    job(tmp_path, "wall,direction,length (ft),thickness (in)\nA,X,10,8\nB,Y,12'-6\",10\n")
    assert walls(tmp_path) == [("A", "X", 3.048, 0.2032), ("B", "Y", 3.81, 0.254)]


def test_points_are_thousands_only_where_the_file_proves_it(tmp_path):
    text = SEMICOLONS.replace("1200", "1.200") + "C;X;5;1.100,0\n"
    assert [row[3] for row in walls(job(tmp_path, text))] == [0.25, 1.2, 1.1]


WHOLE = CSV.replace("4.25", "4")
BY_ENDS = "wall,x1 [m],y1 [m],x2 [m],y2 [m],thickness [mm]\nA,0,0,4,0,250\nB,0,1,0,7,250\n"
REFUSED = [
    (WHOLE.replace("1200", '"1,200"'), 'row 3, thickness: "1,200" could be 1200 or 1.2000'),
    (SEMICOLONS.replace("1200", "1.200"), 'row 3, thickness: "1.200" could be'),
    (WHOLE.replace(",", "\t").replace("1200", "1.200"), 'row 3, thickness: "1.200" could be'),
    (CSV.replace(",", ";").replace("1200", "1,200"), 'row 3, thickness: "1,200" could be'),
    (CSV.replace(" [mm]", ""), "walls.csv, thickness: It has no unit"),
    (CSV.replace("[mm]", "[kN]"), 'row 1, thickness: "kN" is the wrong kind'),
    (CSV.replace("\nA", "\n,,m,cm\nA"), "heading says mm and the next row cm"),
    (CSV.replace("4.25", "#REF!"), "row 2, length: #REF! is a spreadsheet's error"),
    (CSV.replace("B,", "#N/A,"), "row 3, wall: #N/A is"),
    (CSV.replace("4.25", "NaN"), 'row 2, length: "NaN" is not a number'),
    (CSV.replace("4.25", "−4.25"), "row 2, length: -4.25 m is not possible"),
    (CSV.replace("]\n", "],cuont\n"), 'cuont: This column is not known. Did you mean "count"'),
    (CSV.replace("]\n", "],wall count\n"), 'Did you mean "count"'),
    (CSV.replace("length", "lenght"), 'Did you mean "length"'),
    (CSV.replace("]\n", "],Length [mm]\n"), "Length [mm]: This column is a duplicate"),
    (CSV.replace("length [m]", "remarks"), 'missing. Add it, headed "length [m]"'),
    (CSV.replace("4.25,250", "4,25,250"), "row 2: This row has more cells"),
    (CSV.replace("]\n", "],notes\n").replace("250", '250,"') + "C,X,3,200\n", "row 2: This row"),
    (CSV.replace("]\n", "],notes\n").replace("0\n", '0,"\n'), "quotation mark"),
    ("C,X,3,200\n" + CSV, "row 1: This looks like data"),
    ("sep=,\nTitle\n\n" + CSV.replace("\nB,Y,6", '\n"# a\nb"\n\nB,Y,-6'), "row 7, length"),
    ("C,0,0,3,0,200\n" + BY_ENDS, "row 1: This looks like data"),
    (BY_ENDS.replace("y2 [m]", "remarks"), 'missing. Add it, headed "y2 [m]"'),
    ("", "It is empty"),
    (ROWS, "No row of it holds headings"),
    (CSV.replace("A", "Ä").encode() + b"\xe4,X,3,200", "Line 4 has a letter in an encoding"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
]


@pytest.mark.parametrize(("content", "said"), REFUSED, ids=[said for _, said in REFUSED])
def test_one_cause_is_one_fault(tmp_path, content, said):
    (fault,) = faults(job(tmp_path, content))
    assert said in fault


def test_headings_with_no_rows_are_refused_where_there_is_no_core(tmp_path):
    with pytest.raises(InputError, match=r"walls\.csv.*There are no walls"):
        calcs.check(job(tmp_path, HEAD))


def test_all_the_faults_of_a_file_come_at_once(tmp_path):
    text = CSV.replace("]\n", "],cuont\n") + "A,Z,x,250\nb,X,4,-1\nC,X,,200\n"
    places = {fault.partition(":")[0] for fault in faults(job(tmp_path, text))}
    cells = ("1, cuont", "4, wall", "4, direction", "4, length", "5, wall", "5, thickness")
    assert places == {f"walls.csv, row {cell}" for cell in (*cells, "6, length")}


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (CSV.replace("]\n", "],Grid\n"), 'not used: "Grid"'),
        (CSV.replace("]\n", "],\n").replace("250", "250,7"), "column E, which has no heading"),
        (CSV + "Total,,10.25,1450\n", "is taken as a total"),
        (CSV + ",Sum:,10.25,\n", "is taken as a total"),
    ],
)
def test_what_is_left_out_is_named(tmp_path, content, said):
    assert walls(job(tmp_path, content)) == WALLS
    assert said in warnings(tmp_path)


def test_a_comma_in_a_number_is_noticed_though_only_an_empty_cell_is_left_over(tmp_path):
    job(tmp_path, HEAD.replace("\n", ",count\n") + "A,X,4,250,2\nB,Y,6,125,200,\n")
    assert "more commas than usual in row 3" in warnings(tmp_path)


def test_a_name_may_start_with_a_hash(tmp_path):
    assert walls(job(tmp_path, CSV.replace("A", "#1")))[0][0] == "#1"
    assert "these are used: row 2" in warnings(tmp_path)


def test_a_code_page_is_owned_up_to_only_where_it_touches_a_name(tmp_path):
    assert walls(job(tmp_path, CSV.replace("A", "Seinä").encode("cp1252")))[0][0] == "Seinä"
    assert 'Check that "Seinä" is spelt right' in warnings(tmp_path)
    steel = CSV.replace("]\n", "],tension steel [cm²]\n").replace("250", "250,30")
    read = validate(read_source(job(tmp_path, steel.encode("cp1252"))))
    assert (read.sections["walls"].walls[0].tension_steel, read.warnings) == (0.003, ())


def test_an_implausible_value_is_a_warning(tmp_path):
    job(tmp_path, CSV.replace("250", "250 m"))
    assert "walls.csv, row 2, thickness: 250000\u00a0mm is unusual" in warnings(tmp_path)


def test_the_same_schedule_twice_is_refused(tmp_path):
    (job(tmp_path) / "Walls.xlsx").write_bytes(xlsx())
    (fault,) = faults(tmp_path)
    assert all(words in fault for words in ("Walls.xlsx", "walls.csv", "Keep one"))


def test_an_old_workbook_is_not_passed_over(tmp_path):
    (job(tmp_path) / "levels.xls").write_bytes(b"")
    assert faults(tmp_path) == [
        "levels.xls: This type of file is not read. Save it as .xlsx or .csv."
    ]


def test_other_files_are_not_inputs(tmp_path):
    for name in ("~$walls.xlsx", "walls (old).csv", "results.csv", "walls.pdf"):
        (job(tmp_path) / name).write_bytes(b"\0")
    assert set(read_source(tmp_path).files()) == {"job.toml", "walls.csv"}


def test_a_schedule_without_its_section_is_named(tmp_path):
    (job(tmp_path) / "core.csv").write_text("wall")
    assert "core.csv: It is not used, as job.toml has no [core]" in warnings(tmp_path)


@pytest.mark.parametrize("section", ["building", *THEME_KEYS])
def test_every_schedule_is_looked_for(section):
    declared = {spec.schedule for spec in specs(section_model(section)).values()} - {""}
    assert declared == {name for name, owner in SCHEDULES.items() if owner == section}
