"""Workbooks: what Excel shows is what is read, and an edit changes nothing else."""

import datetime
import io

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.styles import Font
from openpyxl.worksheet.filters import AutoFilter
from openpyxl.worksheet.table import Table

from calcs.errors import InputError
from calcs.job import read_source
from calcs.job.editing import rows_at
from tests.files.making import (
    CELLS,
    SHEET,
    WALLS,
    faults,
    job,
    parts,
    patched,
    walls,
    warnings,
    with_formula,
    xlsx,
)
from tests.support.jobs import source

KEY = ("walls", "walls")


def book(folder, content):
    return job(folder, content, "walls.xlsx")


def setting(cell, value, number_format="General"):
    def change(sheet):
        sheet[cell] = value
        sheet[cell].number_format = number_format

    return change


def test_a_workbook_with_a_merged_title_and_a_gap(tmp_path):
    cells = [["Walls"], [], *([None, *row] for row in CELLS)]
    assert walls(book(tmp_path, xlsx(cells, lambda sheet: sheet.merge_cells("A1:E1")))) == WALLS
    assert warnings(tmp_path) == ""


def test_a_stored_number_is_never_ambiguous_and_a_name_may_be_one(tmp_path):
    cells = [CELLS[0], [1, "X", 4.125, 250], [2.0, "Y", "6,5", 200]]
    assert walls(book(tmp_path, xlsx(cells))) == [("1", "X", 4.125, 0.25), ("2", "Y", 6.5, 0.2)]


def test_a_formula_gives_its_stored_value(tmp_path):
    assert walls(book(tmp_path, with_formula(b"<v>4.25</v>"))) == WALLS


def test_a_percentage_is_read_as_it_is_shown(tmp_path):
    book(tmp_path, xlsx(change=setting("C2", 0.05, "0%")))
    assert rows_at(read_source(tmp_path), KEY).schedule.records[0]["length"] == "5 %"
    book(tmp_path, xlsx(change=setting("C2", 4.25, '0.00 "m (100%)"')))
    assert walls(tmp_path) == WALLS


def two_sheets(name, cells=CELLS):
    def change(sheet):
        other = sheet.parent.create_sheet(name)
        for row in cells:
            other.append(row)
        sheet["C2"] = 9

    return xlsx(change=change)


def test_the_sheet_is_found_by_its_name_or_its_headings(tmp_path):
    assert walls(book(tmp_path, two_sheets("Walls"))) == WALLS
    assert walls(book(tmp_path, two_sheets("Notes", [["Wall"], ["see drawing"]])))[0][2] == 9


