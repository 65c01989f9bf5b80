// What the user has made, its history, and what the library derives from it.
/* exported Model, TOLERANCE */
"use strict";

/**
 * @typedef {object} State
 * @property {Curve[]} parts One curve, and another for each split.
 * @property {number} part The index of the one being edited.
 * @property {number} t0
 * @property {number} t1
 * @property {number} t The parameter of the construction and of a split.
 */
/** @typedef {ReturnType<typeof derive>} Scene */

/** @type {State} */
const ARCH = { parts: [[[0, 0], [0, 8], [8, 8], [8, 0]]], part: 0, t0: 0.25, t1: 0.75, t: 0.5 };
const MAX_DEGREE = 12;
/** Of path data above degree 3. It is far below a pixel, so the plot is drawn from it too. */
const TOLERANCE = 0.001;

/** @param {Library} library @param {State} state */
function derive(library, state) {
    const curve = state.parts[state.part];
    const piece = library.subinterval(curve, state.t0, state.t1);
    return {
        ...state,
        curve,
        piece,
        degree: curve.length - 1,
        triangle: library.deCasteljau(curve, state.t),
        partPaths: state.parts.map(part => library.pathData(part, TOLERANCE)),
        piecePath: library.pathData(piece, TOLERANCE),
    };
}

class Model {
    #library;
    #state = ARCH;
    /** @type {State[]} */
    #history = [];
    /** @type {symbol | undefined} */
    #gesture;

    /** @param {Library} library */
    constructor(library) {
        this.#library = library;
        this.scene = derive(library, ARCH);
    }

    /** Why each action cannot be taken now, or empty text if it can. */
    get obstacles() {
        const { t, degree } = this.scene;
        return {
            split: t > 0 && t < 1 ? "" : "To split, choose a t between 0 and 1.",
            reverse: "",
            elevate: degree < MAX_DEGREE ? "" :
                `The page stops at degree ${MAX_DEGREE}, where the points get too close to drag. ` +
                "The library goes much higher.",
            undo: this.#history.length ? "" : "There is nothing to undo.",
            reset: "",
        };
    }

    /** Throws, and changes nothing, if the library refuses. Changes of one gesture undo together.
     * @param {Partial<State>} changes @param {symbol} [gesture] */
    change(changes, gesture = Symbol()) {
        const state = { ...this.#state, ...changes };
        const scene = derive(this.#library, state);
        if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
        if (gesture !== this.#gesture) this.#history.push(this.#state);
        this.#gesture = gesture;
        this.#state = state;
        this.scene = scene;
    }

    /** @param {number} index @param {Point} point @param {symbol} gesture */
    move(index, point, gesture) {
        this.#replace([this.scene.curve.map((old, i) => (i === index ? point : old))], gesture);
    }

    split() {
        this.#replace(this.#library.split(this.scene.curve, this.scene.t));
    }

    reverse() {
        this.#replace([this.#library.reverse(this.scene.curve)]);
    }

    elevate() {
        this.#replace([this.#library.elevate(this.scene.curve, this.scene.degree + 1)]);
    }

    undo() {
        this.#state = this.#history.pop() ?? this.#state;
        this.#gesture = undefined;
        this.scene = derive(this.#library, this.#state);
    }

    reset() {
        this.change(ARCH);
    }

    /** Puts curves in the place of the one being edited.
     * @param {Curve[]} curves @param {symbol} [gesture] */
    #replace(curves, gesture) {
        const { parts, part } = this.#state;
        this.change({ parts: parts.flatMap((old, i) => (i === part ? curves : [old])) }, gesture);
    }
}
