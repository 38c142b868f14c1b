"""A group cut right at its base. The piers beside a window end at its sill, which is higher."""

from copy import copy

import numpy as np

from calcs.analysis.cuts import cuts
from calcs.analysis.groups import Group
from calcs.analysis.kinds import Kind
from calcs.analysis.mesh import Piece
from calcs.model import Wall


def _feet(wall: Wall, piers: list[Piece]) -> list[Piece]:
    """The lengths of a wall between its doors. Where no window divides one, it is a pier."""
    doors = (opening for opening in wall.openings_in(0) if not opening.sill)
    edges = [0.0, *(jamb for door in doors for jamb in (door.start, door.end)), wall.length]
    own = {(pier.start, pier.end): pier for pier in piers if pier.wall is wall and pier.exists[0]}
    lowest, lengths = np.arange(len(wall.t)) == 0, list(zip(edges[::2], edges[1::2], strict=True))
    return [
        own.get(ends) or Piece(", foot" + f" {number}" * bool(lengths[1:]), wall, *ends, lowest)
        for number, ends in enumerate(lengths, 1)
    ]


def with_feet(group: Group) -> tuple[Group, list[int]]:
    """The group with further piers for its feet, if it needs any; and which piers are its feet."""
    piers = group.mesh.piers
    feet = [foot for wall in group.member.walls if wall.stands[0] for foot in _feet(wall, piers)]
    known = {id(pier) for pier in piers}
    if further := [foot for foot in feet if id(foot) not in known]:
        mesh, kinds = copy(group.mesh), {}
        mesh.piers = [*piers, *further]
        for key, kind in {id(kind): kind for kind in group.kinds}.items():
            panels = copy(kind.panels)
            panels.mesh = mesh
            kinds[key] = Kind(panels, cuts(panels))
        group = Group(group.member, mesh, group.model, [kinds[id(kind)] for kind in group.kinds])
    places = {id(pier): index for index, pier in enumerate(group.mesh.piers)}
    return group, sorted(places[id(foot)] for foot in feet)
