"""Take what an import has found into a job. Whatever it replaces is first set aside."""

import csv
import io
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from calcs.errors import InputError, Key
from calcs.importers.found import Found, Row
from calcs.inputs.fields import specs
from calcs.job import Source
from calcs.job.editing import rows_at, spec_of
from calcs.job.files import read_file, write_atomically
from calcs.job.origin import confirmed, origin
from calcs.job.plan import value_at
from calcs.job.schedules import read_pasted
from calcs.job.schedules.headings import heading_of
from calcs.job.sections import is_untouched, set_aside
from calcs.sheet.text import listed
from calcs.units.display import amount
from calcs.units.parse import reads_two_ways
from calcs.units.table import unit

UNDERLAY = "drawing.json"
"""The lines under the plan. It is no input: nothing is calculated from it."""
_ROUNDING = 0.001
_KEYS: dict[str, Key] = {
    "levels": ("building", "levels"),
    "outlines": ("building", "outlines"),
    "walls": ("walls", "walls"),
    "openings": ("walls", "openings"),
    "thinning": ("walls", "thinning"),
    "bars": ("walls", "bars"),
    "columns": ("ties", "columns"),
}
# These name the old walls, or are drawn round them.
_GO_WITH_THE_WALLS = ("openings", "thinning", "bars", "outlines")


def _as_pasted(key: Key, rows: list[Row]) -> str:
    fields = {n: s for n, s in specs(spec_of(key).model).items() if any(n in row for row in rows)}

    def cell(value: str | float, shown: str) -> str:
        if isinstance(value, str):
            return value
        digits = f"{value / unit(shown).factor:.12g}"
        return digits + "0" * reads_two_ways(digits)

    text = io.StringIO()
    lines = ([cell(row.get(name, ""), part.unit) for name, part in fields.items()] for row in rows)
    headings = [heading_of(name, part.unit) for name, part in fields.items()]
    csv.writer(text, delimiter="\t").writerows([headings, *lines])
    return text.getvalue()


def _replaced(found: Found) -> list[str]:
    with_walls = _GO_WITH_THE_WALLS if "walls" in found.schedules else ()
    return [name for name in _KEYS if name in found.schedules or name in with_walls]


def _with_plan(source: Source, found: Found) -> Source:
    """A length that the engineer has entered stands, as long as the building fits in it."""
    example = origin(source)
    for axis, length in zip("xy", found.plan or (), strict=False):
        key = ("building", f"length_{axis}")
        entered = None if example and example.gave(key) else value_at(source, key)
        if length > 0 and (entered is None or entered < length):
            source = confirmed(source.with_setting(key, f"{length:.7g} m"), key)
    return source


def taken_into(found: Found, source: Source) -> Source:
    for name in _replaced(found):
        key = _KEYS[name]
        if len(rows := rows_at(source, key)):
            source = rows.cleared()
        if name in found.schedules:
            incoming = read_pasted(_as_pasted(key, found.schedules[name]), spec_of(key), {})
            source = confirmed(rows_at(source, key).filled(incoming, keep=False), key)
    if "walls" in found.schedules:
        source = source.with_setting(("walls", "show"), None)
    for name in ("storeys", "storey_height") if "levels" in found.schedules else ():
        source = source.with_setting(("building", name), None)
    return _with_plan(source, found)


def keep_the_old(found: Found, source: Source) -> list[str]:
    """Copy aside what the import would change, and say so."""
    if is_untouched(source):
        return []
    files = [file for name in _replaced(found) for file in source.files_of(name)]
    folder = set_aside(source, "before-import", files)
    said = [f"The folder {folder.name} keeps the old {listed(['job.toml', *files])}."]
    planned = _with_plan(source, found)
    lengths = tuple(value_at(planned, ("building", f"length_{axis}")) or 0 for axis in "xy")
    if found.plan and max(a - b for a, b in zip(lengths, found.plan, strict=True)) > _ROUNDING:
        ours, its = (" by ".join(amount(n, "m") for n in size) for size in (lengths, found.plan))
        said.append(f"The plan is {ours}, as you had entered more than the import's {its}.")
    if "walls" in found.schedules and source.files_of("core"):
        said.append("core.csv is not replaced. If the import has its walls too, clear its rows.")
    return said


def write_underlay(found: Found, folder: Path) -> None:
    if found.underlay:
        write_atomically(folder / UNDERLAY, json.dumps(found.underlay).encode())


def read_underlay(folder: Path) -> list[Any]:
    """Empty if there is none, or it is damaged."""
    with suppress(InputError, ValueError, TypeError, RecursionError):
        lines = json.loads(read_file(folder / UNDERLAY))
        return [[(float(x), float(y)) for x, y in line] for line in lines]
    return []


def report(found: Found) -> dict[str, list[str]]:
    parts = {"Taken": found.taken, "Left": found.left, "Confirm": found.doubts}
    return {heading: sentences for heading, sentences in parts.items() if sentences}
