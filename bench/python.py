"""Times the Python package against its peers; scripts/bench-python runs it.

Where a job has several formulations, the fastest is the one to beat.
"""
import time
import timeit
from functools import partial
from typing import Any, Callable

import numpy as np
from fontTools.misc import bezierTools  # type: ignore
from fontTools.pens.pointInsidePen import PointInsidePen  # type: ignore
from matplotlib.bezier import BezierSegment  # type: ignore
from numpy.typing import NDArray

import libbezier

Array = NDArray[Any]
COUNT, ROUNDS, TARGET = 1_000_000, 9, 10
TO_POWERS = np.array(
    [[1., 0, 0, 0], [-3, 3, 0, 0], [3, -6, 3, 0], [-1, 3, -3, 1]])


def evaluate_by_bernstein(points: Array, t: Array) -> Array:
    s = 1 - t
    ss, tt = s * s, t * t
    basis = np.array([ss * s, ss * t, s * tt, tt * t])
    result: Array = basis.T @ (points * [[1], [3], [3], [1]])
    return result


def evaluate_by_broadcast(points: Array, t: Array) -> Array:
    a, b, c, d = TO_POWERS @ points
    t = t[:, None]
    result: Array = ((d * t + c) * t + b) * t + a
    return result


def evaluate_by_axis(points: Array, t: Array) -> Array:
    """Horner's rule with no temporaries. The result is left transposed."""
    out = np.empty((2, len(t)))
    for x, (a, b, c, d) in zip(out, (TO_POWERS @ points).T):
        np.multiply(t, d, out=x)
        x += c
        x *= t
        x += b
        x *= t
        x += a
    return out.T


def blossoms(p: Array, t0: Array, t1: Array) -> list[Array]:
    """A cubic's piece from p[0] to p[3], sharing all that can be shared."""
    def step(row: list[Array], *ts: Array) -> list[list[Array]]:
        legs = [b - a for a, b in zip(row, row[1:])]
        return [[a + t * leg for a, leg in zip(row, legs)] for t in ts]

    low, high = step(list(p), t0, t1)
    return [point for row in step(low, t0) + step(high, t1)
            for point, in step(row, t0, t1)]


def cut_by_broadcast(points: Array, t0: Array, t1: Array) -> Array:
    return np.stack(
        blossoms(points.swapaxes(0, 1), t0[:, None], t1[:, None]), axis=1)


def cut_by_axis(points: Array, t0: Array, t1: Array) -> Array:
    """Transposes first, for long inner loops, and does not transpose back."""
    columns = np.ascontiguousarray(points.transpose(1, 2, 0))
    return np.array(blossoms(columns, t0, t1)).transpose(2, 0, 1)


def powers_by_matrix(points: Array) -> Array:
    powers: Array = np.kron(TO_POWERS, np.eye(2)) @ points.reshape(-1, 8).T
    return powers.reshape(4, 2, -1)


def powers_by_differences(points: Array) -> Array:
    powers = points.transpose(1, 2, 0).copy()
    for i in 3, 2, 1, 3, 2, 3:
        powers[i] -= powers[i - 1]
    powers[1:3] *= 3
    return powers


def cut_by_hermite(to_powers: Callable[[Array], Array], points: Array,
                   t0: Array, t1: Array) -> Array:
    """A cubic is fixed by its ends and its velocities there."""
    a, b, c, d = to_powers(points)
    out = np.empty((4, 2, len(points)))
    third = (t1 - t0) / 3
    for end, handle, t, reach in ((out[0], out[1], t0, third),
                                  (out[3], out[2], t1, -third)):
        np.multiply(d, t, out=handle)
        np.add(handle, c, out=end)
        handle += end
        end *= t
        end += b
        handle *= t
        handle += end
        end *= t
        end += a
        handle *= reach
        handle += end
    return out.transpose(2, 0, 1)


def compare(work: str, ours: Callable[..., Array],
            theirs: dict[str, Callable[[], Array]]) -> None:
    expected = ours()
    out = np.empty_like(expected)
    mine: dict[str, Callable[[], Array]] = {
        work: ours, f"{work}, with `out`": partial(ours, out=out)}
    calls = {**mine, **theirs}
    for name, call in calls.items():
        np.testing.assert_allclose(call(), expected, 0, 1e-9, err_msg=name)
    best = dict.fromkeys(calls, np.inf)
    for _ in range(ROUNDS):
        for name, call in calls.items():
            # Twice, so that none pays for the heap that another has left.
            for _ in range(2):
                start = time.perf_counter_ns()
                call()
                spent = (time.perf_counter_ns() - start) / COUNT
                best[name] = min(best[name], spent)
    rival, *others = sorted(theirs, key=best.__getitem__)
    for name in mine:
        ratio = best[rival] / best[name]
        remark = "; ".join(f"{other} {best[other] / best[name]:.1f}"
                           for other in others)
        print(f"| {name} | {best[name]:.2f} | NumPy, {rival} "
              f"| {best[rival]:.2f} | {ratio:.2f} "
              f"| {TARGET}{' missed' * (ratio < TARGET)} | {remark} |")


Work = Callable[[], object]


