from math import pi

import pytest
from pytest import approx

from libbezier import (
    ArgumentError, ArgumentTypeError, Curve, DegenerateError, Join, LineCap,
    LineJoin, Path, ToleranceError)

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


def test_a_pen_wider_than_the_turn_sweeps_past_the_centre():
    outline = Path.parse_svg("M1 0A1 1 0 0 1 0 1").stroke(6, 0.1)
    assert outline.remove_overlaps().area() == approx((4**2 + 2**2) * pi / 4)


def test_dashes_of_no_length_become_dots():
    dots = Path.parse_svg("M0 0H10").dash([0, 4])
    assert dots.stroke(2, 0.1, cap=LineCap.ROUND).area() == approx(3 * pi)
    assert dots.stroke(2, 0.1).area() == 0


def test_refusals():
    with pytest.raises(ArgumentError, match="width is negative"):
        CORNER.stroke(-1, 0.1)
    with pytest.raises(ArgumentError, match="miter_limit is below 1"):
        CORNER.stroke(1, 0.1, miter_limit=0.5)
    with pytest.raises(ToleranceError, match="floor"):
        CORNER.stroke(1, 1e-15)
    with pytest.raises(ArgumentTypeError, match="LineJoin"):
        CORNER.stroke(1, 0.1, join=Join.CORNER)
    with pytest.raises(DegenerateError, match="single point"):
        Curve([[1, 2], [1, 2]]).offset(1, 0.1)
