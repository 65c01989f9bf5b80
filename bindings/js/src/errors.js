// The exception for a failure that the C library reports.

/** The statuses of the C header, by number. */
const CODES = /** @type {const} */ ([
    "OK", "ARGUMENT", "NOT_FINITE", "LIMIT", "NO_MEMORY", "CAPACITY", "DEGENERATE", "TOLERANCE",
    "SYNTAX",
]);

/** A call that the library refused. The message names the C call and the cause. */
export class BezierError extends Error {
    /** @param {number} status @param {string} message */
    constructor(status, message) {
        super(message);
        /** The status, as the C header names it after `BEZIER_ERROR_`. */
        this.code = CODES[status];
    }

    /** For bad path data, the index in the string at which it stops being valid.
     * @type {number | undefined} */
    offset;

    /** For a call on many items of which some failed, what it would have returned. A failed item is
     * NaN, or else 2³² - 1 for a segment, -2³¹ for a winding number and -1 for `containsMany`.
     * @type {unknown} */
    partial;
}
BezierError.prototype.name = "BezierError";
