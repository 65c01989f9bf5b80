// Prints Skia's best time, in nanoseconds, for the work in a file. Each line of that has the data
// of one path to simplify, or of two to unite with a tab between them.
import { readFileSync } from "node:fs";
import canvas from "@napi-rs/canvas";

const { Path2D, PathOp } = canvas;
const MOST_ROUNDS = 25, ENOUGH_NS = 1e9;

const items = readFileSync(process.argv[2], "utf8").trimEnd().split("\n");
let best = Infinity;
for (let round = 0, spent = 0; round < MOST_ROUNDS && spent < ENOUGH_NS; round++) {
    // Both calls change their path, so each round makes its own before the clock starts.
    const paths = items.map((item) => item.split("\t").map((text) => new Path2D(text)));
    const start = process.hrtime.bigint();
    for (const [a, b] of paths) {
        if (b) a.op(b, PathOp.Union);
        else a.simplify();
    }
    const taken = Number(process.hrtime.bigint() - start);
    best = Math.min(best, taken);
    spent += taken;
}
console.log(best);
