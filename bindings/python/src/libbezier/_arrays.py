"""A path as verbs, points and weights, and the other forms that these give:
a batch of curves, and matplotlib's vertices and codes."""
from __future__ import annotations

from contextlib import suppress
from ctypes import c_size_t
from enum import IntEnum
from typing import Any, NamedTuple, Optional

import numpy as np
from numpy.typing import NDArray

from . import _inputs, batch
from ._errors import ArgumentError, CapacityError, LimitError, NotFiniteError
from ._handles import Handle
from ._inputs import Array, ArrayLike
from ._library import MAX_MEASURE_DEGREE, lib
from ._outputs import empty

POINT_BYTES = 16


class Verb(IntEnum):
    """What to draw. A segment's verb is its degree, which is also the number
    of points that it takes, plus RATIONAL if it takes weights too."""

    CLOSE = -1
    MOVE = 0
    LINE = 1
    QUADRATIC = 2
    CUBIC = 3
    RATIONAL = 256
    CONIC = 258


class PathArrays(NamedTuple):
    """Verbs, their points in shape (count, 2), and their weights."""

    verbs: NDArray[np.int32]
    points: Array
    weights: Array


def checked(verbs: ArrayLike, points: ArrayLike,
            weights: Optional[ArrayLike]) -> PathArrays:
    found = _inputs.integers("verbs", verbs)
    if found.ndim != 1:
        raise ArgumentError(
            f"verbs must have shape (count,), not {found.shape}")
    narrow = found.astype(np.int32, copy=False)
    wrapped = first(narrow != found)
    if wrapped is not None:
        raise ArgumentError(
            f"verbs[{wrapped}] is {found[wrapped]}, not a verb")
    p = _inputs.array("points", points)
    return PathArrays(
        np.require(narrow, requirements=["C", "ALIGNED"]),
        _inputs.shaped("points", p.reshape(0, 2) if p.shape == (0,) else p,
                       "count", 2),
        _inputs.shaped("weights", empty(0) if weights is None else weights,
                       "count"))


def first(flags: NDArray[np.bool_]) -> Optional[int]:
    return int(flags.argmax()) if flags.any() else None


def of_path(path: Handle) -> PathArrays:
    verbs, points, weights = c_size_t(), c_size_t(), c_size_t()
    with suppress(CapacityError):
        lib.path_to_arrays(path, 0, None, verbs, 0, None, points, 0, None,
                           weights)
    made = PathArrays(empty(verbs.value, dtype=np.int32),
                      empty(points.value, 2), empty(weights.value))
    lib.path_to_arrays(path, verbs, made.verbs, verbs, points, made.points,
                       points, weights, made.weights, weights)
    return made


def refuse_above(degree: int, verbs: NDArray[np.int32], remedy: str) -> None:
    """Names the first segment that is rational or of a higher degree."""
    at = first(verbs > degree)
    if at is not None:
        kind = ("is rational" if verbs[at] > Verb.RATIONAL
                else f"has degree {verbs[at]}, above {degree}")
        segment = np.count_nonzero(verbs[:at] > Verb.MOVE)
        raise ArgumentError(f"segment {segment} {kind}; {remedy}")


def as_items(points: Array) -> NDArray[np.complex128]:
    """Plane points as one item each, which NumPy moves and compares several
    times as fast as rows of two."""
    return points.view(np.complex128)[..., 0]


def as_points(items: NDArray[np.complex128]) -> Array:
    return items.view(np.float64).reshape(*items.shape, 2)


def refuse_not_finite(name: str, points: Array, remedy: str = "") -> None:
    """Names the item as the caller numbers it, which the library cannot."""
    at = first(~np.isfinite(points.ravel()))
    if at is not None:
        raise NotFiniteError(
            f"{name}[{at // points[0].size}] is not finite{remedy}")


