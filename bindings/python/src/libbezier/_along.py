"""Queries by length, which a PathRuler and a Path's own methods share.

`held` is the handle of a path's ruler."""
from typing import Any, Optional, SupportsIndex, Union

import numpy as np

from . import _inputs, _outputs
from ._errors import ArgumentError
from ._handles import Handle, create, own
from ._inputs import NUMBER, Array, ArrayLike
from ._library import lib

Segments = Union[SupportsIndex, ArrayLike]


def ruler(path: Handle, tolerance: float) -> Handle:
    return own(create(lib.path_ruler_create, path,
                      _inputs.number("tolerance", tolerance)),
               lib.path_ruler_destroy, needs=path)


def one_place(call: _outputs.Call, tangent: bool, *arguments: object) -> Array:
    """Makes a call that ends in a point and a tangent, and gives either."""
    if tangent:
        return _outputs.pair(2, call, *arguments)[1]
    point = np.empty(2)
    call(*arguments, point, None)
    return point


def place(held: Handle, length: ArrayLike, out: Optional[Array], *,
          tangent: bool) -> Array:
    """Gives the point at each length, or the tangent there."""
    if out is None and isinstance(length, NUMBER):
        return one_place(lib.path_ruler_point, tangent, held,
                         _inputs.number("length", length))
    at = _inputs.array("length", length)
    out = _outputs.room(out, *at.shape, 2)
    outputs = (_outputs.empty(*out.shape), out) if tangent else (out, None)
    lib.path_ruler_point_many(held, at.size, at, *outputs)
    return out


def length_at(held: Handle, segment_count: int, segment: Segments,
              t: ArrayLike) -> Any:
    if isinstance(segment, int) and isinstance(t, NUMBER):
        return _outputs.number(
            lib.path_ruler_length_at, held,
            _inputs.index("segment", segment, segment_count),
            _inputs.number("t", t))
    segments = _inputs.indices("segment", segment, segment_count)
    at = _inputs.array("t", t)
    try:
        shape = np.broadcast_shapes(segments.shape, at.shape)
    except ValueError:
        raise ArgumentError(f"segment has shape {segments.shape}, which does "
                            f"not broadcast with t's {at.shape}") from None
    lengths = _outputs.empty(*shape)
    lib.path_ruler_length_at_many(
        held, lengths.size, np.broadcast_to(segments, shape).copy(),
        np.broadcast_to(at, shape).copy(), lengths)
    return lengths if shape else float(lengths)
