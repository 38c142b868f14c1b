"""What an import is asked for, what it gives, and the notes that it keeps for the user."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from calcs.sheet.text import listed
from calcs.units.table import unit

Row = dict[str, str | float]
Kind = Literal["taken", "left", "doubts"]
METRES = {name: unit(name).factor for name in ("mm", "cm", "m", "in", "ft")}


@dataclass(frozen=True)
class Choices:
    """What is empty is chosen from the file, and the report says how."""

    wall_layers: tuple[str, ...] = ()
    column_layers: tuple[str, ...] = ()
    slab_layers: tuple[str, ...] = ()
    unit: str = ""
    dead_cases: tuple[str, ...] = ()
    live_cases: tuple[str, ...] = ()
    wind_cases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Found:
    """Rows are keyed by field name, in metres and newtons. A blank field is absent."""

    schedules: Mapping[str, list[Row]]
    plan: tuple[float, float] | None  # the rectangle from (0, 0) that holds everything
    taken: list[str]
    left: list[str]
    doubts: list[str]  # for the user to confirm
    layers: Mapping[str, int]  # each layer's number of entities
    used: Choices
    underlay: list[list[tuple[float, float]]]


@dataclass
class Notes:
    """Sentences, each with the things that it is about: names, or points on plan."""

    origin: complex = 0j  # known only at the end, and points are told in the job's coordinates
    _notes: dict[tuple[Kind, str], list[str | complex]] = field(default_factory=dict)

    def say(self, kind: Kind, sentence: str) -> None:
        self._notes.setdefault((kind, sentence), [])

    def name(self, kind: Kind, sentence: str, things: Iterable[str | complex]) -> None:
        """List things at the `{}` of a sentence, which is not said if there are none."""
        for thing in things:
            self._notes.setdefault((kind, sentence), []).append(thing)

    def forget(self, kind: Kind) -> None:
        self._notes = {key: things for key, things in self._notes.items() if key[0] != kind}

    def _told(self, thing: str | complex) -> str:
        if isinstance(thing, str):
            return thing
        point = thing - self.origin
        return f"({point.real:z.2f}, {point.imag:z.2f})"

    def sentences(self, kind: Kind) -> list[str]:
        return [
            sentence.replace("{}", listed([*dict.fromkeys(map(self._told, things))], 6))
            for (its_kind, sentence), things in self._notes.items()
            if its_kind == kind
        ]


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def quoted(names: Iterable[str], most: int = 8) -> str:
    return listed([f'"{name}"' for name in names], most)


def to_mm(length: float) -> float:
    return round(float(length), 3) + 0.0


def snapped(point: complex) -> complex:
    return complex(to_mm(point.real), to_mm(point.imag))
