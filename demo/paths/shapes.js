// The two shapes, and where they are. Pasted data keeps its own coordinates, as does the result.
// It is the stage that moves to show it, and the samples that change size to suit it.
/* global SAMPLES, libbezier */
/* exported Frame, Shapes, STAGE */
"use strict";

/** The stage's size in its own units, which are about pixels. */
const STAGE = [600, 440];
/** Where on the stage each shape's centre starts, and how large a shape is there. */
const HOMES = [[235, 205], [375, 240]];
const SHAPE_SIZE = 270;
/** The share of the stage that two pasted shapes fill together. */
const FILL = 0.75;
/** Copied path data is rounded to this share of a stage unit, or finer. */
const PRECISION = 0.01;

/** @typedef {{ centre: number[], size: number[] }} Box */
/**
 * @typedef {object} Shape
 * @property {string} data
 * @property {string} sample Its name, or empty for pasted data.
 * @property {Box | null} box Null if there are no segments.
 * @property {number[]} shift How far it has been dragged, in stage units.
 */

/** The map from the stage to the paths' coordinates: p ↦ origin + unit p. */
class Frame {
    /** @param {number} unit @param {number[]} origin */
    constructor(unit = 1, origin = [0, 0]) {
        this.unit = unit;
        this.origin = origin;
        this.decimals = Math.max(0, Math.ceil(-Math.log10(PRECISION * unit)));
    }

    /** The frame that shows a box at a place, no larger than `room`.
     * @param {Box} box @param {number[]} place @param {number[]} room */
    static showing({ centre, size }, place, room) {
        const unit = Math.max(size[0] / room[0], size[1] / room[1]) || 1;
        return new Frame(unit, centre.map((value, axis) => value - unit * place[axis]));
    }

    /** @param {libbezier.Path} path */
    toStage(path) {
        const scale = 1 / this.unit;
        return path.transform([scale, 0, 0, scale], this.origin.map(value => -value * scale));
    }

    /** @param {libbezier.Path} path */
    fromStage(path) {
        return path.transform([this.unit, 0, 0, this.unit], this.origin);
    }
}

/** The box round some path data. Throws if any of it is bad.
 * @param {string[]} texts @returns {Box | null} */
function boxOf(...texts) {
    const boxes = libbezier.scope(() => texts.map(text => new libbezier.Path(text))
        .filter(path => path.segmentCount > 0).map(path => path.bounds()));
    if (boxes.length === 0) return null;
    const min = [0, 1].map(axis => Math.min(...boxes.map(box => box.min[axis])));
    const max = [0, 1].map(axis => Math.max(...boxes.map(box => box.max[axis])));
    return {
        centre: min.map((value, axis) => value / 2 + max[axis] / 2),
        size: min.map((value, axis) => max[axis] - value),
    };
}

/** @param {Box} box @param {number} index */
function frameAtHome(box, index) {
    return Frame.showing(box, HOMES[index], [SHAPE_SIZE, SHAPE_SIZE]);
}

/** @param {Shape[]} shapes */
function frameFor(shapes) {
    const pasted = shapes.filter(shape => !shape.sample && shape.box);
    const box = boxOf(...pasted.map(shape => shape.data));
    if (!box) return new Frame();
    if (pasted.length === 1) return frameAtHome(box, shapes.indexOf(pasted[0]));
    return Frame.showing(box, STAGE.map(side => side / 2), STAGE.map(side => FILL * side));
}

/** @param {string} sample @param {number} index @param {Frame} frame */
function sampleData(sample, index, frame) {
    const own = frameAtHome(/** @type {Box} */ (boxOf(SAMPLES[sample])), index);
    return libbezier.scope(() => frame.fromStage(own.toStage(new libbezier.Path(SAMPLES[sample])))
        .writeSvgCompact(frame.decimals));
}

class Shapes {
    frame = new Frame();
    /** @type {Shape[]} */
    list = [];

    /** @param {string[]} samples */
    constructor(...samples) {
        this.#arrange(samples.map(sample => ({ data: "", sample, box: null, shift: [0, 0] })));
    }

    /** @param {number} index @param {string} sample */
    pick(index, sample) {
        this.#arrange(this.list.map((old, i) => (i === index ? { ...old, sample } : old)));
    }

    /** Throws, and changes nothing, for bad data. Otherwise both shapes go back to where their data
     * puts them. @param {number} index @param {string} data */
    paste(index, data) {
        const pasted = { data, sample: "", box: boxOf(data) };
        const shapes = this.list.map((old, i) => (i === index ? pasted : old));
        this.#arrange(shapes.map(shape => ({ ...shape, shift: [0, 0] })));
    }

    /** Where a shape's centre is on the stage. @param {number} index @returns {Point} */
    centre(index) {
        const { box, shift } = this.list[index], { origin, unit } = this.frame;
        const [x, y] = shift.map((moved, axis) =>
            moved + (box ? (box.centre[axis] - origin[axis]) / unit : HOMES[index][axis]));
        return [x, y];
    }

    /** Moves a shape's centre to a place, or as near as stays on the stage.
     * @param {number} index @param {number[]} place */
    moveTo(index, place) {
        const shape = this.list[index], centre = this.centre(index);
        shape.shift = shape.shift.map((moved, axis) =>
            moved + Math.min(Math.max(place[axis], 0), STAGE[axis]) - centre[axis]);
    }

    /** Both shapes as they have been dragged. Call it in a scope. */
    paths() {
        return this.list.map(({ data, shift }) => new libbezier.Path(data)
            .transform([1, 0, 0, 1], shift.map(moved => moved * this.frame.unit)));
    }

    /** The shape that a press takes: one whose outline is within reach or that is filled there, and
     * of two such the one whose centre is nearer. @param {Point} point @param {number} reach */
    under(point, reach) {
        const hits = libbezier.scope(() => this.paths().flatMap((placed, index) => {
            const path = this.frame.toStage(placed);
            const hit = path.contains(point) ||
                (path.segmentCount > 0 && path.nearest(point).distance <= reach);
            return hit ? [index] : [];
        }));
        /** @param {number} index */
        const distance = index =>
            Math.hypot(...this.centre(index).map((x, axis) => x - point[axis]));
        return hits.sort((a, b) => distance(a) - distance(b)).at(0);
    }

    /** @param {Shape[]} shapes */
    #arrange(shapes) {
        const frame = frameFor(shapes);
        const list = shapes.map((shape, index) => {
            if (!shape.sample) return shape;
            const data = sampleData(shape.sample, index, frame);
            return { ...shape, data, box: boxOf(data) };
        });
        // Data can be valid and still too large or too small to scale to the stage.
        libbezier.scope(() => list.forEach(shape => frame.toStage(new libbezier.Path(shape.data))));
        this.frame = frame;
        this.list = list;
        list.forEach((_, index) => this.moveTo(index, this.centre(index)));
    }
}
