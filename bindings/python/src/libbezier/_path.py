"""Paths in the plane."""
from __future__ import annotations

import importlib
from collections.abc import Iterable, Iterator
from ctypes import c_int32, c_size_t, c_void_p
from enum import IntEnum
from typing import (
    Any, NamedTuple, Optional, SupportsIndex, Union, cast, final, overload)

import numpy as np

from . import (
    _along, _arrays, _contacts, _curve, _drawing, _inputs, _outputs, _to_pen)
from ._arrays import PathArrays
from ._errors import ArgumentError, ArgumentTypeError, ParseError
from ._handles import Handle, create, own
from ._hits import Calls, FillRule, HitTests
from ._inputs import (
    NUMBER, Array, ArrayLike, choice, number, numbers, optional, shaped, size)
from ._library import MAX_MEASURE_DEGREE, lib


class Boolean(IntEnum):
    """Which points of two regions Path.combine() includes."""

    UNION = 0
    INTERSECTION = 1
    DIFFERENCE = 2
    XOR = 3


class LineCap(IntEnum):
    """How the stroke of an open contour ends."""

    BUTT = 0
    ROUND = 1
    SQUARE = 2


class LineJoin(IntEnum):
    """What fills the outer side of a stroke's corner."""

    MITER = 0
    ROUND = 1
    BEVEL = 2


class Contour(NamedTuple):
    """A chain of segments, each starting where the last one ends."""

    segments: tuple[_curve.Curve, ...]
    closed: bool


