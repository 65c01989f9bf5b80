// Starts the library and both views, and shows the view that the address names.
/* global WASM_BASE64, byId, libbezier, messageOf, say, startCurveView, startPathsView */
"use strict";

function showView() {
    const shown = location.hash === "#paths" ? "paths" : "curve";
    for (const name of ["curve", "paths"]) {
        byId(`${name}-view`).hidden = name !== shown;
        byId(`${name}-link`).setAttribute("aria-current", name === shown ? "page" : "false");
    }
}

/** @param {string} base64 */
async function start(base64) {
    await libbezier.init(Uint8Array.from(atob(base64), letter => letter.charCodeAt(0)));
    startCurveView();
    startPathsView();
    addEventListener("hashchange", showView);
    showView();
}

if (typeof WASM_BASE64 === "undefined" || typeof libbezier === "undefined") {
    byId("unbuilt").hidden = false;
} else {
    start(WASM_BASE64).catch(error => {
        byId("broken").hidden = false;
        say("broken", `The library did not start: ${messageOf(error)}`);
    });
}
