import io
import pickle

import pytest

from libbezier import (
    ContactKind, Curve, FillRule, Join, ParseError, Path, Ruler, Status)

# Stored by version 1.0.0. Every later version must read it: never edit it.
FROZEN = (
    b'(lclibbezier\nCurve\np0\n((l(lF0.1\naa(lF-0.0\naatRaclibbezie'
    b'r\nPath\n((l((lg0\n((l(lF1.0\naF0.0\naa(lF1.0\naF1.0\naa(lF0.0\n'
    b'aF1.0\naa(lF1.0\naF0.5\naF2.0\natRag0\n((l(lF0.0\naF1.0\naa(lF1'
    b'.0\naF0.0\naatRaI01\ntatRa.')
# And what it made of "M1 1h0zM9 9zM.1 0h.2z", which now reads differently.
FROZEN_PATH = (
    b'clibbezier\nPath\n((l((lclibbezier\nCurve\np0\n((l(lF1.0\naF1.0\naa'
    b'(lF1.0\naF1.0\naatRaI01\nta((lg0\n((l(lF0.1\naF0.0\naa(lF0.30000000'
    b'000000004\naF0.0\naatRag0\n((l(lF0.30000000000000004\naF0.0\naa(lF0'
    b'.1\naF0.0\naatRaI01\ntatR.')


def bits(curve):
    weights = curve.weights
    return (curve.points.shape, curve.points.tobytes(),
            None if weights is None else weights.tobytes())


def stored():
    return [Curve([[0.1], [-0.0]]),
            Path([([Curve([[1, 0], [1, 1], [0, 1]], [1, 0.5, 2])], True)])]


def test_frozen_bytes_load():
    assert pickle.loads(FROZEN) == stored()


def test_a_frozen_path_keeps_its_contours_and_doubles():
    assert pickle.loads(FROZEN_PATH) == Path.parse_svg(
        "M1 1ZM.1 0H0.30000000000000004Z")


@pytest.mark.parametrize("protocol", range(6))
def test_files_written_by_the_first_release(checkout, protocol):
    file = checkout / f"bindings/python/tests/data/1.0-{protocol}.pickle"
    loaded = pickle.loads(file.read_bytes())
    assert loaded["version"] == "1.0.0" and len(loaded["paths"]) == 7
    assert [*map(bits, loaded["curves"])] == loaded["curve bits"]
    assert [[([*map(bits, segments)], closed) for segments, closed
             in path.contours] for path in loaded["paths"]] == (
        loaded["path bits"])
    assert loaded["contour"] == loaded["paths"][1].contour(0)
    assert loaded["contact"].kind is ContactKind.CROSSING
    assert loaded["enums"] == [FillRule.EVEN_ODD, Join.C1, Status.LIMIT]
    assert type(loaded["enums"][0]) is FillRule
    assert type(loaded["error"]) is ParseError and loaded["error"].offset == 4


def test_the_form_is_still_the_frozen_one():
    class Plain(pickle.Unpickler):
        def find_class(self, module, name):
            return lambda *arguments: (module, name, arguments)

    now, then = (Plain(io.BytesIO(data)).load()
                 for data in (pickle.dumps(stored()), FROZEN))
    assert now == then
    assert now[0] == ("libbezier", "Curve", ([[0.1], [-0.0]],))


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_curves_come_back_exactly(random, square, protocol):
    for curve in [Curve([[-0.0, 5e-324, 1.7e308]]), square.segment(1),
                  Curve(random.random((1025, 3))), Curve([[0], [1]], [1, 1]),
                  Curve([[0], [1]], [1e300, 3e290]), Curve.arc([0, 1], 2, 3)]:
        assert bits(pickle.loads(pickle.dumps(curve, protocol))) == bits(curve)


def test_paths_come_back_exactly(random):
    paths = [Path.parse_svg(text) for text in [
        "", "M1 1h0", "M1 1h0z", "M0 0h1v1L0 0", "M0 0h1v1L0 0h0z",
        "M0 0h1M1 0h1", "M0 0h1zv1z", "M-0 0h1L0-0z",
        "M.1 .2A3 2 30 1 1 4 1z"]]
    paths += [paths[-1].dash([0, 1, 2, 1]), paths[-1].reverse(), Path(
        [([Curve(random.random((129, 2)), 1 + random.random(129))], False)])]
    for path in paths:
        again = pickle.loads(pickle.dumps(path))
        assert again == path
        assert [*map(bits, again.segments)] == [*map(bits, path.segments)]


def test_a_ruler_refuses(arch):
    with pytest.raises(TypeError, match="Ruler"):
        pickle.dumps(Ruler(arch))
