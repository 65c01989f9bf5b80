"""Converts whole fonts to quadratics with libbezier and with fontTools' cu2qu.

usage: fonts.py LIBRARY FONT...

It fails if we make more than MOST times cu2qu's segments for any font.
"""
import ctypes as C
import sys
import time
from pathlib import Path

from fontTools.cu2qu import curve_to_quadratic
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont

TOLERANCE, MOST, ROUNDS = 1.0, 1.05, 3
library = C.CDLL(sys.argv[1])
library.bezier_path_segment_count.restype = C.c_size_t


def cubics_of(file):
    glyphs, pen = TTFont(file).getGlyphSet(), RecordingPen()
    for glyph in glyphs.values():
        glyph.draw(pen)
    return [(before[-1], *points)
            for (_, before), (name, points) in zip(pen.value, pen.value[1:])
            if name == "curveTo"]


def path_of(cubics):
    text = "".join("M{} {}C{} {} {} {} {} {}".format(*sum(cubic, ()))
                   for cubic in cubics).encode()
    path = C.c_void_p()
    assert library.bezier_path_parse_svg(
        text, C.c_size_t(len(text)), C.byref(path), None) == 0
    return path


def ours(path):
    made = C.c_void_p()
    assert library.bezier_path_approximate(
        path, C.c_size_t(2), C.c_double(TOLERANCE), C.byref(made)) == 0
    count = library.bezier_path_segment_count(made)
    library.bezier_path_destroy(made)
    return count


def theirs(cubics):
    """A spline has a point for each quadratic, beside its ends."""
    return sum(len(curve_to_quadratic(c, TOLERANCE)) - 2 for c in cubics)


def timed(convert, outlines):
    best = float("inf")
    for _ in range(ROUNDS):
        start = time.perf_counter()
        count = convert(outlines)
        best = min(best, time.perf_counter() - start)
    return count, best


def compare(file):
    cubics = cubics_of(file)
    path = path_of(cubics)
    count, seconds = timed(ours, path)
    their_count, their_seconds = timed(theirs, cubics)
    library.bezier_path_destroy(path)
    print(f"{Path(file).stem}: {len(cubics)} cubics, {count} segments, "
          f"{count / their_count:.3f} times cu2qu's; "
          f"{seconds / len(cubics) * 1e9:.0f} ns a cubic, "
          f"{their_seconds / seconds:.1f} times as fast")
    return count / their_count


sys.exit(max(map(compare, sys.argv[2:])) > MOST)
