from concurrent.futures import ThreadPoolExecutor
from math import pi

import numpy as np
import pytest
from pytest import approx

from libbezier import (
    ArgumentError, Builder, Contour, Curve, FillRule, LimitError,
    NotFiniteError, ParseError, Path, PathRuler)


def test_structure():
    path = Path.parse_svg(b"M0 0h2v1zM5 5Q6 6 7 5")
    assert (path.segment_count, path.contour_count) == (4, 2)
    assert path.segment(2) == path.segments[-2] == Curve([[2, 1], [0, 0]])
    assert path.contours == (Contour(path.segments[:3], True),
                             Contour(path.segments[3:], False))
    assert {Path(path.contours)} == {path} != {path.reverse()}
    assert Path() == Path.parse_svg("")


def test_the_constructor_bridges_gaps_only_within_a_contour():
    a, b = Curve([[1, 0], [2, 0]]), Curve([[3, 1], [3, 2]])
    assert Path([([a], False), ([a, b], True)]).write_svg(1) == (
        "M1 0L2 0M1 0L2 0L3 1L3 2Z")


def test_measures(square):
    assert (square.length(), square.area()) == approx((32, 64))
    assert np.array(square.bounds()).tolist() == [[0, 0], [8, 8]]
    assert square.nearest([11, 2]) == approx((1, 0.25, 3))
    assert square.point_at_length(10) == approx([8, 2])
    assert square.tangent_at_length(10) == approx([0, 1])
    assert Path.parse_svg("M1 2h0").point_at_length(0) == approx([1, 2])


def test_ruler(square):
    ruler = PathRuler(square)
    assert ruler.length() == approx(32)
    assert ruler.locate(18) == approx((2, 0.25))
    assert ruler.point(18) == approx([6, 8])
    assert ruler.tangent(18) == approx([-1, 0])


def test_length_at(square):
    segment, t, _ = square.nearest([6, 9])
    assert square.length_at(segment, t) == approx(18)
    assert PathRuler(square).length_at(3, 1) == square.length()
    for call in square.length_at, PathRuler(square).length_at:
        with pytest.raises(IndexError, match="segment"):
            call(4, 0)


def test_trim_around(square):
    assert square.trim_around(0, 30, 2).write_svg(1) == "M0 2L0 0L2 0"
    assert square.trim_around(0, -5, 27, tolerance=0.1) == square
    with pytest.raises(IndexError, match="contour"):
        square.trim_around(1, 0, 1)


def test_filling(square):
    twice = Path(square.contours * 2).reverse()
    assert (twice.winding([1, 1]), twice.winding([9, 1])) == (-2, 0)
    assert twice.contains([1, 1]) is True
    assert twice.contains([1, 1], FillRule.EVEN_ODD) is False


def test_changed_copies(square):
    assert square.trim(4, 12).write_svg(1) == "M4 0L8 0L8 4"
    assert square.dash([4, 12], 2).write_svg(1) == "M8 6L8 8L6 8M0 2L0 0L2 0"
    assert square.dash([]) == square
    assert square.transform([[1, 2], [0, 1]], [1, 0]).write_svg(1) == (
        "M1 0L9 0L25 8L17 8Z")


def test_flatten_has_one_limit_for_all_contours():
    arch = "M0 0Q1 1 2 0"
    one, two = Path.parse_svg(arch * 2).flatten(1e-8)
    assert len(one) > 6000 and np.array_equal(one, two)
    with pytest.raises(LimitError, match="vertices"):
        Path.parse_svg(arch * 4000).flatten(1e-8)


def test_flatten():
    polylines = Path.parse_svg("M0 0h1v1zM4 4h1").flatten(0.1)
    assert [points.tolist() for points in polylines] == [
        [[0, 0], [1, 0], [1, 1], [0, 0]], [[4, 4], [5, 4]]]


def test_approximations_of_a_circle():
    circle = Curve.arc([0, 0], 1, 1)
    path = Path([([circle], True)])
    for degree, made in [(2, circle.approximate(2, 1e-8)),
                         (2, path.approximate(2, 1e-8)),
                         (3, Path.parse_svg(path.write_svg(1e-8)))]:
        assert {segment.degree for segment in made.segments} == {degree}
        assert made.area() == approx(pi, abs=2 * pi * 1e-8)


@pytest.mark.parametrize("text, offset", [
    ("M0 0h", 5), ("M0 0é", 4), ("M0 0\0h1", 4), ("M0 0\ud800", 4),
    ("\ufeffM0 0 −1", 6), ("\ufeffM0 0 −1".encode(), 8), ("\ufefe", 0)])
def test_the_offset_indexes_the_text(text, offset):
    with pytest.raises(ParseError, match="expected") as caught:
        Path.parse_svg(text)
    assert caught.value.offset == offset


def test_builder(arch):
    builder = Builder().move_to(1, 2).line_to(3, 4).quadratic_to(5, 6, 7, 8)
    early = builder.make_path()
    builder.cubic_to(9, 10, 11, 12, 13, 14).close().add_curve(arch)
    assert early.write_svg(1) == "M1 2L3 4Q5 6 7 8"
    assert builder.make_path().write_svg(1) == (
        "M1 2L3 4Q5 6 7 8C9 10 11 12 13 14ZM0 0C0 8 8 8 8 0")


@pytest.mark.parametrize("large, positive, area", [
    (False, True, pi / 2 - 1), (False, False, 1 - pi / 2),
    (2 ** 32, np.True_, 3 * pi / 2 + 1)])
def test_arcs(large, positive, area):
    builder = Builder().move_to(1, 0)
    builder.arc_to(2, 1, pi / 2, large, positive, 0, 2)
    assert builder.make_path().area() == approx(area)


def test_a_failure_leaves_the_builder_usable():
    builder = Builder()
    with pytest.raises(ArgumentError, match="move first"):
        builder.line_to(1, 1)
    with pytest.raises(NotFiniteError):
        builder.move_to(0, 0).line_to(np.inf, 1)
    assert builder.line_to(1, 1).make_path().write_svg(1) == "M0 0L1 1"


def test_threads_may_share_a_builder():
    builder = Builder()
    loop = Curve([[0, 0]] + [[1, 2]] * 127 + [[0, 0]])

    def draw(_):
        for _ in range(10):
            for _ in range(50):
                builder.add_curve(loop)
            builder.make_path()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(draw, range(4)))
    assert builder.make_path().segments == (loop,) * 2000


def test_the_part_before_an_error():
    text = "\ufeffM0 0h1 2L3"
    assert Path.parse_svg_prefix(text) == (Path.parse_svg("M0 0h1 2"), 9)
    assert Path.parse_svg_prefix(text.encode())[1] == 11
    assert Path.parse_svg_prefix(text + " 4")[1] == len(text) + 2
    assert Path.parse_svg_prefix("L1 1") == (Path(), 0)


def test_compact_text():
    path = Path.parse_svg("M 100.004 100 A 25 25 0 0 1 150.004 100 Z")
    assert path.write_svg_compact(2) == "M100 100a25 25 0 0 1 50 0Z"
    assert Path.parse_svg(path.write_svg_compact(3, tolerance=1e-9)) == path


def test_a_close_after_a_move_is_a_dot():
    dot = Builder().move_to(5, 5).close().close().make_path()
    assert dot == Path([([Curve([[5, 5], [5, 5]])], True)])
    assert dot == Path.parse_svg("M5 5Z")
    assert dot.write_svg(1) == "M5 5Z"
