// Calls into the WebAssembly module. No other file touches its memory.
//
// A call copies its arrays in, runs, and copies its outputs out, with no user's code in between.
// So no view of the memory escapes, and it may grow during any call.
import { BezierError } from "./errors.js";
import { allocationOf, Handle } from "./handle.js";

/** @typedef {(...values: number[]) => number} Export */
/** @typedef {Float64Array | Int32Array | Uint32Array | Uint8Array} Block */
/** @typedef {Float64ArrayConstructor | Int32ArrayConstructor | Uint32ArrayConstructor |
 *     Uint8ArrayConstructor} BlockType */
/** @typedef {number | null | Handle | Block | Scalar | Output<Block>} Argument */

const NO_MEMORY = 4, CAPACITY = 5;
/** The arguments of most calls fit in a block of this size that is kept; others are allocated. */
const SCRATCH_BYTES = 1 << 16;
/** Each array starts on a multiple of this, which suits a double. */
const ALIGNMENT = 8;
const ADDRESS_SPACE = 2 ** 32;
/** Put at the start of an output, to see whether a failed call wrote it. As one double or as two
 * integers, it is like no result. */
const UNWRITTEN = -1.23456789e-299;

/** The library's calls. scripts/build-js exports each that the source names after `c.`.
 * @type {Record<string, Export>} */
export let c = new Proxy({}, {
    get() {
        throw new Error("libbezier is not loaded yet: first `await init()`");
    },
});

/** @type {WebAssembly.Memory} */
let memory;
let scratch = 0;
let bytes = new Uint8Array(), int32s = new Int32Array(), uint32s = new Uint32Array();
let float64s = new Float64Array();

/** Growing the memory empties the old views. */
function refreshViews() {
    if (bytes.length > 0) return;
    const { buffer } = memory;
    bytes = new Uint8Array(buffer);
    int32s = new Int32Array(buffer);
    uint32s = new Uint32Array(buffer);
    float64s = new Float64Array(buffer);
}

/** The whole memory, as numbers of one type. @param {unknown} Type @returns {Block} */
function viewAs(Type) {
    if (Type === Float64Array) return float64s;
    return Type === Uint32Array ? uint32s : Type === Int32Array ? int32s : bytes;
}

export function started() {
    return scratch !== 0;
}

/** Stores zeros for a system call. @param {number[]} addresses */
export function clearWords(addresses) {
    refreshViews();
    for (const address of addresses) uint32s[address >>> 2] = 0;
}

/** @param {{ exports: Record<string, unknown> }} instance */
export function start({ exports }) {
    if (!exports.bezier_last_error) throw new TypeError("that module is not libbezier's");
    c = /** @type {Record<string, Export>} */ (exports);
    memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    c._initialize();
    scratch = allocate(SCRATCH_BYTES);
}

/** @param {number} size */
function allocate(size) {
    // An address past 2 GiB comes back negative.
    const address = size < ADDRESS_SPACE ? c.malloc(size) >>> 0 : 0;
    if (!address) throw new BezierError(NO_MEMORY, `no memory for ${size} bytes of arrays`);
    return address;
}

/** One number for a call to write. */
export class Scalar {
    value = 0;

    /** @param {BlockType} Type */
    constructor(Type) {
        this.Type = Type;
    }
}

/** An array for a call to write. @template {Block} B */
export class Output {
    /** The copy, once a call has written it. */
    array = /** @type {B} */ (/** @type {unknown} */ (undefined));

    /** @param {{ prototype: B, BYTES_PER_ELEMENT: number }} Type @param {number} length */
    constructor(Type, length) {
        this.Type = Type;
        this.length = length;
    }
}

/** Room for a `double`. */
export const double = () => new Scalar(Float64Array);
/** Room for a `size_t` or a pointer. */
export const word = () => new Scalar(Uint32Array);
/** Room for an `int32_t` or an enum. A scalar's room also holds an `int64_t`, whose low half this
 * reads: all of a count of things in this memory. */
export const int = () => new Scalar(Int32Array);
/** @param {number} length @returns {Output<Float64Array>} */
export const doubles = length => new Output(Float64Array, length);
/** @param {number} length @returns {Output<Uint32Array>} */
export const words = length => new Output(Uint32Array, length);