def from_batch(points: ArrayLike, closed: bool) -> PathArrays:
    found = _inputs.shaped("points", points, "count", "degree + 1", 2)
    count, degree = len(found), found.shape[1] - 1
    if not 1 <= degree <= MAX_MEASURE_DEGREE:
        raise (ArgumentError if degree < 1 else LimitError)(
            f"points has degree {degree}, and a segment's is from 1 to "
            f"{MAX_MEASURE_DEGREE}")
    refuse_not_finite("points", found)
    curves = as_items(found)
    # A curve's first point is needed only where it starts a contour.
    needed = np.ones(curves.shape, bool)
    needed[1:, 0] = curves[1:, 0] != curves[:-1, -1]
    starts = np.flatnonzero(needed[:, 0])
    # Each contour adds a move before its segments, and perhaps a close after.
    added = 1 + closed
    verbs = np.full(count + added * len(starts), degree, np.int32)
    moves = starts + added * np.arange(len(starts))
    verbs[moves] = Verb.MOVE
    if closed:
        verbs[moves - 1] = Verb.CLOSE  # the first of these is the last verb
    taken = curves.ravel() if len(starts) == count else curves[needed]
    return PathArrays(verbs, as_points(taken), empty(0))


def to_batch(arrays: PathArrays, degree: int) -> Array:
    refuse_above(degree, arrays.verbs, "approximate() the path first")
    verbs = arrays.verbs[arrays.verbs != Verb.CLOSE]
    drawn = verbs != Verb.MOVE
    ends = (np.maximum(verbs, 1).cumsum() - 1)[drawn]
    degrees = verbs[drawn]

    def gather(last: NDArray[Any], n: int) -> Array:
        # Each run of n + 1 points as one item, so that it is moved at once.
        windows: NDArray[Any] = np.ndarray(
            len(arrays.points) - n, f"V{(n + 1) * POINT_BYTES}",
            arrays.points, strides=POINT_BYTES)
        numbers: Array = windows[last - n].view(np.float64)
        return numbers.reshape(-1, n + 1, 2)

    present = np.flatnonzero(np.bincount(degrees)).tolist()
    if present == [degree]:
        return gather(ends, degree)
    curves = empty(len(ends), degree + 1, 2)
    for n in present:
        chosen = degrees == n
        curves[chosen] = batch.elevate(gather(ends[chosen], n), degree)
    return curves


# matplotlib has a code for each vertex, which is 1 more than our verb for a
# move or a segment. The vertices of a stop and a close mean nothing.
STOP, MOVETO, LINETO, CURVE4, CLOSEPOLY = 0, 1, 2, 4, 79


def from_matplotlib(path: Any) -> PathArrays:
    if not (hasattr(path, "vertices") and hasattr(path, "codes")):
        raise _inputs.wrong_type("path", "a matplotlib Path", path)
    vertices = _inputs.shaped("vertices", path.vertices, "count", 2)
    if path.codes is None:
        codes = np.where(np.arange(len(vertices)), LINETO, MOVETO)
    else:
        codes = _inputs.integers("codes", path.codes)
        if codes.shape != (len(vertices),):
            raise ArgumentError("codes must have one entry for each vertex")
    codes = codes[:first(codes == STOP)]
    closes = codes == CLOSEPOLY
    at = first((codes < STOP) | (codes > CURVE4) & ~closes)
    if at is not None:
        raise ArgumentError(f"codes[{at}] is {codes[at]}, not a code")
    points = vertices[:len(codes)]
    if not np.isfinite(points).all():
        refuse_not_finite(
            "vertices", np.where(closes[:, None], 0, points), "; to leave "
            "gaps, pass path.cleaned(remove_nans=True, curves=True)")
    if closes.any():
        points = as_points(as_items(points)[~closes])
    # A run of equal codes must hold a whole number of verbs.
    starts = np.ones(len(codes), bool)
    starts[1:] = codes[1:] != codes[:-1]
    runs = np.flatnonzero(starts)
    verbs = codes[runs].astype(np.int32) - 1
    verbs[closes[runs]] = Verb.CLOSE
    counts, rest = np.divmod(np.diff(runs, append=len(codes)),
                             np.maximum(verbs, 1))
    at = first(rest != 0)
    if at is not None:
        raise ArgumentError(
            f"the curves from codes[{runs[at]}] on lack a vertex")
    return PathArrays(verbs.repeat(counts), points, empty(0))


def to_matplotlib(arrays: PathArrays) -> tuple[Array, NDArray[np.uint8]]:
    """Gives vertices and codes. A close repeats the vertex before it, which
    is the contour's start."""
    verbs = arrays.verbs
    codes = np.where(verbs == Verb.CLOSE, CLOSEPOLY, verbs + 1).astype(
        np.uint8).repeat(np.maximum(verbs, 1))
    sources = (codes != CLOSEPOLY).cumsum() - 1
    return arrays.points.take(sources, axis=0), codes
