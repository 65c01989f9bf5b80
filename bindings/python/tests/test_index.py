"""The index of a path, and the contacts of whole paths."""
import gc

import pytest
from pytest import approx

from libbezier import (
    ArgumentError, ContactKind, DegenerateError, FillRule, NotFiniteError,
    Path, PathContact, PathIndex)


def test_an_index_answers_and_keeps_its_path():
    index = PathIndex(Path.parse_svg("M0 0H8V8H0ZM2 2H6V6H2"))
    gc.collect()
    assert index.nearest([9, 2]) == approx((1, 0.25, 1))
    assert index.nearest([1, 1])[0] == 0
    assert [index.winding([x, 4]) for x in (-1, 1, 3)] == [0, 1, 2]
    assert index.contains([3, 4]) is True
    assert index.contains([3, 4], FillRule.EVEN_ODD) is False
    with pytest.raises(NotFiniteError):
        index.winding([0, float("nan")])
    with pytest.raises(DegenerateError):
        PathIndex(Path()).nearest([0, 0])


def test_contacts_of_two_paths():
    square = Path.parse_svg("M0 0H8V8H0Z")
    overlap, crossing = square.intersect(Path.parse_svg("M8 2V0H4M7 7l2 2"))
    assert overlap == PathContact(
        segment_a0=0, a0=0.5, segment_a1=1, a1=0.25, segment_b0=1, b0=1,
        segment_b1=0, b1=0, kind=ContactKind.OVERLAP, direction=-1)
    assert crossing == (2, 2, 2, 2, 0, 0, 0.5, 0.5, ContactKind.CROSSING, 0)
    assert crossing.kind is ContactKind.CROSSING
    near = Path.parse_svg("M8.01 4h1")
    assert square.intersect(near) == []
    assert len(square.intersect(near, tolerance=0.1)) == 1
    with pytest.raises(ArgumentError):
        square.intersect(near, tolerance=-1)


def test_more_contacts_than_the_first_guess():
    grid = Path.parse_svg("".join(f"M-1 {i}h99M{i} -1v99" for i in range(40)))
    contacts = grid.self_intersect()
    assert len(contacts) == 1600
    assert {contact.kind for contact in contacts} == {ContactKind.CROSSING}
