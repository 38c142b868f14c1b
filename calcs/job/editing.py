"""Read and change one input by its key, as text, wherever the job keeps it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from calcs.errors import Key
from calcs.inputs.fields import Spec, specs
from calcs.inputs.model import spec_at
from calcs.inputs.values import is_callout, is_placeholder, parse_value
from calcs.job.schedules import Schedule
from calcs.job.schedules.filling import filled, readable_records
from calcs.job.source import Source
from calcs.job.validation import section_model, takes_down
from calcs.themes import THEME_KEYS, theme
from calcs.units.parse import split_quantity
from calcs.units.table import UnitError


def spec_of(key: Key) -> Spec:
    return spec_at(section_model(str(key[0])), key[1:])


@cache
def inputs_below(*key: str) -> list[Key]:
    if (spec := spec_of(key)).kind != "group":
        return [key]
    return [inner for name in specs(spec.model) for inner in inputs_below(*key, name)]


def as_text(stored: Any) -> str:
    if isinstance(stored, list | tuple):
        return ", ".join(map(str, stored))
    return (
        "" if stored is None else str(stored).lower() if isinstance(stored, bool) else str(stored)
    )


def number_and_unit(text: str) -> tuple[str, str]:
    try:
        return split_quantity(text)
    except UnitError:
        return text, ""


def _stored(spec: Spec, text: str) -> Any:
    """Text as job.toml holds it: a quantity as entered, and anything else as its TOML type."""
    try:
        stored = text if spec.unit else parse_value(spec, text)
    except ValueError:
        return text  # validation will say what is wrong with it
    return list(stored) if isinstance(stored, tuple) else stored


def with_text(source: Source, key: Key, text: str, unit: str = "") -> Source:
    """Set a key of job.toml. Blank text removes it, and a bare number takes `unit`."""
    spec, text = spec_of(key), text.strip()
    if is_placeholder(spec, text, is_a_name=True):
        text = ""
    is_bare = text[-1:].isdigit() and not number_and_unit(text)[1] and not is_callout(spec, text)
    if spec.unit and is_bare:
        text = f"{text} {unit}"
    return source.with_setting(key, _stored(spec, text) if text else None)


@dataclass(frozen=True)
class ScheduleRows:
    """Rows that a schedule file holds. Each change gives a new source."""

    source: Source
    key: Key
    schedule: Schedule

    def _with(self, schedule: Schedule) -> Source:
        """Rows are only read, and so only checked, where job.toml has their section."""
        source, section = self.source.with_schedule(schedule), self.key[:1]
        is_read = source.setting(section) is not None or (
            schedule.spec.schedule == "columns" and takes_down(source)
        )
        return source if is_read else source.with_setting(section, {})

    def records(self) -> Sequence[Mapping[str, Any]]:
        return self.schedule.records

    def cleared(self) -> Source:
        return self._with(self.schedule.without_rows(range(len(self))))

    def __len__(self) -> int:
        return len(self.schedule)

    def units(self) -> dict[str, str]:
        return self.schedule.units()

    def cell(self, row: int, name: str) -> str:
        return self.schedule.cell(row, name)

    def with_cell(self, row: int, name: str, text: str) -> Source:
        return self._with(self.schedule.with_column(name).with_cell(row, name, text.strip()))

    def with_row(self) -> Source:
        return self._with(self.schedule.with_rows())

    def without_row(self, row: int) -> Source:
        return self._with(self.schedule.without_rows(range(row, row + 1)))

    def filled(self, incoming: Schedule, keep: bool) -> Source:
        return self._with(filled(self.schedule, incoming, keep))

    @property
    def why_read_only(self) -> str:
        why = self.schedule.grid.why_read_only
        return why and f"{self.schedule.file}: {why}"


@dataclass(frozen=True)
class SettingRows:
    """Rows that job.toml holds as [[tables]]. Until one is changed, the default rows stand."""

    source: Source
    key: Key

    def _rows(self) -> list[Any]:
        stored = self.source.setting(self.key)
        return stored if isinstance(stored, list) else list(spec_of(self.key).default or ())

    def _written(self) -> Source:
        if self.source.setting(self.key) is None and self._rows():
            return self.source.with_setting(self.key, self._rows())
        return self.source

    def records(self) -> Sequence[Mapping[str, Any]]:
        return [row if isinstance(row, dict) else {} for row in self._rows()]

    def cleared(self) -> Source:
        return self.source.with_setting(self.key, None)

    def __len__(self) -> int:
        return len(self._rows())

    def units(self) -> dict[str, str]:
        return {name: spec.unit for name, spec in specs(spec_of(self.key).model).items()}

    def cell(self, row: int, name: str) -> str:
        cells = self._rows()[row]
        text = as_text(cells.get(name) if isinstance(cells, dict) else None)
        number, unit = number_and_unit(text)
        return number if unit and unit == self.units()[name] else text

    def with_cell(self, row: int, name: str, text: str) -> Source:
        return with_text(self._written(), (*self.key, row, name), text, self.units()[name])

    def with_row(self) -> Source:
        if not self._rows():
            return self.source.with_setting(self.key, [{}])
        return self._written().with_setting((*self.key, len(self)), {})

    def without_row(self, row: int) -> Source:
        return self._written().with_setting((*self.key, row), None)

    def filled(self, incoming: Schedule, keep: bool) -> Source:
        fields = specs(spec_of(self.key).model)
        rows = [
            {name: _stored(fields[name], text) for name, text in record.items()}
            for record in readable_records(incoming)
        ]
        return self.source.with_setting(self.key, [*self._rows(), *rows] if keep else rows)

    why_read_only = ""


def rows_at(source: Source, key: Key) -> ScheduleRows | SettingRows:
    spec = spec_of(key)
    if not spec.schedule:
        return SettingRows(source, key)
    return ScheduleRows(source, key, source.schedule_or_blank(spec))


def with_input(source: Source, key: Key, text: str) -> Source:
    """Set any single input, in a row or not, to text that carries its unit."""
    if len(key) > 2 and isinstance(key[-2], int):
        return rows_at(source, key[:-2]).with_cell(key[-2], str(key[-1]), text)
    return with_text(source, key, text)


def with_themes_started(before: Source, after: Source) -> Source:
    """A theme that an edit has added gets the keys that only new jobs have."""
    for key in THEME_KEYS if after.edited else ():
        if key in after.settings and key not in before.settings:
            for name, value in theme(key).starts_with:
                if after.setting((key, name)) is None:
                    after = after.with_setting((key, name), value)
    return after
