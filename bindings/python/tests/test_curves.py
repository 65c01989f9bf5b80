"""Curves, their algebra and batches, against exact arithmetic."""
from fractions import Fraction
from math import comb, pi

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from libbezier import (
    Curve, DegenerateError, Join, NotFiniteError, basis, batch)

exact = np.vectorize(Fraction, otypes=[object])


def blossom(curve, parameters):
    weights = exact(np.ones(curve.degree + 1) if curve.weights is None
                    else curve.weights)[:, None]
    row = np.hstack([exact(curve.points) * weights, weights])
    for t in map(Fraction, parameters):
        row = row[:-1] * (1 - t) + row[1:] * t
    return (row[0, :-1] / row[0, -1]).astype(float)


def assert_near(found, expected, within=1e-13):
    assert np.shape(found) == np.shape(expected)
    np.testing.assert_allclose(found, expected, 0, within, equal_nan=False)


@pytest.fixture(params=[(n, d, rational) for rational in (False, True)
                        for n, d in [(0, 1), (1, 4), (3, 2), (7, 3)]], ids=str)
def curve(request, random):
    n, d, rational = request.param
    return Curve(random.uniform(-1, 1, (n + 1, d)),
                 random.uniform(0.5, 2, n + 1) if rational else None)


def test_the_arch(arch):
    assert (arch.degree, arch.dimension, arch.weights) == (3, 2, None)
    assert arch.subinterval(0.25, 0.75).points.tolist() == [
        [1.25, 4.5], [2.75, 6.5], [5.25, 6.5], [6.75, 4.5]]
    assert arch.evaluate([0, 0.5, 1]).tolist() == [[0, 0], [4, 6], [8, 0]]


def test_evaluate(curve, random):
    for t in random.random(5):
        expected = blossom(curve, [t] * curve.degree)
        assert_near(curve.evaluate(t), expected)
        assert_near(curve.evaluate_precise(t), expected, 1e-15)


@pytest.mark.parametrize("shape", [(), (0,), (1,), (37,), (2, 3), (2, 0, 3)])
def test_parameters_of_any_shape(curve, random, shape):
    t = random.random(shape)
    points, derivatives = curve.evaluate(t), curve.derivatives(t, 2)
    assert points.shape == (*shape, curve.dimension)
    assert derivatives.shape == (*shape, 3, curve.dimension)
    for i in np.ndindex(shape):
        assert_array_equal(points[i], curve.evaluate(t[i]))
        assert_array_equal(derivatives[i], curve.derivatives(t[i], 2))


def test_pieces_are_blossoms(curve):
    n = curve.degree
    pieces = [curve.subinterval(0.9, 0.2), curve.reverse(), *curve.split(0.3),
              *curve.split_many([0.25, 0.5]), *curve.split_many([])]
    ends = [(0.9, 0.2), (1, 0), (0, 0.3), (0.3, 1),
            (0, 0.25), (0.25, 0.5), (0.5, 1), (0, 1)]
    assert len(pieces) == len(ends)
    for piece, (a, b) in zip(pieces, ends):
        assert_near(piece.points, [blossom(curve, [a] * (n - i) + [b] * i)
                                   for i in range(n + 1)])


def test_blossom(curve, random):
    t = random.random(curve.degree)
    assert_near(curve.blossom(t), blossom(curve, t))


def test_reduce_undoes_elevate(curve):
    higher = curve.elevate(curve.degree + 2)
    assert higher.degree == curve.degree + 2
    assert_near(higher.evaluate(0.3), curve.evaluate(0.3))
    lower, error = higher.reduce(curve.degree)
    assert_near(lower.points, curve.points, 1e-10)
    assert error < 1e-10


def test_reduce_bounds_its_error(arch):
    line, error = arch.reduce(1)
    assert line == Curve([[0, 0], [8, 0]])
    assert 6 <= error < 12


def test_basis():
    assert_near(basis(5, 0.25),
                [comb(5, i) * 3 ** (5 - i) / 4 ** 5 for i in range(6)])


def test_de_casteljau():
    points, weights = Curve([[0], [4], [16]]).de_casteljau(0.25)
    assert points.tolist() == [[0], [4], [16], [1], [7], [2.5]]
    assert weights.tolist() == [1] * 6
    points, weights = Curve([[0], [4]], [1, 3]).de_casteljau(0.5)
    assert_near(points, [[0], [4], [3]])
    assert_near(weights, [1, 3, 2])


