"""docs/job-format.md, from the input models."""

from collections.abc import Iterator

from calcs.inputs import Inputs
from calcs.inputs.callouts import EXAMPLES
from calcs.inputs.fields import Spec, column_name, specs
from calcs.job.editing import as_text
from calcs.job.shared import TAKES
from calcs.job.validation import FORMAT, SECTIONS, section_model
from tools.docs.tables import GENERATED, table, words

FILE = "job-format.md"
_LIMITS = {"gt": ">", "ge": "≥", "le": "≤", "lt": "<"}
_KINDS = {"whole": "whole number", "flag": "true or false", "names": "list of names"}
_OPENING = f"""# Job format

{GENERATED}

A job is a folder with `job.toml`, its schedules and its notebooks. It holds only the themes that
it uses: a section such as `[wind]` switches its theme on. A saved job opens in every later
release. [Files](files.md) says which spellings and kinds of file are read.

```toml
format = {FORMAT}

[building]
length_x = "30 m"
length_y = "17.5 m"
storeys = 25
storey_height = "3 m"

[wind]
basic_velocity = "21 m/s"
terrain = "III"
```

A quantity carries its unit, metric or US; the tables give the usual one. A schedule has the unit in
its heading, as in `thickness [mm]`. Plan coordinates start at a corner of the building, and "Y"
means a load along the y axis. A key left out takes its default; with none, it is worked out as its
meaning says, or the steps that need it are reported as not run. A default marked *assumed* has no
source, and the sheet says so."""


def _value(spec: Spec) -> str:
    kind = ", ".join(spec.choices) or spec.unit or _KINDS.get(spec.kind, spec.kind)
    limits = ((sign, getattr(spec, name)) for name, sign in _LIMITS.items())
    bounds = (f"{sign} {limit}" for sign, limit in limits if limit is not None)
    return ", ".join([kind, *bounds]) + (
        f"; or as {EXAMPLES[spec.callout]}" if spec.callout else ""
    )


def _default(spec: Spec) -> str:
    return "**required**" if spec.required else as_text(spec.default) + " *assumed*" * spec.assumed


def _meaning(spec: Spec, key: tuple[str, str]) -> str:
    if key not in TAKES:
        return f"{spec.label}. {spec.help}".strip()
    section, *parts = TAKES[key]
    return f"{spec.label}, in place of {' + '.join(parts)} of [{section}]."


def _tables(model: type[Inputs], path: str, heading: str, in_file: bool = False) -> Iterator[str]:
    fields = specs(model)
    yield heading
    if rows := [
        (
            f"`{column_name(name) if in_file else name}`",
            _meaning(spec, (path, name)),
            _value(spec),
            _default(spec),
        )
        for name, spec in fields.items()
        if not spec.model
    ]:
        yield table(("column" if in_file else "key", "meaning", "value", "default"), rows)
    for name, spec in fields.items():
        if spec.model:
            inner = f"{path}.{name}"
            title = f"[[{inner}]]" if spec.kind == "rows" else f"[{inner}]"
            title = f"{spec.schedule}.csv" if spec.schedule else title
            about = words(f"{spec.label}. {spec.help}".strip())
            yield from _tables(spec.model, inner, f"### `{title}`\n\n{about}", bool(spec.schedule))


def page() -> str:
    parts = [_OPENING]
    for name in SECTIONS:
        parts += _tables(section_model(name), name, f"## `[{name}]`")
    return "\n\n".join(parts) + "\n"
