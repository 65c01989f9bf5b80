// Shapes to start from. Their size and place do not matter, since the page fits them to its stage.
/* exported SAMPLES, scribble */
"use strict";

/** @param {number} radius @param {number} turns From straight up. */
function polar(radius, turns) {
    return [radius * Math.sin(2 * Math.PI * turns), -radius * Math.cos(2 * Math.PI * turns)];
}

/** @param {number} count @param {(i: number) => string} piece */
function repeat(count, piece) {
    return Array.from({ length: count }, (_, i) => piece(i)).join("");
}

/** @param {number[]} centre @param {number} r @param {0 | 1} [sweep] */
function circle([x, y], r, sweep = 1) {
    return `M${x - r} ${y}a${r} ${r} 0 0 ${sweep} ${2 * r} 0a${r} ${r} 0 0 ${sweep} ${-2 * r} 0z`;
}

/** @param {number} teeth */
function gear(teeth) {
    /** @param {number} i */
    const tooth = i => `L${polar(50, (i + 0.12) / teeth)} ${polar(50, (i + 0.43) / teeth)} ` +
        `${polar(39, (i + 0.55) / teeth)}A39 39 0 0 1 ${polar(39, (i + 1) / teeth)}`;
    return `M0 -39${repeat(teeth, tooth)}Z${circle([0, 0], 17, 0)}`;
}

/** The turn from each seed of a sunflower to the next. */
const GOLDEN_TURN = (3 - Math.sqrt(5)) / 2;

/** @type {Record<string, string>} */
const SAMPLES = {
    heart: "M50 92C22 70 2 54 2 32C2 16 13 6 27 6C37 6 46 12 50 22C54 12 63 6 73 6" +
        "C87 6 98 16 98 32C98 54 78 70 50 92Z",
    gear: gear(10),
    star: `M0 -50${repeat(4, i => `L${polar(50, (2 * (i + 1)) / 5)}`)}Z`,
    ring: circle([0, 0], 50) + circle([0, 0], 28, 0),
    flower: `M0 -20${repeat(7, i =>
        `C${polar(68, (i - 0.15) / 7)} ${polar(68, (i + 1.15) / 7)} ${polar(20, (i + 1) / 7)}`)}Z`,
    "spiral (open)": `M0 0${repeat(5, i =>
        `a${i + 1} ${i + 1} 0 0 1 ${(i % 2 ? -2 : 2) * (i + 1)} 0`)}`,
    "loops (open)": "M0 60C50 60 60 0 35 0S20 60 60 60S110 0 85 0S70 60 120 60",
    "150 circles": repeat(150, i =>
        circle(polar(Math.sqrt(i + 0.5), i * GOLDEN_TURN), 0.5 + i / 300)),
};

/** Points as a hand might draw them, in whole units of the stage: three loops, then a zigzag.
 * @returns {Point[]} */
function scribble() {
    const loops = Array.from({ length: 300 }, (_, i) => {
        const [x, y] = polar(1, 0.5 - i / 100);
        return [70 + 1.2 * i + 62 * x, 170 + (70 + i / 10) * y];
    });
    const corners = [loops[299], [545, 300], [420, 405], [330, 315], [220, 405], [70, 330]];
    const zigzag = corners.slice(1).flatMap(([x1, y1], side) => {
        const [x0, y0] = corners[side];
        return Array.from({ length: 40 }, (_, i) => {
            const s = (i + 1) / 40, bow = -10 * Math.sin(Math.PI * s);
            return [x0 + s * (x1 - x0), y0 + s * (y1 - y0) + bow];
        });
    });
    return [...loops, ...zigzag].map(([x, y]) => [Math.round(x), Math.round(y)]);
}
