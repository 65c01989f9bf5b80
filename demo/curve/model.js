// What the user has made, its history, and what the library derives from it.
/* global libbezier */
/* exported Model, TOLERANCE */
"use strict";

/** @typedef {[x: number, y: number]} Point */
/** @typedef {Point[]} Curve Its control points, so that the state holds no handles. */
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

/** @param {Float64Array} flat @returns {Point[]} */
function pairs(flat) {
    return Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
}

/** @param {libbezier.Curve} curve */
function pathData(curve) {
    return new libbezier.Builder().addCurve(curve).makePath().writeSvg(TOLERANCE);
}

/** @param {State} state */
function derive(state) {
    return libbezier.scope(() => {
        const parts = state.parts.map(points => new libbezier.Curve(points));
        const curve = state.parts[state.part];
        const piece = parts[state.part].subinterval(state.t0, state.t1);
        const steps = pairs(parts[state.part].deCasteljau(state.t).points);
        return {
            ...state,
            curve,
            piece: pairs(piece.points),
            degree: curve.length - 1,
            triangle: curve.map((_, row) => steps.splice(0, curve.length - row)),
            partPaths: parts.map(pathData),
            piecePath: pathData(piece),
        };
    });
}

class Model {
    #state = ARCH;
    /** @type {State[]} */
    #history = [];
    /** @type {symbol | undefined} */
    #gesture;
    scene = derive(ARCH);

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
        const scene = derive(state);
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
        this.#edit(curve => curve.split(this.scene.t));
    }

    reverse() {
        this.#edit(curve => [curve.reverse()]);
    }

    elevate() {
        this.#edit(curve => [curve.elevate(curve.degree + 1)]);
    }

    undo() {
        this.#state = this.#history.pop() ?? this.#state;
        this.#gesture = undefined;
        this.scene = derive(this.#state);
    }

    reset() {
        this.change(ARCH);
    }

    /** @param {(curve: libbezier.Curve) => libbezier.Curve[]} operation */
    #edit(operation) {
        this.#replace(libbezier.scope(() =>
            operation(new libbezier.Curve(this.scene.curve)).map(made => pairs(made.points))));
    }

    /** Puts curves in the place of the one being edited.
     * @param {Curve[]} curves @param {symbol} [gesture] */
    #replace(curves, gesture) {
        const { parts, part } = this.#state;
        this.change({ parts: parts.flatMap((old, i) => (i === part ? curves : [old])) }, gesture);
    }
}