def test_compose(curve):
    t = np.linspace(0, 1, 9)
    assert_near(curve.compose(Curve([[0], [0], [1]])).evaluate(t),
                curve.evaluate(t * t))


def test_derivatives(arch):
    assert arch.derivative() == Curve([[0, 24], [24, 0], [0, -24]])
    assert arch.derivatives(0.5, 4).tolist() == [
        [4, 6], [12, 0], [0, -48], [-96, 0], [0, 0]]


def test_power_basis(curve):
    numerator, denominator = curve.to_power_basis()
    assert (denominator is None) == (curve.weights is None)
    powers = 0.3 ** np.arange(curve.degree + 1)
    below = 1 if denominator is None else powers @ denominator
    assert_near(powers @ numerator / below, curve.evaluate(0.3), 1e-11)
    assert_near(Curve.from_power_basis(numerator, denominator).points,
                curve.points, 1e-11)


def test_transform(curve, random):
    matrix, offset = random.random((5, curve.dimension)), random.random(5)
    image = curve.points @ matrix.T
    assert_near(curve.transform(matrix).points, image)
    assert_near(curve.transform(matrix, offset).points, image + offset)


def test_arc():
    circle = Curve.arc([1, 2], 3, 3).evaluate(np.linspace(0, 1, 20))
    assert_near(np.hypot(*(circle - [1, 2]).T), np.full(20, 3))
    arc = Curve.arc([0, 0], 2, 1, rotation=pi / 2, start=pi, sweep=-pi / 2)
    assert_near(arc.evaluate([0, 1]), [[0, -2], [-1, 0]])


def test_joins(arch):
    second = Curve([[9, 1], [12, 3], [15, -4], [20, 0]])
    assert arch.classify_join(second) is Join.APART
    assert arch.classify_join(second, tolerance=1.5) > Join.APART
    for join in list(Join)[1:]:
        assert arch.classify_join(arch.join(second, join)) is join
    assert_near(arch.join(second, Join.C2).derivatives(0, 2),
                arch.derivatives(1, 2))
    with pytest.raises(DegenerateError):
        Curve([[0, 0]]).join(second, Join.TANGENT)


def test_equality_is_by_control_data(arch):
    assert len({arch, Curve(arch.points), Curve(arch.points * [1, 1])}) == 1
    assert len({Curve([[0.0]]), Curve([[-0.0]])}) == 1
    for other in arch.reverse(), Curve(arch.points, [1, 2, 2, 1]), "arch":
        assert arch != other


def test_repr_reads_back(curve):
    assert eval(repr(curve)) == curve


@pytest.mark.parametrize("shape", [(0, 4, 2), (19, 4, 2), (5, 1, 1),
                                   (9, 7, 3)])
def test_batches_equal_single_calls(random, shape):
    points = random.random(shape)
    t0, t1 = random.random((2, len(points)))
    results = [batch.evaluate(points, t0), *batch.split(points, t0),
               batch.subinterval(points, t0, t1), batch.reverse(points),
               batch.subinterval(points, 0.5, t1), batch.elevate(points, 8)]
    assert {len(result) for result in results} == {len(points)}
    for curve, a, b, point, *found in zip(
            map(Curve, points), t0, t1, *results):
        assert_array_equal(point, curve.evaluate(a))
        assert list(map(Curve, found)) == [
            *curve.split(a), curve.subinterval(a, b), curve.reverse(),
            curve.subinterval(0.5, b), curve.elevate(8)]


def test_a_large_batch(random):
    points = random.random((600_000, 4, 2))
    assert np.array_equal(batch.reverse(points), points[:, ::-1])


def test_batches_in_place(random):
    points = random.random((20, 4, 2))
    expected = batch.split(points, 0.25)
    right = np.empty_like(points)
    found = batch.split(points, 0.25, out=(points, right))
    assert found[0] is points and found[1] is right
    assert_array_equal(found, expected)


def test_a_failed_item_spares_the_others(arch):
    out = np.zeros((3, 2))
    with pytest.raises(NotFiniteError, match=r"t\[1\]"):
        batch.evaluate([arch.points] * 3, [0.5, np.nan, 1], out=out)
    assert out[::2].tolist() == [[4, 6], [8, 0]]
    assert np.isnan(out[1]).any()
