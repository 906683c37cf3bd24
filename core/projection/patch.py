"""A polynomial stand-in for a slow projection near its origin. It is used only where it has proved exact."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Callable

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebpts2, chebvander

from ..arrays import Array

Exact = Callable[[Array, Array], "Sequence[Array]"]
_WORTH_FITTING = 500  # points
_DEGREES = (8, 11, 14, 18)


class Patch:
    """Stands in for `exact` where both arguments are within `reach` of zero, and no result errs by `tolerances`."""

    def __init__(self, exact: Exact, reach: tuple[float, float], tolerances: Sequence[float]) -> None:
        self._exact, self._reach = exact, reach
        self._tolerances = np.array(tolerances)[:, None]

    def __call__(self, first: Array, second: Array) -> Sequence[Array]:
        u, v = first / self._reach[0], second / self._reach[1]
        near = (np.abs(u) <= 1) & (np.abs(v) <= 1)
        if np.count_nonzero(near) < _WORTH_FITTING or self._series is None:
            return self._exact(first, second)
        if near.all():
            return _evaluate(*self._series, u, v)
        results = np.empty((len(self._tolerances), len(u)))
        results[:, near] = _evaluate(*self._series, u[near], v[near])
        results[:, ~near] = self._exact(first[~near], second[~near])
        return list(results)

    @cached_property
    def _series(self) -> tuple[int, Array] | None:
        """The degree and the coefficients of a Chebyshev series; None if none will do, as near a pole."""
        for degree in _DEGREES:
            nodes = chebpts1(degree + 1)
            values, basis = self._on_lattice(nodes), np.linalg.inv(chebvander(nodes, degree))
            coefficients = basis @ values.reshape(-1, degree + 1, degree + 1) @ basis.T
            coefficients[np.abs(coefficients) < self._tolerances[..., None] / 20] = 0
            checks = chebpts2(2 * degree + 1)
            errors = _evaluate(degree, coefficients, *_lattice(checks)) - self._on_lattice(checks)
            if np.all(np.abs(errors) < self._tolerances):
                return degree, coefficients
        return None

    def _on_lattice(self, nodes: Array) -> Array:
        u, v = _lattice(nodes)
        return np.array(self._exact(u * self._reach[0], v * self._reach[1]))


def _lattice(nodes: Array) -> tuple[Array, Array]:
    return np.repeat(nodes, len(nodes)), np.tile(nodes, len(nodes))


def _evaluate(degree: int, coefficients: Array, u: Array, v: Array) -> list[Array]:
    """Most coefficients are 0, which a product of matrices would not profit from."""
    in_u, in_v = chebvander(u, degree).T, chebvander(v, degree).T
    results = []
    for table in coefficients:
        total = np.zeros(len(u))
        for row, factor in zip(table.tolist(), in_u):
            terms = [coefficient * term for coefficient, term in zip(row, in_v) if coefficient]
            if terms:
                total += factor * sum(terms[1:], terms[0])
        results.append(total)
    return results
