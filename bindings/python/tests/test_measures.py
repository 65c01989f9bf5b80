"""Measures and intersection, against closed forms."""
from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from libbezier import ContactKind, Curve, Ruler


def arch_length(t):
    return 24 * t - 24 * t ** 2 + 16 * t ** 3


def test_frame(arch):
    assert arch.tangent(0.5) == approx([1, 0])
    assert arch.normal(0.5) == approx([0, 1])
    assert arch.curvature(0.5) == approx(-1 / 3)
    assert Curve([[0, 0, 0], [2, 3, 6]]).tangent(0) * 7 == approx([2, 3, 6])


def test_bounds_and_roots(arch):
    assert np.array(arch.bounds()) == approx(np.array([[0, 0], [8, 6]]))
    assert arch.extrema(0).shape == (0,)
    assert arch.extrema(1) == approx([0.5])
    assert arch.solve(1, 4.5) == approx([0.25, 0.75])
    wave = Curve([[0, 0], [1, 1], [2, -1], [3, 0]])
    assert wave.inflections() == approx([0.5])


def test_lengths(arch):
    assert arch.length() == approx(16)
    assert arch.length(0.25, 0.5, tolerance=1e-9) == approx(
        arch_length(0.5) - arch_length(0.25))
    assert arch_length(arch.parameter_at_length(3)) == approx(3)
    assert arch.trim(8, arch_length(0.25)).points == approx(
        arch.subinterval(0.5, 0.25).points)
    assert Curve.arc([0, 0], 2, 2).length() == approx(4 * pi)


def test_ruler(arch):
    ruler = Ruler(arch, tolerance=1e-9)
    assert ruler.length() == approx(16)
    assert arch_length(ruler.parameter_at_length(3)) == approx(3)
    assert arch_length(ruler.space_evenly(17)) == approx(range(17))
    assert ruler.space_evenly(0).shape == (0,)


def test_nearest(arch):
    assert arch.nearest([4, 9]) == approx((0.5, 3))


@pytest.mark.parametrize("tolerance", [0.1, 1e-6])  # one call, and a retry
def test_flatten(tolerance):
    circle = Curve.arc([0, 0], 1, 1).transform(np.eye(3, 2))
    t, points = circle.flatten(tolerance)
    assert (t[0], t[-1]) == (0, 1)
    assert np.array_equal(points, circle.evaluate(t))
    middles = (points[1:] + points[:-1]) / 2
    assert np.linalg.norm(middles, axis=1).min() >= 1 - tolerance


def test_crossings(arch):
    contacts = arch.intersect(Curve([[0, 4.5], [10, 4.5]]))
    assert contacts == [approx((0.25, 0.25, 0.125, 0.125, 1)),
                        approx((0.75, 0.75, 0.675, 0.675, 1))]
    assert contacts[0].kind is ContactKind.CROSSING


def test_touch_within_a_tolerance(arch):
    above = Curve([[0, 6.001], [8, 6.001]])
    assert arch.intersect(above) == []
    contact, = arch.intersect(above, tolerance=0.01)
    assert contact.kind is ContactKind.TOUCH


def test_overlap(arch):
    assert arch.intersect(arch.subinterval(0.75, 0.25)) == [
        approx((0.25, 0.75, 1, 0, ContactKind.OVERLAP))]


def test_loop():
    contact, = Curve([[0, 0], [3, 2], [-1, 2], [2, 0]]).self_intersect()
    assert (contact.a0, contact.b0) == approx(
        (0.5 - sqrt(21) / 14, 0.5 + sqrt(21) / 14))


def test_lines_and_rays(arch):
    line = arch.intersect_line([4, 4.5], [2, 0])
    assert [contact.b0 for contact in line] == approx([-1.375, 1.375])
    assert arch.intersect_ray([4, 4.5], [2, 0]) == [approx(line[1])]
