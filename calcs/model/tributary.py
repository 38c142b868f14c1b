"""Share a floor between its supports: each point goes to the nearest column or wall centre line.

A wall is taken as a row of points, and its area is that of their Voronoi cells.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calcs.model.outline import Outline, Point
from calcs.units.kinds import Array

Support = tuple[complex, complex]
"""The ends of a wall's centre line, or a column's centre twice."""
_SPACING = 0.4
_INSET = 0.002  # from a wall's ends, so that walls which meet share the floor beyond their corner
# Where four cells meet at a point, their edges may not match. So the points are moved a little,
# and further if need be.
_NUDGES = (1e-9, 1e-8, 1e-7, 1e-6)


@dataclass(frozen=True)
class Shares:
    """Arrays have an entry for each support. `regions` are measured from the floor's middle."""

    floor: Outline
    regions: NDArray[Any]
    lines: NDArray[Any]
    areas: Array

    @cached_property
    def edges(self) -> Array:
        """The length of the floor's edge that lies in each area."""
        import shapely

        # Just inside it, as the corners of a region lie on a skew edge only to within rounding.
        inside = shapely.Polygon(self.floor.corners - self.floor.middle).buffer(
            -1e-7, join_style="mitre"
        )
        lengths = shapely.length(shapely.intersection(self.regions, inside.boundary))
        return np.asarray(lengths * self.floor.perimeter / lengths.sum()).round(5)

    @cached_property
    def reaches(self) -> Array:
        """The distance from each support to the furthest point of its area."""
        import shapely

        corners, owners = shapely.get_coordinates(self.regions, return_index=True)
        found = np.zeros(len(self.areas))
        np.maximum.at(found, owners, shapely.distance(shapely.points(corners), self.lines[owners]))
        return found

    @cached_property
    def detached(self) -> Array:
        """The part of each area that a gap in the floor cuts off from its support."""
        import shapely

        parts, owners = shapely.get_parts(self.regions, return_index=True)
        nearest = shapely.distance(self.regions, self.lines)[owners]
        is_apart = shapely.distance(parts, self.lines[owners]) > nearest + _SPACING
        return np.bincount(owners, shapely.area(parts) * is_apart, len(self.areas)).astype(float)

    @cached_property
    def rings(self) -> list[list[list[Point]]]:
        """The closed rings round each area, those of any holes included."""
        import shapely

        parts, owners = shapely.get_parts(shapely.simplify(self.regions, 1e-6), return_index=True)
        rings, of_part = shapely.get_rings(parts, return_index=True)
        points, of_ring = shapely.get_coordinates(rings, return_index=True)
        drawn: list[list[Point]] = [[] for _ in rings]
        for ring, (x, y) in zip(of_ring, (points + self.floor.middle).tolist(), strict=True):
            drawn[ring].append((x, y))
        found: list[list[list[Point]]] = [[] for _ in self.areas]
        for owner, corners in zip(owners[of_part], drawn, strict=True):
            found[owner].append(corners)
        return found


def _pairs(places: Array) -> Array:
    return np.stack([places.real, places.imag], axis=-1)


def _points(ends: Array, lines: NDArray[Any]) -> tuple[Array, NDArray[np.intp]]:
    """The points that stand for the supports, each with its owner, in the order of the owners."""
    import shapely

    start, run = ends[:, 0], ends[:, 1] - ends[:, 0]
    L = np.abs(run)
    counts = np.ceil(L / _SPACING - 1e-6).astype(int) + 1
    owners = np.repeat(np.arange(len(L)), counts)
    steps = np.arange(len(owners)) - np.repeat(counts.cumsum() - counts, counts)
    along = steps * (L / np.maximum(counts - 1, 1))[owners]
    # A wall has a point opposite whatever comes close, or that would reach between its points.
    tips = shapely.points(_pairs(ends.ravel()))
    tip, near = shapely.STRtree(lines).query(tips, "dwithin", _SPACING)
    heading = np.exp(1j * np.angle(run))
    along = np.append(along, ((ends.ravel()[tip] - start[near]) / heading[near]).real)
    owners = np.append(owners, near)
    inset = np.minimum(_INSET, L / 2)[owners]
    points = start[owners] + heading[owners] * np.clip(along, inset, L[owners] - inset)
    # Of points that coincide, the earlier support's is kept: a column within a wall gets nothing.
    order = np.argsort(owners, kind="stable")
    kept = order[np.sort(np.unique(points[order].round(4), return_index=True)[1])]
    return points[kept], owners[kept]


def _regions(floor: Any, points: Array, owners: NDArray[np.intp], count: int) -> NDArray[Any]:
    import shapely

    regions = np.full(count, shapely.Polygon())
    if len(points) == 1:
        regions[owners[0]] = floor
        return regions
    sites = shapely.multipoints(_pairs(points))
    cells = shapely.get_parts(shapely.voronoi_polygons(sites, extend_to=floor, ordered=True))
    present, firsts = np.unique(owners, return_index=True)
    for owner, own in zip(present, np.split(cells, firsts[1:]), strict=True):
        regions[owner] = shapely.coverage_union_all(own) if len(own) > 1 else own[0]
    shapely.prepare(floor)
    is_cut = ~shapely.contains_properly(floor, regions)
    regions[is_cut] = shapely.intersection(regions[is_cut], floor)
    # Where a cell only touches the floor's edge, it leaves a line or a point.
    is_mixed = ~np.isin(shapely.get_type_id(regions), (3, 6))
    regions[is_mixed] = shapely.buffer(regions[is_mixed], 0)
    return regions


@lru_cache(maxsize=64)
def shares(floor: Outline, supports: tuple[Support, ...]) -> Shares:
    """Cached, as most storeys are alike, and most edits leave the plan as it was."""
    import shapely

    ends = (np.array(supports) - complex(*floor.middle)).round(9)
    lines = shapely.linestrings(_pairs(ends))
    is_column = ends[:, 0] == ends[:, 1]
    lines[is_column] = shapely.points(_pairs(ends[is_column, 0]))
    points, owners = _points(ends, lines)
    polygon = shapely.Polygon(floor.corners - floor.middle)
    for nudge in _NUDGES:
        moved = points + nudge * np.exp(1j * np.arange(len(points)) ** 2)
        try:
            regions = _regions(polygon, moved, owners, len(supports))
        except shapely.errors.GEOSException:
            continue
        areas = shapely.area(regions)
        if abs(areas.sum() / floor.area - 1) < 1e-8 and shapely.is_valid(regions).all():
            return Shares(floor, regions, lines, areas.round(5))
    raise ArithmeticError("The areas of the supports do not add up to the floor.")


def enclosed_area(walls: list[Support]) -> float:
    """The floor that these walls surround, as those of a core do."""
    import shapely

    lines = shapely.union_all(shapely.linestrings(_pairs(np.array(walls))), grid_size=0.001)
    return float(shapely.polygonize(shapely.get_parts(lines)).area)
