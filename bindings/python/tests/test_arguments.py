"""Odd input gets the right answer, and bad input a fitting exception."""
import array
import pickle
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import libbezier
from libbezier import (
    ArgumentError, ArgumentIndexError, ArgumentTypeError, BezierError, Curve,
    DegenerateError, LimitError, NoMemoryError, NotFiniteError, ParseError,
    Path, Ruler, Status, ToleranceError, batch)

POINTS = [[0, 0], [0, 8], [8, 8], [8, 0]]
ARCH, SQUARE = Curve(POINTS), Path.parse_svg("M0 0h8v8h-8z")


def unaligned(values):
    found = np.empty(values.nbytes + 1, np.uint8)[1:].view(float)
    found[:] = values.flat
    assert not found.flags.aligned
    return found.reshape(values.shape)


def read_only(values):
    return np.broadcast_to(values, values.shape)


def swapped(values):
    return values.astype(values.dtype.newbyteorder())


def strided(values):
    return np.repeat(values, 2, axis=-1)[..., ::2]


def cases(table):
    return pytest.mark.parametrize("code, cause", [
        [part.strip() for part in line.split("#")]
        for line in table.strip().splitlines()])


def refusal(code, error, cause):
    with pytest.raises(error, match=cause) as caught:
        eval(code, {**vars(libbezier), **globals()})
    return caught.value


@pytest.mark.parametrize("form", [
    np.ndarray.tolist, np.asfortranarray, unaligned, read_only, swapped,
    strided, memoryview, lambda a: a[::-1].copy()[::-1], list,
    np.vectorize(Fraction, otypes=[object]),
    np.vectorize(Decimal, otypes=[object]),
    *(lambda a, kind=kind: a.astype(kind)
      for kind in ("u1", "i8", ">i2", "f2", "f4", "longdouble"))])
def test_any_layout(form):
    points, t = np.array(POINTS, float), np.array([1., 0, 2])
    expected = [[8, 0], [0, 0], [-32, -48]]
    curve = Curve(form(points))
    assert curve.points.tolist() == POINTS
    assert curve.evaluate(form(t)).tolist() == expected
    many = form(np.array([points] * 3))
    assert batch.evaluate(many, form(t)).tolist() == expected


@pytest.mark.parametrize("t", [
    range(2), array.array("i", [0, 1]), (np.float32(0), np.array(1))])
def test_other_sequences(t):
    assert ARCH.evaluate(t).tolist() == [[0, 0], [8, 0]]


def test_numpy_scalars():
    assert ARCH.elevate(np.uint8(5)).degree == 5
    assert ARCH.split(np.float32(0.5)) == ARCH.split(Fraction(1, 2))


def test_points_are_copied():
    points = np.ones((2, 2))
    curve = Curve(points)
    points[:] = 0
    assert curve.points.all()


@cases("""
    Curve([[1j, 0]])                                  # points.*complex
    Curve([[1j, 10 ** 30]])                           # complex
    Curve([["1", "2"]])                               # strings
    Curve(np.array([["1"]], object))                  # str
    Curve([[None]])                                   # NoneType
    Curve(np.zeros((2, 2), "m8[s]"))                  # timedelta
    Curve(np.ma.masked_equal(POINTS, 8))              # masked
    Curve(list(np.ma.masked_equal(POINTS, 8)))        # masked
    batch.reverse([list(np.ma.masked_equal(POINTS, 8))])  # masked
    ARCH.evaluate(bytearray(b"1"))                    # strings
    ARCH.evaluate(iter([0]))                          # iterator
    ARCH.split("0.5")                                 # strings
    ARCH.split(np.complex128(0.5))                    # complex
    ARCH.split(np.ma.masked)                          # masked
    ARCH.split([0.5])                                 # one number
    ARCH.elevate(4.0)                                 # integer
    ARCH.elevate(np.ma.array(4, mask=True))           # masked
    ARCH.intersect(SQUARE)                            # Curve, not Path
    ARCH.compose(None)                                # Curve, not None
    ARCH.evaluate(0, out=[0, 0])                      # ndarray
    ARCH.evaluate(0, out=np.ma.zeros(2))              # masked
    batch.split([POINTS], 0, out=np.zeros((2, 1, 4, 2)))  # tuple
    Ruler(SQUARE)                                     # Curve
    PathIndex(ARCH)                                   # Path
    SQUARE.intersect(ARCH)                            # Path, not Curve
    PathRuler(ARCH)                                   # Path
    SQUARE.segment(0.0)                               # integer
    SQUARE.contains([0, 0], Join.CORNER)              # FillRule
    Path("M0 0h1")                                    # parse_svg
    Path(ARCH)                                        # iterable
    Path([ARCH])                                      # pair
    Path([([POINTS], True)])                          # Curve
    Path.parse_svg(7)                                 # str or bytes
    Builder().arc_to(1, 1, 0, "0", 0, 1, 1)           # large
""")
def test_wrong_types(code, cause):
    assert isinstance(refusal(code, ArgumentTypeError, cause), TypeError)


