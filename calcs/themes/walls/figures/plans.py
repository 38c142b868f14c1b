"""The building to scale: its plan with doors and groups, and the walls that have openings."""

from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from calcs.loads.takedown import Takedown
from calcs.model import Building, Model, Wall
from calcs.sheet import drawing
from calcs.sheet.drawing import AMBER, BLUE, CONCRETE, GREEN, GREY, INK, RED, label, literal
from calcs.units.display import amount, number_text
from calcs.units.kinds import Array

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_NAMED = 40
_BANDS = ((0.7, GREEN, "Up to 0.7"), (1 + 1e-9, AMBER, "0.7 to 1"), (np.inf, RED, "Fails"))
_GROUP_COLOURS = (BLUE, "#7b3f98", "#00838f", "#8d5524", "#c2185b", "#556b2f")
_MOST_LEVEL_NAMES = 16


class Drawn(NamedTuple):
    """A wall in its lowest storey. `solid` lists its piers' ends, and `name` may be blank."""

    name: str
    group: str
    start: complex
    end: complex
    t: float
    solid: list[tuple[float, float]]
    away: complex  # the side of it on which its name goes


def layout(model: Model, takedown: Takedown | None) -> dict[str, Any]:
    """The data of `plan`."""
    walls, building = [], model.building
    for member in model.members:
        for wall in member.walls:
            lowest, across = int(wall.stands.argmax()), 1j * wall.direction
            inward = (member.centroid if member.walls[1:] else model.centre) - wall.middle
            # Names go outside a group, and otherwise towards the middle of the plan.
            side = -1 if ((inward / across).real > 0) == bool(member.walls[1:]) else 1
            group = member.name if member.walls[1:] else ""
            place = wall.start, wall.end, float(wall.t[lowest]), wall.solid_lengths(lowest)
            walls.append(
                Drawn(wall.name, group, *place, -side * across if lowest else side * across)
            )
    outlines: dict[Any, list[str]] = {}
    for name, floor in zip(building.names, building.floors, strict=True):
        outlines.setdefault(floor.points, []).append(name)
    posts = (post for member in model.members for post in member.columns)
    return {
        "walls": walls,
        "outlines": {
            f"Level{f's {n[0]} to' if n[1:] else ''} {n[-1]}": p for p, n in outlines.items()
        },
        "roof": building.floors[-1].corners,
        "centre": model.centre,
        "frames": {frame.name: frame.place for frame in model.frames},
        "columns": takedown.places if takedown else [post.place for post in posts],
    }


def _fill(axes: "Axes", walls: Sequence[Drawn], colour: str, name: str) -> None:
    from matplotlib.collections import LineCollection, PolyCollection

    shapes, doors = [], []
    for wall in walls:
        along = (wall.end - wall.start) / abs(wall.end - wall.start)
        for start, end in wall.solid:
            corners = np.array([start, end, end, start]) + 0.5j * wall.t * np.array([1, 1, -1, -1])
            shapes.append((wall.start + along * corners).view(float).reshape(-1, 2))
        if wall.solid[1:]:
            doors.append([(end.real, end.imag) for end in (wall.start, wall.end)])
    axes.add_collection(PolyCollection(shapes, color=colour, linewidth=0.5, label=literal(name)))
    axes.add_collection(LineCollection(doors, color=colour, linewidth=0.4, linestyle=":"))


def _name(axes: "Axes", text: str, place: complex, along: complex, away: complex) -> None:
    turn = (np.angle(along, deg=True) + 89) % 180 - 89
    axes.annotate(
        literal(text),
        (place.real, place.imag),
        (6 * away.real, 6 * away.imag),
        textcoords="offset points",
        rotation=turn,
        ha="center",
        va="center",
        fontsize=6,
    )


def _moved_roof(axes: "Axes", roof: Array, centre: complex, roofs: Array) -> None:
    corners = np.append(roof, roof[:1], axis=0) @ [1, 1j]
    moves = (roofs[:, :2] @ [1, 1j])[:, None] + 1j * roofs[:, 2:] * (corners - centre)
    worst = moves[np.abs(moves).max(axis=1).round(9).argmax()]
    if largest := np.abs(worst).max():
        scale = float(f"{0.1 * np.ptp(roof, axis=0).min() / largest:.1g}")
        moved = corners + scale * worst
        name = f"Roof in the worst wind,\nmovement × {amount(scale)}"
        axes.plot(moved.real, moved.imag, color=BLUE, linewidth=0.8, linestyle="--", label=name)


