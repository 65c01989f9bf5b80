"""Polynomial and rational curves."""
from __future__ import annotations

import math
from collections.abc import Sequence
from ctypes import c_double, c_int32, c_void_p
from enum import IntEnum
from typing import (
    TYPE_CHECKING, Any, Optional, SupportsIndex, final, overload)

import numpy as np

from . import _contacts, _drawing, _outputs
from ._contacts import Contact
from ._handles import Handle, Immutable, borrow, create, own
from ._inputs import (
    NUMBER, Array, ArrayLike, array, choice, controls, flag, index, instance,
    number, numbers, optional, shaped, size, vectors)
from ._library import lib

# Paths are made of curves, so _path imports this module. Yet a curve can give
# a path, so _path binds this one name here once it has defined it.
if TYPE_CHECKING:
    from ._path import Path


class Join(IntEnum):
    """How smoothly one curve follows another; each level from CORNER up
    includes those before it."""

    APART = 0
    CORNER = 1
    TANGENT = 2
    C1 = 3
    C2 = 4


@final
class Curve(Immutable):
    """An immutable Bézier curve, rational if it has `weights`.

    `points` has shape (degree + 1, dimension), and is copied. The curve runs
    from t = 0 to t = 1. A tolerance is a distance in the curve's units, and
    where it defaults to 0 that means the finest possible.
    """

    __slots__ = ("_dimension",)
    _dimension: int  # 0 until it is first needed

    def __new__(cls, points: ArrayLike,
                weights: Optional[ArrayLike] = None) -> Curve:
        p, d, n = controls("points", points)
        if weights is None:
            return make(lib.curve_create, d, n, p)
        return make(lib.curve_create_rational, d, n, p,
                    shaped("weights", weights, n + 1))

    @staticmethod
    def arc(centre: ArrayLike, radius_x: float, radius_y: float, *,
            rotation: float = 0.0, start: float = 0.0,
            sweep: float = math.tau) -> Curve:
        """Makes an exact arc of an ellipse. Angles are in radians."""
        return make(
            lib.curve_create_arc, shaped("centre", centre, 2),
            *numbers(radius_x=radius_x, radius_y=radius_y, rotation=rotation,
                     start=start, sweep=sweep))

    @staticmethod
    def from_power_basis(coefficients: ArrayLike,
                         denominator: Optional[ArrayLike] = None) -> Curve:
        """Makes a curve from the results of to_power_basis()."""
        c, d, n = controls("coefficients", coefficients)
        return make(lib.curve_from_power_basis, d, n, c,
                    optional("denominator", denominator, n + 1))

    @staticmethod
    def least_squares(points: ArrayLike, degree: SupportsIndex, *,
                      t: Optional[ArrayLike] = None,
                      keep_ends: bool = False) -> tuple[Curve, float]:
        """Fits points of shape (count, dimension), each at its `t` or else
        by chord length. Gives the curve and the largest distance."""
        p = shaped("points", points, "count", "dimension")
        made, error = c_void_p(), c_double()
        lib.curve_least_squares(
            *p.shape, size("degree", degree), p, optional("t", t, len(p)),
            flag("keep_ends", keep_ends), made, error)
        return adopt(made), error.value

    @property
    def dimension(self) -> int:
        """The number of coordinates in each point."""
        if not self._dimension:
            self._dimension = lib.curve_dimension(self._handle)
        return self._dimension

    @property
    def degree(self) -> int:
        """One less than the number of control points."""
        return int(lib.curve_degree(self._handle))

    @property
    def points(self) -> Array:
        """The control points, read-only, in shape (degree + 1, dimension)."""
        return borrow(lib.curve_points(self._handle),
                      (self.degree + 1, self.dimension), self._handle)

    @property
    def weights(self) -> Optional[Array]:
        """The weights, read-only, or None for a polynomial curve."""
        address = lib.curve_weights(self._handle)
        if address is None:
            return None
        return borrow(address, (self.degree + 1,), self._handle)

    def evaluate(self, t: ArrayLike, *, out: Optional[Array] = None) -> Array:
        """Gives the point at each `t`, in shape (*t.shape, dimension)."""
        return self._points(lib.curve_evaluate, lib.curve_evaluate_many, t,
                            out)

    def split(self, t: float) -> tuple[Curve, Curve]:
        """Gives the pieces over [0, t] and [t, 1]."""
        left, right = c_void_p(), c_void_p()
        lib.curve_split(self._handle, number("t", t), left, right)
        return adopt(left), adopt(right)

    def split_many(self, t: ArrayLike) -> list[Curve]:
        """Gives the pieces between non-decreasing parameters in [0, 1]."""
        cuts = shaped("t", t, "count")
        pieces = _outputs.empty(len(cuts) + 1, dtype=np.uintp)
        lib.curve_split_many(self._handle, len(cuts), cuts, pieces)
        return [adopt(c_void_p(address)) for address in pieces.tolist()]

    def subinterval(self, t0: float, t1: float) -> Curve:
        """Gives the piece from `t0` to `t1`, as a curve over [0, 1]."""
        return make(lib.curve_subinterval, self._handle,
                    *numbers(t0=t0, t1=t1))

    def reverse(self) -> Curve:
        """Gives the curve that runs the other way."""
        return make(lib.curve_reverse, self._handle)

    def elevate(self, degree: SupportsIndex) -> Curve:
        """Gives the same curve with a higher `degree`."""
        return make(lib.curve_elevate, self._handle, size("degree", degree))

    # Algebra

    def evaluate_precise(self, t: float) -> Array:
        """Gives the point at `t` as if computed in twice the precision."""
        return self._vector(lib.curve_evaluate_precise, number("t", t))

    def blossom(self, t: ArrayLike) -> Array:
        """Gives the polar form at as many parameters as the degree."""
        return self._vector(lib.curve_blossom, shaped("t", t, self.degree))

    def de_casteljau(self, t: float) -> tuple[Array, Array]:
        """Gives the points and the weights of de Casteljau's triangle, level
        after level from the control points to the point at `t`."""
        count = math.comb(self.degree + 2, 2)
        points = _outputs.empty(count, self.dimension)
        return points, _outputs.vector(
            count, lib.curve_de_casteljau, self._handle, number("t", t),
            points)

    def compose(self, inner: Curve) -> Curve:
        """Gives self(inner(s)), for a polynomial `inner` of dimension 1."""
        return make(lib.curve_compose, self._handle, handle("inner", inner))

    def derivative(self) -> Curve:
        """Gives the derivative, as a curve."""
        return make(lib.curve_derivative, self._handle)

    def derivatives(self, t: ArrayLike, order: SupportsIndex) -> Array:
        """Gives the point and its first `order` derivatives at each `t`, in
        shape (*t.shape, order + 1, dimension)."""
        at, k = array("t", t), size("order", order)
        out: Array = _outputs.empty(*at.shape, k + 1, self.dimension)
        if at.ndim:
            lib.curve_derivatives_many(self._handle, at.size, at, k, out)
        else:
            lib.curve_derivatives(self._handle, float(at), k, out)
        return out

    def reduce(self, degree: SupportsIndex) -> tuple[Curve, float]:
        """Gives the nearest curve of a lower `degree` with the same ends,
        and a bound on its distance from this one."""
        made, error = c_void_p(), c_double()
        lib.curve_reduce(self._handle, size("degree", degree), made, error)
        return adopt(made), error.value

    def to_power_basis(self) -> tuple[Array, Optional[Array]]:
        """Gives the coefficients of 1, t, t², ... in the numerator, and in
        the denominator, which is None for a polynomial curve."""
        count = self.degree + 1
        coefficients = _outputs.empty(count, self.dimension)
        denominator = None if self.weights is None else _outputs.empty(count)
        lib.curve_to_power_basis(self._handle, coefficients, denominator)
        return coefficients, denominator

    def transform(self, matrix: ArrayLike,
                  offset: Optional[ArrayLike] = None) -> Curve:
        """Gives the image under p ↦ matrix @ p + offset, which has a
        dimension for each row of `matrix`."""
        m = shaped("matrix", matrix, "rows", self.dimension)
        return make(lib.curve_transform, self._handle, len(m), m,
                    optional("offset", offset, len(m)))

    def classify_join(self, second: Curve, *, tolerance: float = 0.0) -> Join:
        """Finds how smoothly `second` follows this curve."""
        join = c_int32()
        lib.curve_classify_join(self._handle, handle("second", second),
                                number("tolerance", tolerance), join)
        return Join(join.value)

    def join(self, second: Curve, join: Join) -> Curve:
        """Gives `second` with its first control points moved, so that it
        follows this curve at least as smoothly as `join`."""
        return make(lib.curve_join, self._handle, handle("second", second),
                    choice("join", join, Join))

    # Measures

    def tangent(self, t: ArrayLike, *, out: Optional[Array] = None) -> Array:
        """Gives the unit tangent at each `t`, in shape
        (*t.shape, dimension)."""
        return self._points(lib.curve_tangent, lib.curve_tangent_many, t, out)

    def normal(self, t: ArrayLike, *, out: Optional[Array] = None) -> Array:
        """Gives a plane curve's tangents, turned a quarter from +x to +y."""
        return self._points(lib.curve_normal, lib.curve_normal_many, t, out)

    @overload
    def curvature(self, t: float) -> float: ...

    @overload
    def curvature(self, t: ArrayLike, *,
                  out: Optional[Array] = None) -> Any: ...

    def curvature(self, t: ArrayLike, *, out: Optional[Array] = None) -> Any:
        """Gives the curvature at each `t`. It has a sign only in the plane."""
        return _outputs.each_number(
            lib.curve_curvature, lib.curve_curvature_many, self._handle, "t",
            t, out)

    def bounds(self) -> tuple[Array, Array]:
        """Gives the least and the greatest corner of the tight box."""
        return _outputs.pair(self.dimension, lib.curve_bounds, self._handle)

    def extrema(self, axis: SupportsIndex) -> Array:
        """Gives the parameters in (0, 1) at which a coordinate turns back."""
        return _outputs.parameters(lib.curve_extrema, self._handle,
                                   index("axis", axis, self.dimension))

    def inflections(self) -> Array:
        """Gives the parameters at which a plane curve's bend changes side."""
        return _outputs.parameters(lib.curve_inflections, self._handle)

    def solve(self, axis: SupportsIndex, value: float) -> Array:
        """Gives the parameters at which a coordinate equals `value`."""
        return _outputs.parameters(
            lib.curve_solve, self._handle,
            index("axis", axis, self.dimension), number("value", value))

    def length(self, t0: float = 0.0, t1: float = 1.0, *,
               tolerance: float = 0.0) -> float:
        """Gives the length between two parameters."""
        return _outputs.number(lib.curve_length, self._handle,
                               *numbers(t0=t0, t1=t1, tolerance=tolerance))

    def parameter_at_length(self, length: float, *,
                            tolerance: float = 0.0) -> float:
        """Gives the parameter at a length from the start; see also Ruler."""
        return _outputs.number(lib.curve_parameter_at_length, self._handle,
                               *numbers(length=length, tolerance=tolerance))

    def trim(self, start: float, end: float, *,
             tolerance: float = 0.0) -> Curve:
        """Gives the piece between two lengths along the curve."""
        return make(lib.curve_trim, self._handle,
                    *numbers(start=start, end=end, tolerance=tolerance))

    @overload
    def nearest(self, point: Sequence[float]) -> tuple[float, float]: ...
    @overload
    def nearest(self, point: ArrayLike) -> tuple[Any, Any]: ...

    def nearest(self, point: ArrayLike) -> tuple[Any, Any]:
        """Gives the parameter nearest to `point`, and the distance; for
        points in shape (*shape, dimension), two arrays of that `shape`."""
        p = vectors("point", point, self.dimension)
        if p.ndim == 1:
            t, distance = c_double(), c_double()
            lib.curve_nearest(self._handle, p, t, distance)
            return t.value, distance.value
        found = _outputs.empty(*p.shape[:-1]), _outputs.empty(*p.shape[:-1])
        lib.curve_nearest_many(self._handle, found[0].size, p, *found)
        return found

    def flatten(self, tolerance: float) -> tuple[Array, Array]:
        """Gives the parameters and the vertices of a polyline."""
        t, points = _outputs.collect(
            lib.curve_flatten, self._handle, number("tolerance", tolerance),
            items=[np.float64, (np.float64, (self.dimension,))])
        return t, points

    def approximate(self, degree: SupportsIndex, tolerance: float) -> Path:
        """Gives a plane curve as polynomials of at most `degree`, 2 or 3."""
        return Path._adopt(create(
            lib.curve_approximate, self._handle, size("degree", degree),
            number("tolerance", tolerance)))

    def offset(self, distance: float, tolerance: float) -> Path:
        """Gives the parallel curve at `distance` along the normal."""
        return Path._adopt(create(
            lib.curve_offset, self._handle,
            *numbers(distance=distance, tolerance=tolerance)))

    # Intersection

    def intersect(self, other: Curve, *,
                  tolerance: float = 0.0) -> list[Contact]:
        """Finds where two plane curves meet."""
        return _contacts.find(lib.curve_intersect, self._handle,
                              handle("other", other), tolerance=tolerance)

    def self_intersect(self, *, tolerance: float = 0.0) -> list[Contact]:
        """Finds where a plane curve meets itself, each pair once."""
        return _contacts.find(lib.curve_self_intersect, self._handle,
                              tolerance=tolerance)

    def intersect_line(self, origin: ArrayLike, direction: ArrayLike, *,
                       tolerance: float = 0.0) -> list[Contact]:
        """Finds where a plane curve meets origin + b * direction."""
        return _contacts.find(
            lib.curve_intersect_line, self._handle,
            shaped("origin", origin, 2), shaped("direction", direction, 2),
            tolerance=tolerance)

    def intersect_ray(self, origin: ArrayLike, direction: ArrayLike, *,
                      tolerance: float = 0.0) -> list[Contact]:
        """Finds where a plane curve meets origin + b * direction, b ≥ 0."""
        return _contacts.find(
            lib.curve_intersect_ray, self._handle,
            shaped("origin", origin, 2), shaped("direction", direction, 2),
            tolerance=tolerance)

    def _vector(self, call: _outputs.Call, argument: object) -> Array:
        return _outputs.vector(self.dimension, call, self._handle, argument)

    def _points(self, one: _outputs.Call, many: _outputs.Call, t: ArrayLike,
                out: Optional[Array]) -> Array:
        if out is None and isinstance(t, NUMBER):
            point = np.empty(self._dimension or self.dimension)
            one(self._handle, t if isinstance(t, float) else number("t", t),
                point)
            return point
        return _outputs.each(one, many, self._handle, array("t", t), out,
                             self.dimension)

    def _with_points(self, points: Array) -> Curve:
        return Curve(points, self.weights)

    def _plain(self) -> tuple[Any, ...]:
        """The constructor's arguments as lists: the form that pickles keep."""
        return tuple(part.tolist() for part in (self.points, self.weights)
                     if part is not None)

    def __reduce__(self) -> tuple[Any, ...]:
        return Curve, self._plain()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Curve):
            return NotImplemented
        return self._plain() == other._plain()

    def __hash__(self) -> int:
        return hash(tuple(self.points.flat))

    def __repr__(self) -> str:
        return f"Curve({', '.join(map(repr, self._plain()))})"

    def _repr_svg_(self) -> str:
        return _drawing.draw_curve(self)


def wrap(held: Handle) -> Curve:
    curve = object.__new__(Curve)
    curve._handle, curve._dimension = held, 0
    return curve


def adopt(address: c_void_p) -> Curve:
    return wrap(own(address, lib.curve_destroy))


def make(call: _outputs.Call, *arguments: object) -> Curve:
    return adopt(create(call, *arguments))


def handle(name: str, curve: Curve) -> Handle:
    return instance(name, curve, Curve)._handle
