"""Splines through points, B-splines and NURBS, and TrueType outlines.

Points have shape (count, dimension). A chain of curves comes as a batch, of
shape (count, degree + 1, dimension).
"""
from __future__ import annotations

import ctypes
from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple, Optional, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _inputs, _outputs
from ._curve import Curve
from ._inputs import Array, ArrayLike
from ._library import MAX_DEGREE, lib
from ._path import Path

__all__ = ["Glyph", "Pieces", "Spacing", "c2", "catmull_rom", "decompose",
           "truetype", "truetype_glyph"]


class Spacing(IntEnum):
    """How far the parameter steps between two points: by 1, by the square
    root of their distance, or by their distance."""

    UNIFORM = 0
    CENTRIPETAL = 1
    CHORDAL = 2


class Pieces(NamedTuple):
    """A batch, its weights if it has any, and each piece's two knots."""

    points: Array
    weights: Optional[Array]
    ranges: Array

    def curves(self) -> list[Curve]:
        """Gives each piece as a Curve."""
        if self.weights is None:
            return list(map(Curve, self.points))
        return list(map(Curve, self.points, self.weights))


class Glyph(NamedTuple):
    """TrueType points in shape (masters, count, 2), with a flag for each,
    and the number of them up to each contour's end."""

    points: Array
    on_curve: NDArray[np.bool_]
    ends: NDArray[np.intp]


def _chain(call: _outputs.Call, points: ArrayLike, closed: bool,
           spacing: Spacing, **ends: Optional[ArrayLike]) -> Array:
    p = _inputs.shaped("points", points, "count", "dimension")
    count, d = p.shape
    closed = _inputs.flag("closed", closed)
    cubics = _outputs.fresh(count if closed else max(count - 1, 0), 4, d)
    call(count, d, p, closed, _inputs.choice("spacing", spacing, Spacing),
         *(_inputs.optional(name, end, d) for name, end in ends.items()),
         cubics)
    return cubics


def catmull_rom(points: ArrayLike, *, closed: bool = False,
                spacing: Spacing = Spacing.CENTRIPETAL) -> Array:
    """Gives a cubic from each point to the next, with no corners. Moving a
    point changes only the four cubics around it."""
    return _chain(lib.spline_catmull_rom, points, closed, spacing)


def c2(points: ArrayLike, *, closed: bool = False,
       spacing: Spacing = Spacing.CENTRIPETAL,
       start: Optional[ArrayLike] = None,
       end: Optional[ArrayLike] = None) -> Array:
    """Gives a cubic from each point to the next, with a continuous second
    derivative. `start` and `end` are first derivatives by the spline's
    parameter; an end without one is natural."""
    return _chain(lib.spline_c2, points, closed, spacing, start=start, end=end)


def decompose(points: ArrayLike, knots: ArrayLike, degree: SupportsIndex, *,
              weights: Optional[ArrayLike] = None) -> Pieces:
    """Gives the Bézier pieces of a B-spline, or with weights of a NURBS. It
    has len(points) + degree + 1 knots."""
    p = _inputs.shaped("points", points, "count", "dimension")
    u = _inputs.shaped("knots", knots, "count")
    n, (count, d) = _inputs.size("degree", degree, MAX_DEGREE), p.shape
    w = _inputs.optional("weights", weights, count)
    spans = u[n:count + 1]
    found = int(np.count_nonzero(spans[:-1] < spans[1:]))
    made = Pieces(_outputs.fresh(found, n + 1, d),
                  None if w is None else _outputs.fresh(found, n + 1),
                  _outputs.fresh(found, 2))
    lib.spline_decompose(count, d, n, p, w, len(u), u, found, *made,
                         ctypes.c_size_t())
    return made


# Room for each segment, which spares a font a second call.
_POINTS_EACH = 6


def truetype(cubics: ArrayLike,
             tolerance: float) -> tuple[Array, NDArray[np.intp]]:
    """Converts cubics of shape (masters, count, 4, 2) to quadratic splines
    that match in all masters. Each is a start, off-curve points and an end.

    Gives all their points in shape (masters, total, 2), and the number of
    points up to each spline's end."""
    p = _inputs.shaped("cubics", cubics, "masters", "count", 4, 2)
    masters, count = p.shape[:2]
    ends = _outputs.empty(count, dtype=np.intp)
    points, = _outputs.collect(
        lib.spline_truetype, masters, count, p,
        _inputs.number("tolerance", tolerance), ends,
        items=[(np.float64, (masters, 2))], capacity=_POINTS_EACH * count)
    return points.swapaxes(0, 1), ends


def truetype_glyph(paths: Iterable[Path], tolerance: float) -> Glyph:
    """Converts a glyph, given as a path for each master, to TrueType points
    that match in all of them."""
    if isinstance(paths, Path) or not isinstance(paths, Iterable):
        raise _inputs.wrong_type("paths", "an iterable of paths", paths)
    masters = [_inputs.instance("each of paths", path, Path) for path in paths]
    first = masters[0] if masters else Path()
    addresses = (ctypes.c_void_p * len(masters))(
        *(path._handle._as_parameter_ for path in masters))
    ends = _outputs.empty(first.contour_count, dtype=np.intp)
    points, on_curve = _outputs.collect(
        lib.path_truetype, len(masters), addresses,
        _inputs.number("tolerance", tolerance), ends,
        items=[(np.float64, (len(masters), 2)), np.bool_],
        capacity=_POINTS_EACH * first.segment_count)
    return Glyph(points.swapaxes(0, 1), on_curve, ends)
