// The picture, and the mapping between it and the screen.
/* global byId, html, indexed, svg */
/* exported BOUNDS, place, pointAt, drawGrid, drawScene */
"use strict";

/** Where control points may go, as [least, most] for x and for y. */
const BOUNDS = [[-2, 10], [-1, 9]];
const MARGIN = 0.8;
const VIEW = {
    left: BOUNDS[0][0] - MARGIN,
    top: BOUNDS[1][1] + MARGIN,
    width: BOUNDS[0][1] - BOUNDS[0][0] + 2 * MARGIN,
    height: BOUNDS[1][1] - BOUNDS[1][0] + 2 * MARGIN,
};

/** @param {HTMLElement} element @param {Point} point */
function place(element, [x, y]) {
    element.style.left = `${(100 * (x - VIEW.left)) / VIEW.width}%`;
    element.style.top = `${(100 * (VIEW.top - y)) / VIEW.height}%`;
    return element;
}

/** @param {MouseEvent} event @returns {Point} */
function pointAt(event) {
    const box = byId("plot").getBoundingClientRect();
    return [
        VIEW.left + (VIEW.width * (event.clientX - box.left)) / box.width,
        VIEW.top - (VIEW.height * (event.clientY - box.top)) / box.height,
    ];
}

function drawGrid() {
    const [[left, right], [bottom, top]] = BOUNDS;
    /** @param {string} text @param {Point} point */
    const tick = (text, point) => byId("ticks").append(place(html("span", {}, text), point));
    let lines = "";
    for (let x = left; x <= right; x++) {
        lines += `M${x} ${bottom}V${top}`;
        if (x % 2 === 0) tick(String(x), [x, bottom - MARGIN / 2]);
    }
    for (let y = bottom; y <= top; y++) {
        lines += `M${left} ${y}H${right}`;
        if (y % 2 === 0) tick(String(y), [left - MARGIN / 2, y]);
    }
    tick("x", [right + MARGIN / 2, 0]);
    tick("y", [0, top + MARGIN / 2]);
    byId("grid").setAttribute("d", lines);
    byId("axes").setAttribute("d", `M${left} 0H${right}M0 ${bottom}V${top}`);
    const box = [VIEW.left, -VIEW.top, VIEW.width, VIEW.height];
    byId("drawing").setAttribute("viewBox", box.join(" "));
}

/** Extrapolation reaches numbers that SVG, which has single precision, reports as errors.
 * @param {Point[]} points */
function drawable(points) {
    return points.flat().every(value => Math.abs(value) < 1e30);
}

/** @param {Scene} scene @param {boolean} withConstruction */
function drawScene(scene, withConstruction) {
    const { curve, piece, triangle, part, partPaths, piecePath, t0, t1 } = scene;
    const rows = withConstruction ? triangle.slice(1).filter(drawable) : [];
    const shown = drawable(piece) ? piece : [];

    byId("curve").setAttribute("d", partPaths[part]);
    byId("curve-polygon").setAttribute("points", curve.join(" "));
    byId("piece").setAttribute("d", shown.length ? piecePath : "");
    byId("piece-polygon").setAttribute("points", shown.join(" "));
    byId("construction").replaceChildren(
        ...rows.map(row => svg("polyline", { points: row.join(" ") })),
    );
    byId("others").replaceChildren(
        ...partPaths.flatMap((d, i) => i === part ? [] :
            [svg("path", { d }), svg("path", { d, class: "target", "data-part": String(i) })]),
    );

    /** @param {string} kind @param {Point} point */
    const dot = (kind, point) => place(html("span", { class: `dot ${kind}` }), point);
    const steps = rows.flatMap(row =>
        row.map(point => dot(row.length > 1 ? "construction" : "construction last", point)));

    // Names go outside the curve for P and inside for Q, of which only the ends have room.
    const [middleX, middleY] = [0, 1].map(axis =>
        curve.reduce((sum, point) => sum + point[axis], 0) / curve.length);
    /** @param {string} kind @param {string} letter @param {number} i @param {Point} point
     * @param {number} pixels */
    function name(kind, letter, i, point, pixels) {
        const label = html("span", { class: `name ${kind}` }, ...indexed(letter, i));
        const angle = Math.atan2(point[1] - middleY, point[0] - middleX);
        label.style.translate = `${pixels * Math.cos(angle)}px ${-pixels * Math.sin(angle)}px`;
        return place(label, point);
    }
    const ends = t0 === t1 ? [0] : [0, piece.length - 1];
    byId("marks").replaceChildren(
        ...steps,
        ...shown.map(point => dot("piece", point)),
        ...shown.flatMap((point, i) => (ends.includes(i) ? name("piece", "Q", i, point, -22) : [])),
        ...curve.map((point, i) => name("curve", "P", i, point, 23)),
    );
}
