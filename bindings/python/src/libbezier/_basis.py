"""The Bernstein polynomials."""
from typing import SupportsIndex

from . import _outputs
from ._inputs import Array, number, size
from ._library import MAX_DEGREE, lib


def basis(degree: SupportsIndex, t: float) -> Array:
    """Gives the values of the degree + 1 Bernstein polynomials at `t`."""
    n = size("degree", degree, MAX_DEGREE)
    return _outputs.vector(n + 1, lib.basis, n, number("t", t))
