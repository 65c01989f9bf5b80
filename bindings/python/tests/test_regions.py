from math import pi

import pytest
from pytest import approx

from libbezier import (
    ArgumentError, ArgumentTypeError, Boolean, FillRule, LineJoin, Path)

BOX = Path.parse_svg("M0 0H4V4H0Z")
BAR = Path.parse_svg("M2 1H8V2H2Z")
TWICE = Path(BOX.contours + BAR.contours)


def test_the_operators():
    results = BOX | BAR, BOX & BAR, BOX - BAR, BOX ^ BAR
    assert [path.area() for path in results] == approx([20, 2, 14, 18])
    assert results == tuple(BOX.combine(BAR, which) for which in Boolean)
    assert BOX | BOX == BOX and BOX - BOX == Path()


def test_rules_and_tolerances():
    assert TWICE.remove_overlaps() == BOX | BAR
    assert TWICE.remove_overlaps(FillRule.EVEN_ODD).area() == approx(18)
    for rule in "rule", "other_rule":
        rest = TWICE.combine(TWICE, Boolean.DIFFERENCE,
                             **{rule: FillRule.EVEN_ODD})
        assert rest.area() == approx(0 if rule == "rule" else 2)
    beside = BOX.transform([[1, 0], [0, 1]], [4.0001, 0])
    assert (BOX | beside).contour_count == 2
    assert BOX.combine(
        beside, Boolean.UNION, tolerance=0.01).contour_count == 1


def test_offsets():
    areas = [BOX.offset(1, 1e-6, join=join).area() for join in LineJoin]
    assert areas == approx([36, 32 + pi, 34])
    assert BOX.offset(1, 1e-6, miter_limit=1.2).area() == approx(34)
    assert BOX.offset(-1, 1e-6).area() == approx(4)
    assert TWICE.offset(0, 1e-6, rule=FillRule.EVEN_ODD).area() == approx(18)


def test_bad_operands():
    with pytest.raises(TypeError, match="unsupported operand"):
        BOX | "M0 0H1V1Z"
    with pytest.raises(ArgumentTypeError, match="other"):
        BOX.combine(None, Boolean.UNION)
    with pytest.raises(ArgumentError, match="operation"):
        BOX.combine(BAR, 4)
