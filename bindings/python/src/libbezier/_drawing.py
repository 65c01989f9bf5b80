"""Pictures for notebooks.

Viewers work in single precision, so all is scaled to pixels here.
"""
from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ._errors import LimitError, ToleranceError
from ._inputs import Array

SIDE, MARGIN, TOLERANCE = 240, 8, 0.1
LINE = ('fill="none" stroke="#1f77b4" stroke-width="2" '
        'stroke-linecap="round" stroke-linejoin="round"')
POLYGON = 'fill="none" stroke="#999"'
DOTS = 'stroke="#999" stroke-width="5" stroke-linecap="round"'


class Drawable(Protocol):
    """What a picture needs of a Curve, whose module imports this one."""

    @property
    def points(self) -> Array: ...
    @property
    def weights(self) -> Array | None: ...
    def evaluate(self, t: Array) -> Array: ...
    def flatten(self, tolerance: float) -> tuple[Array, Array]: ...
    def reverse(self) -> Drawable: ...
    def _with_points(self, points: Array) -> Drawable: ...


def fit(points: Array) -> Array:
    """Moves and scales points into [0, SIDE], keeping their proportions."""
    with np.errstate(under="ignore"):
        if np.abs(points).max() > 1e300:  # differences could overflow
            points = points / 4
        points = points - points.min(axis=0)
        pixels: Array = points / (float(points.max()) or 1.0) * SIDE
    return pixels


def command(letter: str, points: Array) -> str:
    return letter + " ".join(f"{x:.2f} {y:.2f}" for x, y in points.tolist())


def polyline(points: Array) -> str:
    return command("M", points[:1]) + command("L", points)


def samples() -> Array:
    """Parameters that crowd to the ends, where unequal weights act."""
    ends = 0.5 ** np.arange(7, 140, 0.25)
    t: Array = np.concatenate([ends, np.linspace(0, 1, 513), 1 - ends])
    return np.unique(t)


def outline(original: Drawable, points: Array) -> str:
    """Path data that goes on from the first of `points`, which are the
    control points of `original` in pixels."""
    if original.weights is None and 2 <= len(points) <= 4:
        return command("LQC"[len(points) - 2], points[1:])
    curve = original._with_points(points)
    try:
        return command("L", curve.flatten(TOLERANCE)[1])
    except (LimitError, ToleranceError):
        # Doubles are sparse near 1, so the second half is sampled backwards.
        t = samples() / 2
        return command("L", np.concatenate(
            [curve.evaluate(t), curve.reverse().evaluate(t[::-1])]))


def document(pixels: Array, *layers: tuple[str, str]) -> str:
    width, height = np.ceil(pixels.max(axis=0, initial=0)) + 2 * MARGIN
    paths = "".join(f'<path d="{data}" {style}/>' for data, style in layers)
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}" '
            f'height="{height:g}" viewBox="{-MARGIN} {-MARGIN} {width:g} '
            f'{height:g}">{paths}</svg>')


def draw_curve(curve: Drawable) -> str:
    """The first two axes with y upwards, or a lone axis against t."""
    dimension = curve.points.shape[1]
    if dimension == 1:
        heights, t = fit(-curve.points), samples()
        pixels = np.hstack([np.linspace([0], [SIDE], len(heights)), heights])
        values = curve._with_points(heights).evaluate(t)
        data = polyline(np.column_stack([SIDE * t, values]))
    else:
        pixels = fit(curve.points[:, :2] * [1, -1])
        data = command("M", pixels[:1]) + outline(curve, pixels)
    dots = "".join(command("M", dot) + "h0" for dot in pixels[:, None])
    frame = pixels if dimension > 1 else np.maximum(pixels, [SIDE, 0])
    return document(frame, (polyline(pixels), POLYGON), (dots, DOTS),
                    (data, LINE))


def draw_path(contours: Sequence[tuple[Sequence[Drawable], bool]]) -> str:
    """The outline with y downwards, as in the SVG that paths come from."""
    if not contours:
        return document(np.zeros((0, 2)))
    pixels = fit(np.concatenate(
        [segment.points for segments, _ in contours for segment in segments]))
    data, end = [], 0
    for segments, closed in contours:
        data.append(command("M", pixels[end:end + 1]))
        for segment in segments:
            start, end = end, end + len(segment.points)
            data.append(outline(segment, pixels[start:end]))
        data.append("Z" * closed)
    return document(pixels, ("".join(data), LINE))
