"""Edit a schedule row by row, a page at a time."""

import html
from functools import partial
from typing import Any, NamedTuple

import ipywidgets as widgets

from calcs.errors import Key, Problem
from calcs.inputs.fields import column_name, specs
from calcs.job.editing import ScheduleRows, SettingRows, as_text, rows_at, spec_of
from calcs.notebook.links import box_name
from calcs.notebook.session import Session
from calcs.notebook.widgets.confirming import ConfirmButton
from calcs.notebook.widgets.parts import (
    as_html,
    button,
    entry,
    flag,
    name_as,
    put,
    styled,
    width_for,
)
from calcs.notebook.widgets.paste import PasteBox
from calcs.sheet.text import plain, sym

_PAGE = 25


class Line(NamedTuple):
    widget: Any
    boxes: dict[str, Any]
    fault: Any
    confirm: ConfirmButton


class RowEditor:
    def __init__(self, session: Session, key: Key) -> None:
        self.session, self.key = session, key
        self.fields = specs(spec_of(key).model)
        self.first = 0
        self.shown: set[Key] = set()  # the cells on this page
        self._added: list[str] = []  # columns that stay out of the file until a cell is filled
        self._units: dict[str, str] = {}
        self._lines: list[Line] = []
        self._faulty: int | None = None  # the first row with a fault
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
            button("Clear all", self.paste.clear),
        ]
        self.read_only = styled(widgets.HTML, "said")
        tools = styled(widgets.HBox, "tools", children=[*self._editing, *self._turners])
        children = [self.read_only, self._grid, tools, self.paste.widget]
        self.widget = styled(widgets.VBox, "schedule", children=children)
        flag(self.widget, box_name(key), True)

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
        row = self.first + line
        self.session.edit(lambda source: rows_at(source, self.key).without_row(row), self.key)

    def _changed(self, line: int, name: str, text: str) -> None:
        row = self.first + line
        self.session.edit(
            lambda source: rows_at(source, self.key).with_cell(row, name, text), self.key
        )

    def _line(self, line: int) -> Line:
        boxes = {
            name: entry(self.fields[name], partial(self._changed, line, name), column_name(name))
            for name in self._units
        }
        for name, box in boxes.items():
            if isinstance(box, widgets.Text) and not self.fields[name].required:
                box.placeholder = as_text(self.fields[name].default)
        remove = button("Remove", partial(self._remove, line))
        fault = styled(widgets.HTML, "faults")
        row = styled(widgets.HBox, "row", children=[*boxes.values(), remove, fault])
        return Line(row, boxes, fault, ConfirmButton(self.session, row, len(boxes) + 1))

    def _head(self, name: str, unit: str, width: str) -> str:
        spec = self.fields[name]
        tip = html.escape(plain(f"{spec.label}. {spec.help}"))
        symbol = sym(spec.symbol) if spec.symbol not in ("", name) else ""
        words = " ".join(filter(None, [column_name(name), symbol, f"[{unit}]" * bool(unit)]))
        return f'<span class="calcs-{width}" title="{tip}">{as_html(words)}</span>'

    def _lay_out(self, units: dict[str, str]) -> None:
        self._units, self._lines = units, []
        absent = [
            (plain(spec.label), name) for name, spec in self.fields.items() if name not in units
        ]
        self._more.options = [("Add column…", ""), *absent]
        self._more.value = ""
        flag(self._more, "hidden", not absent)

    def _faults(self) -> list[Problem]:
        """Those of its rows."""
        depth = len(self.key)
        own = (each for each in self.session.problems if each.key[:depth] == self.key)
        return [each for each in own if each.key[depth:] and isinstance(each.key[depth], int)]

    def _turn_to_a_new_fault(self) -> None:
        faulty = next((int(each.key[len(self.key)]) for each in self._faults()), None)
        if faulty is not None and faulty != self._faulty:
            self.first = faulty
        self._faulty = faulty

    def _show_faults(self, row: int, line: Line) -> None:
        faults = {str(f.key[-1]): f for f in self._faults() if f.key[len(self.key)] == row}
        for name, box in line.boxes.items():
            flag(box, "invalid", name in faults)
            name_as(box, "at-", *[box_name((*self.key, row, name))] * (name in faults))
        line.fault.value = "".join(
            f"<div>{column_name(name)}: {as_html(fault.message)}</div>"
            for name, fault in faults.items()
        )

    def refresh(self) -> None:
        rows = self._rows()
        filed = rows.units()
        wanted = [*self._added, *(name for name, spec in self.fields.items() if spec.required)]
        # A fault must have its box, though the file has no such column.
        wanted += (str(f.key[-1]) for f in self._faults() if f.key[-1] in self.fields)
        self._added = [name for name in dict.fromkeys(wanted) if name not in filed]
        units = filed | {name: self.fields[name].unit for name in wanted if name not in filed}
        if list(units.items()) != list(self._units.items()):
            self._lay_out(units)
        self._turn_to_a_new_fault()
        self.first = min(self.first, max(len(rows) - 1, 0)) // _PAGE * _PAGE
        page = range(self.first, min(self.first + _PAGE, len(rows)))
        self._lines += [self._line(line) for line in range(len(self._lines), len(page))]
        self.shown = {(*self.key, row, name) for row in page for name in units}
        cells = {n: [rows.cell(row, n) if n in filed else "" for row in page] for n in units}
        # A heading may wrap between its words.
        widths = {n: width_for([*cells[n], *n.split("_")], self.fields[n]) for n in units}
        self._heads.value = "".join(self._head(name, units[name], widths[name]) for name in units)
        example = self.session.origin
        inherited = example.cells_given(self.key) if example else {}
        for index, (row, line) in enumerate(zip(page, self._lines, strict=False)):
            for name, box in line.boxes.items():
                put(box, cells[name][index])
                name_as(box, "w", widths[name])
                flag(box, "inherited", (row, name) in inherited)
            line.confirm.offer([mark[:-1] for (at, _), mark in inherited.items() if at == row])
            self._show_faults(row, line)
        lines = [line.widget for line in self._lines[: len(page)]]
        self._grid.children = [self._heads, *lines] if lines else []
        flag(self._editing[-1], "hidden", not lines)
        self._turners[1].value = f"Rows {page.start + 1} to {page.stop} of {len(rows)}"
        for turner in self._turners:
            flag(turner, "hidden", len(rows) <= _PAGE)
        self._lock(rows.why_read_only)
        self.paste.refresh()

    def _lock(self, why: str) -> None:
        self.read_only.value = as_html(why)
        in_rows = (control for line in self._lines for control in line.widget.children[:-1])
        for control in (*self._editing, *in_rows):
            control.disabled = bool(why)
