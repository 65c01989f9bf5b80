// Drawing a path, a segment at a time.
import { Curve } from "./curve.js";
import { Allocation, Handle } from "./handle.js";
import { flag, instance, number } from "./inputs.js";
import { addressFrom } from "./outputs.js";
import { pathFrom } from "./path.js";
import { c, call } from "./wasm.js";

/** @import { Path } from "./path.js" */

/** A path in the making. Each step returns the builder, and one that throws leaves it as it was. */
export class Builder extends Handle {
    constructor() {
        super(new Allocation(addressFrom(c.bezier_builder_create), c.bezier_builder_destroy));
    }

    /** Starts a contour. @param {number} x @param {number} y @returns {this} */
    moveTo(x, y) {
        call(c.bezier_builder_move_to, this, number("x", x), number("y", y));
        return this;
    }

    /** @param {number} x @param {number} y @returns {this} */
    lineTo(x, y) {
        call(c.bezier_builder_line_to, this, number("x", x), number("y", y));
        return this;
    }

    /** @param {number} x1 @param {number} y1 @param {number} x @param {number} y @returns {this} */
    quadraticTo(x1, y1, x, y) {
        call(c.bezier_builder_quadratic_to, this, number("x1", x1), number("y1", y1),
            number("x", x), number("y", y));
        return this;
    }

    /** @param {number} x1 @param {number} y1 @param {number} x2 @param {number} y2
     * @param {number} x @param {number} y @returns {this} */
    cubicTo(x1, y1, x2, y2, x, y) {
        call(c.bezier_builder_cubic_to, this, number("x1", x1), number("y1", y1), number("x2", x2),
            number("y2", y2), number("x", x), number("y", y));
        return this;
    }

    /** Adds an elliptical arc as SVG's A command does.
     * @param {number} radiusX @param {number} radiusY @param {number} rotation In radians.
     * @param {boolean} large Whether it is over half a turn.
     * @param {boolean} positive Whether it turns from +x towards +y.
     * @param {number} x @param {number} y @returns {this} */
    arcTo(radiusX, radiusY, rotation, large, positive, x, y) {
        call(c.bezier_builder_arc_to, this, number("radiusX", radiusX), number("radiusY", radiusY),
            number("rotation", rotation), flag("large", large), flag("positive", positive),
            number("x", x), number("y", y));
        return this;
    }

    /** Adds any plane curve, after a line if there is a gap.
     * @param {Curve} curve @returns {this} */
    addCurve(curve) {
        call(c.bezier_builder_add_curve, this, instance("curve", curve, Curve));
        return this;
    }

    /** Closes the contour, with a line if its ends differ. @returns {this} */
    close() {
        call(c.bezier_builder_close, this);
        return this;
    }

    /** All that has been drawn. The builder can go on. @returns {Path} */
    makePath() {
        return pathFrom(c.bezier_builder_make_path, this);
    }
}