REFUSED = [
    (with_formula(b"<v/>"), "row 2, length: This formula has no stored value"),
    (with_formula(b"<v>0</v>"), "row 2, length: This formula has no stored value"),
    (xlsx(change=setting("C2", "#DIV/0!")), "row 2, length: #DIV/0! is"),
    (xlsx(change=setting("C2", datetime.date(2026, 5, 4), "d.m")), "length: Excel has made this"),
    (xlsx(change=setting("A3", datetime.date(2026, 2, 1), "d-mmm")), "wall: Excel has made this"),
    (xlsx(change=setting("D3", "1,200")), "could be 1200"),
    (xlsx(change=setting("D3", True)), '"true" is not a number'),
    (xlsx(change=lambda sheet: sheet.merge_cells("D2:D3")), "row 3, thickness: This is part of"),
    (two_sheets("Rev B"), "The sheets Sheet and Rev B could each be"),
    (two_sheets("Walls", [*CELLS, ["C", "X", -1, 200]]), "walls.xlsx, sheet Walls, row 4, length"),
    (xlsx()[:-200], "damaged"),
    (b"\xd0\xcf\x11\xe0" + bytes(500), "has a password"),
    (patched(xlsx(), b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
]


@pytest.mark.parametrize(("content", "said"), REFUSED, ids=[said for _, said in REFUSED])
def test_one_cause_is_one_fault(tmp_path, content, said):
    (fault,) = faults(book(tmp_path, content))
    assert said in fault


def test_hidden_cells_are_used_and_named(tmp_path):
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True

    assert walls(book(tmp_path, xlsx(change=hide))) == WALLS
    assert "used all the same: row 3 and length" in warnings(tmp_path)


def test_an_edit_changes_its_cells_and_no_other_part(tmp_path):
    def decorate(sheet):
        sheet["D3"].font, sheet["A2"].comment = Font(bold=True), Comment("From grid 3", "")
        sheet["E1"], sheet["E3"] = "notes", "lift shaft"
        sheet.parent.create_sheet("Other")["A1"] = "kept"

    before = xlsx(change=decorate)
    changes = {"1.thickness": "312,5", "1.wall": "=1+1 <_x0041_>", "0.count": "2"}
    source(book(tmp_path, before), {f"walls.walls.{k}": v for k, v in changes.items()}).save()
    after = (tmp_path / "walls.xlsx").read_bytes()
    assert {**parts(after), SHEET: b""} == {**parts(before), SHEET: b""}
    sheet = openpyxl.load_workbook(io.BytesIO(after)).active
    assert (sheet["D3"].value, sheet["D3"].font.bold, sheet["A3"].data_type) == (312.5, True, "s")
    assert [sheet[cell].value for cell in ("E3", "F1", "F2")] == ["lift shaft", "count", 2]
    assert walls(tmp_path)[1] == ("=1+1 <_x0041_>", "Y", 6, 0.3125)


def test_rows_are_added_and_removed(tmp_path):
    edited = rows_at(read_source(book(tmp_path, xlsx())), KEY).with_row()
    for name, text in {"wall": "7", "direction": "X", "length": "3 ft", "thickness": "90"}.items():
        edited = rows_at(edited, KEY).with_cell(2, name, text)
    rows_at(edited, KEY).without_row(0).save()
    assert walls(tmp_path) == [WALLS[1], ("7", "X", 0.9144, 0.09)]


def test_a_number_typed_over_a_date_is_no_longer_a_date(tmp_path):
    book(tmp_path, xlsx(change=setting("C2", datetime.date(2026, 5, 4), "d.m")))
    source(tmp_path, {"walls.walls.0.length": "4.25"}).save()
    assert walls(tmp_path) == WALLS


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (with_formula(b"<v>4.25</v>"), "formulas"),
        (xlsx(change=lambda sheet: sheet.protection.enable()), "protected"),
        (patched(xlsx(), b'<row r="2"', b"<row"), "safely"),
    ],
    ids=["formulas", "protected", "unnumbered rows"],
)
def test_what_cannot_be_saved_safely_is_left_alone(tmp_path, content, said):
    with pytest.raises(InputError, match=f"{said}.*in Excel"):
        source(book(tmp_path, content), {"walls.walls.1.length": "7"}).save()
    assert (tmp_path / "walls.xlsx").read_bytes() == content


def as_a_table(sheet):
    sheet.add_table(Table(displayName="Walls", ref="A1:D3", autoFilter=AutoFilter("A1:D3")))
    sheet["A9"] = "# a note"


def with_new_wall(folder):
    edited = rows_at(read_source(folder), KEY).with_row()
    cells = {"wall": "C", "direction": "X", "length": "3", "thickness": "90", "count": "2"}
    for name, text in cells.items():
        edited = rows_at(edited, KEY).with_cell(2, name, text)
    return edited


def test_a_table_takes_in_a_new_row_and_a_new_column(tmp_path):
    with_new_wall(book(tmp_path, xlsx(change=as_a_table))).save()
    sheet = openpyxl.load_workbook(tmp_path / "walls.xlsx").active
    table = sheet.tables["Walls"]
    assert (table.ref, table.autoFilter.ref, sheet["A4"].value) == ("A1:E4", "A1:E4", "C")
    assert table.column_names == [cell.value for cell in sheet[1]]


def test_a_row_that_would_fall_outside_its_table_is_not_saved(tmp_path):
    content = xlsx([*CELLS, ["# a note"]], as_a_table)
    with pytest.raises(InputError, match="in Excel"):
        with_new_wall(book(tmp_path, content)).save()
