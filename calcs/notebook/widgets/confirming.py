"""The button that takes a value of the example as right for this building."""

from collections.abc import Sequence
from typing import Any

from calcs.errors import Key
from calcs.job.origin import confirmed
from calcs.notebook.session import Session
from calcs.notebook.widgets.parts import button, flag

_TIP = "This is still the example's. Press to confirm that it is right for your building."


class ConfirmButton:
    """It is put among the children of `line`, at `place`, only when it is first needed."""

    def __init__(self, session: Session, line: Any, place: int) -> None:
        self._session, self._line, self._place = session, line, place
        self._marks: Sequence[Key] = ()
        self.button: Any = None

    def _confirm(self) -> None:
        self._session.edit(lambda source: confirmed(source, *self._marks))

    def offer(self, marks: Sequence[Key]) -> None:
        self._marks = marks
        if marks and self.button is None:
            self.button, children = button("✓", self._confirm, tooltip=_TIP), self._line.children
            flag(self.button, "confirm", True)
            self._line.children = (*children[: self._place], self.button, *children[self._place :])
        if self.button is not None:
            flag(self.button, "hidden", not marks)
