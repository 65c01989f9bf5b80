"""Wrote the pickles beside it, with release 1.0.0 installed: one for each
protocol. Every later release must read them, so they are never written again.
Run it with a later release to add that one's."""
import pathlib
import pickle

import libbezier
from libbezier import Curve, FillRule, Join, ParseError, Path, Status


def bits(curve: Curve) -> tuple[object, ...]:
    weights = curve.weights
    return (curve.points.shape, curve.points.tobytes(),
            None if weights is None else weights.tobytes())


arch = Curve([[0, 0], [0, 8], [8, 8], [8, 0]])
curves = [arch, Curve([[-0.0, 5e-324, 1.7e308]]), Curve.arc([0, 1], 2, 3),
          Curve([[0], [1]], [1e300, 3e290])]
paths = [Path.parse_svg(text) for text in [
    "", "M.1 0h.2v1zM0 0q1 1 2 0t2 0", "M1 1h0zM9 9z", "M0 0h1M1 0h1",
    "M.1 .2A3 2 30 1 1 4 1z"]]
paths += [paths[1].dash([0, 2, 1, 2]), Path([([arch.elevate(5)], True)])]
contents = {
    "version": libbezier.__version__,
    "curves": curves,
    "curve bits": [*map(bits, curves)],
    "paths": paths,
    "path bits": [[([*map(bits, segments)], closed)
                   for segments, closed in path.contours] for path in paths],
    "contour": paths[1].contour(0),
    "contact": arch.intersect_line([0, 4.5], [1, 0])[0],
    "enums": [FillRule.EVEN_ODD, Join.C1, Status.LIMIT]}
try:
    Path.parse_svg("M0 0x")
except ParseError as error:
    contents["error"] = error

release = libbezier.__version__.rpartition(".")[0]
for protocol in range(6):
    file = pathlib.Path(__file__).with_name(f"{release}-{protocol}.pickle")
    with file.open("xb") as stream:
        pickle.dump(contents, stream, protocol)
