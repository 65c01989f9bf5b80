"""A path as a sequence, as arrays, as a batch and as matplotlib's."""
import subprocess
import sys
from types import SimpleNamespace

import matplotlib.path
import numpy as np
import pytest

from libbezier import (
    ArgumentError, ArgumentTypeError, Curve, LimitError, NotFiniteError, Path,
    Verb)

Theirs = matplotlib.path.Path
TEXTS = ["", "M1 1Z", "M0 0h1M1 0h1", "M0 0h1v1L0 0", "M0 0h1v1L0 0h0z",
         "M0 0Q1 1 2 0T4 0C5 1 6 1 7 0S9 1 9 0zl1 1M5 5h1v1z"]


def test_a_path_gives_its_segments(square, arch):
    assert len(square) == 4 and tuple(square) == square.segments
    assert square.segment(2) in square and arch not in square
    assert len(Path()) == 0 and list(Path()) == [] and Path()
    with pytest.raises(ArgumentTypeError, match="contains"):
        [1, 1] in square


def test_numpy_still_takes_a_path_for_one_object(square):
    assert np.array([square, square]).shape == (2,)


def test_equal_paths_hash_alike():
    a, b = Path.parse_svg("M0 0h1"), Path.from_batch([[[-0.0, 0], [1, 0]]])
    assert a == b and hash(a) == hash(b)
    assert len({Path.parse_svg(text) for text in TEXTS * 2}) == len(TEXTS)


def test_the_arrays_of_a_sector():
    sector = Path.from_arrays([Verb.MOVE, Verb.LINE, Verb.CONIC, Verb.CLOSE],
                              [[0, 0], [2, 0], [2, 2], [0, 2]], [1, 1, 2])
    assert sector.area() == pytest.approx(np.pi)
    verbs, points, weights = sector.to_arrays()
    assert verbs.tolist() == [0, 1, 258, 1, -1]
    assert points.tolist() == [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0]]
    assert weights.tolist() == [1, 1, 2]


def test_every_path_comes_back(random):
    wild = Curve(random.random((129, 2)), 1 + random.random(129))
    for path in [*map(Path.parse_svg, TEXTS), Path([([wild], True)])]:
        assert Path.from_arrays(*path.to_arrays()).contours == path.contours
    assert Path.from_arrays([], []) == Path()


@pytest.mark.parametrize("verbs", [
    np.array([0, 1], "u1"), np.array([0, 1], ">i4"), range(2),
    np.array([0, 9, 1], np.int32)[::2], np.broadcast_to(np.int32([0, 1]), 2)])
def test_verbs_of_any_layout(verbs):
    assert Path.from_arrays(verbs, np.eye(2)) == Path.parse_svg("M1 0L0 1")


@pytest.mark.parametrize("verbs, points, error, cause", [
    ([0, 2 ** 32 + 1], np.eye(2), ArgumentError, r"verbs\[1\] is 4294967297"),
    ([0, 200], np.eye(2), ArgumentError, r"verbs\[1\] is 200"),
    ([0, 3], np.eye(2), ArgumentError, r"verbs\[1\] runs past"),
    ([0.0, 1.0], np.eye(2), ArgumentTypeError, "integers"),
    ([[0, 1]], np.eye(2), ArgumentError, "verbs must have shape"),
    ([0, 1], np.eye(2, 3), ArgumentError, "points must have shape"),
    ([0, 1], [[0, 0], [0, np.nan]], NotFiniteError, "point 1")])
def test_bad_arrays(verbs, points, error, cause):
    with pytest.raises(error, match=cause):
        Path.from_arrays(verbs, points)


@pytest.mark.parametrize("degree", [1, 2, 3, 7])
def test_a_batch_breaks_at_its_gaps(random, degree):
    points = random.random((6, degree + 1, 2))
    for i in 1, 2, 5:
        points[i, 0] = points[i - 1, -1]
    points[3, 0, 0] = points[2, -1, 0]
    chains = [[*map(Curve, chain)] for chain in np.split(points, [3, 4])]
    for closed in False, True:
        assert Path.from_batch(points, closed=closed) == Path(
            (chain, closed) for chain in chains)
        assert Path.from_batch(points[:0], closed=closed) == Path()
    assert np.array_equal(Path.from_batch(points).to_batch(degree), points)


