// Path data between JavaScript's strings and the library's UTF-8.
import { BezierError } from "./errors.js";
import { text } from "./inputs.js";
import { collect } from "./outputs.js";
import { c, call, lastError, Output, word } from "./wasm.js";

/** @import { Path } from "./path.js" */
/** @import { Argument, Export } from "./wasm.js" */

/** A cubic whose six numbers each have all 17 digits. */
const BYTES_PER_SEGMENT = 128;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The index in the string of a byte of its encoding.
 * @param {Uint8Array} encoded @param {number} offset */
function indexOf(encoded, offset) {
    return decoder.decode(encoded.subarray(0, offset)).length;
}

/** The address of a new path. @param {string} data */
export function parse(data) {
    const encoded = encoder.encode(text("data", data)), made = word(), offset = word();
    try {
        call(c.bezier_path_parse_svg, encoded, encoded.length, made, offset);
    } catch (error) {
        if (error instanceof BezierError && error.code === "SYNTAX")
            error.offset = indexOf(encoded, offset.value);
        throw error;
    }
    return made.value;
}

/** @param {string} data */
export function parsePrefix(data) {
    const encoded = encoder.encode(text("data", data)), made = word(), used = word();
    call(c.bezier_path_parse_svg_prefix, encoded, encoded.length, made, used);
    const error = used.value < encoded.length ? lastError() : null;
    return { address: made.value, used: indexOf(encoded, used.value), error };
}

/** @param {Export} target @param {Path} path @param {Argument[]} inputs */
export function write(target, path, ...inputs) {
    const guess = BYTES_PER_SEGMENT * (path.segmentCount + 1);
    const [count, written] =
        collect(guess, room => [new Output(Uint8Array, room)], target, path, ...inputs);
    return decoder.decode(written.array.subarray(0, count - 1));
}
