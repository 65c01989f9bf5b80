// The control points, which move by mouse, touch and keyboard.
/* global BOUNDS, byId, html, place, pointAt, rounded, takeArrow */
/* exported Handles */
"use strict";

/** Moved coordinates land on a fine grid, which keeps them short. */
const STEPS_PER_UNIT = 20;

/** @param {number} value @param {number} axis */
function settle(value, axis) {
    const [least, most] = BOUNDS[axis];
    return Math.min(Math.max(Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT, least), most);
}

class Handles {
    #layer = byId("handles");
    /** @type {HTMLElement[]} */
    #buttons = [];
    /** @type {Curve} */
    #curve = [];
    /** One for each finger. @type {Map<number, {index: number, offset: Point}>} */
    #drags = new Map();
    #gesture = Symbol();
    #move;

    /** @param {(index: number, point: Point, gesture: symbol) => void} move */
    constructor(move) {
        this.#move = move;
        this.#layer.addEventListener("pointerdown", event => this.#grab(event));
        this.#layer.addEventListener("pointermove", event => this.#drag(event));
        this.#layer.addEventListener("keydown", event => this.#nudge(event));
        for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
            addEventListener(type, event => this.#drags.delete(event.pointerId));
    }

    /** Keeps the buttons that it can, since they hold the focus. @param {Curve} curve */
    draw(curve) {
        if (curve.length !== this.#curve.length) this.#drags.clear();
        this.#curve = curve;
        for (const spare of this.#buttons.splice(curve.length)) spare.remove();
        curve.forEach((point, i) => {
            this.#buttons[i] ??= this.#layer.appendChild(html("button", { class: "handle" }));
            const name = `Control point P${i} at ${point.map(rounded).join(", ")}`;
            place(this.#buttons[i], point).setAttribute("aria-label", name);
        });
    }

    /** @param {PointerEvent} event */
    #grab(event) {
        if (event.button !== 0) return;
        // Large targets overlap, so the nearest point wins rather than the one on top.
        const [x, y] = pointAt(event);
        const distances = this.#curve.map(point => Math.hypot(point[0] - x, point[1] - y));
        const index = distances.indexOf(Math.min(...distances));
        const [pointX, pointY] = this.#curve[index];
        if (!this.#drags.size) this.#gesture = Symbol();
        this.#drags.set(event.pointerId, { index, offset: [pointX - x, pointY - y] });
        event.preventDefault();
        this.#buttons[index].setPointerCapture(event.pointerId);
        this.#buttons[index].focus({ preventScroll: true });
    }

    /** @param {PointerEvent} event */
    #drag(event) {
        const drag = this.#drags.get(event.pointerId);
        if (!drag) return;
        const [x, y] = pointAt(event).map((value, axis) => settle(value + drag.offset[axis], axis));
        this.#move(drag.index, [x, y], this.#gesture);
    }

    /** @param {KeyboardEvent} event */
    #nudge(event) {
        const arrow = takeArrow(event);
        if (!arrow) return;
        if (!event.repeat) this.#gesture = Symbol();
        const [axis, sign] = arrow;
        const index = this.#buttons.findIndex(button => button === event.target);
        /** @type {Point} */
        const point = [...this.#curve[index]];
        point[axis] = settle(point[axis] + sign * (event.shiftKey ? 1 : 0.1), axis);
        this.#move(index, point, this.#gesture);
    }
}
