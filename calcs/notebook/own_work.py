"""The engineer's own cells: `%%render` and `book.check`, and when they have gone out of date."""

import uuid
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

import comm
from IPython.core.getipython import get_ipython

from calcs.errors import InputError, Problem
from calcs.export.request import OWN_CHECK
from calcs.notebook.outputs import show
from calcs.notebook.session import Session
from calcs.sheet.cells import render_cell
from calcs.sheet.checks import Check, Term, compared
from calcs.sheet.markdown import boxed, markdown
from calcs.sheet.summary import OWN_STEP, NumberedCheck
from calcs.units.display import unit_text
from calcs.units.quantities import Quantity, display_unit, guarded, size_in

_RUN_AGAIN = "The job has changed since these cells took results from it. Run them again."


@dataclass
class _Output:
    text: str
    check: Check | None
    # Any result taken before this output may have gone into it.
    sources: dict[tuple[object, int], tuple[Callable[[], Any], Any]]
    event: str
    display_id: str = field(default_factory=lambda: uuid.uuid4().hex)
    stale: bool = False


def _unchanged(find: Callable[[], Any], taken: Any) -> bool:
    try:
        return bool(taken.equals(find()) if hasattr(taken, "equals") else taken == find())
    except InputError:
        return False


class OwnWork:
    def __init__(self, session: Session, exporting: bool) -> None:
        self._session, self._exporting = session, exporting
        self._is_in_a_cell = True
        self._taken: dict[tuple[object, int], tuple[Callable[[], Any], Any]] = {}
        self._outputs: dict[tuple[object, int], _Output] = {}
        self._shell = get_ipython()
        self._cell: object = None
        self._count = 0
        session.listeners.add("own work", self._mark_stale)
        if self._shell is not None:
            self._claim_render()
            self._shell.events.register("pre_run_cell", self._start_cell)
            self._shell.events.register("post_run_cell", self._end_cell)

    def _claim_render(self) -> None:
        assert self._shell is not None
        self._shell.register_magic_function(self._render, "cell", "render")

    def _start_cell(self, info: Any) -> None:
        """A cell that runs again replaces what it took and showed before."""
        # `import handcalcs.render`, entered from habit, would bring back all of its traps.
        self._claim_render()
        self._cell, self._is_in_a_cell = info.cell_id or info.raw_cell, True
        for store in (self._taken, self._outputs):
            for key in [key for key in store if key[0] == self._cell]:
                del store[key]

    def _end_cell(self, result: Any) -> None:
        self._is_in_a_cell = False

    def _event(self) -> str:
        """The cell that is running, or the move of a widget that is being answered."""
        kernel = getattr(self._shell, "kernel", None)
        return str(kernel.get_parent().get("header", {}).get("msg_id")) if kernel else ""

    def _key_of(self, check: Check | None) -> tuple[object, int]:
        """A check that a widget makes again stands in place of the one that it made before."""
        if check is None or self._is_in_a_cell:
            return self._key()
        same = {k: o for k, o in self._outputs.items() if o.check and o.check.name == check.name}
        cells = {key[0] for key in same}
        if len(cells) != 1:  # it cannot be told whose it is, so all stand
            return self._key()
        for key in (key for key, output in same.items() if output.event != self._event()):
            del self._outputs[key]
        return cells.pop(), self._key()[1]

    def _key(self) -> tuple[object, int]:
        self._count += 1
        return self._cell, self._count

    def taken(self, find: Callable[[], Any]) -> Any:
        """Fetch a result, remembering it so that a later change to it is noticed."""
        with self._session.lock:
            self._taken[self._key()] = find, find()
            return find()

    def _publish(self, text: str, check: Check | None = None) -> None:
        with self._session.lock:
            output = _Output(text, check, dict(self._taken), self._event())
            self._outputs[self._key_of(check)] = output
            show(text, transient={"display_id": output.display_id})
            if check and self._exporting:
                report = {"check": _for_export(check), "text": text, "shown": output.display_id}
                comm.create_comm(target_name=OWN_CHECK, data=report)
            self._session.listeners.tell()

    def _mark_stale(self) -> None:
        for output in self._outputs.values():
            stale = not all(_unchanged(*source) for source in output.sources.values())
            if stale != output.stale:
                output.stale = stale
                text = boxed("stale", f"**Out of date.** {_RUN_AGAIN}") if stale else output.text
                show(text, transient={"display_id": output.display_id}, update=True)

    def _render(self, options: str, cell: str) -> None:
        """Show each line as symbol = formula = numbers = result."""
        assert self._shell is not None
        self._publish(render_cell(cell, self._shell.user_ns))

    def check(self, name: str, demand: Any, capacity: Any, reference: str) -> None:
        demand, capacity = guarded(demand), guarded(capacity)
        shown = display_unit(demand if isinstance(demand, Quantity) else capacity)
        terms = Term("", size_in(demand, shown)), Term("", size_in(capacity, shown))
        if terms[0].value < 0:
            raise InputError(Problem(f'The demand of "{name}" is negative. Give its size.'))
        check = compared(name, "", reference, *terms, unit_text(shown), "")
        self._publish(markdown([check]), check)

    def checks(self) -> list[NumberedCheck]:
        return [
            (OWN_STEP, Check(check.name, "", "", "not run", _RUN_AGAIN) if output.stale else check)
            for output in self._outputs.values()
            if (check := output.check)
        ]


def _for_export(check: Check) -> dict[str, Any]:
    fields = {
        name: asdict(check)[name] for name in ("name", "item", "reference", "verdict", "note")
    }
    return {**fields, "utilisation": str(check.utilisation)}