def row(work: str, ours: Work, count: int, rival: str, theirs: Work,
        their_count: int, target: str = "") -> None:
    """Times for each item. A slow rival gets fewer of them."""
    def best(call: Work, items: int) -> float:
        runs = max(1, 2000 // count)
        return min(timeit.repeat(call, number=runs, repeat=ROUNDS)) * (
            1e9 / runs / items)

    mine, other = best(ours, count), best(theirs, their_count)
    print(f"| {work} | {mine:.1f} | {rival} | {other:.1f} "
          f"| {other / mine:.2f} | {target} | |")


def unit_tangents(points: Array, t: Array) -> Array:
    _, b, c, d = (TO_POWERS @ points)[..., None]
    v: Array = (3 * d * t + 2 * c) * t + b
    v /= np.sqrt(v[0] * v[0] + v[1] * v[1])
    return v.T


def curvatures(points: Array, t: Array) -> Array:
    _, b, c, d = (TO_POWERS @ points)[..., None]
    v, a = (3 * d * t + 2 * c) * t + b, 6 * d * t + 2 * c
    square = v[0] * v[0] + v[1] * v[1]
    result: Array = (v[0] * a[1] - v[1] * a[0]) / (square * np.sqrt(square))
    return result


def measures(cubics: Array, t: Array) -> None:
    curve, few = libbezier.Curve(cubics[0]), cubics[:100].tolist()
    peer = BezierSegment(cubics[0])
    row("evaluate one parameter", lambda: curve.evaluate(0.3), 1, "fontTools",
        partial(bezierTools.cubicPointAtT, *few[0], 0.3), 1)
    row("evaluate one parameter", lambda: curve.evaluate(0.3), 1, "matplotlib",
        partial(peer, 0.3), 1)
    for name, formula in ("tangent", unit_tangents), ("curvature", curvatures):
        ours = partial(getattr(curve, name), t)
        theirs = partial(formula, cubics[0], t)
        np.testing.assert_allclose(ours(), theirs(), 0, 1e-9)
        row(f"{name} at {len(t):,} parameters", ours, len(t),
            "NumPy, with no care for cusps", theirs, len(t))
    row(f"length of {len(cubics):,} cubics, to 0.005",
        partial(libbezier.batch.length, cubics, tolerance=0.005), len(cubics),
        "fontTools", lambda: [bezierTools.calcCubicArcLength(*c) for c in few],
        len(few))
    row(f"bounds of {len(cubics):,} cubics",
        partial(libbezier.batch.bounds, cubics), len(cubics), "fontTools",
        lambda: [bezierTools.calcCubicBounds(*c) for c in few], len(few))


def paths(cubics: Array, points: Array) -> None:
    count, path = len(cubics), libbezier.Path.from_batch(cubics)
    few = libbezier.Path.from_batch(cubics[:100])
    forms: dict[str, Any] = {"batch": [cubics], "arrays": path.to_arrays(),
                             "matplotlib": [path.to_matplotlib()]}
    for form, given in forms.items():
        row(f"to_{form}, {count:,} cubics", getattr(path, f"to_{form}"), count,
            "a segment at a time",
            lambda: [few.segment(i).points for i in range(100)], 100, "100 ns")
        row(f"from_{form}, {count:,} cubics",
            partial(getattr(libbezier.Path, f"from_{form}"), *given), count,
            "a segment at a time", lambda: libbezier.Path(
                ([libbezier.Curve(c)], False) for c in cubics[:100]), 100,
            "100 ns")

    def ask_fonttools() -> None:
        for point in points[:5].tolist():
            star.draw(PointInsidePen(None, point))

    angle = np.linspace(0, 2 * np.pi, 100, endpoint=False)
    corners = 500 + (400 + 80 * np.cos(10 * angle))[:, None] * np.column_stack(
        [np.cos(angle), np.sin(angle)])
    star = libbezier.Path.from_batch(
        libbezier.splines.catmull_rom(corners, closed=True), closed=True)
    work = f"contains, {len(points):,} points in {len(star)} cubics"
    contains = partial(star.contains, points)
    row(work, contains, len(points), "matplotlib, which flattens",
        partial(star.to_matplotlib().contains_points, points), len(points))
    row(work, contains, len(points), "fontTools", ask_fonttools, 5)


def main() -> None:
    random = np.random.default_rng(1)
    cubics = random.uniform(0, 1000, (COUNT, 4, 2))
    t0, t1 = random.random((2, COUNT))
    print(f"libbezier {libbezier.__version__} on {libbezier.backend()}, "
          f"NumPy {np.__version__}\n")
    print("| work | ours, ns | against | its ns | ratio | target "
          "| other ratios |\n| --- | ---: | --- | ---: | ---: | --- | --- |")
    one, many = (cubics[0], t0), (cubics, t0, t1)
    compare("evaluate 1,000,000 parameters",
            partial(libbezier.Curve(cubics[0]).evaluate, t0),
            {"Bernstein matrix": partial(evaluate_by_bernstein, *one),
             "Horner broadcast": partial(evaluate_by_broadcast, *one),
             "Horner in place": partial(evaluate_by_axis, *one)})
    compare("cut 1,000,000 cubics",
            partial(libbezier.batch.subinterval, *many),
            {"blossoms broadcast": partial(cut_by_broadcast, *many),
             "blossoms transposed": partial(cut_by_axis, *many),
             "Hermite by matrix":
                 partial(cut_by_hermite, powers_by_matrix, *many),
             "Hermite by differences":
                 partial(cut_by_hermite, powers_by_differences, *many)})
    measures(cubics[:10_000], t0[:10_000])
    paths(cubics[:10_000], cubics[:10_000, 0].copy())


if __name__ == "__main__":
    main()
