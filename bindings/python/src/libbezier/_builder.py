"""Drawing a path, a segment at a time."""
from __future__ import annotations

import threading
from typing import final

from . import _curve, _outputs, _path
from ._handles import Wrapper, create, own
from ._inputs import flag, numbers
from ._library import lib


@final
class Builder(Wrapper):
    """A path in the making. Each drawing call returns the builder, and one
    that fails leaves it as it was."""

    # ctypes drops the GIL, and a builder takes one thread at a time. The lock
    # is re-entrant, or a signal handler that draws could wait for ever.
    __slots__ = ("_lock",)
    _lock: threading.RLock

    def __new__(cls) -> Builder:
        self = object.__new__(cls)
        self._handle = own(create(lib.builder_create), lib.builder_destroy)
        self._lock = threading.RLock()
        return self

    def move_to(self, x: float, y: float) -> Builder:
        """Starts a new contour at a point."""
        return self._draw(lib.builder_move_to, *numbers(x=x, y=y))

    def line_to(self, x: float, y: float) -> Builder:
        """Adds a line from the present point."""
        return self._draw(lib.builder_line_to, *numbers(x=x, y=y))

    def quadratic_to(self, x1: float, y1: float, x: float,
                     y: float) -> Builder:
        """Adds a quadratic from the present point."""
        return self._draw(lib.builder_quadratic_to,
                          *numbers(x1=x1, y1=y1, x=x, y=y))

    def cubic_to(self, x1: float, y1: float, x2: float, y2: float, x: float,
                 y: float) -> Builder:
        """Adds a cubic from the present point."""
        return self._draw(lib.builder_cubic_to,
                          *numbers(x1=x1, y1=y1, x2=x2, y2=y2, x=x, y=y))

    def arc_to(self, radius_x: float, radius_y: float, rotation: float,
               large: bool, positive: bool, x: float, y: float) -> Builder:
        """Adds an arc as SVG's A command does, with `rotation` in radians."""
        return self._draw(
            lib.builder_arc_to,
            *numbers(radius_x=radius_x, radius_y=radius_y, rotation=rotation),
            flag("large", large), flag("positive", positive),
            *numbers(x=x, y=y))

    def add_curve(self, curve: _curve.Curve) -> Builder:
        """Adds a plane curve. It continues an open contour that has segments,
        after a line if there is a gap, and otherwise starts one."""
        return self._draw(lib.builder_add_curve, _curve.handle("curve", curve))

    def close(self) -> Builder:
        """Closes the present contour, with a line if its ends differ."""
        return self._draw(lib.builder_close)

    def make_path(self) -> _path.Path:
        """Gives a path of all that has been drawn. The builder can go on."""
        with self._lock:
            return _path.make(lib.builder_make_path, self._handle)

    def _draw(self, call: _outputs.Call, *arguments: object) -> Builder:
        with self._lock:
            call(self._handle, *arguments)
        return self
