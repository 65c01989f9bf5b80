"""An index for many hit tests on one path."""
from __future__ import annotations

from typing import final

from ._handles import Immutable, create, own
from ._inputs import ArrayLike, instance
from ._library import lib
from ._path import FillRule, Path, ask_contains, ask_nearest, ask_winding


@final
class PathIndex(Immutable):
    """Gives exactly the answers of a Path's own methods, in about
    logarithmic time."""

    __slots__ = ()

    def __new__(cls, path: Path) -> PathIndex:
        held = instance("path", path, Path)._handle
        self = object.__new__(cls)
        self._handle = own(create(lib.path_index_create, held),
                           lib.path_index_destroy, needs=held)
        return self

    def nearest(self, point: ArrayLike) -> tuple[int, float, float]:
        """Gives the nearest segment's index, its parameter there, and the
        distance."""
        return ask_nearest(lib.path_index_nearest, self._handle, point)

    def winding(self, point: ArrayLike) -> int:
        """Counts the path's turns from +x towards +y about a point."""
        return ask_winding(lib.path_index_winding, self._handle, point)

    def contains(self, point: ArrayLike,
                 rule: FillRule = FillRule.NONZERO) -> bool:
        """Finds whether a point is filled."""
        return ask_contains(lib.path_index_contains, self._handle, point, rule)
