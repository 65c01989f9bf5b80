"""The results of intersection."""
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from . import _inputs, _outputs

RECORD = np.dtype([("a0", "f8"), ("a1", "f8"), ("b0", "f8"), ("b1", "f8"),
                   ("kind", "i4"), ("reserved", "i4")], align=True)
PATH_RECORD = np.dtype(
    [("segment_" + end, np.uintp) for end in ("a0", "a1", "b0", "b1")]
    + [("a0", "f8"), ("a1", "f8"), ("b0", "f8"), ("b1", "f8"),
       ("kind", "i4"), ("direction", "i4")], align=True)


class ContactKind(IntEnum):
    """Whether two curves change sides, only meet, or run together."""

    CROSSING = 1
    TOUCH = 2
    OVERLAP = 3


class Contact(NamedTuple):
    """A region of contact: from `a0` to `a1` on the first curve, and from
    `b0` to `b1` on the second. The ends differ only for an overlap."""

    a0: float
    a1: float
    b0: float
    b1: float
    kind: ContactKind


class PathContact(NamedTuple):
    """A contact of whole paths: as a Contact, with the segment that each
    parameter is on. `direction` is 1 or -1 if the second path runs with or
    against an overlap, and otherwise 0."""

    segment_a0: int
    segment_a1: int
    segment_b0: int
    segment_b1: int
    a0: float
    a1: float
    b0: float
    b1: float
    kind: ContactKind
    direction: int


def find(call: _outputs.Call, *arguments: object,
         tolerance: float) -> list[Contact]:
    records, = _outputs.collect(
        call, *arguments, _inputs.number("tolerance", tolerance),
        items=[RECORD])
    return [Contact(a0, a1, b0, b1, ContactKind(kind))
            for a0, a1, b0, b1, kind, _ in records.tolist()]


def find_on_paths(call: _outputs.Call, *arguments: object, segments: int,
                  tolerance: float) -> list[PathContact]:
    # Room that goes unused is never touched, and a second search is dear.
    records, = _outputs.collect(
        call, *arguments, _inputs.number("tolerance", tolerance),
        items=[PATH_RECORD], capacity=256 + 2 * segments)
    return [PathContact._make((*places, ContactKind(kind), direction))
            for *places, kind, direction in records.tolist()]
