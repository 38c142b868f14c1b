"""An export hides no check, overwrites no input, and takes pictures as people save them."""

import io
import shutil
import threading

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell
from PIL import Image

from calcs.cli import main
from calcs.export.pictures import portable
from calcs.notebook.widgets import saving
from tests.export.short import short_job
from tests.support.jobs import contents
from tests.support.pdf import pdf_text

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text>Müller</text></svg>'
CELLS = [
    """from calcs.units import kN
from IPython.display import clear_output
from ipywidgets import Output, interact
book.check("Beside a widget", demand=2 * kN, capacity=1 * kN)
print("still printed")
interact(lambda load: print("load is", load), load=3);""",
    'interact(lambda load: book.check("Inside a widget", demand=load, capacity=1), load=3);',
    'book.check("Then cleared", demand=2, capacity=1); clear_output()',
    '%%capture\nbook.check("Captured", demand=2, capacity=1)',
]


def cmyk():
    content = io.BytesIO()
    Image.new("CMYK", (60, 20), (0, 255, 255, 0)).save(content, "JPEG")
    return content.getvalue()


@pytest.fixture(scope="module")
def printed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    pictures = new_markdown_cell("![](logo.jpg) ![](stamp.svg)")
    short_job(folder, {"project.logo": "logo.jpg"}, *map(new_code_cell, CELLS), pictures)
    (folder / "logo.jpg").write_bytes(cmyk())
    (folder / "stamp.svg").write_bytes(SVG.encode("cp1252"))
    copy = shutil.copy(folder / "03_short.ipynb", folder / "03_short-DESKTOP-7KQ2.ipynb")
    copy.write_text(copy.read_text().replace("Captured", "Newer"))
    assert main(["export", str(folder), "-o", str(folder / "out.pdf")]) == 0
    return " ".join(pdf_text(folder / "out.pdf").split())


@pytest.mark.parametrize("name", ["Beside a widget", "Inside a widget", "Then cleared", "Captured"])
def test_a_check_is_on_the_cover_and_on_its_sheet_whatever_clears_it(printed, name):
    cover, _, sheets = printed.partition("still printed")
    assert name in cover
    assert printed.count(name) >= 2
    assert "load is 3" in sheets


def test_a_conflict_copy_of_a_notebook_is_named_and_not_printed(printed):
    assert printed.count("still printed") == 1
    assert "DESKTOP" in printed and "This is not used" in printed
    assert "Needs the cells of this copy" in printed


@pytest.mark.parametrize(
    "content",
    [
        SVG.encode("cp1252"),
        SVG.encode("utf-16"),
        ('<?xml version="1.0" encoding="UTF-16"?>' + SVG).encode("utf-16"),
        ('<?xml version="1.0" encoding="ISO-8859-1"?>\n' + SVG).encode("latin-1"),
    ],
)
def test_an_svg_in_any_encoding_becomes_utf_8(content):
    assert portable("logo.svg", content)[1].decode().strip() == SVG


def test_a_cmyk_picture_keeps_its_colour():
    picture = Image.open(io.BytesIO(portable("logo.jpg", cmyk())[1]))
    assert picture.getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=3)


@pytest.mark.parametrize("name", ["Core columns.xlsx", "core-columns.xlsx", "WALLS.XLSX"])
def test_no_spelling_of_a_schedule_is_overwritten(thesis, capsys, name):
    before = contents(thesis)
    assert main(["export", str(thesis), "-o", str(thesis / name)]) == 2
    assert "name of a schedule" in capsys.readouterr().err
    assert contents(thesis) == before


@pytest.mark.parametrize("outcome", ["saved", "failed"])
def test_an_export_waits_until_the_page_has_saved(monkeypatch, outcome):
    monkeypatch.setattr(saving, "_SECONDS_TO_ANSWER", 0.2)
    saver, told = saving.NotebookSaver(), []
    waiting = saver.save(told.append)
    saver.answer.value = "saving"
    threading.Event().wait(0.7)
    assert told == []
    saver.answer.value = outcome
    waiting.join()
    assert told == [outcome]
