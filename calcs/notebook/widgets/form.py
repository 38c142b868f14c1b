"""A form, made from the input models: label, symbol, box, unit, and help or what is wrong."""

import html
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any

import ipywidgets as widgets

from calcs.errors import InputError, Key, as_key
from calcs.inputs.fields import Spec, specs
from calcs.job.editing import as_text, number_and_unit, spec_of, with_text
from calcs.job.shared import home
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import as_html, button, entry, flag, put, styled
from calcs.notebook.widgets.rows import RowEditor
from calcs.sheet.text import sym
from calcs.themes import THEME_KEYS
from calcs.units.display import number_text, unit_text
from calcs.units.parse import in_inches, parse_quantity
from calcs.units.table import UnitError
from calcs.units.table import unit as unit_of

_MOST_PROBLEMS = 6


class ValueField:
    def __init__(self, session: Session, key: Key) -> None:
        self.session, self.key, self.spec = session, key, spec_of(key)
        self.unit = self.spec.unit
        self.box = entry(self.spec, self._changed, ".".join(map(str, key)))
        default = "" if self.spec.required else as_text(self.spec.default)
        self._default = number_and_unit(default) if self.spec.unit else (default, "")
        symbol = sym(self.spec.symbol) if self.spec.symbol else ""
        words = f"<span>{as_html(self.spec.label)}</span><span>{as_html(symbol)}</span>"
        self.after = styled(widgets.HTML, "after")
        flag(self.box, "words", self.spec.kind == "text")
        label = styled(widgets.HTML, "label", value=words)
        self.widget = styled(widgets.HBox, "field", children=[label, self.box, self.after])

    def _changed(self, text: str) -> None:
        self.session.edit(lambda source: with_text(source, self.home, text, self.unit), self.key)

    @property
    def home(self) -> Key:
        return home(self.session.source, self.key)

    def _blank(self) -> tuple[str, str]:
        """What stands for a blank box, and the help beside it."""
        job = self.session.results.job if self.session.results else None
        if job is None or self.key not in job.taken or self.home != self.key:
            return self._default[0], self.spec.help
        value = getattr(job.sections[str(self.key[0])], str(self.key[1]))
        said = f"Blank takes that of [{job.taken[self.key][0]}]. {self.spec.help}"
        return number_text(value / unit_of(self.unit).factor), said

    def refresh(self) -> None:
        text = as_text(self.session.source.setting(self.home))
        faults = [problem.message for problem in self.session.problems if problem.key == self.home]
        self.unit = self._default[1] or self.spec.unit
        number, unit = number_and_unit(text)
        if self.spec.unit and unit and _is_like(unit, self.spec.unit) and in_inches(text) is None:
            text, self.unit = number, unit
        elif not text and not isinstance(self.box, widgets.Text):
            text = self._default[0]
        put(self.box, text)
        example = self.session.origin
        flag(self.box, "inherited", example is not None and example.gave(self.key))
        flag(self.widget, "invalid", bool(faults))
        placeholder, said = self._blank()
        if isinstance(self.box, widgets.Text):
            self.box.placeholder = placeholder
        said = " ".join(faults) or said
        self.after.value = (
            f"<span>{html.escape(unit_text(self.unit))}</span><span>{as_html(said)}</span>"
        )


def _is_like(unit: str, wanted: str) -> bool:
    try:
        parse_quantity(f"1 {unit}", wanted)
    except UnitError:
        return False
    return True


def _title(spec: Spec) -> Any:
    return styled(widgets.HTML, "title", value=f"<b>{as_html(spec.label)}</b> {as_html(spec.help)}")


class Form:
    """`theme` is that of the notebook which shows it."""

    def __init__(self, session: Session, keys: Sequence[str], theme: str) -> None:
        self.session, self.theme = session, theme
        self.parts: list[ValueField | RowEditor] = []
        children: list[Any] = []
        for group, members in groupby(map(as_key, keys), lambda key: key[:-1]):
            # Without its group's name, wind.x.terrain could not be told from wind.y.terrain.
            children += [_title(spec_of(group))] if len(group) > 1 else []
            children += (child for key in members for child in self._children(key))
        self.faults = styled(widgets.HTML, "faults")
        self.discard = button("Go back to the saved job", session.discard)
        self.save_again = button("Try to save again", session.save_again)
        self.notice = styled(widgets.HTML, "notice")
        self.hand_on = button("", session.save_with_faults)
        self.choices = [
            button("Use what I entered", partial(session.resolve_clashes, True)),
            button("Keep what was saved", partial(session.resolve_clashes, False)),
        ]
        ways_out = [*self.choices, self.save_again, self.hand_on, self.discard]
        children += [self.notice, self.faults, styled(widgets.HBox, "tools", children=ways_out)]
        self.widget = styled(widgets.VBox, "form", children=children)
        self.refresh()

    def _children(self, key: Key) -> Iterator[Any]:
        spec = spec_of(key)
        if spec.label and spec.kind in ("group", "rows"):
            yield _title(spec)
        if spec.kind == "group":
            for name in specs(spec.model):
                yield from self._children((*key, name))
        else:
            self.parts.append((RowEditor if spec.kind == "rows" else ValueField)(self.session, key))
            yield self.parts[-1].widget

    def _is_offered(self, key: Key) -> bool:
        offered, source = spec_of(key).offered, self.session.source
        if isinstance(offered, str):
            offered = offered in source.edited_schedules or bool(source.files_of(offered))
        return offered or source.setting(key) is not None

    def refresh(self) -> None:
        for part in self.parts:
            try:
                part.refresh()
            except InputError:
                flag(part.widget, "hidden", True)  # its file cannot be read, as the faults say
            else:
                flag(part.widget, "hidden", not self._is_offered(part.key))
        problems = self.session.problems
        beside = {part.home for part in self.parts if isinstance(part, ValueField)}
        beside |= {key for part in self.parts if isinstance(part, RowEditor) for key in part.shown}
        others = [problem for problem in problems if problem.key not in beside][:_MOST_PROBLEMS]
        self.faults.value = "".join(f"<div>{as_html(str(problem))}</div>" for problem in others)
        clashes = [str(clash) for _, clashes in self.session.held for clash in clashes]
        self.notice.value = as_html(" ".join([self.session.notice, *clashes]).strip())
        for choice in self.choices:
            flag(choice, "hidden", not clashes)
        flag(self.discard, "hidden", not (problems and self.session.source.edited))
        flag(self.save_again, "hidden", not self.session.save_failed)
        self._offer_to_hand_on()

    def _offer_to_hand_on(self) -> None:
        """A change of storeys can need changes in two notebooks, and neither is valid alone."""
        session = self.session
        faulty = {problem.key[0] for problem in session.problems if problem.key} - {self.theme}
        numbers = [number for number, key in enumerate(THEME_KEYS, 1) if key in faulty]
        if numbers:
            self.hand_on.description = f"Save, and correct the rest in notebook {numbers[0]}"
        flag(self.hand_on, "hidden", not (numbers and session.saves and session.source.edited))
