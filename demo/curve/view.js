// Joins the curve's controls to its model.
/* global Handles, Model, TOLERANCE, byId, cProgram, copyFrom, drawGrid, drawScene, html, indexed,
   input, messageOf, rounded, say */
/* exported startCurveView */
"use strict";

const PARAMETERS = /** @type {const} */ (["t0", "t1", "t"]);
const FORMATS = ["c", "path"];
/** What to say after each action, which is a button and a method of the model. */
const ACTIONS = {
    split: "Split in two. Pick a grey part to edit that one.",
    reverse: "Reversed: the same shape, from the other end.",
    elevate: "Elevated: the same shape, with one more point.",
    undo: "Undone.",
    reset: "Back to the arch.",
};
const ACTION_NAMES = /** @type {(keyof ACTIONS)[]} */ (Object.keys(ACTIONS));

/** @param {Scene} scene */
function describePiece({ t0, t1 }) {
    if (t0 === t1) return "The ends are equal, so the piece is one point.";
    if ([t0, t1].some(t => t < 0 || t > 1)) return "Outside 0 to 1 the curve is extrapolated.";
    if (t0 > t1) return "The piece runs backwards along the curve.";
    return "The ends may cross, or be typed beyond 0 and 1.";
}

/** A number, rounded for the eye and exact in its tooltip. @param {number} value */
function numberElement(value) {
    return html("data", { value: String(value), title: String(value) }, rounded(value));
}

/** @param {Model} model */
function drawPanels({ scene, obstacles }) {
    for (const name of PARAMETERS)
        input(name).value = input(`${name}-number`).value = String(scene[name]);
    for (const name of ACTION_NAMES)
        byId(name).setAttribute("aria-disabled", String(Boolean(obstacles[name])));
    say("piece-note", describePiece(scene));
    say("degree", String(scene.degree));

    const [[x, y]] = scene.triangle[scene.degree];
    byId("point").replaceChildren("(", numberElement(x), ", ", numberElement(y), ")");
    byId("table").replaceChildren(...scene.piece.map((point, i) => html("tr", {},
        html("th", { scope: "row" }, ...indexed("Q", i)),
        ...point.map(value => html("td", {}, numberElement(value))))));

    const count = scene.parts.length;
    byId("part").hidden = byId("others-key").hidden = count === 1;
    if (byId("part").childElementCount !== count)
        byId("part").replaceChildren(
            ...scene.parts.map((_, i) => new Option(`part ${i + 1} of ${count}`, String(i))));
    input("part").value = String(scene.part);

    say("c-text", cProgram(scene));
    say("path-text", scene.piecePath);
    say("path-note", scene.degree <= 3 ? "This is exact." :
        `This is an approximation by cubics, within ${TOLERANCE}: path data stops at degree 3.`);
}

function startCurveView() {
    const model = new Model();
    const handles = new Handles((...move) => update(() => model.move(...move)));

    function draw() {
        drawScene(model.scene, input("show").checked);
        handles.draw(model.scene.curve);
        drawPanels(model);
    }

    /** @param {() => void} change @param {string} [news] */
    function update(change, news = "") {
        try {
            change();
            say("error", "");
            say("status", news);
        } catch (error) {
            say("error", `Nothing changed. ${messageOf(error)}`);
        }
        for (const format of FORMATS) say(`${format}-status`, "");
        draw();
    }

    // A button that cannot act stays focusable, and says why when it is pressed.
    /** @param {keyof ACTIONS} name */
    function act(name) {
        if (!model.obstacles[name]) update(() => model[name](), ACTIONS[name]);
        if (model.obstacles[name]) say("status", model.obstacles[name]);
    }

    for (const name of ACTION_NAMES) byId(name).addEventListener("click", () => act(name));
    addEventListener("keydown", event => {
        const typing = event.target instanceof HTMLInputElement && event.target.type === "number";
        const shortcut = event.key === "z" && (event.ctrlKey || event.metaKey) && !event.shiftKey;
        if (!shortcut || typing || byId("curve-view").hidden) return;
        event.preventDefault();
        act("undo");
    });

    for (const name of PARAMETERS) {
        const slider = input(name), field = input(`${name}-number`);
        let gesture = Symbol();
        slider.addEventListener("input", () =>
            update(() => model.change({ [name]: slider.valueAsNumber }, gesture)));
        slider.addEventListener("change", () => (gesture = Symbol()));
        field.addEventListener("change", () =>
            update(() => model.change({ [name]: field.valueAsNumber })));
    }

    /** @param {string | undefined} part */
    const choose = part => part && update(() => model.change({ part: Number(part) }));
    byId("part").addEventListener("change", () => choose(input("part").value));
    byId("others").addEventListener("click", ({ target }) =>
        choose(/** @type {SVGElement} */ (target).dataset.part));
    byId("show").addEventListener("change", draw);
    for (const format of FORMATS)
        byId(`${format}-copy`).addEventListener("click", async () =>
            say(`${format}-status`, await copyFrom(byId(`${format}-text`))));

    drawGrid();
    draw();
}
