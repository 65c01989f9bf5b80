"""The lifetime of the library's memory."""
from ctypes import c_void_p
from typing import Any, Callable, TypeVar

import numpy as np

from ._inputs import Array

Self = TypeVar("Self")


class Release:
    """Frees an address when the last reference to this goes."""

    __slots__ = ("address", "destroy", "needs")

    def __init__(self, address: c_void_p, destroy: Callable[..., None],
                 needs: object) -> None:
        self.address, self.destroy, self.needs = address, destroy, needs

    def __del__(self) -> None:
        self.destroy(self.address)


class Handle:
    """An address that ctypes can pass, with whatever keeps it valid."""

    __slots__ = ("_as_parameter_", "owner")

    def __init__(self, address: c_void_p, owner: object) -> None:
        self._as_parameter_, self.owner = address, owner


def own(address: c_void_p, destroy: Callable[..., None],
        needs: object = None) -> Handle:
    # The cycle collector runs finalisers in any order, so it could free this
    # before a user's __del__ is done with it. It cannot see into an array.
    return Handle(address, np.array(Release(address, destroy, needs), object))


def create(call: Callable[..., None], *arguments: object) -> c_void_p:
    """Makes a call whose last argument receives a new handle."""
    address = c_void_p()
    call(*arguments, address)
    return address


class Loan:
    """The base of a borrowed array. NumPy cannot make it writeable."""

    def __init__(self, address: int, shape: tuple[int, ...],
                 owner: Handle) -> None:
        self.owner = owner
        self.__array_interface__ = {
            "version": 3, "data": (address, True), "shape": shape,
            "typestr": np.dtype(np.float64).str}


def borrow(address: int, shape: tuple[int, ...], owner: Handle) -> Array:
    return np.asarray(Loan(address, shape, owner))


class Wrapper:
    """Holds a handle, which only __new__ sets, so that it never changes."""

    __slots__ = ("_handle", "__weakref__")
    _handle: Handle

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError(f"cannot pickle or copy a {type(self).__name__}; "
                        "keep a Curve or a Path instead")


class Immutable(Wrapper):
    """Is its own copy, as a number is."""

    __slots__ = ()

    def __copy__(self: Self) -> Self:
        return self

    def __deepcopy__(self: Self, memo: object) -> Self:
        return self
