"""Whatever a file holds, it gives an import or a message, and soon."""

import contextlib
import io
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs import InputError
from calcs.importers import read_import
from calcs.job.files import MOST_BYTES
from tests.importers.files import drawing, plan, saved, workbook
from tests.importers.test_dxf import DOORS, ON_WALLS, WALLS
from tests.importers.test_etabs import columns

PLAN = plan(WALLS, DOORS)
TABLES = columns({"Dead": -100, "Live": -50})
JUNK = ["", "0", "-1", "1e308", "nan", "1e-300", "7.77", "x", "{}", "INSERT", "L1"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "not a DXF"),
        (b"wall,x1\n", "not a DXF"),
        (b"AC1032\0\0", "DWG"),
        (b"PK\3\4", "damaged"),
        (PLAN[: len(PLAN) // 2], "cut short"),
        (workbook({"Story Drifts": ("Story", [("L1",)])}), "no ETABS table"),
    ],
    ids=range(6),
)
def test_other_files_are_refused_by_name(content, message):
    with pytest.raises(InputError, match=f"^file: .*{message}"):
        read_import("file", content)


def test_large_files_are_refused(monkeypatch):
    with pytest.raises(InputError, match="larger than 20 MB"):
        read_import("plan.dxf", bytes(MOST_BYTES + 1))
    monkeypatch.setattr("calcs.importers.etabs.tables.MOST_ROWS", 20)
    with pytest.raises(InputError, match="more than 20 rows"):
        read_import("model.xlsx", workbook(TABLES))
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(31 * 2**20))
    with pytest.raises(InputError, match="when unpacked"):
        read_import("model.xlsx", stream.getvalue())


@pytest.mark.parametrize("fault", ["nested", "array", "loop"])
def test_blocks_do_not_explode_without_limit(fault, monkeypatch):
    monkeypatch.setattr("calcs.importers.dxf.drawing.MOST_POINTS", 20_000)
    document, space = drawing()
    document.blocks.new("0").add_line((0, 0), (1, 0))
    for level in range(1, 12 if fault == "nested" else 2):
        block = document.blocks.new(str(level))
        for _ in range(10):
            block.add_blockref(str(level if fault == "loop" else level - 1), (0, 0))
    insert = space.add_blockref(block.name, (0, 0))
    if fault == "array":
        insert.grid((30_000, 30_000), (1, 1))
    with pytest.raises(InputError, match="blocks"):
        read_import("plan.dxf", saved(document))


def test_a_tangle_is_refused():
    document, space = drawing()
    for n in range(600):
        space.add_line((n / 10, 0), (60 - n / 10, 60), **ON_WALLS)
    with pytest.raises(InputError, match="tangle"):
        read_import("plan.dxf", saved(document))


@settings(max_examples=40)
@given(st.lists(st.tuples(st.integers(0, 350), st.sampled_from(JUNK)), min_size=1, max_size=4))
def test_a_damaged_drawing(changes):
    lines = PLAN.decode().splitlines()
    first = lines.index("ENTITIES")
    for index, text in changes:
        lines[first + 2 * index] = text
    with contextlib.suppress(InputError):
        read_import("plan.dxf", "\n".join(lines).encode())


@settings(max_examples=30)
@given(st.data())
def test_a_workbook_with_damaged_cells(data):
    tables = {
        title: (heads, [list(row) for row in rows]) for title, (heads, rows) in TABLES.items()
    }
    cells = [(row, i) for _, rows in tables.values() for row in rows for i in range(len(row))]
    for index in data.draw(st.lists(st.integers(0, len(cells) - 1), min_size=1, max_size=3)):
        cells[index][0][cells[index][1]] = data.draw(st.sampled_from(JUNK))
    with contextlib.suppress(InputError):
        read_import("model.xlsx", workbook(tables))


@settings(max_examples=30)
@given(
    st.sampled_from([PLAN, workbook(TABLES)]).map(bytearray), st.floats(0, 1), st.binary(max_size=8)
)
def test_damaged_bytes(content, where, junk):
    start = int(where * len(content))
    content[start : start + 4] = junk
    with contextlib.suppress(InputError):
        read_import("file", bytes(content))


def test_the_readers_are_loaded_only_when_needed():
    code = "import sys, calcs.importers; assert not {'ezdxf', 'shapely'} & sys.modules.keys()"
    subprocess.run([sys.executable, "-c", code], check=True)
