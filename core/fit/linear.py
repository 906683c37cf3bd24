"""The linear models. Points are complex numbers north + i·east, so each is a regression with one leverage a point."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array

TERMS = {"shift": 1, "similarity": 2, "affine": 3}
SIGNIFICANCE = 0.01  # chance that a clean set gets a point flagged
MIN_OUTLIER = 0.01  # metres: smaller misses are rounding in the ledger
_MAX_OUTLIERS = 100


class Regression(NamedTuple):
    centre: complex
    coefficients: Array  # of 1, z − centre and its conjugate
    residual: Array
    basis: Array  # orthonormal, one row for each point

    @property
    def squared_error(self) -> float:
        return float(np.sum(np.abs(self.residual) ** 2))

    @property
    def freedom(self) -> Array:
        """1 − leverage; NaN where the other points determine no fit."""
        freedom = 1 - np.sum(np.abs(self.basis) ** 2, axis=1)
        return np.where(freedom > 1e-9, freedom, np.nan)

    @property
    def left_out(self) -> Array:
        """The miss at each point when the fit is made without it."""
        return self.residual / self.freedom

    def predict(self, source: Array) -> Array:
        shift, turn, shear = self.coefficients
        return source + shift + turn * (source - self.centre) + shear * np.conj(source - self.centre)


def regress(source: Array, target: Array, model: str) -> Regression:
    centre = complex(source.mean())
    centred = source - centre
    shift_turn_and_shear = np.ones_like(centred), centred, centred.conj()
    design = np.column_stack(shift_turn_and_shear[: TERMS[model]])
    basis, triangle = np.linalg.qr(design)
    projected = basis.conj().T @ (target - source)
    coefficients = np.zeros(3, dtype=complex)
    coefficients[: len(projected)] = np.linalg.solve(triangle, projected)
    return Regression(centre, coefficients, target - source - basis @ projected, basis)


def find_outliers(source: Array, target: Array, model: str, least: float = MIN_OUTLIER) -> Array:
    """Remove the worst point again and again, and flag all up to the last significant one.

    Going on past an insignificant point keeps two blunders from hiding each other. Without point i the squared
    error falls from S to Sᵢ; for normal errors the chance of that is (Sᵢ/S)^r, with r spare points left (an F test).
    """
    rows = np.arange(len(source))
    removed: list[int] = []
    flagged = 0
    rounds = min(max(len(source) // 3, 1), _MAX_OUTLIERS, len(source) - TERMS[model] - 1)
    for done in range(rounds):
        regression = regress(source[rows], target[rows], model)
        freedom = regression.freedom
        gain = np.where(freedom > 1e-9, np.abs(regression.residual) ** 2 / freedom, 0)
        worst = int(np.argmax(gain))
        if gain[worst] == 0 or abs(regression.residual[worst]) / freedom[worst] < least:
            break
        chance = max(1 - gain[worst] / regression.squared_error, 0) ** (len(rows) - 1 - TERMS[model])
        removed.append(int(rows[worst]))
        if chance * len(rows) < SIGNIFICANCE / 2 ** min(done + 1, 10):
            flagged = len(removed)
        rows = np.delete(rows, worst)
    outlier = np.zeros(len(source), dtype=bool)
    outlier[removed[:flagged]] = True
    return outlier
