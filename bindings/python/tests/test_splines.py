import numpy as np
import pytest

from libbezier import (
    ArgumentError, ArgumentTypeError, Curve, DegenerateError, NotFiniteError,
    Path, basis, batch, splines)
from libbezier.splines import Spacing

SQUARE = [[0, 0], [6, 0], [6, 6], [0, 6]]


def test_least_squares(random):
    points, t = random.normal(size=(30, 3)), random.random(30)
    matrix = np.array([basis(4, each) for each in t])
    curve, error = Curve.least_squares(points, 4, t=t)
    expected = np.linalg.lstsq(matrix, points, rcond=None)[0]
    assert curve.points == pytest.approx(expected)
    assert error == pytest.approx(
        np.linalg.norm(matrix @ expected - points, axis=1).max())
    line, error = Curve.least_squares(SQUARE, 1, keep_ends=True)
    assert line == Curve([[0, 0], [0, 6]])
    assert error == pytest.approx(40 ** 0.5)


def test_chains():
    ring = splines.catmull_rom(SQUARE, closed=True, spacing=Spacing.UNIFORM)
    assert ring.shape == (4, 4, 2)
    assert ring[0].tolist() == [[0, 0], [1, -1], [5, -1], [6, 0]]
    assert splines.c2(SQUARE, closed=True)[0, 1] == pytest.approx([1.5, -1.5])
    # With its own end derivatives, a cubic is its own spline.
    x = np.arange(5.0)
    cubics = splines.c2(x[:, None] ** 3, spacing=Spacing.UNIFORM, start=[0],
                        end=[48])
    assert batch.evaluate(cubics, 0.5)[:, 0] == pytest.approx(
        (x[1:] - 0.5) ** 3)


def test_decompose():
    # A circle in three arcs.
    angles, weights = np.arange(7) * np.pi / 3, np.resize([1, 0.5], 7)
    points = np.transpose([np.cos(angles), np.sin(angles)] / weights)
    knots = [0, 0, 0, 1, 1, 2, 2, 3, 3, 3]
    pieces = splines.decompose(points, knots, 2, weights=weights)
    assert pieces.ranges.tolist() == [[0, 1], [1, 2], [2, 3]]
    assert [np.hypot(*arc.evaluate(0.3)) for arc in pieces.curves()
            ] == pytest.approx([1, 1, 1])
    plain = splines.decompose(SQUARE, range(7), 2)
    assert plain.weights is None
    assert plain.curves() == [Curve([[3, 0], [6, 0], [6, 3]]),
                              Curve([[6, 3], [6, 6], [3, 6]])]


@pytest.mark.parametrize("tolerance", [30, 0.01])
def test_truetype(random, tolerance):
    cubics = random.uniform(0, 1000, (3, 7, 4, 2))
    points, ends = splines.truetype(cubics, tolerance)
    assert points.shape == (3, ends[-1], 2) and len(ends) == 7
    shares = [0.2, 0.5, 0.3]
    blends = np.split(np.tensordot(shares, points, 1), ends[:-1])
    for spline, cubic in zip(blends, np.tensordot(shares, cubics, 1)):
        joints = (spline[1:-2] + spline[2:-1]) / 2
        t = np.linspace(0, 1, len(spline) - 1)[1:-1]
        assert np.hypot(*(Curve(cubic).evaluate(t) - joints).T).max(
            initial=0) <= tolerance
        assert spline[[0, -1]] == pytest.approx(cubic[[0, -1]])


def test_truetype_glyph(arch):
    light = Path([([arch], True)])
    glyph = splines.truetype_glyph(
        iter([light, light.transform([[2, 0], [0, 1]])]), 1)
    assert glyph.points.tolist() == [[[0, 0], [0, 6], [8, 6], [8, 0]],
                                     [[0, 0], [0, 6], [16, 6], [16, 0]]]
    assert glyph.on_curve.tolist() == [True, False, False, True]
    assert glyph.ends.tolist() == [4]
    assert splines.truetype_glyph([Path()], 1).points.shape == (1, 0, 2)


@pytest.mark.parametrize("code, error, cause", [
    ("Curve.least_squares(SQUARE, 4)", ArgumentError, "count is 4"),
    ("Curve.least_squares(SQUARE, 1, t=[0, 1])", ArgumentError, "t must"),
    ("catmull_rom(np.zeros((0, 2)))", ArgumentError, "count is 0"),
    ("catmull_rom([1, 2, 3])", ArgumentError, "points must"),
    ("catmull_rom(SQUARE, spacing=3)", ArgumentError, "Spacing"),
    ("c2(SQUARE, end=[1])", ArgumentError, "end must"),
    ("c2(SQUARE, closed=True, start=[1, 0])", ArgumentError, "closed"),
    ("decompose(SQUARE, range(6), 2)", ArgumentError, "6 knots"),
    ("decompose(SQUARE, [0, 1, 2, 1, 4, 5], 1)", ArgumentError, r"knots\[3"),
    ("decompose(SQUARE, [np.nan] * 6, 1)", NotFiniteError, r"knots\[0"),
    ("decompose(SQUARE, [0] * 6, 1)", DegenerateError, "empty"),
    ("decompose(SQUARE, range(6), 1, weights=[1])", ArgumentError, "weights"),
    ("truetype([SQUARE], 1)", ArgumentError, "cubics must"),
    ("truetype(np.zeros((0, 1, 4, 2)), 1)", ArgumentError, "masters is 0"),
    ("truetype_glyph([], 1)", ArgumentError, "masters is 0"),
    ("truetype_glyph(square, 1)", ArgumentTypeError, "iterable"),
    ("truetype_glyph([None], 1)", ArgumentTypeError, "Path"),
    ("truetype_glyph([square, Path()], 1)", ArgumentError, "0 contours")])
def test_bad_input(square, code, error, cause):
    with pytest.raises(error, match=cause):
        eval(code, {**vars(splines), **globals(), "square": square})
