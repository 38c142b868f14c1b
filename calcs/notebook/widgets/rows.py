"""Edit a schedule row by row, a page at a time."""

import html
from functools import partial
from typing import Any

import ipywidgets as widgets

from calcs.errors import Key
from calcs.inputs.fields import column_name, specs
from calcs.job.editing import ScheduleRows, SettingRows, as_text, rows_at, spec_of
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import as_html, button, entry, flag, put, styled
from calcs.notebook.widgets.paste import PasteBox
from calcs.sheet.text import plain, sym

_PAGE = 25
_MOST_WIDE_COLUMNS = 9


class RowEditor:
    def __init__(self, session: Session, key: Key) -> None:
        self.session, self.key = session, key
        self.fields = specs(spec_of(key).model)
        self.first = 0
        self.shown: set[Key] = set()  # the cells on this page
        self._added: list[str] = []  # columns that stay out of the file until a cell is filled
        self._units: dict[str, str] = {}
        self._lines: list[tuple[Any, dict[str, Any], Any]] = []
        self._heads = styled(widgets.HTML, "heads")
        self._grid = styled(widgets.VBox, "rows")
        self._more = styled(widgets.Dropdown, "more")
        self._more.observe(lambda event: self._add_column(event["new"]), "value")
        self._turners = [
            button("Previous", partial(self._turn, -_PAGE)),
            styled(widgets.HTML, "count"),
            button("Next", partial(self._turn, _PAGE)),
        ]
        self.paste = PasteBox(session, key, lambda: self._units)
        self._editing = [
            button("Add row", self._add_row),
            self._more,
            button("Paste or upload", self.paste.toggle),
        ]
        self.read_only = styled(widgets.HTML, "said")
        tools = styled(widgets.HBox, "tools", children=[*self._editing, *self._turners])
        children = [self.read_only, self._grid, tools, self.paste.widget]
        self.widget = styled(widgets.VBox, "schedule", children=children)

    def _rows(self) -> ScheduleRows | SettingRows:
        return rows_at(self.session.source, self.key)

    def _turn(self, rows: int) -> None:
        with self.session.lock:
            self.first = max(0, self.first + rows)
            self.refresh()

    def _add_column(self, name: str | None) -> None:
        if name:
            with self.session.lock:
                self._added.append(name)
                self.refresh()

    def _add_row(self) -> None:
        self.first = len(self._rows())
        self.session.edit(lambda source: rows_at(source, self.key).with_row())

    def _remove(self, line: int) -> None:
        self.session.edit(lambda source: rows_at(source, self.key).without_row(self.first + line))

    def _changed(self, line: int, name: str, text: str) -> None:
        row = self.first + line
        self.session.edit(
            lambda source: rows_at(source, self.key).with_cell(row, name, text), self.key
        )

    def _line(self, line: int) -> tuple[Any, dict[str, Any], Any]:
        boxes = {
            name: entry(self.fields[name], partial(self._changed, line, name), column_name(name))
            for name in self._units
        }
        for name, box in boxes.items():
            if isinstance(box, widgets.Text) and not self.fields[name].required:
                box.placeholder = as_text(self.fields[name].default)
        remove = button("Remove", partial(self._remove, line))
        fault = styled(widgets.HTML, "faults")
        return styled(widgets.HBox, "row", children=[*boxes.values(), remove, fault]), boxes, fault

    def _head(self, name: str, unit: str) -> str:
        spec = self.fields[name]
        tip = html.escape(plain(f"{spec.label}. {spec.help}"))
        symbol = sym(spec.symbol) if spec.symbol not in ("", name) else ""
        words = " ".join(filter(None, [column_name(name), symbol, f"[{unit}]" * bool(unit)]))
        return f'<span title="{tip}">{as_html(words)}</span>'

    def _lay_out(self, units: dict[str, str]) -> None:
        self._units, self._lines = units, []
        self._heads.value = "".join(self._head(name, unit) for name, unit in units.items())
        flag(self._grid, "narrow", len(units) > _MOST_WIDE_COLUMNS)
        absent = [
            (plain(spec.label), name) for name, spec in self.fields.items() if name not in units
        ]
        self._more.options = [("Add column…", ""), *absent]
        self._more.value = ""
        flag(self._more, "hidden", not absent)

    def refresh(self) -> None:
        rows = self._rows()
        filed = rows.units()
        wanted = [*self._added, *(name for name, spec in self.fields.items() if spec.required)]
        units = filed | {name: self.fields[name].unit for name in wanted if name not in filed}
        if list(units.items()) != list(self._units.items()):
            self._lay_out(units)
        self.first = min(self.first, max(len(rows) - 1, 0)) // _PAGE * _PAGE
        page = range(self.first, min(self.first + _PAGE, len(rows)))
        self._lines += [self._line(line) for line in range(len(self._lines), len(page))]
        faults = {problem.key: problem.message for problem in self.session.problems}
        self.shown = {(*self.key, row, name) for row in page for name in units}
        example = self.session.origin
        inherited = example.cells_given(self.key, page) if example else set()
        for row, (_, boxes, fault) in zip(page, self._lines, strict=False):
            said = []
            for name, box in boxes.items():
                put(box, rows.cell(row, name) if name in filed else "")
                flag(box, "inherited", (row, name) in inherited)
                message = faults.get((*self.key, row, name))
                flag(box, "invalid", message is not None)
                said += [f"<div>{column_name(name)}: {as_html(message)}</div>"] if message else []
            fault.value = "".join(said)
        lines = [line for line, _, _ in self._lines[: len(page)]]
        self._grid.children = [self._heads, *lines] if lines else []
        self._turners[1].value = f"Rows {page.start + 1} to {page.stop} of {len(rows)}"
        for turner in self._turners:
            flag(turner, "hidden", len(rows) <= _PAGE)
        self._lock(rows.why_read_only)
        self.paste.refresh()

    def _lock(self, why: str) -> None:
        self.read_only.value = as_html(why)
        in_rows = (control for line, _, _ in self._lines for control in line.children[:-1])
        for control in (*self._editing, *in_rows):
            control.disabled = bool(why)
