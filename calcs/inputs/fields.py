"""What an input is: its label, symbol, unit, help and limits."""

from dataclasses import dataclass, replace
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel, Field

from calcs.inputs.callouts import Callout
from calcs.sheet.text import with_symbols
from calcs.units.kinds import shown_unit

Limit = str | float | None
Kind = Literal["number", "whole", "flag", "choice", "text", "names", "group", "rows"]
_KINDS: dict[Any, Kind] = {int: "whole", bool: "flag", str: "text", tuple[str, ...]: "names"}


@dataclass(frozen=True)
class Spec:
    label: str
    default: Any = ...
    symbol: str = ""
    help: str = ""
    assumed: bool = False
    gt: Limit = None
    ge: Limit = None
    le: Limit = None
    lt: Limit = None
    usual: tuple[Limit, Limit] = (None, None)
    offered: bool | str = True
    first_column: bool = False
    callout: Callout | None = None
    follows: str = ""
    schedule: str = ""
    most_rows: int = 20_000
    # The rest comes from the field's type.
    kind: Kind = "number"
    unit: str = ""
    choices: tuple[str, ...] = ()
    model: Any = None

    @property
    def required(self) -> bool:
        return self.default is ...


def field(
    label: str,
    default: Any = ...,
    *,
    symbol: str = "",
    help: str = "",
    assumed: bool = False,
    gt: Limit = None,
    ge: Limit = None,
    le: Limit = None,
    lt: Limit = None,
    usual: tuple[Limit, Limit] = (None, None),
    offered: bool | str = True,
    first_column: bool = False,
    callout: Callout | None = None,
    follows: str = "",
) -> Any:
    """Declare an input. Defaults and limits are written as in a job: "25 kN/m3".

    Outside `usual` a value gets a warning. `assumed` marks a default that no source confirms.
    A group of inputs has the default {}, or None where the whole group may be absent.
    A form hides a blank input that is not `offered`, or that is offered with a schedule, named
    here, which the job lacks. A new schedule has its required columns and each `first_column`.
    `callout` says how a drawing gives the value, which may then be entered in that way too.
    A blank that `follows` another input is shown with that one's value.
    """
    label, help = with_symbols(label), with_symbols(help)
    limits, forms = (gt, ge, le, lt, usual), (offered, first_column, callout, follows)
    return _declared(Spec(label, default, symbol, help, assumed, *limits, *forms))


def schedule(
    label: str, name: str, *, help: str = "", required: bool = False, most_rows: int = 20_000
) -> Any:
    """Declare rows that come from the job's file `name`.csv or .xlsx."""
    default = ... if required else ()
    return _declared(Spec(label, default, help=help, schedule=name, most_rows=most_rows))


def _declared(spec: Spec) -> Any:
    declared = Field(spec.default)
    declared.metadata.append(spec)
    return declared


def _entered(spec: Spec, hint: Any) -> Spec:
    if get_origin(hint) in (Union, UnionType):
        (hint,) = (option for option in get_args(hint) if option is not NoneType)
    if hint in _KINDS:
        return replace(spec, kind=_KINDS[hint])
    if get_origin(hint) is Literal:
        return replace(spec, kind="choice", choices=get_args(hint))
    if get_origin(hint) is tuple:
        return replace(spec, kind="rows", model=get_args(hint)[0])
    if isinstance(hint, type) and issubclass(hint, BaseModel):
        return replace(spec, kind="group", model=hint)
    return replace(spec, unit=shown_unit(hint))


@cache
def specs(model: type[BaseModel]) -> dict[str, Spec]:
    hints = get_type_hints(model, include_extras=True)
    return {
        name: _entered(next(mark for mark in info.metadata if isinstance(mark, Spec)), hints[name])
        for name, info in model.model_fields.items()
    }


def column_name(name: str) -> str:
    """How a field is headed in a schedule."""
    return name.replace("_", " ")
