from math import pi

import pytest
from pytest import approx

from libbezier import (
    ArgumentError, ArgumentTypeError, Curve, DegenerateError, Join, LineCap,
    LineJoin, Path)

CORNER = Path.parse_svg("M0 0H8V8")


@pytest.mark.parametrize("style, area", [
    ({}, 32),
    ({"miter_limit": 1.4}, 31.5),
    ({"join": LineJoin.BEVEL}, 31.5),
    ({"join": LineJoin.ROUND}, 31 + pi / 4),
    ({"cap": LineCap.SQUARE}, 36),
    ({"cap": LineCap.ROUND}, 32 + pi)])
def test_caps_and_joins(style, area):
    assert CORNER.stroke(2, 1e-3, **style).area() == approx(area)


def test_an_offset_gains_its_distance_times_the_turn(arch):
    gain = arch.offset(0.5, 1e-9).length() - arch.offset(-0.5, 1e-9).length()
    assert gain == approx(pi)


def test_refusals():
    with pytest.raises(ArgumentError, match="width is negative"):
        CORNER.stroke(-1, 0.1)
    with pytest.raises(ArgumentTypeError, match="LineJoin"):
        CORNER.stroke(1, 0.1, join=Join.CORNER)
    with pytest.raises(DegenerateError, match="single point"):
        Curve([[1, 2], [1, 2]]).offset(1, 0.1)
