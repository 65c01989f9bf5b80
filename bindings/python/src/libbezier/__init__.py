"""Bézier curves of any degree and dimension, with NumPy arrays in and out.

Names follow the C library's, whose header states each call's promises:
bezier_curve_split is Curve.split, and bezier_batch_split is batch.split.
"""
from . import _library, batch, splines
from ._arrays import PathArrays, Verb
from ._basis import basis
from ._builder import Builder
from ._contacts import Contact, ContactKind, PathContact
from ._curve import Curve, Join
from ._errors import (
    ArgumentError, ArgumentIndexError, ArgumentTypeError, BezierError,
    DegenerateError, LimitError, NoMemoryError, NotFiniteError, ParseError,
    Status, ToleranceError)
from ._hits import FillRule
from ._index import PathIndex
from ._library import (
    MAX_DEGREE, MAX_DIMENSION, MAX_MEASURE_DEGREE, MAX_REGION_VERTICES,
    MAX_SVG_LENGTH, backend)
from ._path import Boolean, Contour, LineCap, LineJoin, Path
from ._pen import PathPen
from ._rulers import PathRuler, Ruler

__version__: str = _library.lib.version_string().decode()

__all__ = [
    "ArgumentError", "ArgumentIndexError", "ArgumentTypeError", "BezierError",
    "Boolean", "Builder", "Contact", "ContactKind", "Contour", "Curve",
    "DegenerateError", "FillRule", "Join", "LimitError", "LineCap", "LineJoin",
    "MAX_DEGREE", "MAX_DIMENSION", "MAX_MEASURE_DEGREE", "MAX_REGION_VERTICES",
    "MAX_SVG_LENGTH", "NoMemoryError", "NotFiniteError", "ParseError", "Path",
    "PathArrays", "PathContact", "PathIndex", "PathPen", "PathRuler", "Ruler",
    "Status", "ToleranceError", "Verb", "backend", "basis", "batch", "splines",
]

# Pickles record a class's module, and must outlive the private ones.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
