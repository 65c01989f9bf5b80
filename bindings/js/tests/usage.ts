// Compiled against the installed types, and then run. Each marked line must be refused.
import { batch, Curve, Path, scope, type Contact, type FillRule } from "libbezier";

export function mistakes(path: Path, curve: Curve) {
    // @ts-expect-error A curve is no path.
    path.combine(curve, "union");
    // @ts-expect-error There is no such operation.
    path.combine(path, "and");
    // @ts-expect-error A stroke needs a tolerance.
    path.stroke(1);
    // @ts-expect-error There is no such option.
    path.stroke(1, 0.1, { mitreLimit: 2 });
    // @ts-expect-error A polynomial has no weights.
    curve.weights.length;
    // @ts-expect-error A scope returns what its work does.
    scope(() => curve).area();
    // @ts-expect-error Points are numbers.
    batch.reverse(["0"]);
}

export function firstContact(curve: Curve): Contact | undefined {
    return curve.selfIntersect()[0];
}

const rule: FillRule = "evenodd";
let area: number, escaped: Path;
{
    using square = new Path("M0 0H4V4H0Z");
    area = square.removeOverlaps({ rule }).area();
    escaped = square;
}
console.log(area, escaped.disposed);
