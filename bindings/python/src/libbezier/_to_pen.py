"""Drawing a path on a pen of fontTools' protocol."""
from __future__ import annotations

from typing import Any

from ._arrays import PathArrays, Verb

Point = tuple[float, float]
Segment = list[Point]  # its points after the first


def midpoint(p: Point, q: Point) -> Point:
    """TrueType's implied point between two off-curve points."""
    return (p[0] + q[0]) / 2, (p[1] + q[1]) / 2


def is_implied(before: Segment, after: Segment) -> bool:
    return (len(before) == len(after) == 2
            and before[1] == midpoint(before[0], after[0]))


def draw_contour(pen: Any, start: Point, segments: list[Segment],
                 closed: bool, implied_points: bool) -> None:
    # For each segment, whether the pen can work out its end from the next.
    implied = [implied_points and is_implied(before, after) for before, after
               in zip(segments, segments[1:] + segments[:1])]
    if closed and all(implied):
        pen.qCurveTo(*(segment[0] for segment in segments), None)
        pen.closePath()
        return
    implied[-1] = False
    # closePath draws the last line, unless that adds a segment of no length.
    if closed and len(segments[-1]) == 1 and (
            len(segments) == 1 or segments[-2][-1] != start):
        segments = segments[:-1]
    pen.moveTo(start)
    off_curve = []
    for segment, goes_on in zip(segments, implied):
        if len(segment) == 1:
            pen.lineTo(segment[0])
        elif len(segment) == 3:
            pen.curveTo(*segment)
        elif goes_on:
            off_curve.append(segment[0])
        else:
            pen.qCurveTo(*off_curve, *segment)
            off_curve = []
    if closed:
        pen.closePath()
    else:
        pen.endPath()


def draw(arrays: PathArrays, pen: Any, implied_points: bool) -> None:
    """For a path of lines, quadratics and cubics."""
    points = [(x, y) for x, y in arrays.points.tolist()]
    verbs, used = arrays.verbs.tolist(), 0
    moves = [i for i, verb in enumerate(verbs) if verb == Verb.MOVE]
    for move, end in zip(moves, moves[1:] + [len(verbs)]):
        closed = verbs[end - 1] == Verb.CLOSE
        start, segments = points[used], []
        used += 1
        for degree in verbs[move + 1:end - closed]:
            segments.append(points[used:used + degree])
            used += degree
        draw_contour(pen, start, segments, closed, implied_points)