@final
class Path(HitTests):
    """An immutable list of contours in the plane.

    Each of `contours` is a pair of some curves and whether they are closed.
    Lines bridge any gaps. Path.parse_svg() and Builder make paths too.
    Tolerances are as for Curve.

    len() and iteration give the segments, but even an empty path is true.
    For an array of points, the hit tests make an index if that pays.
    """

    __slots__ = ("_segments", "_contours")
    _segments: Optional[tuple[_curve.Curve, ...]]
    _contours: Optional[tuple[Contour, ...]]
    _nearest = Calls(lib.path_nearest, lib.path_nearest_many)
    _winding = Calls(lib.path_winding, lib.path_winding_many)
    _contains = Calls(lib.path_contains, lib.path_contains_many)

    def __new__(
        cls, contours: Iterable[tuple[Iterable[_curve.Curve], bool]] = (),
    ) -> Path:
        builder = own(create(lib.builder_create), lib.builder_destroy)
        for segments, closed in read_contours(contours):
            # A move, so that the next curve starts afresh.
            lib.builder_move_to(builder, 0.0, 0.0)
            for segment in segments:
                lib.builder_add_curve(builder, _curve.handle("curve", segment))
            if closed:
                lib.builder_close(builder)
        return make(lib.builder_make_path, builder)

    @staticmethod
    def parse_svg(text: Union[str, bytes]) -> Path:
        """Reads SVG path data, the `d` attribute."""
        data, made, offset = encode(text), c_void_p(), c_size_t()
        try:
            lib.path_parse_svg(data, len(data), made, offset)
        except ParseError as error:
            error.offset = index_in(text, data[:offset.value])
            raise
        return Path._adopt(made)

    @staticmethod
    def parse_svg_prefix(text: Union[str, bytes]) -> tuple[Path, int]:
        """Reads path data up to its first error, as SVG draws it. Gives the
        path and how much of the text made it, which is less than len(text)
        exactly if parse_svg() would raise."""
        data, made, used = encode(text), c_void_p(), c_size_t()
        lib.path_parse_svg_prefix(data, len(data), made, used)
        return Path._adopt(made), index_in(text, data[:used.value])

    @staticmethod
    def fit(points: ArrayLike, tolerance: float, *, closed: bool = False,
            corner_angle: float = 1.2) -> Path:
        """Gives few lines and cubics that follow the polyline through plane
        points. They are smooth, except where it turns by more than
        `corner_angle` radians."""
        found = shaped("points", points, "count", 2)
        return make(lib.path_fit, len(found), found,
                    _inputs.flag("closed", closed),
                    *numbers(corner_angle=corner_angle, tolerance=tolerance))

    def write_svg(self, tolerance: float) -> str:
        """Gives SVG path data. Lines, quadratics and cubics are exact, and
        other segments become cubics within `tolerance`."""
        return self._write(lib.path_write_svg, number("tolerance", tolerance))

    def write_svg_compact(self, decimals: SupportsIndex, *,
                          tolerance: float = 0.0) -> str:
        """Gives short path data, with rounded numbers and with arcs as A. It
        is within tolerance + 10 ** -decimals of the path."""
        return self._write(lib.path_write_svg_compact,
                           size("decimals", decimals),
                           number("tolerance", tolerance))

    @staticmethod
    def from_arrays(verbs: ArrayLike, points: ArrayLike,
                    weights: Optional[ArrayLike] = None) -> Path:
        """Makes a path from a list of Verb, the points that they take in
        shape (count, 2), and the weights that rational segments take."""
        return assemble(_arrays.checked(verbs, points, weights))

    def to_arrays(self) -> PathArrays:
        """Gives the arrays from which from_arrays() makes this very path."""
        return _arrays.of_path(self._handle)

    @staticmethod
    def from_batch(points: ArrayLike, *, closed: bool = False) -> Path:
        """Makes a path of curves in shape (count, degree + 1, 2). One that
        does not start exactly where the last ends starts a new contour."""
        p, _, degree = _inputs.controls(
            "points", shaped("points", points, "count", "degree + 1", 2),
            "count")
        return make(lib.path_from_batch, len(p), degree, p,
                    _inputs.flag("closed", closed))

    def to_batch(self, degree: SupportsIndex = 3) -> Array:
        """Gives the segments in shape (len(self), degree + 1, 2). Those of a
        lower degree are elevated; higher or rational ones are refused."""
        n = size("degree", degree, MAX_MEASURE_DEGREE)
        points = _outputs.fresh(len(self), n + 1, 2)
        lib.path_to_batch(self._handle, n, len(points), points, c_size_t())
        return points

    @staticmethod
    def from_matplotlib(path: Any) -> Path:
        """Converts a matplotlib.path.Path."""
        return assemble(_arrays.from_matplotlib(path))

    def to_matplotlib(self, tolerance: Optional[float] = None) -> Any:
        """Gives a matplotlib.path.Path. Segments that are rational or above
        degree 3 need a `tolerance`, within which they become cubics."""
        return importlib.import_module("matplotlib.path").Path(
            *_arrays.to_matplotlib(self._up_to_cubics(tolerance)))

    def draw(self, pen: Any, tolerance: Optional[float] = None, *,
             implied_points: bool = True) -> None:
        """Draws on a fontTools pen; `tolerance` is as for to_matplotlib().

        As in TrueType, a joint of two quadratics that lies exactly midway
        between their off-curve points is left for the pen to work out,
        unless `implied_points` is false."""
        if not hasattr(pen, "moveTo"):
            raise _inputs.wrong_type("pen", "a segment pen, with moveTo", pen)
        _to_pen.draw(self._up_to_cubics(tolerance), pen,
                     _inputs.flag("implied_points", implied_points))

    @property
    def segment_count(self) -> int:
        """The number of segments over all contours."""
        return int(lib.path_segment_count(self._handle))

    @property
    def contour_count(self) -> int:
        """The number of contours."""
        return int(lib.path_contour_count(self._handle))

    @property
    def segments(self) -> tuple[_curve.Curve, ...]:
        """Every segment, over all contours."""
        if self._segments is None:
            self._segments = self._lend(0, self.segment_count)
        return self._segments

    @property
    def contours(self) -> tuple[Contour, ...]:
        """Every contour."""
        if self._contours is None:
            self._contours = tuple(
                map(self.contour, range(self.contour_count)))
        return self._contours

    def segment(self, index: SupportsIndex) -> _curve.Curve:
        """Gives one segment, which shares the path's memory."""
        first = _inputs.index("index", index, self.segment_count)
        return self._lend(first, 1)[0]

    def contour(self, index: SupportsIndex) -> Contour:
        """Gives one contour."""
        first, count, closed = c_size_t(), c_size_t(), c_int32()
        lib.path_contour(
            self._handle, _inputs.index("index", index, self.contour_count),
            first, count, closed)
        return Contour(self._lend(first.value, count.value), bool(closed))

    def bounds(self) -> tuple[Array, Array]:
        """Gives the least and the greatest corner of the tight box."""
        return _outputs.pair(2, lib.path_bounds, self._handle)

    def length(self, *, tolerance: float = 0.0) -> float:
        """Gives the length of all segments together."""
        return _outputs.number(lib.path_length, self._handle,
                               number("tolerance", tolerance))

    def area(self) -> float:
        """Gives the signed area, positive for a turn from +x towards +y."""
        return _outputs.number(lib.path_area, self._handle)

    def intersect(self, other: Path, *,
                  tolerance: float = 0.0) -> list[_contacts.PathContact]:
        """Finds where two paths meet, once each even at a joint."""
        return _contacts.find_on_paths(
            lib.path_intersect, self._handle,
            _inputs.instance("other", other, Path)._handle,
            segments=self.segment_count + other.segment_count,
            tolerance=tolerance)

    def self_intersect(self, *,
                       tolerance: float = 0.0) -> list[_contacts.PathContact]:
        """Finds where a path meets itself, other than at its own joints."""
        return _contacts.find_on_paths(
            lib.path_self_intersect, self._handle,
            segments=self.segment_count, tolerance=tolerance)

    def flatten(self, tolerance: float) -> list[Array]:
        """Gives the vertices of a polyline for each contour."""
        ends = _outputs.empty(self.contour_count, dtype=np.uintp)
        points, = _outputs.collect(
            lib.path_flatten_all, self._handle, number("tolerance", tolerance),
            ends, items=[(np.float64, (2,))],
            capacity=256 + 16 * self.segment_count)
        # A view would hold on to every other contour.
        stops = ends.tolist()
        return [points[i:j].copy() for i, j in zip([0] + stops, stops)]

    def reverse(self) -> Path:
        """Gives the path that runs the other way."""
        return make(lib.path_reverse, self._handle)

    def transform(self, matrix: ArrayLike,
                  offset: Optional[ArrayLike] = None) -> Path:
        """Gives the image under p ↦ matrix @ p + offset."""
        return make(lib.path_transform, self._handle,
                    shaped("matrix", matrix, 2, 2),
                    optional("offset", offset, 2))

    def trim(self, start: float, end: float, *,
             tolerance: float = 0.0) -> Path:
        """Gives what lies between two lengths along the path."""
        return make(lib.path_trim, self._handle,
                    *numbers(start=start, end=end, tolerance=tolerance))

    def trim_around(self, contour: SupportsIndex, start: float, end: float, *,
                    tolerance: float = 0.0) -> Path:
        """Gives the part of one contour that runs forwards between two
        lengths along it, which wrap round across its start."""
        return make(lib.path_trim_around, self._handle,
                    _inputs.index("contour", contour, self.contour_count),
                    *numbers(start=start, end=end, tolerance=tolerance))

    def dash(self, pattern: ArrayLike, offset: float = 0.0, *,
             tolerance: float = 0.0) -> Path:
        """Gives a contour for each dash, by SVG's rules."""
        lengths = shaped("pattern", pattern, "count")
        return make(lib.path_dash, self._handle, len(lengths), lengths,
                    *numbers(offset=offset, tolerance=tolerance))

    def approximate(self, degree: SupportsIndex, tolerance: float) -> Path:
        """Gives a path of polynomials of at most `degree`, 2 or 3."""
        return make(lib.path_approximate, self._handle,
                    size("degree", degree), number("tolerance", tolerance))

    def simplify(self, tolerance: float, *, corner_angle: float = 1.2) -> Path:
        """Does as Path.fit() does for each contour, and never gives more
        segments."""
        return make(lib.path_simplify, self._handle,
                    *numbers(corner_angle=corner_angle, tolerance=tolerance))

    def stroke(self, width: float, tolerance: float, *,
               cap: LineCap = LineCap.BUTT, join: LineJoin = LineJoin.MITER,
               miter_limit: float = 4.0) -> Path:
        """Gives the outline of a stroke, to fill by the non-zero rule. Its
        contours may overlap. The defaults are SVG's."""
        return make(lib.path_stroke, self._handle, number("width", width),
                    choice("cap", cap, LineCap),
                    choice("join", join, LineJoin),
                    *numbers(miter_limit=miter_limit, tolerance=tolerance))

    def remove_overlaps(self, rule: FillRule = FillRule.NONZERO, *,
                        tolerance: float = 0.0) -> Path:
        """Gives the clean outline of what the path fills, made of pieces of
        its own segments."""
        return make(lib.path_remove_overlaps, self._handle,
                    choice("rule", rule, FillRule),
                    number("tolerance", tolerance))

    def combine(self, other: Path, operation: Boolean, *,
                rule: FillRule = FillRule.NONZERO,
                other_rule: FillRule = FillRule.NONZERO,
                tolerance: float = 0.0) -> Path:
        """Gives the clean outline of a boolean operation on what two paths
        fill. The operators |, &, - and ^ do this with the defaults."""
        return make(lib.path_combine, self._handle,
                    choice("rule", rule, FillRule),
                    _inputs.instance("other", other, Path)._handle,
                    choice("other_rule", other_rule, FillRule),
                    choice("operation", operation, Boolean),
                    number("tolerance", tolerance))

    def offset(self, distance: float, tolerance: float, *,
               rule: FillRule = FillRule.NONZERO,
               join: LineJoin = LineJoin.MITER,
               miter_limit: float = 4.0) -> Path:
        """Gives the clean outline of what the path fills, grown by a positive
        distance or shrunk by a negative one."""
        return make(lib.path_offset, self._handle,
                    choice("rule", rule, FillRule),
                    number("distance", distance),
                    choice("join", join, LineJoin),
                    *numbers(miter_limit=miter_limit, tolerance=tolerance))

    @overload
    def length_at(self, segment: int, t: float, *,
                  tolerance: float = ...) -> float: ...

    @overload
    def length_at(self, segment: _along.Segments, t: ArrayLike, *,
                  tolerance: float = ...) -> Any: ...

    def length_at(self, segment: _along.Segments, t: ArrayLike, *,
                  tolerance: float = 0.0) -> Any:
        """Gives the length along the path at a segment's parameter. Arrays
        of the two are broadcast together."""
        if isinstance(segment, int) and isinstance(t, NUMBER):
            return _outputs.number(
                lib.path_length_at, self._handle,
                _inputs.index("segment", segment, self.segment_count),
                *numbers(t=t, tolerance=tolerance))
        return _along.length_at(_along.ruler(self._handle, tolerance),
                                self.segment_count, segment, t)

    def point_at_length(self, length: ArrayLike, *,
                        tolerance: float = 0.0) -> Array:
        """Gives the point at each length along the path. For repeated calls,
        keep a PathRuler."""
        return self._place(length, tolerance, tangent=False)

    def tangent_at_length(self, length: ArrayLike, *,
                          tolerance: float = 0.0) -> Array:
        """Gives the unit tangent that leaves each point_at_length()."""
        return self._place(length, tolerance, tangent=True)

    @staticmethod
    def _adopt(address: c_void_p) -> Path:
        path = object.__new__(Path)
        path._handle = own(address, lib.path_destroy)
        path._segments = path._contours = None
        return path

    def _write(self, call: _outputs.Call, *arguments: object) -> str:
        text, = _outputs.collect(
            call, self._handle, *arguments, items=[np.uint8],
            capacity=1024 + 128 * self.segment_count)
        return text[:-1].tobytes().decode()

    def _place(self, length: ArrayLike, tolerance: float, *,
               tangent: bool) -> Array:
        if isinstance(length, NUMBER):
            return _along.one_place(
                lib.path_point_at_length, tangent, self._handle,
                number("length", length), number("tolerance", tolerance))
        return _along.place(_along.ruler(self._handle, tolerance), length,
                            None, tangent=tangent)

    def _up_to_cubics(self, tolerance: Optional[float]) -> PathArrays:
        path = self if tolerance is None else self.approximate(3, tolerance)
        arrays = path.to_arrays()
        _arrays.refuse_above_cubics(arrays.verbs)
        return arrays

    def _lend(self, first: int, count: int) -> tuple[_curve.Curve, ...]:
        path = self._handle
        return tuple(
            _curve.wrap(Handle(c_void_p(lib.path_segment(path, i)), path))
            for i in range(first, first + count))

    def _plain(self) -> list[tuple[list[_curve.Curve], bool]]:
        """The constructor's argument: the form that pickles keep."""
        contours = map(self.contour, range(self.contour_count))
        return [(list(segments), closed) for segments, closed in contours]

    def _operate(self, other: object, operation: Boolean) -> Path:
        if not isinstance(other, Path):
            return cast(Path, NotImplemented)
        return self.combine(other, operation)

    def __or__(self, other: Path) -> Path:
        return self._operate(other, Boolean.UNION)

    def __and__(self, other: Path) -> Path:
        return self._operate(other, Boolean.INTERSECTION)

    def __sub__(self, other: Path) -> Path:
        return self._operate(other, Boolean.DIFFERENCE)

    def __xor__(self, other: Path) -> Path:
        return self._operate(other, Boolean.XOR)

    def __len__(self) -> int:
        return self.segment_count

    def __iter__(self) -> Iterator[_curve.Curve]:
        return iter(self.segments)

    def __bool__(self) -> bool:
        return True

    def __contains__(self, segment: _curve.Curve) -> bool:
        # Otherwise `point in path` would be false for every point.
        if not isinstance(segment, _curve.Curve):
            raise ArgumentTypeError("`in` looks for a Curve among the "
                                    "segments; for a point, use contains()")
        return segment in self.segments

    def __reduce__(self) -> tuple[Any, ...]:
        return Path, (self._plain(),)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Path):
            return NotImplemented
        a, b = self.to_arrays(), other.to_arrays()
        return (np.array_equal(a.verbs, b.verbs)
                and np.array_equal(a.points, b.points)
                and np.array_equal(a.weights, b.weights))

    def __hash__(self) -> int:
        # Adding 0 turns -0 into the 0 that it equals.
        return hash((self.to_arrays().points + 0.0).tobytes())

    def __repr__(self) -> str:
        return (f"<Path, contours: {self.contour_count}, "
                f"segments: {self.segment_count}>")

    def _repr_svg_(self) -> str:
        return _drawing.draw_path(self._plain())


