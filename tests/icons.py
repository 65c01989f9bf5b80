"""Reads every path of an icon theme with libbezier and with fontTools.

usage: icons.py LIBRARY FOLDER
"""
import ctypes as C
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

from fontTools.pens.areaPen import AreaPen
from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path import parse_path

library = C.CDLL(sys.argv[1])


def ours(data):
    path, text, found = C.c_void_p(), data.encode(), (C.c_double * 5)()
    size = C.c_size_t(len(text))
    assert library.bezier_path_parse_svg(text, size, C.byref(path), None) == 0
    empty = library.bezier_path_bounds(path, found, C.byref(found, 16))
    assert library.bezier_path_area(path, C.byref(found, 32)) == 0
    library.bezier_path_destroy(path)
    return None if empty else list(found)


def theirs(data):
    recording, area = RecordingPen(), AreaPen()
    bounds = BoundsPen(None, ignoreSinglePoints=True)
    parse_path(data, recording)
    for name, points in recording.value:
        for pen in area, bounds:
            getattr(pen, "closePath" if name == "endPath" else name)(*points)
    return bounds.bounds and [*bounds.bounds, area.value]


def agree(data):
    got, want = ours(data), theirs(data)
    if not got or not want:
        return got == want
    # fontTools turns arcs into cubics, which stray by 3e-4 of the radius.
    share = 2e-3 if re.search("[Aa]", data) else 1e-9
    size = max(want[2] - want[0], want[3] - want[1], 1)
    slacks = [share * size] * 4 + [share * size * size]
    return all(abs(a - b) <= s for a, b, s in zip(got, want, slacks))


paths = [
    (file, element.get("d"))
    for file in sorted(Path(sys.argv[2]).rglob("*.svg"))
    for element in ElementTree.parse(file).iter()
    if element.get("d")
]
failures = [file for file, data in paths if not agree(data)]
print(*failures, f"{len(paths)} paths, {len(failures)} differ", sep="\n")
sys.exit(bool(failures) or not paths)
