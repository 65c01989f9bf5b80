"""Converts whole fonts to quadratics with libbezier and with fontTools' cu2qu.

usage: fonts.py LIBRARY FONT...

It fails if we make more than MOST times cu2qu's segments for any font.

Several files joined by commas are masters, and go to TrueType splines
together. Then it fails on more points than cu2qu's, or too large an error.
"""
import ctypes as C
import sys
import time
from pathlib import Path

import numpy as np
from fontTools.cu2qu import curve_to_quadratic, curves_to_quadratic
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont

TOLERANCE, MOST, ROUNDS = 1.0, 1.05, 3
library = C.CDLL(sys.argv[1])
library.bezier_path_segment_count.restype = C.c_size_t


def drawings_of(file):
    drawings = {}
    for name, glyph in TTFont(file).getGlyphSet().items():
        pen = RecordingPen()
        glyph.draw(pen)
        drawings[name] = pen.value
    return drawings


def cubics_of(drawings):
    return [(before[-1], *points) for drawing in drawings
            for (_, before), (name, points) in zip(drawing, drawing[1:])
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


def timed(convert, *outlines):
    best = float("inf")
    for _ in range(ROUNDS):
        start = time.perf_counter()
        count = convert(*outlines)
        best = min(best, time.perf_counter() - start)
    return count, best


def compare(file):
    cubics = cubics_of(drawings_of(file).values())
    path = path_of(cubics)
    count, seconds = timed(ours, path)
    their_count, their_seconds = timed(theirs, cubics)
    library.bezier_path_destroy(path)
    print(f"{Path(file).stem}: {len(cubics)} cubics, {count} segments, "
          f"{count / their_count:.3f} times cu2qu's; "
          f"{seconds / len(cubics) * 1e9:.0f} ns a cubic, "
          f"{their_seconds / seconds:.1f} times as fast")
    return count <= MOST * their_count


def matching_cubics(files):
    """For each master, the cubics of the glyphs that all draw alike."""
    fonts = list(map(drawings_of, files))
    names = [name for name in fonts[0] if len({
        tuple(step for step, _ in font.get(name, ())) for font in fonts}) == 1]
    return [cubics_of(font.get(name, ()) for name in names) for font in fonts]


def our_splines(cubics, points):
    masters, count = cubics.shape[:2]
    ends = np.empty(count, np.intp)
    assert library.bezier_spline_truetype(
        C.c_size_t(masters), C.c_size_t(count), cubics.ctypes,
        C.c_double(TOLERANCE), ends.ctypes, C.c_size_t(len(points)),
        points.ctypes, C.byref(C.c_size_t())) == 0
    return points[:ends[-1]], ends


def their_splines(masters):
    tolerances = [TOLERANCE] * len(masters)
    return [curves_to_quadratic(cubics, tolerances)
            for cubics in zip(*masters)]


def worst_error(cubics, splines):
    """Samples the distance at equal t. Both are [cubic][master][point]."""
    worst, s = 0, np.linspace(0, 1, 25)[:, None, None, None]
    sizes = np.array([len(spline[0]) - 2 for spline in splines])
    for n in set(sizes):
        chosen = np.flatnonzero(sizes == n)
        p = np.moveaxis(cubics[chosen], 2, 0)
        q = np.moveaxis([splines[i] for i in chosen], 2, 0)
        on = [q[0], *(q[1:-2] + q[2:-1]) / 2, q[-1]]
        for i in range(n):
            t = (i + s) / n
            gap = ((1 - s) ** 2 * on[i] + 2 * s * (1 - s) * q[i + 1]
                   + s ** 2 * on[i + 1] - (1 - t) ** 3 * p[0] - t ** 3 * p[3]
                   - 3 * t * (1 - t) * ((1 - t) * p[1] + t * p[2]))
            worst = max(worst, np.linalg.norm(gap, axis=-1).max())
    return worst


def compare_masters(files):
    masters = matching_cubics(files)
    cubics = np.array(masters, float)
    room = np.empty((8 * cubics.shape[1], len(masters), 2))
    (points, ends), seconds = timed(our_splines, cubics, room)
    other, their_seconds = timed(their_splines, masters)
    own = np.split(points.swapaxes(0, 1), ends[:-1], axis=1)
    sizes, their_sizes = (np.array([len(spline[0]) - 2 for spline in splines])
                          for splines in (own, other))
    error, their_error = (worst_error(cubics.swapaxes(0, 1), splines)
                          for splines in (own, other))
    print(f"{Path(files[0]).stem} and {len(files) - 1} more: {len(ends)} "
          f"cubics, {sizes.sum()} off-curve points to cu2qu's "
          f"{their_sizes.sum()}, fewer on {(sizes < their_sizes).sum()} and "
          f"more on {(sizes > their_sizes).sum()}; error {error:.4f} to "
          f"{their_error:.4f}; {seconds / len(ends) * 1e9:.0f} ns a cubic, "
          f"{their_seconds / seconds:.1f} times as fast")
    return sizes.sum() <= their_sizes.sum() and error <= TOLERANCE


sys.exit(not all([compare_masters(files.split(",")) if "," in files
                  else compare(files) for files in sys.argv[2:]]))
