// The piece as a C program, and the clipboard.
/* exported cProgram, copyFrom */
"use strict";

/** The shortest literal that C reads as the same double. @param {number} value */
function literal(value) {
    return Number.isSafeInteger(value) || !Number.isInteger(value) ? String(value) :
        value.toExponential();
}

/** @param {Scene} scene */
function cProgram({ curve, degree, t0, t1 }) {
    return String.raw`/* cc piece.c $(pkg-config --cflags --libs bezier) */
#include <bezier/bezier.h>
#include <stdio.h>

int main(void)
{
    const double points[] = {
        ${curve.map(point => `${point.map(literal).join(", ")},`).join("\n        ")}
    };
    bezier_curve *curve = NULL, *piece = NULL;
    if (bezier_curve_create(2, ${degree}, points, &curve) ||
        bezier_curve_subinterval(curve, ${literal(t0)}, ${literal(t1)}, &piece)) {
        fprintf(stderr, "%s\n", bezier_last_error());
        bezier_curve_destroy(curve);
        return 1;
    }
    const double *q = bezier_curve_points(piece);
    for (size_t i = 0; i <= bezier_curve_degree(piece); i++)
        printf("%.17g %.17g\n", q[2 * i], q[2 * i + 1]);
    bezier_curve_destroy(piece);
    bezier_curve_destroy(curve);
    return 0;
}
`;
}

/** Copies an element's text, and says how that went. @param {HTMLElement} element */
async function copyFrom(element) {
    try {
        await navigator.clipboard.writeText(element.textContent ?? "");
    } catch {
        // The clipboard API is missing on plain HTTP, and may be refused anywhere.
        getSelection()?.selectAllChildren(element);
        if (!document.execCommand("copy"))
            return "The browser would not copy. The text is selected, so copy it yourself.";
    }
    return "Copied.";
}
