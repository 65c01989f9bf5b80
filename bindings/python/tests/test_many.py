"""Arrays of any shape get exactly the answers of one query at a time."""
import numpy as np
import pytest

from libbezier import (
    ArgumentError, ArgumentIndexError, ArgumentTypeError, Curve,
    DegenerateError, FillRule, NotFiniteError, Path, PathIndex, PathRuler,
    Ruler, batch)

CURVE = Curve([[0, 0], [1, 8], [7, 9], [8, 0]])
HELIX = Curve([[1, 0, 0], [1, 1, 1], [0, 1, 2], [-1, 1, 4]], [1, 2, 3, 1])
PATH = Path.parse_svg("M0 0C0 8 8 8 8 0ZM1 1Q9 2 3 7A3 2 30 1 0 6 1M2 2H7V7H2")
INDEX, RULER = PathIndex(PATH), PathRuler(PATH)
shapes = pytest.mark.parametrize(
    "shape", [(0,), (1,), (2,), (40,), (3, 0), (2, 3, 4)])


def parts(result):
    return result if isinstance(result, tuple) else (result,)


def compare(call, queries, shape, example):
    """`example` is one query, which shows the shape and kind of a result."""
    many = parts(call(queries))
    for found, one in zip(many, parts(call(example))):
        assert found.shape == shape + np.shape(one)
        assert found.dtype.kind == np.asarray(one).dtype.kind
    for at in np.ndindex(shape):
        for found, one in zip(many, parts(call(queries[at]))):
            assert np.array_equal(found[at], one)


@shapes
@pytest.mark.parametrize("call, most", [
    (CURVE.tangent, 1), (CURVE.normal, 1), (CURVE.curvature, 1),
    (HELIX.tangent, 1), (HELIX.curvature, 1),
    (Ruler(CURVE).parameter_at_length, 20), (RULER.locate, 70),
    (RULER.point, 70), (RULER.tangent, 70), (PATH.point_at_length, 70),
    (PATH.tangent_at_length, 70), (lambda t: RULER.length_at(2, t), 1),
    (lambda t: PATH.length_at(2, t, tolerance=0.01), 1)])
def test_numbers(random, call, most, shape):
    compare(call, random.uniform(0, most, shape[::-1]).T, shape, 0.5)


@shapes
@pytest.mark.parametrize("call, dimension", [
    (CURVE.nearest, 2), (HELIX.nearest, 3), (PATH.nearest, 2),
    (PATH.winding, 2), (PATH.contains, 2), (INDEX.nearest, 2),
    (INDEX.winding, 2), (INDEX.contains, 2),
    (lambda p: PATH.contains(p, FillRule.EVEN_ODD), 2),
    (lambda p: INDEX.contains(p, FillRule.EVEN_ODD), 2)])
def test_points(random, call, dimension, shape):
    points = random.uniform(-1, 9, (dimension, *shape[::-1])).T
    compare(call, points, shape, [0] * dimension)


@pytest.mark.parametrize("form", [float, int, np.float32, np.array])
def test_one_query_gives_plain_numbers(form):
    one = form(1)
    for found in [CURVE.curvature(one), RULER.length_at(np.array(0), one),
                  Ruler(CURVE).parameter_at_length(one), RULER.locate(one)[1],
                  *CURVE.nearest([one, one])]:
        assert type(found) is float
    assert CURVE.evaluate(one).tolist() == [8, 0]
    for found in PATH.winding(np.ones(2)), RULER.locate(one)[0]:
        assert type(found) is int


def test_a_grid_against_a_circle():
    disc = Path([([Curve.arc([0, 0], 2.5, 2.5)], True)])
    grid = np.moveaxis(np.mgrid[-4:5, -4:5], 0, -1)
    radius = np.hypot(grid[..., 0], grid[..., 1])
    assert np.array_equal(disc.contains(grid), radius < 2.5)
    np.testing.assert_allclose(disc.nearest(grid)[2], abs(radius - 2.5))
    np.testing.assert_allclose(
        disc.segment(0).curvature(np.linspace(0, 1, 9)), 0.4)


def test_length_at_broadcasts_and_undoes_locate():
    lengths = np.linspace(0, RULER.length(), 12).reshape(3, 4)
    np.testing.assert_allclose(RULER.length_at(*RULER.locate(lengths)),
                               lengths, atol=1e-10)
    square = Path.parse_svg("M0 0h8v8h-8z")
    assert square.length_at([[0], [3]], [0, 0.5]).tolist() == [
        [0, 4], [24, 28]]
    for segments in [0, -1], [0, 4], np.array([2 ** 63], np.uint64), 2 ** 64:
        with pytest.raises(ArgumentIndexError):
            square.length_at(segments, 0)
    with pytest.raises(ArgumentTypeError, match="integers"):
        square.length_at([0.0], 0)
    with pytest.raises(ArgumentError, match="broadcast"):
        square.length_at([0, 1], [0, 0.5, 1])


def test_out_keeps_what_did_not_fail():
    cusp, out = Curve([[0, 0], [8, 8], [0, 8], [8, 0]]), np.zeros(3)
    with pytest.raises(DegenerateError, match="item 1: curve stops"):
        cusp.curvature([0, 0.5, 1], out=out)
    assert np.isnan(out[1]) and out[2] == cusp.curvature(1)
    for call in cusp.tangent, cusp.normal, RULER.point, RULER.tangent:
        out = np.zeros((2, 2))
        with pytest.raises(NotFiniteError, match="item 0"):
            call([np.nan, 1], out=out)
        assert np.isnan(out[0]).all() and np.array_equal(out[1], call(1))
    out = np.zeros(())
    assert cusp.curvature(1.0, out=out) is out and out == cusp.curvature(1)


def test_bad_points_are_named():
    with pytest.raises(NotFiniteError, match="item 1"):
        PATH.contains([[0, 0], [0, np.inf]])
    with pytest.raises(ArgumentError, match=r"\(\.\.\., 2\), not \(2, 3\)"):
        PATH.contains(np.zeros((2, 3)))


@pytest.mark.parametrize("shape", [(0, 4, 2), (9, 4, 2), (5, 7, 3)])
def test_lengths_and_bounds_of_a_batch(random, shape):
    points = random.normal(size=shape)
    curves = [Curve(p) for p in points]
    assert batch.length(points, tolerance=0.01).tolist() == [
        curve.length(tolerance=0.01) for curve in curves]
    for side, found in enumerate(batch.bounds(points)):
        assert found.shape == (shape[0], shape[2])
        assert found.tolist() == [c.bounds()[side].tolist() for c in curves]