@cases("""
    Curve([[0, 0], [1]])                              # ragged
    Curve(np.array([[0, 0], [1]], object))            # ragged
    Curve([0, 1])                                     # shape
    Curve([])                                         # shape
    Curve(np.zeros((0, 2)))                           # empty
    Curve([[]])                                       # dimension
    Curve(POINTS, [1, 1, 1])                          # weights.*shape
    Curve(POINTS, [1, 0, 1, 1])                       # not positive
    Curve.arc([0], 1, 1)                              # centre
    Curve.from_power_basis(POINTS, [1])               # denominator
    ARCH.blossom([0, 1])                              # shape
    ARCH.split_many([[0.5]])                          # shape
    ARCH.split_many([0.5, 0.25])                      # bezier_curve_split_many
    ARCH.transform(np.eye(3))                         # matrix
    ARCH.transform(np.eye(3, 2), [0, 0])              # offset
    ARCH.nearest([0])                                 # point
    ARCH.intersect_line([0], [1, 0])                  # origin
    ARCH.intersect_ray([0, 0], [1])                   # direction
    ARCH.join(ARCH, 2 ** 32 + 1)                      # Join
    Curve([[0], [1]]).normal(0)                       # dimension
    batch.reverse(POINTS)                             # shape
    batch.evaluate([POINTS] * 2, [0])                 # t must have shape
    batch.subinterval([POINTS], [0], [1, 1])          # t1 must have shape
    batch.elevate([POINTS], 2)                        # degree
    SQUARE.transform(np.eye(3, 2))                    # matrix
    SQUARE.transform(np.eye(2), [0])                  # offset
    SQUARE.nearest([0])                               # point
    SQUARE.winding([])                                # point
    SQUARE.contains(0)                                # point
    SQUARE.dash([[1, 2]])                             # pattern
    Path([([], True)])                                # needs a segment
""")
def test_wrong_shapes_and_values(code, cause):
    refusal(code, ArgumentError, cause)


@pytest.mark.parametrize("call", [
    ARCH.elevate, ARCH.reduce, Ruler(ARCH).space_evenly,
    lambda n: ARCH.derivatives(0, n), lambda n: ARCH.approximate(n, 1),
    lambda n: SQUARE.approximate(n, 1), lambda n: libbezier.basis(n, 0),
    lambda n: batch.elevate([POINTS], n)])
def test_sizes_do_not_wrap(call):
    for n in -1, 3 - 2 ** 64:
        with pytest.raises(ArgumentError, match="negative"):
            call(n)
    with pytest.raises(LimitError):
        call(2 ** 64 + 3)
    with pytest.raises((LimitError, ArgumentError)):
        call(sys.maxsize)


@pytest.mark.parametrize("index", [-1, 4, 2 ** 64, -2 ** 64])
@pytest.mark.parametrize("call", [
    SQUARE.segment, SQUARE.contour, ARCH.extrema, lambda i: ARCH.solve(i, 0)])
def test_indices_do_not_wrap(call, index):
    with pytest.raises(ArgumentIndexError):
        call(index)


@pytest.mark.parametrize("form", [
    unaligned, read_only, swapped, strided, np.asfortranarray, np.float32,
    np.ravel, lambda a: a[1:]])
def test_unfit_out_is_left_alone(form):
    out = form(np.zeros((3, 2)))
    with pytest.raises(ArgumentError, match="out must"):
        ARCH.evaluate([0, 0.5, 1], out=out)
    assert not out.any()


def test_out_may_not_overlap():
    out = np.zeros((4, 2))
    with pytest.raises(ArgumentError, match="overlaps"):
        ARCH.evaluate(out.ravel()[:4], out=out)


@pytest.mark.parametrize("code, error, builtin, status, cause", [
    ("ARCH.elevate(1)", ArgumentError, ValueError, 1, "bezier_curve_elevate"),
    ("ARCH.extrema(2)", ArgumentIndexError, IndexError, 1, "axis"),
    ("ARCH.evaluate(np.nan)", NotFiniteError, ValueError, 2, "not finite|NaN"),
    ("ARCH.split(10 ** 400)", NotFiniteError, ValueError, 2, "not finite"),
    ("ARCH.elevate(1025)", LimitError, ValueError, 3, "1024"),
    ("Ruler(ARCH).space_evenly(sys.maxsize // 8)", NoMemoryError, MemoryError,
     4, "memory"),
    ("Path().bounds()", DegenerateError, ValueError, 6, "bezier_path_bounds"),
    ("ARCH.flatten(1e-300)", ToleranceError, ValueError, 7, "tolerance"),
    ("Path.parse_svg('M0 0x')", ParseError, ValueError, 8, "byte 4")])
def test_exceptions(code, error, builtin, status, cause):
    raised = refusal(code, error, cause)
    assert isinstance(raised, BezierError) and isinstance(raised, builtin)
    assert raised.status is Status(status)
    again = pickle.loads(pickle.dumps(raised))
    assert (type(again), again.args, again.status, vars(again)) == (
        error, raised.args, status, vars(raised))
