// Reads the structs that the intersections write, by their layout in 32-bit memory.
import { collect } from "./outputs.js";
import { Output } from "./wasm.js";

/** @import { Contact, PathContact } from "./types.js" */
/** @import { Argument, Export } from "./wasm.js" */

const KINDS = /** @type {const} */ (["crossing", "touch", "overlap"]);
/** Four doubles, the kind and one more integer. */
const CONTACT_BYTES = 40;
/** A path's contact has these before the same fields. */
const SEGMENTS_BYTES = 16;

/** @param {DataView} view @param {number} at @returns {Contact} */
function readContact(view, at) {
    const [a0, a1, b0, b1] = [0, 8, 16, 24].map(offset => view.getFloat64(at + offset, true));
    return { kind: KINDS[view.getInt32(at + 32, true) - 1], a0, a1, b0, b1 };
}

/** @param {DataView} view @param {number} at @returns {PathContact} */
function readPathContact(view, at) {
    const [segmentA0, segmentA1, segmentB0, segmentB1] =
        [0, 4, 8, 12].map(offset => view.getUint32(at + offset, true));
    const direction = view.getInt32(at + SEGMENTS_BYTES + 36, true);
    const contact = readContact(view, at + SEGMENTS_BYTES);
    return Object.assign(contact, { segmentA0, segmentA1, segmentB0, segmentB1, direction });
}

/** @template T @param {(view: DataView, at: number) => T} read @param {number} bytes
 * @param {number} guess @param {Export} target @param {Argument[]} inputs */
function find(read, bytes, guess, target, inputs) {
    const [count, found] =
        collect(guess, capacity => [new Output(Uint8Array, capacity * bytes)], target, ...inputs);
    const view = new DataView(found.array.buffer);
    return Array.from({ length: count }, (_, i) => read(view, i * bytes));
}

/** @param {Export} target @param {Argument[]} inputs */
export function curveContacts(target, ...inputs) {
    const mostForCubics = 9;
    return find(readContact, CONTACT_BYTES, mostForCubics, target, inputs);
}

/** @param {number} segments @param {Export} target @param {Argument[]} inputs */
export function pathContacts(segments, target, ...inputs) {
    return find(readPathContact, SEGMENTS_BYTES + CONTACT_BYTES, 16 + segments, target, inputs);
}
