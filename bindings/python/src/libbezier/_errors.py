"""The statuses, and an exception for each."""
from enum import IntEnum


class Status(IntEnum):
    """The outcome of a call, numbered as in C."""

    OK = 0
    ARGUMENT = 1
    NOT_FINITE = 2
    LIMIT = 3
    NO_MEMORY = 4
    CAPACITY = 5
    DEGENERATE = 6
    TOLERANCE = 7
    SYNTAX = 8


class BezierError(Exception):
    """The base of the package's exceptions, each of which has a `status`."""

    status: Status


class ArgumentError(BezierError, ValueError):
    """An argument has a bad shape, order or value."""

    status = Status.ARGUMENT


class ArgumentTypeError(ArgumentError, TypeError):
    """An argument is the wrong kind of thing."""


class ArgumentIndexError(ArgumentError, IndexError):
    """There is no such axis, segment or contour."""


class NotFiniteError(BezierError, ValueError):
    """NaN or infinity was given, or the result overflows."""

    status = Status.NOT_FINITE


class LimitError(BezierError, ValueError):
    """The call is past a limit of degree, dimension, size or work."""

    status = Status.LIMIT


class NoMemoryError(BezierError, MemoryError):
    """An allocation failed."""

    status = Status.NO_MEMORY


class CapacityError(BezierError):
    """Never reaches the user: the call is repeated with more room."""

    status = Status.CAPACITY


class DegenerateError(BezierError, ValueError):
    """No answer exists."""

    status = Status.DEGENERATE


class ToleranceError(BezierError, ValueError):
    """The tolerance cannot be met."""

    status = Status.TOLERANCE


class ParseError(BezierError, ValueError):
    """The text stops being valid at the index `offset`."""

    status = Status.SYNTAX
    offset: int = 0


BY_STATUS: dict[int, type[BezierError]] = {
    error.status: error for error in BezierError.__subclasses__()}
