"""Room for results, and the ways in which calls hand them back."""
import math
from ctypes import c_double, c_size_t
from typing import Any, Callable, Optional

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _inputs
from ._errors import ArgumentError, CapacityError, LimitError, NoMemoryError
from ._inputs import Array

Call = Callable[..., None]
HUGE_PAGE = 2 << 20


def empty(*shape: int, dtype: DTypeLike = np.float64) -> NDArray[Any]:
    try:
        return np.empty(shape, dtype)
    except ValueError:
        raise LimitError(f"no array can have shape {shape}") from None
    except MemoryError:
        raise NoMemoryError(f"no memory for shape {shape}") from None


def fresh(*shape: int) -> Array:
    """Starts a large array on a huge page. The allocator maps such arrays
    anew each time, and ragged ends would fault in by small pages."""
    count = math.prod(shape)
    if 8 * count < 16 * HUGE_PAGE:
        return empty(*shape)
    block = empty(count + 2 * HUGE_PAGE // 8)
    start = -block.ctypes.data % HUGE_PAGE // 8
    return block[start:start + count].reshape(shape)


def room(out: Optional[Array], *shape: int) -> Array:
    """Gives the caller's array if C can fill it, or a new one for None."""
    if out is None:
        return fresh(*shape)
    _inputs.instance("out", out, np.ndarray)
    _inputs.refuse_masks("out", out, 0)
    if out.shape != shape:
        raise ArgumentError(f"out must have shape {shape}, not {out.shape}")
    if out.dtype != np.float64 or not out.flags.carray:
        raise ArgumentError(
            "out must be writeable, aligned, C-contiguous, native float64")
    return out


def number(call: Call, *arguments: object) -> float:
    result = c_double()
    call(*arguments, result)
    return result.value


def vector(length: int, call: Call, *arguments: object) -> Array:
    result: Array = empty(length)
    call(*arguments, result)
    return result


def each(one: Call, many: Call, held: object, at: Array,
         out: Optional[Array], *shape: int) -> Array:
    """Gives a result of `shape` for each number of `at`, by the library's
    call for one number or that for many."""
    out = room(out, *at.shape, *shape)
    if at.ndim:
        many(held, at.size, at, out)
    else:
        one(held, float(at), out)
    return out


def each_number(one: Call, many: Call, held: object, name: str,
                value: _inputs.ArrayLike, out: Optional[Array]) -> Any:
    """The same where a result is a number, and a lone one is a float."""
    if out is None and isinstance(value, _inputs.NUMBER):
        return number(one, held, _inputs.number(name, value))
    found = each(one, many, held, _inputs.array(name, value), out)
    return found if found.ndim or found is out else float(found)


def pair(length: int, call: Call, *arguments: object) -> tuple[Array, Array]:
    first, second = empty(length), empty(length)
    call(*arguments, first, second)
    return first, second


def collect(call: Call, *arguments: object, items: list[DTypeLike],
            capacity: int = 256) -> list[NDArray[Any]]:
    """Makes a call that ends in a capacity, a buffer for each type in
    `items`, and a count; and makes it again if the capacity was short."""
    count = c_size_t()
    while True:
        buffers = [empty(capacity, dtype=item) for item in items]
        try:
            call(*arguments, capacity, *buffers, count)
        except CapacityError:
            capacity = count.value
        else:
            # A view would hold on to the spare room.
            return [buffer[:count.value].copy() for buffer in buffers]


def parameters(call: Call, *arguments: object) -> Array:
    return collect(call, *arguments, items=[np.float64])[0]
