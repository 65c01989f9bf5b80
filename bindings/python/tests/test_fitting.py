"""Fitting points and simplifying paths."""
import math

import numpy as np
import pytest

from libbezier import (
    ArgumentError, ArgumentTypeError, Curve, NotFiniteError, Path,
    ToleranceError)

ARCH = Curve([[0, 0], [0, 8], [8, 8], [8, 0]])
BOX = [[0, 0], [4, 0], [8, 0], [8, 8], [0, 8]]


def test_samples_give_their_cubic() -> None:
    points = ARCH.evaluate(np.linspace(0, 1, 200))
    (cubic,) = Path.fit(points, 0.01).segments
    assert cubic.points == pytest.approx(ARCH.points, abs=0.01)


def test_corners_and_closing() -> None:
    assert Path.fit(BOX, 0.1) == Path.parse_svg("M0 0H8V8H0")
    assert Path.fit(BOX, 0.1, closed=True) == Path.parse_svg("M0 0H8V8H0z")
    rounded = Path.fit(BOX, 0.1, closed=True, corner_angle=math.pi)
    assert {segment.degree for segment in rounded.segments} == {3}
    assert Path.fit(np.empty((0, 2)), 1) == Path()


def test_simplify_joins_pieces() -> None:
    halves = Path([(ARCH.split(0.3), False)])
    (cubic,) = halves.simplify(1e-9).segments
    assert cubic.points == pytest.approx(ARCH.points, abs=1e-8)
    bent = Path.parse_svg("M0 0L8 1L16 0")
    assert bent.simplify(1.1).segment_count == 1
    assert bent.simplify(1.1, corner_angle=0.1) == bent


def test_bad_input() -> None:
    with pytest.raises(ArgumentError, match="shape"):
        Path.fit([[0, 0, 0]], 1)
    with pytest.raises(NotFiniteError, match=r"points\[3\]"):
        Path.fit([[0, 0], [1, math.nan]], 1)
    with pytest.raises(ArgumentTypeError, match="closed"):
        Path.fit(BOX, 1, closed="no")  # type: ignore[arg-type]
    with pytest.raises(ArgumentError, match="radians"):
        Path.fit(BOX, 1, corner_angle=60)
    with pytest.raises(ToleranceError):
        Path.fit(BOX, 1).simplify(1e-300)
