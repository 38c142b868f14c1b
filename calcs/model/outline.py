"""The outline of a floor on plan, and the properties of the area inside it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Literal

import numpy as np

from calcs.errors import refusal
from calcs.units.kinds import Array

Direction = Literal["X", "Y"]
"""The axis along which a load acts."""
DIRECTIONS: tuple[Direction, Direction] = ("X", "Y")
Point = tuple[float, float]


@dataclass(frozen=True)
class Outline:
    """A polygon that does not cross itself, with its corners in order either way round."""

    points: tuple[Point, ...]

    @classmethod
    def rectangle(cls, L_x: float, L_y: float) -> "Outline":
        return cls(((0, 0), (L_x, 0), (L_x, L_y), (0, L_y)))

    @classmethod
    def through(cls, corners: Mapping[str, Point]) -> "Outline":
        """From corners as they were entered, each at the key of its row."""
        from shapely import LinearRing, LineString

        points = list(corners.values())
        # A corner may be repeated, as the first often is to close the outline.
        keys = [key for i, key in enumerate(corners) if points[i] != points[(i + 1) % len(points)]]
        points = [corners[key] for key in keys]
        if len(points) < 3:
            message = "An outline needs three corners or more. Give its level in each of its rows."
            raise refusal(next(iter(corners)), message)
        if not LinearRing(points).is_simple:
            sides = [LineString([points[i - 1], point]) for i, point in enumerate(points)]
            crossing = (
                j
                for i, j in combinations(range(len(sides)), 2)
                if 1 < j - i < len(sides) - 1 and sides[i].intersects(sides[j])
            )
            raise refusal(
                keys[next(crossing, -1)],
                "The outline crosses itself on its way to this corner. List the corners in order "
                "round the floor.",
            )
        return cls(tuple(points))

    @cached_property
    def corners(self) -> Array:
        return np.array(self.points, dtype=float)

    @cached_property
    def middle(self) -> Array:
        """The centre of the rectangle round it."""
        centre: Array = (self.corners.min(axis=0) + self.corners.max(axis=0)) / 2
        return centre

    @cached_property
    def _triangles(self) -> tuple[Array, Array, Array]:
        """Each side's two ends, from the middle, and the signed area that they make with it."""
        a = self.corners - self.middle
        b = np.roll(a, -1, axis=0)
        return a, b, (a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]) / 2

    @cached_property
    def area(self) -> float:
        return float(abs(self._triangles[2].sum()))

    @cached_property
    def centroid(self) -> Array:
        a, b, areas = self._triangles
        centre: Array = self.middle + areas @ (a + b) / (3 * areas.sum())
        return centre

    @cached_property
    def radius(self) -> float:
        """The polar radius of gyration about the centroid."""
        a, b, areas = self._triangles
        about_middle = areas @ (a * a + a * b + b * b).sum(axis=1) / (6 * areas.sum())
        return float(np.sqrt(about_middle - ((self.centroid - self.middle) ** 2).sum()))

    @cached_property
    def perimeter(self) -> float:
        a, b, _ = self._triangles
        return float(np.hypot(*(b - a).T).sum())

    def distance_outside(self, points: Array) -> Array:
        """How far each of the points x + iy lies beyond its edge; 0 for one inside."""
        places = np.column_stack([points.real, points.imag])
        if self.is_rectangle:  # nearly all are, and need not wait for shapely to load
            beyond = abs(places - self.middle) - np.ptp(self.corners, axis=0) / 2
            return np.asarray(np.hypot(*np.maximum(beyond, 0).T))
        import shapely

        return np.asarray(shapely.Polygon(self.points).distance(shapely.points(places)))

    def breadth(self, direction: Direction) -> float:
        """Its overall length across a load in this direction."""
        return float(np.ptp(self.corners[:, "YX".index(direction)]))

    def depth(self, direction: Direction) -> float:
        return float(np.ptp(self.corners[:, "XY".index(direction)]))

    @property
    def is_rectangle(self) -> bool:
        """With its sides along x and y."""
        return bool(np.isclose(self.area, self.breadth("X") * self.depth("X")))
