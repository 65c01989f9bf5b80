"""Pens both ways, against fontTools' own, and the example that uses them."""
import runpy

import numpy as np
import pytest
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.basePen import BasePen
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

from libbezier import (
    ArgumentError, ArgumentTypeError, Builder, Curve, LimitError,
    NotFiniteError, Path, PathPen)

# From Debian's fonts-dejavu-core and fonts-texgyre.
TRUETYPE = "/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"
CFF = ("/usr/share/texmf/fonts/opentype/public/tex-gyre/"
       "texgyrechorus-mediumitalic.otf")


class ReferencePen(BasePen):
    """Leaves implied points, B-splines and components to fontTools."""

    def __init__(self, glyph_set=None):
        super().__init__(glyph_set)
        self.builder = Builder()
        self.make_path = self.builder.make_path
        self._closePath = self.builder.close

    def _moveTo(self, p):
        self.builder.move_to(*p)

    def _lineTo(self, p):
        self.builder.line_to(*p)

    def _qCurveToOne(self, p, q):
        self.builder.quadratic_to(*p, *q)

    def _curveToOne(self, p, q, r):
        self.builder.cubic_to(*p, *q, *r)


class Glyph:
    def __init__(self, *calls):
        self.calls = calls

    def draw(self, pen):
        for method, *arguments in self.calls:
            getattr(pen, method)(*arguments)


def drawn(glyph, glyph_set=None, kind=PathPen):
    pen = kind(glyph_set)
    glyph.draw(pen)
    return pen.make_path()


def recorded(path, **options):
    pen = RecordingPen()
    path.draw(pen, **options)
    return [(method, *points) for method, points in pen.value]


def assert_close(a, b):
    assert np.array_equal(a.to_arrays().verbs, b.to_arrays().verbs)
    np.testing.assert_allclose(a.to_arrays().points, b.to_arrays().points,
                               atol=1e-11)


@pytest.mark.parametrize("file", [TRUETYPE, CFF])
def test_glyphs_of_a_real_font(file):
    glyphs = TTFont(file).getGlyphSet()
    for name in list(glyphs.keys())[::7]:
        path = drawn(glyphs[name], glyphs)
        assert_close(path, drawn(glyphs[name], glyphs, ReferencePen))
        assert drawn(path) == path == drawn(path, kind=ReferencePen)


def test_truetype_glyphs_gain_no_points():
    font = TTFont(TRUETYPE)
    glyphs = font.getGlyphSet()
    for name in "a", "g", "O", "S", "ampersand", "at":
        pen = TTGlyphPen(None)
        drawn(glyphs[name]).draw(pen)
        assert set(pen.glyph().coordinates) <= set(
            font["glyf"][name].coordinates)


@pytest.mark.parametrize("method", ["curveTo", "qCurveTo"])
@pytest.mark.parametrize("count", range(1, 9))
def test_any_number_of_points(random, method, count):
    start, *points = map(tuple, random.random((count + 1, 2)))
    glyph = Glyph(("moveTo", start), (method, *points), ("endPath",))
    assert_close(drawn(glyph), drawn(glyph, kind=ReferencePen))
    assert tuple(drawn(glyph).to_arrays().points[-1]) == points[-1]


def test_a_contour_with_no_point_on_it():
    calls = [("qCurveTo", (0, 0), (3, 0), (3, 3), (0, 3), None),
             ("closePath",)]
    path = drawn(Glyph(*calls))
    assert path == Path.parse_svg("M0 1.5Q0 0 1.5 0T3 1.5T1.5 3T0 1.5Z")
    assert recorded(path) == calls


def test_what_a_path_draws():
    path = Path.parse_svg("M0 0Q1 1 2 0T4 0Q5 5 6 0C7 1 8 1 9 0zM5 5h1")
    assert recorded(path) == [
        ("moveTo", (0, 0)), ("qCurveTo", (1, 1), (3, -1), (4, 0)),
        ("qCurveTo", (5, 5), (6, 0)), ("curveTo", (7, 1), (8, 1), (9, 0)),
        ("closePath",), ("moveTo", (5, 5)), ("lineTo", (6, 5)), ("endPath",)]
    assert recorded(path, implied_points=False)[1:3] == [
        ("qCurveTo", (1, 1), (2, 0)), ("qCurveTo", (3, -1), (4, 0))]


@pytest.mark.parametrize("text", [
    "", "M1 1Z", "M1 1h0", "M0 0h1v1L0 0", "M0 0h1v1L0 0h0z", "M1 1h0h0z",
    "M0 0Q0 0 0 0Z", "M0 1Q0 0 1 0T2 1T1 2T0 1", "M0 1Q0 0 1 0L1 2Q0 2 0 1Z"])
