"""Calls on many polynomial curves of one shape at once.

`points` has shape (count, degree + 1, dimension). A parameter is one number
for all curves, or one for each. The results are exactly those of Curve.

`out` receives the result, and may be `points` itself if it has that shape.
After a NotFiniteError it holds NaN for each curve that failed, and the
results of all others.
"""
from typing import Optional, SupportsIndex

from . import _inputs, _outputs
from ._errors import ArgumentTypeError
from ._inputs import Array as _Array, ArrayLike as _ArrayLike
from ._library import MAX_DEGREE as _MAX_DEGREE, lib as _lib

__all__ = ["bounds", "elevate", "evaluate", "length", "reverse", "split",
           "subinterval"]


def _curves(points: _ArrayLike) -> tuple[int, int, int, _Array]:
    found, dimension, degree = _inputs.controls("points", points, "count")
    return len(found), dimension, degree, found


def _each(name: str, t: _ArrayLike, count: int) -> _Array:
    found = _inputs.array(name, t)
    if found.ndim:
        return _inputs.shaped(name, found, count)
    repeated: _Array = _outputs.empty(count)
    repeated.fill(found)
    return repeated


def _rooms(out: Optional[tuple[_Array, _Array]], *shape: int) -> list[_Array]:
    if out is not None and not (isinstance(out, tuple) and len(out) == 2):
        raise ArgumentTypeError("out must be a tuple of two arrays")
    return [_outputs.room(side, *shape) for side in out or (None, None)]


def evaluate(points: _ArrayLike, t: _ArrayLike, *,
             out: Optional[_Array] = None) -> _Array:
    """Gives each curve's point at its `t`, in shape (count, dimension)."""
    count, d, n, p = _curves(points)
    out = _outputs.room(out, count, d)
    _lib.batch_evaluate(count, d, n, p, _each("t", t, count), out)
    return out


def split(points: _ArrayLike, t: _ArrayLike, *,
          out: Optional[tuple[_Array, _Array]] = None,
          ) -> tuple[_Array, _Array]:
    """Gives the pieces of each curve over [0, t] and over [t, 1]."""
    count, d, n, p = _curves(points)
    left, right = _rooms(out, *p.shape)
    _lib.batch_split(count, d, n, p, _each("t", t, count), left, right)
    return left, right


def subinterval(points: _ArrayLike, t0: _ArrayLike, t1: _ArrayLike, *,
                out: Optional[_Array] = None) -> _Array:
    """Gives the piece of each curve from its `t0` to its `t1`."""
    count, d, n, p = _curves(points)
    out = _outputs.room(out, *p.shape)
    _lib.batch_subinterval(
        count, d, n, p, _each("t0", t0, count), _each("t1", t1, count), out)
    return out


def reverse(points: _ArrayLike, *, out: Optional[_Array] = None) -> _Array:
    """Gives each curve running the other way."""
    count, d, n, p = _curves(points)
    out = _outputs.room(out, *p.shape)
    _lib.batch_reverse(count, d, n, p, out)
    return out


def elevate(points: _ArrayLike, degree: SupportsIndex, *,
            out: Optional[_Array] = None) -> _Array:
    """Gives each curve at a higher `degree`."""
    count, d, n, p = _curves(points)
    higher = _inputs.size("degree", degree, _MAX_DEGREE)
    out = _outputs.room(out, count, higher + 1, d)
    _lib.batch_elevate(count, d, n, p, higher, out)
    return out


def length(points: _ArrayLike, *, tolerance: float = 0.0,
           out: Optional[_Array] = None) -> _Array:
    """Gives each curve's length, in shape (count,)."""
    count, d, n, p = _curves(points)
    out = _outputs.room(out, count)
    _lib.batch_length(
        count, d, n, p, _inputs.number("tolerance", tolerance), out)
    return out


def bounds(points: _ArrayLike, *,
           out: Optional[tuple[_Array, _Array]] = None,
           ) -> tuple[_Array, _Array]:
    """Gives the least and the greatest corner of each curve's tight box,
    each in shape (count, dimension)."""
    count, d, n, p = _curves(points)
    least, greatest = _rooms(out, count, d)
    _lib.batch_bounds(count, d, n, p, least, greatest)
    return least, greatest
