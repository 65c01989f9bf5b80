// Finding and making elements, and what else both views need.
/* exported byId, input, html, svg, indexed, rounded, say, messageOf, takeArrow */
"use strict";

/** @param {string} id */
function byId(id) {
    const element = document.getElementById(id);
    if (!element) throw new Error(`The page has no #${id}.`);
    return element;
}

/** @param {string} id */
function input(id) {
    return /** @type {HTMLInputElement} */ (byId(id));
}

/** @template {Element} E @param {E} element @param {Record<string, string>} attributes */
function withAttributes(element, attributes) {
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element;
}

/** @param {string} tag @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children */
function html(tag, attributes, ...children) {
    const element = withAttributes(document.createElement(tag), attributes);
    element.append(...children);
    return element;
}

/** @param {string} tag @param {Record<string, string>} attributes */
function svg(tag, attributes) {
    return withAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
}

/** A name such as P₁. @param {string} letter @param {number} index */
function indexed(letter, index) {
    return [letter, html("sub", {}, String(index))];
}

/** A number short enough to read. @param {number} value */
function rounded(value) {
    return Math.abs(value) < 1e6 ? String(Number(value.toFixed(6))) : value.toExponential(5);
}

/** Sets text only if it differs, so that a screen reader does not repeat it.
 * @param {string} id @param {string} text */
function say(id, text) {
    if (byId(id).textContent !== text) byId(id).textContent = text;
}

/** @param {unknown} error */
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}

/** @type {Record<string, [axis: number, sign: number] | undefined>} */
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] };

/** The direction of a plain arrow key, with y upwards. The page will not scroll by it.
 * @param {KeyboardEvent} event */
function takeArrow(event) {
    const arrow = event.altKey || event.ctrlKey || event.metaKey ? undefined : ARROWS[event.key];
    if (arrow) event.preventDefault();
    return arrow;
}