@pytest.mark.parametrize("text", TEXTS)
def test_a_batch_elevates_lower_degrees(text):
    path = Path.parse_svg(text)
    assert path.to_batch().shape == (len(path), 4, 2)
    assert path.to_batch().tolist() == [
        segment.elevate(3).points.tolist() for segment in path]


def test_what_a_batch_cannot_hold():
    with pytest.raises(ArgumentError, match="segment 2 is rational"):
        Path.parse_svg("M0 0h1zA1 1 0 0 0 1 1").to_batch()
    with pytest.raises(ArgumentError, match="segment 0 has degree 2"):
        Path.parse_svg("M0 0q1 1 2 0").to_batch(1)
    with pytest.raises(NotFiniteError, match="curve 1"):
        Path.from_batch([np.eye(2), [[0, 0], [np.inf, 0]]])
    with pytest.raises(ArgumentError, match="degree is 0"):
        Path.from_batch([[[0, 0]]])
    with pytest.raises(LimitError, match="degree is 129"):
        Path.from_batch(np.zeros((1, 130, 2)))


@pytest.mark.parametrize("text", TEXTS)
def test_through_matplotlib_and_back(text):
    path = Path.parse_svg(text)
    theirs = path.to_matplotlib()
    assert Path.from_matplotlib(theirs) == path
    # matplotlib has a curve for each move too, and for each close.
    drawn = [curve.control_points.tolist()
             for curve, code in theirs.iter_bezier(simplify=False)
             if code not in (Theirs.MOVETO, Theirs.CLOSEPOLY)]
    assert drawn == [segment.points.tolist() for segment in path]


def test_matplotlibs_own_paths():
    circle = Path.from_matplotlib(Theirs.unit_circle())
    assert circle.area() == pytest.approx(np.pi, 1e-4)
    assert [contour.closed for contour in circle.contours] == [True]
    corner = [[0, 0], [1, 0], [1, 1]]
    assert Path.from_matplotlib(Theirs(corner)) == Path.parse_svg("M0 0h1v1")
    # The vertex of a close means nothing, and nor does what follows a stop.
    junk = Theirs(corner + [[np.nan, 0]] * 3, [1, 2, 2, 79, 0, 2])
    assert Path.from_matplotlib(junk) == Path.parse_svg("M0 0h1v1z")


def test_the_advice_on_gaps_works():
    broken = Theirs([[0, 0], [1, 0], [np.nan, 0], [3, 0], [4, 0]])
    with pytest.raises(NotFiniteError, match=r"vertices\[2\].*cleaned"):
        Path.from_matplotlib(broken)
    assert Path.from_matplotlib(broken.cleaned(
        remove_nans=True, curves=True)) == Path.parse_svg("M0 0h1M3 0h1")


@pytest.mark.parametrize("codes, cause", [
    ([1, 2, 5], r"codes\[2\] is 5"), ([1, -1, 2], r"codes\[1\] is -1"),
    ([1, 4, 4], r"codes\[1\] on lack"), ([1, 3, 2], r"codes\[1\] on lack"),
    ([1, 2], "each vertex"), ([2, 2, 2], "not a move")])
def test_bad_codes(codes, cause):
    with pytest.raises(ArgumentError, match=cause):
        Path.from_matplotlib(
            SimpleNamespace(vertices=np.eye(3, 2), codes=codes))


def test_arcs_need_a_tolerance():
    disc = Path([([Curve.arc([0, 0], 2, 2)], True)])
    with pytest.raises(ArgumentError, match="segment 0 is rational.*toler"):
        disc.to_matplotlib()
    np.testing.assert_allclose(disc.to_matplotlib(1e-4).get_extents(),
                               [[-2, -2], [2, 2]], atol=1e-4)
    with pytest.raises(ArgumentTypeError, match="matplotlib Path"):
        Path.from_matplotlib(disc)


def test_neither_matplotlib_nor_fonttools_is_needed():
    subprocess.run([sys.executable, "-c", """if True:
        import sys
        sys.modules["matplotlib"] = sys.modules["fontTools"] = None
        from libbezier import Path, PathPen
        Path.parse_svg("M0 0h1").draw(PathPen())"""], check=True)
