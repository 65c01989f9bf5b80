// Expected numbers, by closed forms that share nothing with the library.
import assert from "node:assert/strict";

const sum = terms => terms.reduce((a, b) => a + b, 0);
const combine = (weights, curve) =>
    [0, 1].map(axis => sum(weights.map((weight, i) => weight * curve[i][axis])));
const choose = (n, k) => (k < 0 || k > n ? 0 : k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
const bernstein = (n, k, t) => choose(n, k) && choose(n, k) * t ** k * (1 - t) ** (n - k);

export function pointOn(curve, t) {
    return combine(curve.map((_, i) => bernstein(curve.length - 1, i, t)), curve);
}

export function pieceOf(curve, t0, t1) {
    const n = curve.length - 1;
    const weight = (k, i) =>
        sum(curve.map((_, j) => bernstein(n - k, j, t0) * bernstein(k, i - j, t1)));
    return curve.map((_, k) => combine(curve.map((_, i) => weight(k, i)), curve));
}

export function elevated(curve, degree) {
    const n = curve.length - 1;
    const weight = (k, i) => (choose(n, i) * choose(degree - n, k - i)) / choose(degree, k);
    return Array.from({ length: degree + 1 }, (_, k) =>
        combine(curve.map((_, i) => weight(k, i)), curve));
}

/** De Casteljau's triangle without the control points, row after row. */
export function triangleOf(curve, t) {
    return curve.flatMap((_, row) => row === 0 ? [] :
        curve.slice(row).map((_, i) => pointOn(curve.slice(i, i + row + 1), t)));
}

export function distance(a, b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function assertNear(actual, expected, tolerance = 1e-11) {
    const message = `${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`;
    assert.equal(actual.length, expected.length, message);
    assert.ok(actual.every((point, i) => distance(point, expected[i]) <= tolerance), message);
}