def test_odd_contours_come_back(text):
    assert drawn(Path.parse_svg(text)) == Path.parse_svg(text)


def test_arcs_need_a_tolerance():
    disc, pen = Path([([Curve.arc([0, 0], 2, 2)], True)]), AreaPen()
    with pytest.raises(ArgumentError, match="segment 0 is rational.*toler"):
        disc.draw(pen)
    disc.draw(pen, 1e-6)
    assert pen.value == pytest.approx(4 * np.pi, abs=2e-5)
    with pytest.raises(ArgumentTypeError, match="pen"):
        disc.draw(None)


def test_nested_components(square):
    glyphs = {"square": square,
              "skewed": Glyph(("addComponent", "square", (1, 2, 3, 4, 5, 6))),
              "pair": Glyph(("addComponent", "skewed", (-1, 0, 0, 2, 0, 1)),
                            ("addComponent", "square", (1, 0, 0, 1, 0, 0)))}
    first = square.transform([[1, 3], [2, 4]], [5, 6]).transform(
        [[-1, 0], [0, 2]], [0, 1])
    assert drawn(glyphs["pair"], glyphs) == Path(
        first.contours + square.contours)


SAME = (1, 0, 0, 1, 0, 0)
BAD_GLYPHS = {i: Glyph(("addComponent", i + 1, SAME)) for i in range(99)}
BAD_GLYPHS["loop"] = Glyph(("moveTo", (0, 0)), ("lineTo", (1, 1)),
                           ("addComponent", "loop", SAME))


@pytest.mark.parametrize("call, error, cause", [
    (("lineTo", (0, 0)), ArgumentError, "lineTo needs a moveTo"),
    (("curveTo",), ArgumentError, "needs a point"),
    (("qCurveTo", None), ArgumentTypeError, "pair"),
    (("moveTo", (1, 2, 3)), ArgumentTypeError, "pair"),
    (("moveTo", ("1", "2")), ArgumentTypeError, "strings"),
    (("addComponent", "lost", SAME), ArgumentError, "'lost' is not in"),
    (("addComponent", "loop", SAME), ArgumentError, "'loop' contains itself"),
    (("addComponent", 0, SAME), LimitError, "nested"),
    (("addComponent", 0, SAME[:4]), ArgumentError, "transformation")])
def test_a_bad_call_draws_nothing(square, call, error, cause):
    pen = PathPen(BAD_GLYPHS)
    square.draw(pen)
    with pytest.raises(error, match=cause):
        Glyph(call).draw(pen)
    assert pen.make_path() == square


def test_other_refusals():
    with pytest.raises(ArgumentError, match="glyph_set"):
        drawn(BAD_GLYPHS[0])
    with pytest.raises(NotFiniteError):
        drawn(Glyph(("moveTo", (0, np.nan))))


@pytest.mark.parametrize("file", [TRUETYPE, CFF])
def test_the_example_makes_a_font_bolder(checkout, tmp_path, random, file):
    example = runpy.run_path(str(checkout / "examples/embolden.py"))
    old, saved = TTFont(file), tmp_path / "bolder.ttf"
    distance = old["head"].unitsPerEm // 50
    example["main"]([file, str(saved), "--distance", str(distance)])
    new = TTFont(saved)
    assert new.getBestCmap() == old.getBestCmap()
    assert new.getGlyphOrder() == old.getGlyphOrder()
    before, after = old.getGlyphSet(), new.getGlyphSet()
    assert after["a"].width == before["a"].width + 2 * distance
    slack = 2  # the example's tolerances, and rounding to whole units
    for name in old.getGlyphOrder()[::23]:
        thin = drawn(before[name], before).remove_overlaps().transform(
            np.eye(2), [distance, 0])
        bold = drawn(after[name], after)
        assert (len(thin) == 0) == (len(bold) == 0), name
        if len(thin) == 0:
            continue
        points = random.uniform(*bold.bounds(), (300, 2))
        points = points[bold.nearest(points)[2] > slack]
        _, t, gap = thin.nearest(points)
        # A bevel may cut off what is nearest to a corner.
        covered = thin.contains(points) | (gap < distance) & (0 < t) & (t < 1)
        beyond = ~covered & (gap > example["MITER_LIMIT"] * distance)
        # TrueType's outlines run clockwise, and no overlap winds twice.
        assert (bold.winding(points[covered]) == -1).all(), name
        assert (bold.winding(points[beyond]) == 0).all(), name
