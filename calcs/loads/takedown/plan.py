"""A floor to scale, with the area that each support carries."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from calcs.model.outline import Point
from calcs.model.tributary import Support
from calcs.sheet import drawing
from calcs.sheet.drawing import GREY, INK, label, literal
from calcs.units.display import number_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_NAMED = 80
_FILLS = {"On a wall": "#cfe0f1", "On a column": "#f6efdf", "Entered instead": "#f3cfcb"}


class Drawn(NamedTuple):
    name: str
    ends: Support
    rings: list[list[Point]]
    area: float
    is_entered: bool


def _label_place(rings: list[list[Point]], start: complex, end: complex) -> Point:
    """The roomiest part of the area that is clear of its support."""
    import shapely

    region = shapely.build_area(shapely.MultiLineString(rings))
    line = shapely.MultiPoint([(start.real, start.imag), (end.real, end.imag)]).convex_hull
    clear = region.difference(line.buffer(0.3))
    room = shapely.maximum_inscribed_circle(region if clear.is_empty else clear, 0.05)
    return room.coords[0][0], room.coords[0][1]


def tributary_plan(figure: "Figure", supports: Sequence[Drawn]) -> None:
    from matplotlib.collections import LineCollection, PolyCollection

    axes = figure.subplots()
    size = np.ptp([point for each in supports for ring in each.rings for point in ring], axis=0)
    figure.set_size_inches(drawing.WIDTH, np.clip(6.2 * size[1] / size[0] + 0.8, 2.4, 6))
    kinds = [2 if each.is_entered else int(each.ends[0] == each.ends[1]) for each in supports]
    for kind, (name, fill) in enumerate(_FILLS.items()):
        own = (each for each, its in zip(supports, kinds, strict=True) if its == kind)
        if rings := [ring for each in own for ring in each.rings]:
            axes.add_collection(
                PolyCollection(rings, facecolor=fill, edgecolor=GREY, linewidth=0.4, label=name)
            )
    ends = np.array([each.ends for each in supports])
    is_column = ends[:, 0] == ends[:, 1]
    lines = [[(end.real, end.imag) for end in wall] for wall in ends[~is_column]]
    axes.add_collection(LineCollection(lines, color=INK, linewidth=1.8))
    axes.plot(ends[is_column, 0].real, ends[is_column, 0].imag, "s", color=INK, markersize=3)
    for each in supports if len(supports) <= _MOST_NAMED else ():
        if each.rings:
            text = f"{literal(each.name)}\n{number_text(each.area, 1)}"
            place = _label_place(each.rings, *each.ends)
            axes.text(*place, text, ha="center", va="center", fontsize=5.5)
    axes.autoscale_view()
    axes.set(xlabel=label("", "x", "m"), ylabel=label("", "y", "m"), aspect="equal")
    figure.legend(loc="outside lower center", ncols=len(_FILLS))
