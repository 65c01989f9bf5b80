import os
import pathlib

import numpy as np
import pytest

from libbezier import Curve, Path


@pytest.fixture
def random():
    return np.random.default_rng(int(os.environ.get("BEZIER_TEST_SEED", 1)))


@pytest.fixture
def checkout():
    return pathlib.Path(__file__).resolve().parents[3]


@pytest.fixture
def arch():
    """x = 24 t² - 16 t³ and y = 24 t (1 - t), of length 16."""
    return Curve([[0, 0], [0, 8], [8, 8], [8, 0]])


@pytest.fixture
def square():
    return Path.parse_svg("M0 0h8v8h-8z")
