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
from calcs.job.plan import value_at
from calcs.job.shared import TAKES, home
from calcs.notebook.links import box_name, failures_html, fault_html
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
from calcs.notebook.widgets.rows import RowEditor
from calcs.sheet.text import plain, sym
from calcs.units.display import number_text, unit_text
from calcs.units.parse import in_inches, parse_quantity
from calcs.units.table import UnitError
from calcs.units.table import unit as unit_of

_MOST_PROBLEMS = 6
_KEPT_BY_THE_FORMS = (("project", "example"), ("project", "confirmed"))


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
        flag(self.box, "text", self.spec.kind == "text")
        label = styled(widgets.HTML, "label", value=words, tooltip=plain(self.spec.help))
        self.widget = styled(widgets.HBox, "field", children=[label, self.box, self.after])
        self.confirm = ConfirmButton(session, self.widget, 2)

    def _changed(self, text: str) -> None:
        self.session.edit(lambda source: with_text(source, self.home, text, self.unit), self.key)

    @property
    def home(self) -> Key:
        return home(self.session.source, self.key)

    def _blank(self) -> tuple[str, str]:
        """What stands for a blank box, and the help beside it."""
        if self.spec.follows:
            source = self.session.source
            leader = value_at(source, home(source, (*self.key[:-1], self.spec.follows)))
            return (
                "" if leader is None else f"{leader / unit_of(self.unit).factor:g}",
                self.spec.help,
            )
        job = self.session.results.job if self.session.results else None
        if job is None or self.key not in job.taken or self.home != self.key:
            return self._default[0], self.spec.help
        value = getattr(job.sections[str(self.key[0])], str(self.key[1]))
        said = f"Blank takes that of [{job.taken[self.key][0]}]. {self.spec.help}"
        return number_text(value / unit_of(self.unit).factor), said

    def refresh(self) -> None:
        text = as_text(self.session.source.setting(self.home))
        faults = [problem for problem in self.session.problems if problem.key == self.home]
        self.unit = self._default[1] or self.spec.unit
        number, unit = number_and_unit(text)
        if self.spec.unit and unit and _is_like(unit, self.spec.unit) and in_inches(text) is None:
            text, self.unit = number, unit
        elif not text and not isinstance(self.box, widgets.Text):
            text = self._default[0]
        put(self.box, text)
        example = self.session.origin
        is_inherited = example is not None and example.gave(self.key)
        flag(self.box, "inherited", is_inherited)
        self.confirm.offer([self.home] * is_inherited)
        flag(self.widget, "needed", any(fault.is_a_gap for fault in faults))
        flag(self.widget, "invalid", not all(fault.is_a_gap for fault in faults))
        name_as(self.widget, "at-", box_name(self.key), box_name(self.home))
        name_as(self.box, "w", width_for([text], self.spec))
        placeholder, said = self._blank()
        if isinstance(self.box, widgets.Text):
            self.box.placeholder = placeholder
        flag(self.widget, "explained", not (text or placeholder) and said.count("Blank takes") > 0)
        said = " ".join(fault.message for fault in faults) or said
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


class Remedies:
    """What became of an edit that was not made or not saved, and the ways on from there."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.notice = styled(widgets.HTML, "notice")
        self.choices = [
            button("Use what I entered", partial(session.resolve_clashes, True)),
            button("Keep what was saved", partial(session.resolve_clashes, False)),
        ]
        self.save_again = button("Try to save again", session.save_again)
        self.discard = button("Go back to the saved job", session.discard)
        ways_on = styled(
            widgets.HBox, "tools", children=[*self.choices, self.save_again, self.discard]
        )
        self.widget = styled(widgets.VBox, "remedies", children=[self.notice, ways_on])
        self.refresh()

    def refresh(self) -> None:
        session = self.session
        clashes = [str(clash) for _, clashes in session.held for clash in clashes]
        unsaved = map(str, session.problems if session.save_failed else ())
        self.notice.value = as_html(" ".join([session.notice, *unsaved, *clashes]).strip())
        for choice in self.choices:
            flag(choice, "hidden", not clashes)
        for way in (self.save_again, self.discard):
            flag(way, "hidden", not session.save_failed)


class Form:
    """With a `title` it is a card of the building's page, which has its remedies elsewhere."""

    def __init__(self, session: Session, keys: Sequence[str], title: str = "") -> None:
        self.session, self.is_a_card = session, bool(title)
        self.parts: list[ValueField | RowEditor] = []
        children = [styled(widgets.HTML, "title", value=f"<b>{title}</b>")] if title else []
        for group, members in groupby(map(as_key, keys), lambda key: key[:-1]):
            # Without its group's name, wind.x.terrain could not be told from wind.y.terrain.
            children += [_title(spec_of(group))] if len(group) > 1 and not title else []
            children += (child for key in members for child in self._children(key))
        self.news = styled(widgets.HTML, "faults")
        self.remedies = None if title else Remedies(session)
        children += [self.news, *([self.remedies.widget] if self.remedies else [])]
        self.widget = styled(widgets.VBox, "card" if title else "form", children=children)
        self.refresh()

    def _children(self, key: Key) -> Iterator[Any]:
        spec = spec_of(key)
        if spec.label and spec.kind in ("group", "rows"):
            yield _title(spec)
        if spec.kind == "group":
            for name in specs(spec.model):
                yield from self._children((*key, name))
        elif key not in _KEPT_BY_THE_FORMS:
            self.parts.append((RowEditor if spec.kind == "rows" else ValueField)(self.session, key))
            yield self.parts[-1].widget

    def _is_offered(self, key: Key) -> bool:
        offered, source = spec_of(key).offered, self.session.source
        if isinstance(offered, str):
            offered = offered in source.edited_schedules or bool(source.files_of(offered))
        # A card must not start a theme that has been taken out.
        is_in_use = source.setting(key[:1]) is not None or key[0] in ("project", "building")
        if self.is_a_card and not (is_in_use or key in TAKES):
            return False
        return offered or source.setting(key) is not None

    def _news(self) -> list[str]:
        """What an edit in this form has made fail, or made wrong somewhere else."""
        session = self.session
        if not any((session.edited or ())[: len(part.key)] == part.key for part in self.parts):
            return []
        beside = {part.home for part in self.parts if isinstance(part, ValueField)}
        beside |= {key for part in self.parts if isinstance(part, RowEditor) for key in part.shown}
        faults = (each for each in session.problems if each.key not in beside and not each.is_a_gap)
        lines = [] if session.save_failed else list(map(fault_html, faults))[:_MOST_PROBLEMS]
        if session.newly_failing:
            lines.append(f"<b>Now failing:</b> {failures_html(session.newly_failing)}.")
        return lines

    def refresh(self) -> None:
        for part in self.parts:
            try:
                part.refresh()
                flag(part.widget, "hidden", not self._is_offered(part.key))
            except InputError:
                flag(part.widget, "hidden", True)  # its file cannot be read, as its steps say
        self.news.value = "".join(f"<div>{line}</div>" for line in self._news())
        if self.remedies:
            self.remedies.refresh()
