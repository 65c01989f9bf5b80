"""Loads the bundled library and declares its calls."""
import ctypes
import pathlib
from types import SimpleNamespace
from typing import Any, Callable

import numpy as np

from ._errors import BY_STATUS
from ._signatures import SIGNATURES

MAX_DEGREE = 1024
MAX_DIMENSION = 1024
MAX_MEASURE_DEGREE = 128
MAX_REGION_VERTICES = 4194304
MAX_SVG_LENGTH = 536870912

# Gives ctypes a writeable array's address in a third of the time that the
# array's own `ctypes` takes, which is longer than most calls.
address_of: Callable[[Any], object] = (ctypes.c_char * 0).from_buffer


class Pointer:
    """Passes a NumPy array, a ctypes variable or None by address."""

    @staticmethod
    def from_param(value: Any) -> object:
        if isinstance(value, np.ndarray):
            try:
                return address_of(value)
            except TypeError:  # it is read-only
                return ctypes.c_void_p(value.ctypes.data)
        return None if value is None else ctypes.byref(value)


# What the letters of SIGNATURES stand for.
TYPES: dict[str, Any] = {
    "d": ctypes.c_double,
    "h": ctypes.c_void_p,  # a handle, or an address that the library gives
    "i": ctypes.c_int32,
    "p": Pointer,
    "s": ctypes.c_int,  # a status, which raises
    "t": ctypes.c_char_p,
    "u": ctypes.c_uint32,
    "v": None,
    "z": ctypes.c_size_t,
}


def check(status: Any, function: Any, arguments: Any) -> Any:
    if status:
        raise BY_STATUS[status](lib.last_error().decode(errors="replace"))


def load() -> SimpleNamespace:
    file = pathlib.Path(__file__).parent / "_lib" / "libbezier.so"
    try:
        library = ctypes.CDLL(str(file))
    except OSError as error:
        raise ImportError("libbezier cannot load the C library that pip "
                          f"installs with it: {error}") from None
    calls = {}
    for name, signature in SIGNATURES.items():
        result, arguments = signature.split(":")
        calls[name] = call = library["bezier_" + name]
        call.restype = TYPES[result]
        call.argtypes = [TYPES[letter] for letter in arguments]
        if result == "s":
            call.errcheck = check
    return SimpleNamespace(**calls)


lib = load()


def backend() -> str:
    """Names the vector kernels in use, such as "baseline" or "avx2"."""
    return str(lib.backend().decode())
