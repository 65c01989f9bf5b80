"""The hit tests that a path and its index share."""
from __future__ import annotations

from collections.abc import Sequence
from ctypes import c_double, c_int32, c_int64, c_size_t
from enum import IntEnum
from typing import Any, ClassVar, NamedTuple, overload

import numpy as np

from ._handles import Immutable
from ._inputs import ArrayLike, choice, vectors
from ._outputs import Call, empty


class FillRule(IntEnum):
    """Which winding numbers are inside: all but 0, or the odd ones."""

    NONZERO = 0
    EVEN_ODD = 1


class Calls(NamedTuple):
    """The library's call for one point, and that for many."""

    one: Call
    many: Call


class HitTests(Immutable):
    """Each test takes one point, or points in shape (*shape, 2), for which
    each result is an array of that `shape`."""

    __slots__ = ()
    _nearest: ClassVar[Calls]
    _winding: ClassVar[Calls]
    _contains: ClassVar[Calls]

    @overload
    def nearest(self, point: Sequence[float]) -> tuple[int, float, float]: ...
    @overload
    def nearest(self, point: ArrayLike) -> tuple[Any, Any, Any]: ...

    def nearest(self, point: ArrayLike) -> tuple[Any, Any, Any]:
        """Gives the nearest segment's index, its parameter there, and the
        distance; for an array of points, an array of each."""
        p = vectors("point", point, 2)
        if p.ndim == 1:
            segment, t, distance = c_size_t(), c_double(), c_double()
            self._nearest.one(self._handle, p, segment, t, distance)
            return segment.value, t.value, distance.value
        shape = p.shape[:-1]
        found = empty(*shape, dtype=np.intp), empty(*shape), empty(*shape)
        self._nearest.many(self._handle, p.size // 2, p, *found)
        return found

    @overload
    def winding(self, point: Sequence[float]) -> int: ...
    @overload
    def winding(self, point: ArrayLike) -> Any: ...

    def winding(self, point: ArrayLike) -> Any:
        """Counts the path's turns from +x towards +y about a point, or about
        each of an array."""
        p = vectors("point", point, 2)
        if p.ndim == 1:
            winding = c_int64()
            self._winding.one(self._handle, p, winding)
            return winding.value
        windings = empty(*p.shape[:-1], dtype=np.int64)
        self._winding.many(self._handle, windings.size, p, windings)
        return windings

    @overload
    def contains(self, point: Sequence[float],
                 rule: FillRule = ...) -> bool: ...

    @overload
    def contains(self, point: ArrayLike, rule: FillRule = ...) -> Any: ...

    def contains(self, point: ArrayLike,
                 rule: FillRule = FillRule.NONZERO) -> Any:
        """Finds whether a point, or each of an array, is filled."""
        p, rule = vectors("point", point, 2), choice("rule", rule, FillRule)
        if p.ndim == 1:
            inside = c_int32()
            self._contains.one(self._handle, p, rule, inside)
            return bool(inside)
        flags = empty(*p.shape[:-1], dtype=np.int32)
        self._contains.many(self._handle, flags.size, p, rule, flags)
        return flags.astype(bool)
