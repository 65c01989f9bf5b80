"""Tables for many queries by length."""
from __future__ import annotations

from ctypes import c_double, c_size_t
from typing import SupportsIndex, final

from . import _curve, _outputs
from ._handles import Immutable, create, own
from ._inputs import Array, index, instance, number, size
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

    def parameter_at_length(self, length: float) -> float:
        """Gives the parameter at a length from the start."""
        return _outputs.number(lib.ruler_parameter_at_length, self._handle,
                               number("length", length))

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
        self._handle = own(
            create(lib.path_ruler_create, held,
                   number("tolerance", tolerance)),
            lib.path_ruler_destroy, needs=held)
        self._segment_count = path.segment_count
        return self

    def length(self) -> float:
        """Gives the whole length of the path."""
        return float(lib.path_ruler_length(self._handle))

    def length_at(self, segment: SupportsIndex, t: float) -> float:
        """Gives the length along the path at a segment's parameter."""
        return _outputs.number(
            lib.path_ruler_length_at, self._handle,
            index("segment", segment, self._segment_count), number("t", t))

    def locate(self, length: float) -> tuple[int, float]:
        """Gives the segment's index and its parameter at a length."""
        segment, t = c_size_t(), c_double()
        lib.path_ruler_locate(self._handle, number("length", length), segment,
                              t)
        return segment.value, t.value

    def point(self, length: float) -> Array:
        """Gives the point at a length along the path."""
        point: Array = _outputs.empty(2)
        lib.path_ruler_point(self._handle, number("length", length), point,
                             None)
        return point

    def tangent(self, length: float) -> Array:
        """Gives the unit tangent that leaves point()."""
        return _outputs.pair(2, lib.path_ruler_point, self._handle,
                             number("length", length))[1]