/** The bytes that an argument needs in the memory. @param {Argument} argument */
function roomFor(argument) {
    if (typeof argument !== "object" || argument === null || argument instanceof Handle) return 0;
    if (argument instanceof Scalar) return ALIGNMENT;
    const size = argument instanceof Output ?
        argument.length * argument.Type.BYTES_PER_ELEMENT : argument.byteLength;
    return Math.ceil(size / ALIGNMENT) * ALIGNMENT;
}

/** What C gets for an argument whose room is at `address`.
 * @param {Argument} argument @param {number} address */
function pass(argument, address) {
    if (typeof argument === "number") return argument;
    if (argument === null) return 0;
    if (argument instanceof Handle) return allocationOf(argument).address;
    if (argument instanceof Output) {
        if (argument.length > 0) float64s[address / ALIGNMENT] = UNWRITTEN;
    } else if (!(argument instanceof Scalar)) {
        viewAs(argument.constructor).set(argument, address / argument.BYTES_PER_ELEMENT);
    }
    return address;
}

/** @template {Block} B @param {{ prototype: B, BYTES_PER_ELEMENT: number }} Type
 * @param {number} address @param {number} length @returns {B} */
export function readArray(Type, address, length) {
    refreshViews();
    const first = (address >>> 0) / Type.BYTES_PER_ELEMENT;
    return /** @type {B} */ (viewAs(Type).slice(first, first + length));
}

const decoder = new TextDecoder();

/** @param {number} address Of text that ends in NUL. */
export function readText(address) {
    refreshViews();
    const first = address >>> 0;
    return decoder.decode(bytes.subarray(first, bytes.indexOf(0, first)));
}

/** Whether a failed call left results. Those that did not fit will be asked for again.
 * @param {Output<Block>} output @param {number} address @param {number} status */
function isPartial(output, address, status) {
    return status !== CAPACITY && output.length > 0 && float64s[address / ALIGNMENT] !== UNWRITTEN;
}

/** Makes a call and fills its outputs, whatever its status.
 * @param {Export} target @param {Argument[]} inputs */
function statusOf(target, inputs) {
    let size = 0;
    for (const input of inputs) size += roomFor(input);
    const block = size <= SCRATCH_BYTES ? scratch : allocate(size);
    try {
        refreshViews();
        const values = [];
        for (let i = 0, address = block; i < inputs.length; address += roomFor(inputs[i++]))
            values.push(pass(inputs[i], address));
        const status = target(...values);
        refreshViews();
        for (let i = 0; i < inputs.length; i++) {
            const output = inputs[i];
            if (output instanceof Scalar)
                output.value = viewAs(output.Type)[values[i] / output.Type.BYTES_PER_ELEMENT];
            else if (output instanceof Output && (!status || isPartial(output, values[i], status)))
                output.array = readArray(output.Type, values[i], output.length);
        }
        return status;
    } finally {
        if (block !== scratch) c.free(block);
    }
}

export function lastError() {
    return readText(c.bezier_last_error());
}

/** Makes a call, and throws unless it succeeds.
 * @param {Export} target @param {Argument[]} inputs */
export function call(target, ...inputs) {
    const status = statusOf(target, inputs);
    if (status) throw new BezierError(status, lastError());
}

/** Makes a call that cannot fail. @param {Export} target @param {Argument[]} inputs */
export function get(target, ...inputs) {
    return statusOf(target, inputs);
}

/** Makes a call with a capacity, and says whether its results fitted.
 * @param {Export} target @param {Argument[]} inputs */
export function fits(target, ...inputs) {
    const status = statusOf(target, inputs);
    if (status && status !== CAPACITY) throw new BezierError(status, lastError());
    return !status;
}

/** Makes a call on many items, whose exception carries the results of those that did not fail.
 * @template T @param {() => T} results @param {Export} target @param {Argument[]} inputs */
export function callMany(results, target, ...inputs) {
    const status = statusOf(target, inputs);
    if (!status) return results();
    const error = new BezierError(status, lastError());
    if (inputs.some(input => input instanceof Output && input.array)) error.partial = results();
    throw error;
}
