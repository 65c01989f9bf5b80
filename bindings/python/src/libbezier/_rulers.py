"""Tables for many queries by length."""
from __future__ import annotations

from ctypes import c_double, c_size_t
from typing import Any, Optional, SupportsIndex, Union, final, overload

import numpy as np

from . import _along, _curve, _outputs
from ._handles import Immutable, create, own
from ._inputs import Array, ArrayLike, array, instance, number, size
from ._library import lib
from ._path import Path


@final
class Ruler(Immutable):
    """Turns lengths along a curve into parameters, within `tolerance`."""

    __slots__ = ()

    def __new__(cls, curve: _curve.Curve, *, tolerance: float = 0.0) -> Ruler:
        self = object.__new__(cls)
        self._handle = own(
            create(lib.ruler_create, _curve.handle("curve", curve),
                   number("tolerance", tolerance)), lib.ruler_destroy)
        return self

    def length(self) -> float:
        """Gives the whole length of the curve."""
        return float(lib.ruler_length(self._handle))

    @overload
    def parameter_at_length(self, length: float) -> float: ...

    @overload
    def parameter_at_length(self, length: ArrayLike, *,
                            out: Optional[Array] = None) -> Any: ...

    def parameter_at_length(self, length: ArrayLike, *,
                            out: Optional[Array] = None) -> Any:
        """Gives the parameter at each length from the start."""
        return _outputs.each_number(
            lib.ruler_parameter_at_length, lib.ruler_parameter_at_length_many,
            self._handle, "length", length, out)

    def space_evenly(self, count: SupportsIndex) -> Array:
        """Gives `count` parameters at equal lengths, from 0 to 1."""
        n = size("count", count)
        return _outputs.vector(n, lib.ruler_space_evenly, self._handle, n)


@final
class PathRuler(Immutable):
    """Turns lengths along a path into places on it, within `tolerance`."""

    __slots__ = ("_segment_count",)
    _segment_count: int

    def __new__(cls, path: Path, *, tolerance: float = 0.0) -> PathRuler:
        held = instance("path", path, Path)._handle
        self = object.__new__(cls)
        self._handle = _along.ruler(held, tolerance)
        self._segment_count = path.segment_count
        return self

    def length(self) -> float:
        """Gives the whole length of the path."""
        return float(lib.path_ruler_length(self._handle))

    @overload
    def length_at(self, segment: int, t: float) -> float: ...
    @overload
    def length_at(self, segment: _along.Segments, t: ArrayLike) -> Any: ...

    def length_at(self, segment: _along.Segments, t: ArrayLike) -> Any:
        """Gives the length along the path at a segment's parameter. Arrays
        of the two are broadcast together."""
        return _along.length_at(self._handle, self._segment_count, segment, t)

    @overload
    def locate(self, length: float) -> tuple[int, float]: ...
    @overload
    def locate(self, length: ArrayLike) -> tuple[Any, Any]: ...

    def locate(self, length: ArrayLike) -> tuple[Any, Any]:
        """Gives the segment's index and its parameter at a length; for an
        array of lengths, an array of each."""
        at: Union[float, Array] = (
            length if isinstance(length, float) else array("length", length))
        if isinstance(at, float) or not at.ndim:
            segment, t = c_size_t(), c_double()
            lib.path_ruler_locate(self._handle, float(at), segment, t)
            return segment.value, t.value
        found = (_outputs.empty(*at.shape, dtype=np.intp),
                 _outputs.empty(*at.shape))
        lib.path_ruler_locate_many(self._handle, at.size, at, *found)
        return found

    def point(self, length: ArrayLike, *,
              out: Optional[Array] = None) -> Array:
        """Gives the point at each length, in shape (*length.shape, 2)."""
        return _along.place(self._handle, length, out, tangent=False)

    def tangent(self, length: ArrayLike, *,
                out: Optional[Array] = None) -> Array:
        """Gives the unit tangent that leaves each point()."""
        return _along.place(self._handle, length, out, tangent=True)
