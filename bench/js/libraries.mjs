// The three libraries behind one interface. Each takes path data, and fills by the non-zero rule.
import startCanvasKit from "canvaskit-wasm";
import paper from "paper/dist/paper-core.js";
import { Path } from "../../bindings/js/src/node.js";

const kit = await startCanvasKit();
const SKIA_OPERATIONS = {
    union: kit.PathOp.Union,
    intersection: kit.PathOp.Intersect,
    difference: kit.PathOp.Difference,
    xor: kit.PathOp.XOR,
};

paper.setup(new paper.Size(1, 1));
paper.settings.insertItems = false;
const PAPER_OPERATIONS =
    { union: "unite", intersection: "intersect", difference: "subtract", xor: "exclude" };

/** The places that paper.js writes. */
const DECIMALS = 5;

export const LIBRARIES = [
    {
        name: "libbezier",
        read: data => new Path(data),
        combine: (a, b, operation) => a.combine(b, operation),
        removeOverlaps: path => path.removeOverlaps(),
        write: path => path.writeSvgCompact(DECIMALS),
        rule: () => "nonzero",
        free: path => path.dispose(),
    },
    {
        name: "paper.js",
        read: data => paper.PathItem.create(data),
        combine: (a, b, operation) => a[PAPER_OPERATIONS[operation]](b, { insert: false }),
        removeOverlaps: path => path.unite(null, { insert: false }),
        write: path => path.pathData,
        rule: path => path.fillRule,
        free: () => {},
    },
    {
        // It gives null where it fails.
        name: "CanvasKit",
        read: data => kit.Path.MakeFromSVGString(data),
        combine: (a, b, operation) => kit.Path.MakeFromOp(a, b, SKIA_OPERATIONS[operation]),
        // This release has lost the public name makeSimplified to its minifier.
        removeOverlaps: path => path._makeSimplified(),
        write: path => path?.toSVGString() ?? "",
        rule: path => (path?.getFillType() === kit.FillType.EvenOdd ? "evenodd" : "nonzero"),
        free: path => path?.delete(),
    },
];
