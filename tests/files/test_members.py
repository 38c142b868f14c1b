"""Only members are calculated, and whatever is left out or in doubt is named."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font

from calcs.job import read_source, validate
from tests.files.making import CELLS, HEAD, WALLS, faults, job, walls, warnings, xlsx
from tests.support.jobs import run, source

COLUMNS = "column,dead [kN],live [kN],group\nK1,3200,900,\nK2,4100,1200,\nK3,2600,700,\n"


def columns(folder, text):
    job(folder, text, "columns.csv", "format = 1\n[ties]\n")
    return validate(read_source(folder)).sections["ties"].columns


@pytest.mark.parametrize(
    "row",
    [
        "Total load,9900,2800,",
        "Level 1 total,9900,,",
        "Sum of loads,9901,2799,",
        "All columns,9900,2800,",
        "TOTALS:,1,1,",
        "Total for the floor,,,",
        "Max,4100,1200,east",
        "Min.,2600,700,",
        "Maximum load,4100,1200,",
        "Abs. max,4100,1200,",
        "Average,3300,933,",
        "Count,3,3,",
    ],
)
def test_a_summary_is_left_out_aloud(tmp_path, row):
    assert [each.column for each in columns(tmp_path, COLUMNS + row)] == ["K1", "K2", "K3"]
    assert "row 5" in warnings(tmp_path) and "left out" in warnings(tmp_path)


@pytest.mark.parametrize("row", ["Max,5000,1200,", "Total St 4,3000,800,", "合計,9900,2800,"])
def test_a_row_that_may_be_a_member_is_kept_aloud(tmp_path, row):
    assert len(columns(tmp_path, COLUMNS + row)) == 4
    assert "is used as a member" in warnings(tmp_path)


@pytest.mark.parametrize("name", ["Summit", "Min-1", "Maxwell", "NA", "Allen"])
def test_a_name_that_starts_like_a_summary_is_a_member(tmp_path, name):
    assert columns(tmp_path, f"{COLUMNS}{name},3000,800,")[-1].column == name
    assert warnings(tmp_path) == ""


def test_subtotals_and_headings_that_come_again(tmp_path):
    head = COLUMNS.split("\n")[0]
    text = f"{COLUMNS}West total,9900,2800\n---,---,---\n{head}\nK4,10,1\nK5,20,2\nEast total,30,3"
    assert [row.column for row in columns(tmp_path, text)] == ["K1", "K2", "K3", "K4", "K5"]


def test_an_envelope_by_itself_is_the_member(tmp_path):
    assert len(columns(tmp_path, "column,dead [kN],live [kN]\nMax,4100,1200\n")) == 1


@pytest.mark.parametrize("blank", ["-", "–", "—", "--", " -  ", "n/a", "N/A", "none", "TBC"])
def test_a_placeholder_is_no_group(tmp_path, blank):
    rows = columns(tmp_path, COLUMNS.replace(",\n", f",{blank}\n"))
    assert [row.group for row in rows] == [""] * 3


def test_a_dash_is_blank_and_not_zero(tmp_path):
    job(
        tmp_path, HEAD.replace("\n", ",count,tributary width [m]\n") + "A,X,4,250,-,-\nB,Y,6,250,,2"
    )
    assert validate(read_source(tmp_path)).sections["walls"].walls[0].tributary_width is None
    assert "under tributary width is read as blank" in warnings(tmp_path)
    assert "thickness: This is missing" in faults(job(tmp_path, HEAD + "A,X,4,-\n"))[0]


def test_a_row_of_units_is_known_though_its_units_are_not(tmp_path):
    assert columns(tmp_path, "column,dead,live\n,tonf,tonf\nK1,320,90\n")[0].dead == 3138128
    job(
        tmp_path, "column,dead,live\n,stone,stone\nK1,320,90\n", "columns.csv", "format = 1\n[ties]"
    )
    assert ['"stone" is not a unit' in fault for fault in faults(tmp_path)] == [True, True]


def book(folder, change, cells=CELLS):
    return job(folder, xlsx(cells, change), "walls.xlsx")


def striking(*cells):
    def change(sheet):
        for cell in cells:
            sheet[cell].font = Font(strike=True)

    return change


def test_a_row_that_is_struck_through_is_left_out_aloud(tmp_path):
    book(tmp_path, striking("A4", "B4", "C4", "D4"), [*CELLS, ["A", "X", 9, 300, "was here"]])
    assert walls(tmp_path) == WALLS
    assert "row 4: This row is struck through" in warnings(tmp_path)


def test_one_struck_cell_is_used_aloud_until_it_is_typed_over(tmp_path):
    assert walls(book(tmp_path, striking("C2"))) == WALLS
    assert "used all the same: row 2 (length)" in warnings(tmp_path)
    source(tmp_path, {"walls.walls.0.length": "5"}).save()
    assert warnings(tmp_path) == ""


def test_an_old_value_struck_out_beside_the_new_is_not_read_as_one_number(tmp_path):
    def change(sheet):
        sheet["D2"] = CellRichText(TextBlock(InlineFont(strike=True), "200"), " 250")

    assert "row 2, thickness: Part of this is struck" in faults(book(tmp_path, change))[0]


def test_striking_by_conditional_format_is_named(tmp_path):
    rule = FormulaRule(formula=["$C2>5"], font=Font(strike=True))
    book(tmp_path, lambda sheet: sheet.conditional_formatting.add("A2:D3", rule))
    assert "conditional formatting" in warnings(tmp_path)


def with_sheet(title, name, rows):
    def change(sheet):
        sheet.title, other = title, sheet.parent.create_sheet(name)
        for row in rows:
            other.append(row)

    return change


def test_a_second_sheet_with_the_same_headings_is_named(tmp_path):
    assert walls(book(tmp_path, with_sheet("Walls", "Walls (2)", CELLS))) == WALLS
    assert 'The sheet "Walls (2)" has the same headings' in warnings(tmp_path)


def test_a_long_table_on_another_sheet_is_no_concern(tmp_path):
    points = [["point", "x", "y"], *([n, 1, 2] for n in range(2100))]
    assert walls(book(tmp_path, with_sheet("Piers", "Points", points))) == WALLS
    assert warnings(tmp_path) == ""
    (fault,) = faults(book(tmp_path, with_sheet("Piers", "Points", points), [["Pier", "Width"]]))
    assert "None of its sheets (Piers and Points) has the headings" in fault


def test_the_last_of_many_warnings_names_the_file(tmp_path):
    job(tmp_path, HEAD + "".join(f"P{n},{'XY'[n % 2]},3,60\n" for n in range(23)))
    assert "walls.csv: There are 3 more warnings." in " ".join(run(tmp_path).notes("warning"))
