"""A path as verbs, points and weights, and as matplotlib's like of them."""
from __future__ import annotations

from contextlib import suppress
from ctypes import c_size_t
from enum import IntEnum
from typing import Any, NamedTuple, Optional

import numpy as np
from numpy.typing import NDArray

from . import _inputs
from ._errors import ArgumentError, CapacityError, NotFiniteError
from ._handles import Handle
from ._inputs import Array, ArrayLike
from ._library import lib
from ._outputs import empty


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


def refuse_above_cubics(verbs: NDArray[np.int32]) -> None:
    at = first(verbs > Verb.CUBIC)
    if at is not None:
        kind = ("is rational" if verbs[at] > Verb.RATIONAL
                else f"has degree {verbs[at]}")
        raise ArgumentError(
            f"segment {np.count_nonzero(verbs[:at] > Verb.MOVE)} {kind}; pass "
            "a tolerance to make cubics of it")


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
        at = first(~np.isfinite(points).all(axis=1) & ~closes)
        if at is not None:
            raise NotFiniteError(
                f"vertices[{at}] is not finite; to leave gaps, pass "
                "path.cleaned(remove_nans=True, curves=True)")
    if closes.any():
        points = points.compress(~closes, axis=0)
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
