// The picture, and dragging and drawing on it by mouse, pen, touch and keyboard.
/* global STAGE, byId, libbezier, takeArrow */
/* exported LETTERS, Stage, drawResult, drawShapes, drawInk */
"use strict";

/** For arcs, which are drawn as cubics, in stage units. */
const DRAWING_TOLERANCE = 0.02;
/** How near to an outline a press takes its shape, in pixels. */
const REACH = 16;
const LETTERS = ["a", "b"];

/** @param {string} id @param {string} data */
function drawPath(id, data) {
    byId(id).setAttribute("d", data);
}

/** A line too short to see, whose round caps make a dot. @param {ArrayLike<number>} point */
function dotAt(point) {
    return `M${point[0]} ${point[1]}h.01`;
}

/** @param {Shapes} shapes @param {libbezier.Path[]} paths None to hide them.
 * @param {Settings} settings */
function drawShapes(shapes, paths, { tool, rule }) {
    LETTERS.forEach((letter, i) => {
        const data = paths[i] ? shapes.frame.toStage(paths[i]).writeSvg(DRAWING_TOLERANCE) : "";
        drawPath(`${letter}-outline`, data);
        drawPath(`${letter}-fill`, tool === "stroke" ? "" : data);
        byId(`${letter}-fill`).setAttribute("fill-rule", rule);
        const [left, top] =
            shapes.centre(i).map((value, axis) => `${(100 * value) / STAGE[axis]}%`);
        Object.assign(byId(`${letter}-grip`).style, { left, top });
    });
}

/** @param {Point[][]} ink */
function drawInk(ink) {
    drawPath("ink", ink.map(line => `${dotAt(line[0])}L${line.join(" ")}`).join(""));
}

/** @param {libbezier.Path} path On the stage. @param {boolean} isFit @param {boolean} withJoints */
function drawResult(path, isFit, withJoints) {
    const data = path.writeSvg(DRAWING_TOLERANCE);
    drawPath("result", isFit ? "" : data);
    drawPath("result-outline", data);

    const { verbs, points } = path.toArrays(), { CLOSE, RATIONAL } = libbezier.Verb;
    let joints = "", taken = 0;
    for (const verb of withJoints ? verbs : []) {
        if (verb === CLOSE) continue;
        taken += Math.max(verb % RATIONAL, 1);
        joints += dotAt(points.subarray(2 * taken - 2));
    }
    drawPath("result-joints", joints);
}

class Stage {
    #element = byId("stage");
    /** What each finger does with its next point. @type {Map<number, (point: Point) => void>} */
    #pointers = new Map();
    #shapes;
    #startLine;
    #changed;

    /** @param {Shapes} shapes
     * @param {() => Point[] | undefined} startLine A new line to draw into, if that is the tool.
     * @param {() => void} changed */
    constructor(shapes, startLine, changed) {
        this.#shapes = shapes;
        this.#startLine = startLine;
        this.#changed = changed;
        byId("stage-drawing").setAttribute("viewBox", `0 0 ${STAGE.join(" ")}`);
        this.#element.addEventListener("pointerdown", event => this.#press(event));
        this.#element.addEventListener("pointermove", event => this.#move(event));
        for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
            addEventListener(type, event => this.#pointers.delete(event.pointerId));
        // A finger that took nothing still scrolls the page, which touch-action would forbid.
        this.#element.addEventListener("touchstart", event => {
            if (this.#pointers.size > 0 && event.cancelable) event.preventDefault();
        }, { passive: false });
        LETTERS.forEach((letter, index) =>
            byId(`${letter}-grip`).addEventListener("keydown", event => this.#nudge(index, event)));
    }

    /** Stage units in a pixel. */
    get #scale() {
        return STAGE[0] / this.#element.getBoundingClientRect().width;
    }

    /** @param {PointerEvent} event @returns {Point} */
    #pointAt({ clientX, clientY }) {
        const { left, top } = this.#element.getBoundingClientRect();
        return [(clientX - left) * this.#scale, (clientY - top) * this.#scale];
    }

    /** @param {PointerEvent} event */
    #press(event) {
        if (event.button !== 0) return;
        const point = this.#pointAt(event), line = this.#startLine();
        /** @type {((point: Point) => void) | undefined} */
        const follow = line ? next => line.push(next) : this.#take(event, point);
        if (!follow) return;
        event.preventDefault();
        this.#element.setPointerCapture(event.pointerId);
        this.#pointers.set(event.pointerId, follow);
        follow(point);
        this.#changed();
    }

    /** @param {PointerEvent} event @param {Point} point */
    #take(event, point) {
        const grips = LETTERS.map(letter => byId(`${letter}-grip`));
        const gripped = grips.findIndex(grip => event.composedPath().includes(grip));
        const index = gripped >= 0 ? gripped : this.#shapes.under(point, REACH * this.#scale);
        if (index === undefined) return undefined;
        grips[index].focus({ preventScroll: true });
        const centre = this.#shapes.centre(index);
        return (/** @type {Point} */ next) => this.#shapes.moveTo(index,
            centre.map((value, axis) => value + next[axis] - point[axis]));
    }

    /** @param {PointerEvent} event */
    #move(event) {
        const follow = this.#pointers.get(event.pointerId);
        if (!follow) return;
        // There is one event for each frame, but a pen reports far more often.
        const between = event.getCoalescedEvents?.() ?? [];
        for (const each of between.length ? between : [event]) follow(this.#pointAt(each));
        this.#changed();
    }

    /** @param {number} index @param {KeyboardEvent} event */
    #nudge(index, event) {
        const arrow = takeArrow(event);
        if (!arrow) return;
        const [axis, sign] = arrow, place = this.#shapes.centre(index);
        place[axis] += (axis === 1 ? -sign : sign) * (event.shiftKey ? 20 : 2);
        this.#shapes.moveTo(index, place);
        this.#changed();
    }
}
