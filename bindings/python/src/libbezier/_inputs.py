"""Turns arguments into what C expects, or says why it cannot.

The library checks values. Types, shapes and sizes it has to take on trust.
"""
import operator
import sys
from collections.abc import Sequence
from decimal import Decimal
from enum import IntEnum
from numbers import Real
from typing import Any, Final, Optional, SupportsIndex, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike as NumpyArrayLike, NDArray

from ._errors import (
    ArgumentError, ArgumentIndexError, ArgumentTypeError, LimitError,
    NotFiniteError)

Array = NDArray[np.float64]
# Type checkers take [[0, 0], [0.5, 1]] for a list of objects.
ArrayLike = Union[NumpyArrayLike, Sequence[Any]]
# Calls that take arrays look for these first, since making an array of one
# number would cost more than all the rest.
NUMBER: Final = (float, int)
T = TypeVar("T")
Choice = TypeVar("Choice", bound=IntEnum)


def wrong_type(name: str, wanted: str, value: object) -> ArgumentTypeError:
    return ArgumentTypeError(
        f"{name} must be {wanted}, not {type(value).__name__}")


def instance(name: str, value: object, kind: type[T]) -> T:
    if not isinstance(value, kind):
        raise wrong_type(name, f"a {kind.__name__}", value)
    return value


def refuse_masks(name: str, value: object, depth: int) -> None:
    """Looks into lists too, since NumPy drops the masks of their items."""
    level = [value]
    for remaining in range(depth, -1, -1):
        kinds = set(map(type, level))
        if any(issubclass(kind, np.ma.MaskedArray) for kind in kinds):
            raise ArgumentTypeError(
                f"{name} is masked; fill or drop the masked values first")
        if remaining:
            level = [item for row in level if isinstance(row, Sequence)
                     and not isinstance(row, memoryview) for item in row]


def from_objects(name: str, found: NDArray[Any]) -> Array:
    for item in found.flat:
        if isinstance(item, (list, tuple, np.ndarray)):
            raise ArgumentError(f"{name} is ragged, or an array of sequences")
        if not isinstance(item, (Real, Decimal)):
            raise wrong_type(name, "real numbers", item)
    try:
        return found.astype(np.float64)
    except (OverflowError, ValueError) as error:
        raise NotFiniteError(f"{name} is not finite: {error}") from None


def any_array(name: str, value: Any) -> NDArray[Any]:
    try:
        found = np.asarray(value)
    except ValueError as error:
        raise ArgumentError(f"{name} is ragged: {error}") from None
    if found is not value:
        refuse_masks(name, value, found.ndim)
    return found


def array(name: str, value: ArrayLike) -> Array:
    """Gives packed, aligned, native doubles, copying only if it must."""
    found = any_array(name, value)
    kind = found.dtype.kind
    if kind in "SU" or isinstance(value, bytearray):
        raise ArgumentTypeError(f"{name} must be real numbers, not strings")
    if kind == "O":
        found = from_objects(name, found)
    elif kind not in "biuf":
        raise ArgumentTypeError(
            f"{name} must be real numbers, not {found.dtype}")
    found = np.asarray(found, np.float64, order="C")
    return found if found.flags.aligned else found.copy()


def shaped(name: str, value: ArrayLike, *shape: object) -> Array:
    """Gives an array of a shape, in which a word stands for any length."""
    found = array(name, value)
    if found.ndim != len(shape) or any(
            not isinstance(wanted, str) and wanted != length
            for wanted, length in zip(shape, found.shape)):
        text = str(shape).replace("'", "")
        raise ArgumentError(
            f"{name} must have shape {text}, not {found.shape}")
    return found


def vectors(name: str, value: ArrayLike, dimension: int) -> Array:
    """Gives one point, or an array of them in any shape."""
    found = array(name, value)
    if found.shape[-1:] != (dimension,):
        raise ArgumentError(f"{name} must have shape ({dimension},) or "
                            f"(..., {dimension}), not {found.shape}")
    return found


def optional(name: str, value: Optional[ArrayLike],
             length: int) -> Optional[Array]:
    return None if value is None else shaped(name, value, length)


def controls(name: str, value: ArrayLike,
             *leading: str) -> tuple[Array, int, int]:
    """Gives control points, with their dimension and degree."""
    found = shaped(name, value, *leading, "degree + 1", "dimension")
    rows, dimension = found.shape[-2:]
    if rows == 0:
        raise ArgumentError(f"{name} is empty; a curve needs a control point")
    return found, dimension, rows - 1


def number(name: str, value: float) -> float:
    if isinstance(value, float):
        return value
    if type(value) is int and abs(value) <= sys.maxsize:
        return float(value)
    found = array(name, value)
    if found.ndim:
        raise ArgumentTypeError(
            f"{name} must be one number, not an array of shape {found.shape}")
    return float(found)


def numbers(**values: float) -> list[float]:
    return [number(name, value) for name, value in values.items()]


def integer(name: str, value: SupportsIndex) -> int:
    if not isinstance(value, int):
        refuse_masks(name, value, 0)
    try:
        return operator.index(value)
    except TypeError:
        raise wrong_type(name, "an integer", value) from None


def size(name: str, value: SupportsIndex, limit: int = sys.maxsize) -> int:
    """Gives an integer that ctypes will not wrap."""
    found = integer(name, value)
    if found < 0:
        raise ArgumentError(f"{name} is negative")
    if found > limit:
        raise LimitError(f"{name} is past the limit of {limit}")
    return found


def index(name: str, value: SupportsIndex, count: int) -> int:
    found = integer(name, value)
    if not 0 <= found < count:
        raise ArgumentIndexError(
            f"{name} must be at least 0 and below {count}")
    return found


def integers(name: str, value: object) -> NDArray[Any]:
    """Gives integers of any size and layout, not yet fit for C."""
    found = any_array(name, value)
    if not found.size:
        return np.empty(found.shape, np.intp)
    if found.dtype.kind not in "iu":
        raise ArgumentTypeError(f"{name} must be integers, not {found.dtype}")
    return found


def indices(name: str, value: Any, count: int) -> NDArray[np.intp]:
    """Gives one index, or an array of them in any shape."""
    if not any_array(name, value).ndim:
        return np.array(index(name, value, count), np.intp)
    found = integers(name, value)
    if found.size:
        index(name, found.min(), count)
        index(name, found.max(), count)
    return found.astype(np.intp)


def flag(name: str, value: object) -> bool:
    """Goes by value and not by truth, or "0" would be true."""
    if not isinstance(value, (int, np.integer, np.bool_)):
        raise wrong_type(name, "a bool", value)
    return bool(value)


def choice(name: str, value: SupportsIndex, kind: type[Choice]) -> Choice:
    if isinstance(value, (IntEnum, str)):
        instance(name, value, kind)
    found = integer(name, value)
    if found not in list(kind):
        raise ArgumentError(f"{name} is not a {kind.__name__}")
    return kind(found)
