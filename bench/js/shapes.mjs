// The benchmark's path data. It has only lines and cubics, so each library gets the same curves.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Path, scope, splines } from "../../bindings/js/src/node.js";

const ICONS = "/usr/share/icons/Adwaita";

/** Park and Miller's generator, for the same shapes on each run. */
let seed = 1;
function random(least, most) {
    seed = (seed * 48271) % 2147483647;
    return least + ((most - least) * seed) / 2147483647;
}

function inCubics(data) {
    return scope(() => new Path(data).writeSvg(0.01));
}

function circle(x, y, r) {
    return inCubics(`M${x - r} ${y}a${r} ${r} 0 0 1 ${2 * r} 0a${r} ${r} 0 0 1 ${-2 * r} 0z`);
}

/** Icons from all through the theme, each with the next, wherever those overlap. */
export function iconPairs(count) {
    const all = readdirSync(ICONS, { recursive: true }).filter(name => name.endsWith(".svg")).sort()
        .flatMap(name => [...readFileSync(join(ICONS, name), "utf8").matchAll(/ d="([^"]*)"/g)]);
    const stride = Math.floor(all.length / count);
    const icons = all.filter((_, i) => i % stride === 0).map(match => inCubics(match[1]));
    const overlap = ([a, b]) => scope(() => new Path(a).combine(new Path(b), "intersection").area() > 0);
    return icons.slice(1).map((icon, i) => [icons[i], icon]).filter(overlap).slice(0, count);
}

export function circlePairs(count) {
    return Array.from({ length: count }, () =>
        [circle(0, 0, 20), circle(random(10, 20), random(10, 20), random(15, 25))]);
}

/** A smooth ring of cubics whose radius wavers, so that two of them cross often. */
export function wavyRing(count) {
    const points = Array.from({ length: count }, (_, i) => {
        const radius = count + random(-10, 10), angle = (2 * Math.PI * (i + random(0, 0.5))) / count;
        return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const cubics = splines.catmullRom(points, { closed: true });
    const segments = points.map((_, i) => `C${cubics.subarray(8 * i + 2, 8 * i + 8).join(" ")}`);
    return `M${points[0].join(" ")}${segments.join("")}Z`;
}

/** Circles of radius 5 to 25, with 1,000 in a square of 1,000. */
export function scatteredCircles(count) {
    const side = Math.sqrt(1000 * count);
    return Array.from({ length: count }, () => circle(random(0, side), random(0, side), random(5, 25)))
        .join("");
}
