"""The eigensolver, on a matrix whose eigenvalues are known."""

import numpy as np
import pytest

from shosa.engines.analysis.frame.modes import _largest_eigenpairs


def test_rounding_in_the_solves_does_not_keep_it_searching():
    values, noise, calls = 1 / np.arange(1.0, 401) ** 2, np.random.default_rng(1), []

    def apply(columns):
        calls.append(columns)
        return values[:, None] * columns + 1e-7 * noise.standard_normal(columns.shape)

    found, _ = _largest_eigenpairs(apply, len(values), 4)
    assert found == pytest.approx(values[:4], rel=1e-4)
    assert len(calls) < 15
