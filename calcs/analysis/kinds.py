"""The different storeys of a group. They are kept, as a move on plan leaves most groups alone."""

from collections.abc import Hashable
from copy import copy
from dataclasses import fields, is_dataclass
from typing import Any, NamedTuple

import numpy as np

from calcs.analysis.cuts import Cuts, cuts
from calcs.analysis.mesh import Mesh
from calcs.analysis.panels import Storey
from calcs.model import Model

# Every other field of the model counts, so one that is added cannot give a stale stiffness.
_NO_BEARING = {"b_t", "floor_dead", "floor_imposed", "self_weight", "bars", "dead", "imposed"}
_MOST_KEPT = 12


class Kind(NamedTuple):
    """What the like storeys of a group share."""

    panels: Storey
    cuts: Cuts


KEPT: dict[Hashable, list[Kind]] = {}


def _by_value(part: Any) -> Hashable:
    if is_dataclass(part):
        names = (each.name for each in fields(part) if each.name not in _NO_BEARING)
        return tuple(_by_value(getattr(part, name)) for name in names)
    if isinstance(part, tuple):
        return tuple(map(_by_value, part))
    return part.tobytes() if isinstance(part, np.ndarray) else repr(part)


def _worked_out(mesh: Mesh, model: Model) -> list[Kind]:
    """Like storeys are worked out once."""
    walls, heights = mesh.member.walls, model.building.storey_heights.round(9)
    openings = [opening for wall in walls for opening in wall.openings]
    facts = [heights, *(wall.t for wall in walls), *(opening.k_cr for opening in openings)]
    if openings:
        # A lintel is held along its top only by solid wall above it.
        above = [*(wall.stands for wall in walls), *(opening.exists for opening in openings)]
        facts += (np.append(each[1:], each[-1]) for each in above)
    known: dict[bytes, Kind] = {}
    keys = [row.tobytes() for row in np.transpose(facts)[: mesh.member.storeys]]
    for storey, key in enumerate(keys):
        if key not in known:
            panels = Storey(mesh, storey, float(heights[storey]), model.centre)
            known[key] = Kind(panels, cuts(panels))
    return [known[key] for key in keys]


def kinds_of(mesh: Mesh, model: Model) -> list[Kind]:
    """That of each storey of the group."""
    key = _by_value((mesh.member, model.building.z, model.centre))
    kept = KEPT[key] = KEPT.pop(key, []) or _worked_out(mesh, model)
    for old in list(KEPT)[:-_MOST_KEPT]:
        KEPT.pop(old, [])
    own = {id(kind): kind._replace(panels=copy(kind.panels)) for kind in kept}
    for kind in own.values():
        kind.panels.mesh = mesh  # whose walls are those of this model
    return [own[id(kind)] for kind in kept]
