"""A pen of fontTools' protocol that builds a path."""
from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Optional, final

from . import splines
from ._arrays import Verb
from ._errors import ArgumentError, LimitError
from ._inputs import ArrayLike, number, shaped, wrong_type
from ._path import Path
from ._to_pen import Point, midpoint

# Fonts nest components a few deep. This keeps clear of Python's own limit.
MAX_COMPONENT_DEPTH = 64


def read_point(point: Any) -> Point:
    try:
        x, y = point
    except (TypeError, ValueError):
        raise wrong_type("a point", "a pair of numbers", point) from None
    return number("x", x), number("y", y)


@final
class PathPen:
    """Collects what a glyph draws; make_path() gives it as a Path.

    Components are looked up by name in `glyph_set`, whose values have a
    draw(pen) method, and become contours. A call that fails draws nothing.
    """

    def __init__(self, glyph_set: Any = None) -> None:
        self._glyph_set = glyph_set
        self._verbs: list[int] = []
        self._points: list[Point] = []
        self._in_contour = False
        self._inside: tuple[str, ...] = ()  # the components being drawn

    def moveTo(self, pt: Iterable[float]) -> None:
        """Starts a contour."""
        self._points.append(read_point(pt))
        self._verbs.append(Verb.MOVE)
        self._in_contour = True

    def lineTo(self, pt: Iterable[float]) -> None:
        """Adds a line."""
        self._add(Verb.LINE, self._read("lineTo", [pt]))

    def curveTo(self, *points: Iterable[float]) -> None:
        """Adds a segment with up to two off-curve points, or with more a
        uniform cubic B-spline."""
        found = self._read("curveTo", points)
        if len(found) <= Verb.CUBIC:
            self._add(len(found), found)
            return
        spans = len(found) - 2
        knots = [0, 0, 0, *range(spans + 1), spans, spans, spans]
        pieces = splines.decompose([self._points[-1], *found], knots, 3).points
        self._add(Verb.CUBIC, [
            (x, y) for x, y in pieces[:, 1:].reshape(-1, 2).tolist()])

    def qCurveTo(self, *points: Optional[Iterable[float]]) -> None:
        """Adds a quadratic for each off-curve point, with implied points
        midway between them. A last point of None makes a whole contour that
        has no other points."""
        if len(points) > 1 and points[-1] is None:
            off_curve = [read_point(point) for point in points[:-1]]
            end = midpoint(off_curve[-1], off_curve[0])
            self.moveTo(end)
        else:
            *off_curve, end = self._read("qCurveTo", points)
        if not off_curve:
            self._add(Verb.LINE, [end])
        joints = [*map(midpoint, off_curve, off_curve[1:]), end]
        self._add(Verb.QUADRATIC,
                  [point for pair in zip(off_curve, joints) for point in pair])

    def closePath(self) -> None:
        """Closes the contour, with a line if its ends differ."""
        if self._in_contour:
            self._verbs.append(Verb.CLOSE)
        self._in_contour = False

    def endPath(self) -> None:
        """Leaves the contour open."""
        self._in_contour = False

    def addComponent(self, glyphName: str, transformation: ArrayLike) -> None:
        """Adds another glyph's contours, with each (x, y) at
        (xx x + yx y + dx, xy x + yy y + dy) for a `transformation` of
        (xx, xy, yx, yy, dx, dy)."""
        xx, xy, yx, yy, dx, dy = shaped(
            "transformation", transformation, 6).tolist()
        part = PathPen(self._glyph_set)
        part._inside = (*self._inside, glyphName)
        self._component(glyphName).draw(part)
        self._verbs += part._verbs
        self._points += [(xx * x + yx * y + dx, xy * x + yy * y + dy)
                         for x, y in part._points]
        self._in_contour = False

    def make_path(self) -> Path:
        """Gives a path of all that has been drawn. The pen can go on."""
        return Path.from_arrays(self._verbs, self._points)

    def _component(self, name: str) -> Any:
        if self._glyph_set is None:
            raise ArgumentError(
                f"the component {name!r} needs a pen with a glyph_set")
        if name in self._inside:
            raise ArgumentError(f"the component {name!r} contains itself")
        if len(self._inside) == MAX_COMPONENT_DEPTH:
            raise LimitError(f"the component {name!r} is nested past the "
                             f"limit of {MAX_COMPONENT_DEPTH}")
        try:
            return self._glyph_set[name]
        except KeyError:
            raise ArgumentError(
                f"the component {name!r} is not in glyph_set") from None

    def _read(self, method: str, points: Iterable[Any]) -> list[Point]:
        found = [read_point(point) for point in points]
        if not found:
            raise ArgumentError(f"{method} needs a point")
        if not self._in_contour:
            raise ArgumentError(f"{method} needs a moveTo first")
        return found

    def _add(self, degree: int, points: list[Point]) -> None:
        self._verbs += [degree] * (len(points) // degree)
        self._points += points
