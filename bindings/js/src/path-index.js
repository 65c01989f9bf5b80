// Many hit tests on one path.
import { Allocation, allocationOf, Handle } from "./handle.js";
import { instance } from "./inputs.js";
import { addressFrom } from "./outputs.js";
import { Path } from "./path.js";
import {
    askContains, askContainsMany, askNearest, askNearestMany, askWinding, askWindingMany,
} from "./queries.js";
import { c } from "./wasm.js";

/** @import { FillRule, Numbers, Place, Places, Points } from "./types.js" */

/** Gives exactly a path's answers, in about logarithmic time. It still works after the path is
 * disposed of. */
export class PathIndex extends Handle {
    /** @param {Path} path */
    constructor(path) {
        const address = addressFrom(c.bezier_path_index_create, instance("path", path, Path));
        super(new Allocation(address, c.bezier_path_index_destroy, allocationOf(path)));
    }

    /** @param {Numbers} point @returns {Place & { distance: number }} */
    nearest(point) {
        return askNearest(c.bezier_path_index_nearest, this, point);
    }

    /** @param {Numbers} point @returns {number} */
    winding(point) {
        return askWinding(c.bezier_path_index_winding, this, point);
    }

    /** @param {Numbers} point @param {FillRule} [rule] @returns {boolean} */
    contains(point, rule = "nonzero") {
        return askContains(c.bezier_path_index_contains, this, point, rule);
    }

    /** `nearest` for each point.
     * @param {Points} points @returns {Places & { distances: Float64Array }} */
    nearestMany(points) {
        return askNearestMany(c.bezier_path_index_nearest_many, this, points);
    }

    /** `winding` for each point. @param {Points} points @returns {Int32Array} */
    windingMany(points) {
        return askWindingMany(c.bezier_path_index_winding_many, this, points);
    }

    /** `contains` for each point, as 1 or 0.
     * @param {Points} points @param {FillRule} [rule] @returns {Int32Array} */
    containsMany(points, rule = "nonzero") {
        return askContainsMany(c.bezier_path_index_contains_many, this, points, rule);
    }
}