# For the methods of Curve that give a path, and for their annotations.
setattr(_curve, "Path", Path)


def encode(text: Union[str, bytes]) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise _inputs.wrong_type("text", "str or bytes", text)
    return (text.encode(errors="surrogatepass") if isinstance(text, str)
            else bytes(text))


def index_in(text: Union[str, bytes], start: bytes) -> int:
    """The index in `text` after the first bytes of its encoding."""
    return len(start.decode(errors="ignore") if isinstance(text, str)
               else start)


def read_contours(contours: Any) -> list[Contour]:
    if isinstance(contours, (str, bytes)):
        raise ArgumentTypeError("contours is text; use Path.parse_svg()")
    if not isinstance(contours, Iterable):
        raise _inputs.wrong_type("contours", "iterable", contours)
    found = []
    for pair in contours:
        if not (isinstance(pair, (tuple, list)) and len(pair) == 2
                and isinstance(pair[0], Iterable)):
            raise ArgumentTypeError(
                "each contour must be a pair, (segments, closed)")
        found.append(Contour(tuple(pair[0]), _inputs.flag("closed", pair[1])))
        if not found[-1].segments:
            raise ArgumentError("each contour needs a segment")
    return found


def make(call: _outputs.Call, *arguments: object) -> Path:
    return Path._adopt(create(call, *arguments))


def assemble(arrays: PathArrays) -> Path:
    verbs, points, weights = arrays
    return make(lib.path_from_arrays, len(verbs), verbs, len(points), points,
                len(weights), weights)
