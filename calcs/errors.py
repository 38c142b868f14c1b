"""What is wrong with a job's input, and where."""

import re
from dataclasses import dataclass, field

Key = tuple[str | int, ...]
"""The way to an input: ("walls", "floor_dead"), or ("walls", "walls", 3, "length") in a row."""


def as_key(dotted: str) -> Key:
    return tuple(int(part) if part.isdigit() else part for part in dotted.split(".") if part)


@dataclass(frozen=True)
class Problem:
    """One fault and its remedy. The job reader turns `key` into `place`: file, row and field."""

    message: str
    key: Key = ()
    place: str = ""
    section: str = field(default="", compare=False)  # which cannot be calculated with it

    @property
    def is_a_gap(self) -> bool:
        """Nothing is wrong: something has yet to be entered."""
        return bool(
            re.match(r"This (\w+ )?is missing|There (are no \w+\.|is nothing)", self.message)
        )

    def __str__(self) -> str:
        place = self.place or ".".join(map(str, self.key))
        return f"{place}: {self.message}" if place else self.message


class InputError(Exception):
    """The job cannot be calculated as it stands."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))

    def _render_traceback_(self) -> list[str]:
        """IPython shows this in place of a traceback."""
        return [str(problem) for problem in self.problems]


def refusal(key: str, message: str) -> InputError:
    """An error at a dotted key, such as "wind.terrain" or "walls.walls.3.length"."""
    return InputError(Problem(message, as_key(key)))
