// Checks of arguments. WebAssembly would turn anything into a number and trusts every length, so
// types and shapes are checked here. Values are left to the library, which has the messages.

/** @import { Numbers, Points } from "./types.js" */

const MAX_SIZE = 2 ** 32 - 1;
/** BEZIER_MAX_DEGREE. No output is sized past it, since the library refuses before writing. */
export const MAX_DEGREE = 1024;

/** @param {unknown} value */
function describe(value) {
    if (typeof value === "string") return JSON.stringify(value.slice(0, 20));
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return "a function";
    if (typeof value !== "object" || value === null) return String(value);
    return `an instance of ${value.constructor?.name ?? "Object"}`;
}

/** @param {string} name @param {string} wanted @param {unknown} value */
function wrongType(name, wanted, value) {
    return new TypeError(`${name} must be ${wanted}, not ${describe(value)}`);
}

/** @param {string} name @param {unknown} value */
export function number(name, value) {
    if (typeof value !== "number") throw wrongType(name, "a number", value);
    return value;
}

/** A count or an index. @param {string} name @param {number} value @param {number} [most] */
export function size(name, value, most = MAX_SIZE) {
    if (!Number.isInteger(number(name, value)) || value < 0 || value > most)
        throw new RangeError(`${name} must be a whole number from 0 to ${most}, not ${value}`);
    return value;
}

/** @param {string} name @param {unknown} value */
export function flag(name, value) {
    if (typeof value !== "boolean") throw wrongType(name, "true or false", value);
    return Number(value);
}

/** @param {string} name @param {unknown} value */
export function text(name, value) {
    if (typeof value !== "string") throw wrongType(name, "a string", value);
    return value;
}

/** The number of an enumerator.
 * @param {string} name @param {string} value @param {readonly string[]} names In C's order. */
export function choice(name, value, names) {
    const found = names.indexOf(value);
    if (found < 0) throw wrongType(name, `one of "${names.join('", "')}"`, value);
    return found;
}

/** @template T @param {string} name @param {unknown} value
 * @param {new (...inputs: never[]) => T} Kind @returns {T} */
export function instance(name, value, Kind) {
    if (!(value instanceof Kind)) throw wrongType(name, `an instance of ${Kind.name}`, value);
    return value;
}

/** Refuses what would otherwise be ignored: a misspelt option, or a bare value in their place.
 * @template {object} T @param {T} value @param {(keyof T & string)[]} names @returns {T} */
export function only(value, ...names) {
    if (typeof value !== "object" || value === null || isList(value))
        throw wrongType("the options", `an object such as { ${names[0]} }`, value);
    for (const name in value)
        if (!names.includes(name))
            throw new TypeError(`${name} is no option here; there are: ${names.join(", ")}`);
    return value;
}

/** The tolerance of a call that has no other option. 0 asks for the finest.
 * @param {{ tolerance?: number }} options */
export function toleranceIn(options) {
    const { tolerance = 0 } = only(options, "tolerance");
    return number("tolerance", tolerance);
}

/** @param {unknown} value @returns {value is ArrayLike<unknown>} */
function isList(value) {
    return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** @param {string} name @param {ArrayLike<unknown>} list
 * @param {Float64Array} into @param {number} start @param {number} [row] For the message. */
function copyNumbers(name, list, into, start, row) {
    for (let i = 0; i < list.length; i++) {
        const value = list[i];
        if (typeof value !== "number") {
            const place = row === undefined ? `[${i}]` : `[${row}][${i}]`;
            throw wrongType(name + place, "a number", value);
        }
        into[start + i] = value;
    }
}

/** @param {string} name @param {Numbers} value @param {number} [length] @returns {Float64Array} */
export function numbers(name, value, length) {
    if (!isList(value)) throw wrongType(name, "an array of numbers", value);
    if (length !== undefined && value.length !== length)
        throw new RangeError(`${name} must have ${length} numbers, not ${value.length}`);
    if (value.constructor === Float64Array) return value;
    const copy = new Float64Array(value.length);
    copyNumbers(name, value, copy, 0);
    return copy;
}

/** Numbers, or C's `NULL` for none.
 * @param {string} name @param {Numbers | null | undefined} value @param {number} length */
export function optional(name, value, length) {
    return value === undefined || value === null ? null : numbers(name, value, length);
}

/** @param {string} name @param {Numbers} value
 * @param {Int32ArrayConstructor | Uint32ArrayConstructor} Type */
export function integers(name, value, Type) {
    if (value?.constructor === Type) return /** @type {Int32Array | Uint32Array} */ (value);
    const given = numbers(name, value), made = new Type(given);
    const bad = given.findIndex((item, i) => item !== made[i]);
    if (bad >= 0)
        throw new RangeError(`${name}[${bad}] is ${given[bad]}, which no ${Type.name} holds`);
    return made;
}

/** Packs points that are flat or in rows.
 * @param {string} name @param {Points} value
 * @param {number} [dimension] If left out, the length of a row, or 2 for a flat array. */
export function pointList(name, value, dimension) {
    const first = isList(value) ? value[0] : undefined;
    if (dimension === undefined) dimension = isList(first) ? first.length : 2;
    if (size("dimension", dimension) === 0) throw new RangeError("dimension must be at least 1");
    if (!isList(first)) {
        const flat = numbers(name, /** @type {Numbers} */ (value));
        if (flat.length % dimension !== 0)
            throw new RangeError(`${name} has ${flat.length} numbers: no multiple of ${dimension}`);
        return { flat, count: flat.length / dimension, dimension };
    }
    const count = value.length, flat = new Float64Array(count * first.length);
    for (let i = 0; i < count; i++) {
        const row = value[i];
        if (!isList(row)) throw wrongType(`${name}[${i}]`, "an array of numbers", row);
        if (row.length !== dimension)
            throw new RangeError(`${name}[${i}] must have ${dimension} numbers, not ${row.length}`);
        copyNumbers(name, row, flat, i * dimension, i);
    }
    return { flat, count, dimension };
}

/** Packs a batch: the control points of curves of one degree, which `count` counts.
 * @param {Points} value @param {number} degree @param {number} [dimension] */
export function curveList(value, degree, dimension) {
    const list = pointList("points", value, dimension);
    const count = list.count / (size("degree", degree) + 1);
    if (!Number.isInteger(count))
        throw new RangeError(`${list.count} points are not whole curves of degree ${degree}`);
    return { ...list, count };
}

/** Packs the control points of one curve.
 * @param {string} name @param {Points} value @param {number} [dimension] */
export function controlPoints(name, value, dimension) {
    const list = pointList(name, value, dimension);
    if (list.count === 0) throw new RangeError(`${name} must not be empty`);
    return list;
}
