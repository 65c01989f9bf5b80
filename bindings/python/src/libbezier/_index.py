"""An index for many hit tests on one path."""
from __future__ import annotations

from typing import final

from ._handles import create, own
from ._hits import Calls, HitTests
from ._inputs import instance
from ._library import lib
from ._path import Path


@final
class PathIndex(HitTests):
    """Gives exactly the answers of a Path's own methods, in about
    logarithmic time."""

    __slots__ = ()
    _nearest = Calls(lib.path_index_nearest, lib.path_index_nearest_many)
    _winding = Calls(lib.path_index_winding, lib.path_index_winding_many)
    _contains = Calls(lib.path_index_contains, lib.path_index_contains_many)

    def __new__(cls, path: Path) -> PathIndex:
        held = instance("path", path, Path)._handle
        self = object.__new__(cls)
        self._handle = own(create(lib.path_index_create, held),
                           lib.path_index_destroy, needs=held)
        return self
