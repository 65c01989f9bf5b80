// The ways in which calls give results, each written once.
import { call, callMany, double, doubles, fits, word } from "./wasm.js";

/** @import { Argument, Export } from "./wasm.js" */

/** A call whose last argument gets a number. @param {Export} target @param {Argument[]} inputs */
export function numberFrom(target, ...inputs) {
    const result = double();
    call(target, ...inputs, result);
    return result.value;
}

/** A call whose last argument gets a handle. @param {Export} target @param {Argument[]} inputs */
export function addressFrom(target, ...inputs) {
    const result = word();
    call(target, ...inputs, result);
    return result.value;
}

/** A call whose last argument gets `length` numbers.
 * @param {number} length @param {Export} target @param {Argument[]} inputs */
export function arrayFrom(length, target, ...inputs) {
    const result = doubles(length);
    call(target, ...inputs, result);
    return result.array;
}

/** The same for a call on many items.
 * @param {number} length @param {Export} target @param {Argument[]} inputs */
export function manyFrom(length, target, ...inputs) {
    const result = doubles(length);
    return callMany(() => result.array, target, ...inputs, result);
}

/** A call that takes a handle and many numbers, and writes `length` numbers for each.
 * @param {number} length @param {Export} target @param {Argument} handle
 * @param {Float64Array} items */
export function mapFrom(length, target, handle, items) {
    return manyFrom(length * items.length, target, handle, items.length, items);
}

/** A call whose last arguments get the corners of boxes.
 * @param {number} length @param {Export} target @param {Argument[]} inputs */
export function boundsFrom(length, target, ...inputs) {
    const min = doubles(length), max = doubles(length);
    return callMany(() => ({ min: min.array, max: max.array }), target, ...inputs, min, max);
}

/** A call that ends in a capacity, buffers and a count. Counting costs as much as the work, so it
 * is tried with a guess, and again only if that was too small.
 * @template {Argument[]} Buffers
 * @param {number} guess @param {(capacity: number) => [...Buffers]} makeBuffers
 * @param {Export} target @param {Argument[]} inputs @returns {[count: number, ...Buffers]} */
export function collect(guess, makeBuffers, target, ...inputs) {
    const count = word();
    for (let capacity = guess; ; capacity = count.value) {
        const buffers = makeBuffers(capacity);
        if (fits(target, ...inputs, capacity, ...buffers, count)) return [count.value, ...buffers];
    }
}

/** Cuts an array of points into runs, which share its buffer.
 * @param {Float64Array} points @param {Uint32Array} ends The points up to the end of each run.
 * @param {number} stride The numbers in a point. */
export function runsOf(points, ends, stride) {
    return Array.from(ends, (end, i) => points.subarray(i && ends[i - 1] * stride, end * stride));
}
