"""Read a DXF plan or an ETABS workbook into schedules. Nothing here writes a file."""

from calcs.importers.found import Choices as Choices
from calcs.importers.found import Found as Found
from calcs.job.files import MOST_BYTES, file_error

_BY_THE_FILE = Choices()


def read_import(name: str, content: bytes, choices: Choices = _BY_THE_FILE) -> Found:
    """What a file holds. Its content tells its kind; `name` is only for messages."""
    if len(content) > MOST_BYTES:
        raise file_error(
            name,
            f"It is larger than {MOST_BYTES // 2**20} MB. Save one plan by itself, or export "
            "only the tables and load cases that are needed.",
        )
    if content.startswith(b"PK"):
        from calcs.importers.etabs.building import read_workbook

        return read_workbook(name, content, choices)
    if content.startswith(b"AC10"):
        raise file_error(name, "It is a DWG drawing, which is not read. Save it as DXF.")
    if b"SECTION" in content[:10_000]:
        from calcs.importers.dxf.plan import read_plan

        return read_plan(name, content, choices)
    raise file_error(
        name,
        "It is not a DXF drawing or an XLSX workbook. Save a plan as .dxf, or export ETABS tables "
        "as .xlsx, with no password.",
    )
