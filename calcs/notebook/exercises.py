"""An exercise on the live sheet: its question and its worked solution."""

from dataclasses import dataclass

from calcs.notebook.content import not_calculated, sheet_of
from calcs.notebook.outputs import show
from calcs.notebook.session import Session
from calcs.sheet.exercise import Exercise
from calcs.sheet.formula import Working
from calcs.sheet.markdown import markdown, paragraph
from calcs.sheet.text import sym, with_symbols
from calcs.themes import Theme
from calcs.units.display import amount

_ABSENT = "This job does not run the step that this exercise uses."


@dataclass(frozen=True)
class Task:
    session: Session
    theme: Theme
    exercise: Exercise

    def working(self) -> Working | None:
        sheet = sheet_of(self.session, self.theme)
        return self.exercise.working(sheet) if sheet else None

    def question(self) -> str:
        working = self.working()
        if working is None:
            is_waiting = self.session.needs(self.theme.key)
            return not_calculated(self.session, self.theme) if is_waiting else _ABSENT
        units, _, renamed = working.formula.symbols
        given = ", ".join(
            f"{sym(renamed.get(name, name))} = {amount(working.values[name], units[name])}"
            for name in self.exercise.needs()
        )
        asked = sym(renamed.get(self.exercise.asks, self.exercise.asks))
        return paragraph(f"{with_symbols(self.exercise.question)} Given {given}; find {asked}.")

    def solution(self) -> str:
        working = self.working()
        if working is None:
            return _ABSENT
        return f"{paragraph(with_symbols(self.exercise.hint))}\n\n{markdown([working])}"

    def publish_solution(self) -> None:
        """For a handout, which gathers the solutions at its end."""
        number = self.theme.exercises.index(self.exercise) + 1
        title = f"## {self.theme.title}, exercise {number}"
        show(f"{title}\n\n{self.solution()}", metadata={"calcs": {"solution": True}})
