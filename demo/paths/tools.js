// What each tool asks of the library, and how long that takes. Call these in a scope.
/* global libbezier */
/* exported combineShapes, fitInk */
"use strict";

/**
 * @typedef {object} Settings Distances are in the paths' coordinates.
 * @property {string} tool
 * @property {libbezier.Operation} operation
 * @property {libbezier.FillRule} rule
 * @property {libbezier.LineJoin} join
 * @property {libbezier.LineCap} cap
 * @property {number} width
 * @property {number} distance
 * @property {number} tolerance Of the fit.
 * @property {number} corner In degrees.
 * @property {boolean} closed
 */
/** A row of the table. Inputs have no time.
 * @typedef {{ name: string, segments: number, milliseconds?: number }} Step */

/** Browsers round their clocks to 0.1 ms or more, so a quick call is repeated for this long. */
const TIMING_MS = 2;
/** Of strokes and offsets, in stage units: far below a pixel. */
const OUTLINE_TOLERANCE = 0.05;

/** The steps that have run. The first run is not timed, since the browser compiles code then. */
const compiled = new Set();

/** Makes some paths, and adds the mean time of that to the steps.
 * @param {Step[]} steps @param {string} name @param {() => libbezier.Path[]} make */
function timed(steps, name, make) {
    if (!compiled.has(name)) libbezier.scope(() => void make());
    compiled.add(name);
    const start = performance.now();
    for (let runs = 1; ; runs++) {
        const made = make(), taken = performance.now() - start;
        if (taken >= TIMING_MS) {
            steps.push({ name, segments: segmentsIn(made), milliseconds: taken / runs });
            return made;
        }
        for (const path of made) path.dispose();
    }
}

/** @param {libbezier.Path[]} paths */
function segmentsIn(paths) {
    return paths.reduce((sum, path) => sum + path.segmentCount, 0);
}

/** The boolean of two shapes, that of their strokes, or the offset of their boolean.
 * @param {Step[]} steps @param {libbezier.Path[]} shapes @param {Settings} settings
 * @param {number} unit A stage unit. */
function combineShapes(steps, shapes, settings, unit) {
    const { tool, operation, join, cap, width, distance } = settings;
    const tolerance = OUTLINE_TOLERANCE * unit;
    steps.push({ name: "A and B", segments: segmentsIn(shapes) });

    const [a, b] = tool !== "stroke" ? shapes : timed(steps, "two strokes", () =>
        shapes.map(shape => shape.stroke(width, tolerance, { join, cap })));
    const rule = tool === "stroke" ? "nonzero" : settings.rule;
    const [combined] =
        timed(steps, operation, () => [a.combine(b, operation, { rule, otherRule: rule })]);
    if (tool !== "offset") return combined;
    return timed(steps, "offset", () => [combined.offset(distance, tolerance, { join })])[0];
}

/** A contour for each line that was drawn.
 * @param {Step[]} steps @param {Point[][]} ink @param {Settings} settings */
function fitInk(steps, ink, { tolerance, corner, closed }) {
    const options = { closed, cornerAngle: (corner / 180) * Math.PI };
    const lines = ink.map(line => Float64Array.from(line.flat()));
    const points = ink.reduce((sum, line) => sum + line.length, 0);
    steps.push({ name: `${points} points`, segments: points - (closed ? 0 : ink.length) });
    const fits =
        timed(steps, "fit", () => lines.map(line => libbezier.Path.fit(line, tolerance, options)));
    return new libbezier.Path(fits.map(fit => fit.writeSvg(tolerance)).join(""));
}
