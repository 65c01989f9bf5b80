// Joins the paths' controls to the shapes, the tools and the stage.
/* global Frame, LETTERS, SAMPLES, Shapes, Stage, byId, combineShapes, copyFrom, drawInk,
   drawResult, drawShapes, fitInk, html, input, libbezier, messageOf, say, scribble */
/* exported startPathsView */
"use strict";

/** @type {Record<string, string>} */
const HINTS = {
    boolean: "Drag one shape over the other, or pick it by its letter and use the arrow keys.",
    stroke: "Drag the shapes. Each is stroked, and the two strokes are combined.",
    offset: "Drag the shapes. They are combined, and that is grown or shrunk.",
    fit: "Draw here. The fit stays within the tolerance of your line, and keeps its corners.",
};
/** The characters that are quoted from where path data goes wrong. */
const QUOTED = 12;

/** @param {string} name */
function chosen(name) {
    return /** @type {HTMLInputElement} */ (document.querySelector(`[name=${name}]:checked`)).value;
}

/** @param {number} value */
function threeDigits(value) {
    return Number(value.toPrecision(3));
}

/** @param {number} unit A stage unit, in which the sliders count. */
function readSettings(unit) {
    const [width, distance] =
        ["width", "distance"].map(id => threeDigits(input(id).valueAsNumber * unit));
    return /** @type {Settings} */ ({
        ...Object.fromEntries(
            ["tool", "operation", "rule", "join", "cap"].map(name => [name, chosen(name)])),
        width,
        distance,
        tolerance: input("tolerance").valueAsNumber,
        corner: input("corner").valueAsNumber,
        closed: input("closed").checked,
    });
}

/** @param {Settings} settings */
function showSettings({ tool, width, distance, tolerance, corner }) {
    for (const part of document.querySelectorAll("[data-tools]"))
        part.toggleAttribute("hidden", !part.getAttribute("data-tools")?.includes(tool));
    byId("stage").dataset.tool = tool;
    say("hint", HINTS[tool]);
    const angle = corner < 180 ? `over ${corner}°` : "none";
    for (const [id, value] of Object.entries({ width, distance, tolerance, corner: angle })) {
        say(`${id}-value`, String(value));
        input(id).setAttribute("aria-valuetext", String(value));
    }
}

/** @param {number} milliseconds */
function duration(milliseconds) {
    const [value, unit] = milliseconds < 0.995 ? [1000 * milliseconds, "µs"] : [milliseconds, "ms"];
    return `${Number(value.toPrecision(2))} ${unit}`;
}

/** @param {Step[]} steps @param {number} segments */
function showSteps(steps, segments) {
    say("total-segments", String(segments));
    say("total-unit", segments === 1 ? "segment" : "segments");
    say("total-time", duration(steps.reduce((sum, step) => sum + (step.milliseconds ?? 0), 0)));
    byId("steps").replaceChildren(...steps.map(step => html("tr", {},
        html("th", { scope: "row" }, step.name),
        html("td", {}, String(step.segments)),
        html("td", {}, step.milliseconds === undefined ? "" : duration(step.milliseconds)))));
}

/** @param {unknown} error @param {string} data */
function describeBadData(error, data) {
    const offset = error instanceof libbezier.BezierError ? error.offset : undefined;
    const rest = offset === undefined ? "" : data.slice(offset, offset + QUOTED);
    return `${messageOf(error)}. ${rest && `The text there is “${rest}”. `}The shape is as it was.`;
}

function startPathsView() {
    const shapes = new Shapes("heart", "gear");
    /** The lines that were drawn. The example gives way to the first of the user's own. */
    let ink = [scribble()], isExample = true;

    function draw() {
        const settings = readSettings(shapes.frame.unit), isFit = settings.tool === "fit";
        const frame = isFit ? new Frame() : shapes.frame;
        /** @type {Step[]} */
        const steps = [];
        /** @param {libbezier.Path} result @param {string} error */
        function show(result, error) {
            drawResult(frame.toStage(result), isFit, input("joints").checked);
            showSteps(steps, result.segmentCount);
            say("result-text", result.writeSvgCompact(frame.decimals));
            say("result-error", error);
        }

        showSettings(settings);
        say("result-status", "");
        drawInk(isFit ? ink : []);
        libbezier.scope(() => {
            try {
                const paths = isFit ? [] : shapes.paths();
                drawShapes(shapes, paths, settings);
                show(isFit ? fitInk(steps, ink, settings) :
                    combineShapes(steps, paths, settings, frame.unit), "");
            } catch (error) {
                show(new libbezier.Path(""), messageOf(error));
            }
        });
    }

    /** Shows the samples' data, but never overwrites text that the user is still correcting. */
    function showSources() {
        shapes.list.forEach(({ data, sample }, i) => {
            if (byId(`${LETTERS[i]}-error`).textContent) return;
            input(`${LETTERS[i]}-sample`).value = sample;
            if (sample) input(`${LETTERS[i]}-data`).value = data;
        });
    }

    LETTERS.forEach((letter, index) => {
        const menu = input(`${letter}-sample`), field = input(`${letter}-data`);
        /** @param {() => void} change */
        function load(change) {
            let problem = "";
            try {
                change();
            } catch (error) {
                problem = describeBadData(error, field.value);
                menu.value = "";
            }
            say(`${letter}-error`, problem);
            field.setAttribute("aria-invalid", String(Boolean(problem)));
            showSources();
        }
        menu.append(html("option", { value: "", disabled: "" }, "your own"),
            ...Object.keys(SAMPLES).map(name => new Option(name)));
        menu.addEventListener("input", () => load(() => shapes.pick(index, menu.value)));
        field.addEventListener("input", () => load(() => shapes.paste(index, field.value)));
    });

    /** @param {Point[][]} lines */
    function resetInk(lines) {
        ink = lines;
        isExample = true;
        draw();
    }

    function startLine() {
        if (chosen("tool") !== "fit") return undefined;
        ink = [...(isExample ? [] : ink), []];
        isExample = false;
        return ink.at(-1);
    }

    new Stage(shapes, startLine, draw);
    byId("paths-view").addEventListener("input", draw);
    byId("scribble").addEventListener("click", () => resetInk([scribble()]));
    byId("clear").addEventListener("click", () => resetInk([]));
    byId("result-copy").addEventListener("click", async () => {
        const text = byId("result-text");
        say("result-status", text.textContent ? await copyFrom(text) : "The result is empty.");
    });
    showSources();
    draw();
}
