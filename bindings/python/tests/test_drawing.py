from xml.etree import ElementTree

import numpy as np
import pytest

from libbezier import Curve, Path


def drawn(thing):
    """Reads back the picture's top layer, and checks that all is in view."""
    root = ElementTree.fromstring(thing._repr_svg_())
    assert root.tag == "{http://www.w3.org/2000/svg}svg"
    x, y, width, height = map(float, root.get("viewBox").split())
    assert 0 < width < 300 and 0 < height < 300
    layer = Path()
    for element in root:
        layer = Path.parse_svg(element.get("d"))
        low, high = layer.bounds()
        assert all(low > [x, y]) and all(high < [x + width, y + height])
    return layer


@pytest.mark.parametrize("scale, shift", [
    (1, 0), (5e-324, 0), (1e-200, 0), (4e307, 0), (1, 1e15)])
def test_any_size_looks_the_same(arch, scale, shift):
    curve = Curve((arch.points - 4) * scale + shift)
    with np.errstate(all="raise"):
        assert drawn(curve).write_svg(1) == "M0 240C0 0 240 0 240 240"
        assert drawn(Path([([curve], True)])).write_svg(1) == (
            "M0 0C0 240 240 240 240 0Z")


@pytest.mark.parametrize("dimension", [1, 2, 3, 1024])
@pytest.mark.parametrize("degree", [0, 1, 3, 4, 129, 1024])
def test_any_shape(random, degree, dimension):
    points = random.random((degree + 1, dimension))
    for weights in None, 2 ** random.uniform(-60, 60, degree + 1):
        assert drawn(Curve(points, weights)).contour_count == 1


@pytest.mark.parametrize("degree", [5, 200])
def test_a_circle_is_round(degree):
    picture = drawn(Curve.arc([0, 0], 1, 1).elevate(degree))
    low, high = picture.bounds()
    radius = (high - low).mean() / 2
    assert abs(picture.area()) == pytest.approx(np.pi * radius ** 2, 0.01)


def test_a_heavy_weight_reaches_its_corner():
    curve = Curve([[0, 0], [1, 0], [1, 1], [0, 1]], [1, 1e30, 1e30, 1])
    assert drawn(curve).length() == pytest.approx(720, 0.01)


def test_one_axis_is_drawn_against_t():
    assert drawn(Curve([[0], [0], [1]])).nearest([120, 180])[2] < 0.1


def test_paths_keep_their_contours():
    path = Path.parse_svg("M0 0A1 1 0 0 1 2 0zM0 1h2M1 2h0")
    assert [closed for _, closed in drawn(path).contours] == [1, 0, 0]
    assert drawn(Path()) == Path()
