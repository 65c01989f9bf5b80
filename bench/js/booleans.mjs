// Times boolean operations beside paper.js and CanvasKit, as a table in Markdown. Arguments keep the
// rows whose names hold one of them.
import { Path, scope } from "../../bindings/js/src/node.js";
import { LIBRARIES } from "./libraries.mjs";
import { circlePairs, iconPairs, scatteredCircles, wavyRing } from "./shapes.mjs";

/** Each library has this long for a row, and at least so many rounds, the first to warm up. */
const ENOUGH_MS = 700, LEAST_ROUNDS = 3;
/** Two results differ if this share of the area of the inputs is in only one of them. */
const DIFFERENT = 0.01;

/** The best time for an item, in microseconds, with its result freed. */
function best(items, work) {
    let least = Infinity;
    for (let round = 0, spent = 0; round < LEAST_ROUNDS || spent < ENOUGH_MS; round++) {
        const start = performance.now();
        for (const item of items) work(item);
        const taken = performance.now() - start;
        least = Math.min(least, taken);
        spent += taken;
    }
    return (1000 * least) / items.length;
}

function differ(inputs, ours, theirs) {
    return scope(() => {
        const whole = inputs.reduce((sum, data) => sum + new Path(data).removeOverlaps().area(), 0);
        const apart = new Path(ours.data).combine(new Path(theirs.data), "xor", { otherRule: theirs.rule });
        return apart.area() > DIFFERENT * whole;
    });
}

function measure(library, items, operation, withText) {
    const { read, write, free } = library;
    const operate = ([a, b]) => (b ? library.combine(a, b, operation) : library.removeOverlaps(a));
    function throughText(item) {
        const paths = item.map(read), made = operate(paths);
        const result = { data: write(made), rule: library.rule(made) };
        [...paths, made].forEach(free);
        return result;
    }
    const results = items.map(throughText), paths = items.map(item => item.map(read));
    const time = withText ? best(items, throughText) : best(paths, item => free(operate(item)));
    paths.flat().forEach(free);
    return { time, results };
}

function row(name, items, operation, withText = false) {
    const wanted = process.argv.slice(2);
    if (wanted.length > 0 && !wanted.some(part => name.includes(part))) return;
    const [ours, ...peers] = LIBRARIES.map(library => measure(library, items, operation, withText));
    const shown = time => Number(time.toPrecision(3)).toLocaleString("en");
    const cells = peers.flatMap(({ time, results }) => [
        shown(time),
        (time / ours.time).toFixed(1),
        items.filter((item, i) => differ(item, ours.results[i], results[i])).length,
    ]);
    console.log(`| ${[name, items.length, shown(ours.time), ...cells].join(" | ")} |`);
}

console.log("Microseconds for each item; each peer's time over ours; its results that differ.\n");
console.log("| work | items | libbezier | paper.js | ratio | differ | CanvasKit | ratio | differ |");
console.log(`| ---${" | ---:".repeat(8)} |`);
const icons = iconPairs(100);
row("union of two circles", circlePairs(200), "union");
for (const operation of ["union", "intersection", "difference", "xor"])
    row(`${operation} of two icons`, icons, operation);
row("union of two icons, from and to path data", icons, "union", true);
row("union of two wavy rings of 500 cubics", [[wavyRing(500), wavyRing(500)]], "union");
for (const count of [100, 1000]) row(`overlaps of ${count} circles`, [[scatteredCircles(count)]]);
