"""Memory is freed once, and not before its last user has gone."""
import copy
import gc

import pytest

from libbezier import Builder, Curve, Path, PathRuler, Ruler
from libbezier._library import lib


@pytest.fixture
def freed(monkeypatch):
    """Records each handle, of those made from here on, as it is freed."""
    log = []
    for kind in "curve", "path", "ruler", "path_ruler", "builder":
        def spy(address, kind=kind, destroy=getattr(lib, kind + "_destroy")):
            log.append(kind)
            destroy(address)
        monkeypatch.setattr(lib, kind + "_destroy", spy)
    return log


def test_handles_free_themselves(arch, freed):
    arch.split(0.5)
    arch.split_many([0.5])
    Ruler(arch)
    Builder()
    assert freed == ["curve"] * 4 + ["ruler", "builder"]


@pytest.mark.parametrize("part", ["points", "weights"])
def test_an_array_keeps_its_curve(freed, part):
    view = getattr(Curve([[1], [2]], [1, 2]), part)[::-1]
    gc.collect()
    assert not freed and view.ravel().tolist() == [2, 1]
    del view
    assert freed == ["curve"]


def test_a_segment_keeps_its_path(freed):
    segment = Path.parse_svg("M1 2L3 4").segments[0]
    points = segment.points
    assert not freed
    del segment
    assert not freed and points.tolist() == [[1, 2], [3, 4]]
    del points
    assert freed == ["path"]


def test_a_ruler_keeps_its_path(freed):
    ruler = PathRuler(Path.parse_svg("M0 0h4"))
    gc.collect()
    assert not freed and ruler.locate(1) == pytest.approx((0, 0.25))
    del ruler
    assert freed == ["path_ruler", "path"]


def test_a_finaliser_in_a_cycle_may_use_a_curve(freed):
    class User:
        def __del__(self):
            freed.append(self.curve.degree)

    curve = Curve([[0], [1]])
    user = User()
    user.curve, user.cycle = curve, user
    del curve, user
    gc.collect()
    assert freed == [1, "curve"]


def test_borrowed_arrays_are_read_only():
    curve = Curve([[1], [2]], [1, 2])
    for borrowed in curve.points, curve.weights:
        with pytest.raises(ValueError, match="read-only"):
            borrowed[0] = 0
        with pytest.raises(ValueError, match="WRITEABLE"):
            borrowed.flags.writeable = True


def test_init_again_changes_nothing(freed):
    curve, builder = Curve([[1, 2]]), Builder().move_to(0, 0).line_to(1, 1)
    path = builder.make_path()
    curve.__init__([[3, 4, 5]])
    builder.__init__()
    path.__init__([])
    assert not freed and curve.points.tolist() == [[1, 2]]
    assert builder.make_path() == path != Path()


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_copies(arch, square, duplicate):
    for thing in arch, square, Ruler(arch), PathRuler(square):
        assert duplicate(thing) is thing
    with pytest.raises(TypeError, match="Builder"):
        duplicate(Builder())