def plan(
    figure: "Figure",
    walls: Sequence[Drawn],
    outlines: dict[str, Any],
    roof: Array,
    centre: complex,
    frames: dict[str, complex],
    columns: Sequence[complex],
    roofs: Array | None = None,
    utilisation: Array | None = None,
) -> None:
    """Walls are coloured by their group or, given one, by their utilisation."""
    axes, size = figure.subplots(), np.ptp(np.vstack([*outlines.values()]), axis=0)
    figure.set_size_inches(drawing.WIDTH, np.clip(5.2 * size[1] / size[0] + 0.7, 2.4, 4.6))
    for (name, points), style in zip(outlines.items(), cycle(("-", "-.", ":")), strict=False):
        axes.plot(
            *np.transpose([*points, points[0]]),
            style,
            color=GREY,
            linewidth=0.6,
            label=literal(name),
        )
    if utilisation is None:
        groups = dict(zip(dict.fromkeys(w.group for w in walls if w.group), cycle(_GROUP_COLOURS)))
        kinds = [
            (groups[w.group], f"Group {w.group}") if w.group else (INK, "Acts alone") for w in walls
        ]
        if len(groups) > 2 * len(_GROUP_COLOURS):
            kinds = [
                (BLUE, "In a group") if w.group else kind
                for w, kind in zip(walls, kinds, strict=True)
            ]
    else:
        bands = np.searchsorted([limit for limit, _, _ in _BANDS], utilisation)
        kinds = [
            _BANDS[band][1:] if band < len(_BANDS) else (GREY, "Not checked") for band in bands
        ]
    for kind in dict.fromkeys(kinds):
        _fill(axes, [wall for wall, own in zip(walls, kinds, strict=True) if own == kind], *kind)
    for index, wall in enumerate(walls if len(walls) <= _MOST_NAMED else ()):
        # A name and a number would not both fit beside the short walls of a group.
        used = "" if utilisation is None else number_text(utilisation[index], 2)
        text = used if used and wall.group else f"{wall.name} {used}".strip()
        _name(axes, text, (wall.start + wall.end) / 2, wall.end - wall.start, wall.away)
    for name, place in frames.items():
        _name(axes, name, place, 1, 1.5j)
    for places, marker, name in (
        ([*frames.values()], "D", "Entered by stiffness"),
        (columns, "s", "Column"),
    ):
        if places:
            axes.plot(
                np.real(places), np.imag(places), marker, color=GREY, markersize=3, label=name
            )
    if roofs is not None:
        _moved_roof(axes, roof, centre, roofs)
    axes.set(xlabel=label("", "x", "m"), ylabel=label("", "y", "m"), aspect="equal")
    figure.legend(loc="outside right center")


def faces(walls: Sequence[Wall], building: Building) -> dict[str, Any]:
    """The data of `elevations`: rectangles as start, foot, width and height."""
    z, found = np.append(0, building.z), {}
    for wall in walls:
        stands = np.flatnonzero(wall.stands)
        found[wall.name] = [(0.0, z[stands[0]], wall.length, z[stands[-1] + 1] - z[stands[0]])]
        for each in wall.openings:
            for storey in np.flatnonzero(each.exists):
                foot = z[storey] + each.sill
                found[wall.name].append(
                    (each.start, foot, each.width, z[storey + 1] - each.lintel_depth - foot)
                )
    return {"walls": found, "z": building.z, "levels": building.names}


def elevations(figure: "Figure", walls: dict[str, Any], z: Array, levels: Sequence[str]) -> None:
    from matplotlib.collections import PatchCollection
    from matplotlib.patches import Rectangle

    axes, left, middles = figure.subplots(), 0.0, []
    gap = max(0.22 * z[-1], 2.0)
    for (_, foot, length, height), *openings in walls.values():
        axes.add_patch(
            Rectangle(
                (left, foot), length, height, facecolor=CONCRETE, edgecolor=INK, linewidth=0.6
            )
        )
        holes = [Rectangle((left + start, *rest[:1]), *rest[1:]) for start, *rest in openings]
        axes.add_collection(PatchCollection(holes, facecolor="white", edgecolor=INK, linewidth=0.4))
        middles.append(left + length / 2)
        left += length + gap
    figure.set_size_inches(drawing.WIDTH, np.clip(6 * z[-1] / left + 0.6, 1.8, 3.8))
    named = slice(None, None, -(1 + len(z) // _MOST_LEVEL_NAMES))
    axes.set_yticks(z[named], [literal(name) for name in levels[named]])
    axes.set_xticks(
        middles, [f"{literal(name)}\n{amount(each[0][2], 'm')}" for name, each in walls.items()]
    )
    axes.grid(axis="y")
    axes.set(
        aspect="equal", xlim=(-gap / 2, left - gap / 2), ylim=(0, 1.02 * z[-1]), ylabel="Level"
    )
