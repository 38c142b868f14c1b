"""Find the job's national annex among its own files or the packaged ones."""

from functools import cache
from pathlib import PurePosixPath
from typing import Any

from calcs.errors import refusal
from calcs.inputs.model import suggestion
from calcs.job.files import decode, file_error
from calcs.job.names import ANNEXES
from calcs.job.source import Source, read_toml
from calcs.model import Annex
from calcs.resources import DATA


@cache
def _packaged() -> dict[str, bytes]:
    return {f"{ANNEXES}/{path.name}": path.read_bytes() for path in (DATA / ANNEXES).glob("*.toml")}


@cache
def _recommended() -> dict[str, Any]:
    file = f"{ANNEXES}/recommended.toml"
    return read_toml(file, decode(file, _packaged()[file]))


def find_annex(name: str, source: Source) -> Annex:
    own = {file: text for file, text in source.saved.items() if file.startswith(f"{ANNEXES}/")}
    contents = {**_packaged(), **own}
    files = {PurePosixPath(file).stem.casefold(): file for file in contents}
    file = files.get(name.casefold())
    if file is None:
        known = sorted(PurePosixPath(file).stem for file in contents)
        remedy = f"{suggestion(name, known)} Or add {ANNEXES}/{name}.toml to the job."
        raise refusal("project.national_annex", f'There is no annex "{name}". {remedy}')
    national = read_toml(file, decode(file, contents[file]))
    for table in national:
        if table not in _recommended():
            remedy = suggestion(table, _recommended())
            raise file_error(f"{file}, {table}", f"This key is not known. {remedy}")
    title = str(national.get("title", f"annex {name}"))
    return Annex(f"{title} ({file})" if file in own else title, file, national, _recommended())
