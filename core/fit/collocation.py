"""Least-squares collocation of a similarity's residuals, with a Gaussian covariance.

H. Moritz, Least-squares collocation, Reviews of Geophysics 16 (1978). The covariance's length and the share of noise
are those with the least leave-one-out error. That error is exact for the whole fit: the similarity is redone too.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..progress import Canceled, never_canceled
from ..system.correction import LocalField, covariances
from .linear import MIN_OUTLIER, SIGNIFICANCE, regress

MAX_POINTS = 5000
MAX_CENTRES = 500  # more points than this share them, which bounds the time and the file
MAX_SLOPE = 0.2  # of the field: the map would fold at 1
_MAX_OVERSHOOT = 3.0  # the field's greatest shift over the greatest residual
SAME_PLACE = 0.05  # metres
_LENGTHS = 9
_NOISE_SHARES = 10.0 ** np.arange(-5, 1.6, 0.5)  # the variance of the noise over that of the signal
_SIGNIFICANT_GAIN = 2.0  # standard errors
_OUTLIER_ROUNDS = 30


class Collocation(NamedTuple):
    field: LocalField | None  # None if nothing beats the similarity alone
    left_out: Array  # the miss at each point when it, and any other at the same place, is left out


class _Trial(NamedTuple):
    length: float
    centres: Array
    weights: Array
    left_out: Array
    freedom: Array  # 1 − leverage

    @property
    def error(self) -> float:
        return float(np.mean(np.abs(self.left_out) ** 2))

    @property
    def field(self) -> LocalField:
        table = np.column_stack((self.centres.real, self.centres.imag, self.weights.real, self.weights.imag))
        return LocalField(self.length, tuple(map(tuple, table.tolist())))


def collocate(source: Array, residual: Array, canceled: Canceled = never_canceled) -> Collocation:
    """`residual` is what the similarity leaves at the points `source`."""
    places, means, place_of = _by_place(source, residual)
    own_part = residual - means[place_of]
    trial = _best_trial(places, means, canceled)
    if trial is None:
        return Collocation(None, regress(places, places + means, "similarity").left_out[place_of] + own_part)
    return Collocation(trial.field, trial.left_out[place_of] + own_part)


def find_outliers(source: Array, target: Array, suspects: Array, canceled: Canceled = never_canceled) -> Array:
    """The points that their neighbours contradict. `suspects` are those that the similarity alone flags."""
    residual = target - regress(source[~suspects], target[~suspects], "similarity").predict(source)
    places, means, _ = _by_place(source[~suspects], residual[~suspects])
    trial = _best_trial(places, means, canceled)
    if trial is None:
        return suspects
    rows = np.arange(len(source))
    while len(source) - len(rows) < min(len(source) // 3, _OUTLIER_ROUNDS) and not canceled():
        # The smoothing is chosen by the median miss. By the mean, a blunder would call for more than the rest need.
        trials = _trials(source[rows], residual[rows], _centres(source[rows]), trial.length)
        current = min(trials, key=lambda each: float(np.median(np.abs(each.left_out))))
        squares = np.abs(current.left_out) ** 2 * current.freedom
        worst = int(np.argmax(squares))
        # The squares of normal errors in two dimensions are exponential. The 4 allows for a smoothness that varies.
        limit = 4 * np.median(squares) / math.log(2) * math.log(len(rows) / SIGNIFICANCE)
        if squares[worst] < limit or math.sqrt(squares[worst]) < MIN_OUTLIER:
            break
        rows = np.delete(rows, worst)
    outlier = np.ones(len(source), dtype=bool)
    outlier[rows] = False
    if len(source) - len(rows) >= _OUTLIER_ROUNDS:
        outlier |= suspects
    return outlier


def _by_place(source: Array, residual: Array) -> tuple[Array, Array, Array]:
    """The distinct places, the mean residual at each, and the index of each point's place.

    Points within 5 cm of each other are left out together, or each would predict the other.
    """
    first_near = np.array([np.argmax(np.abs(source - point) <= SAME_PLACE) for point in source])
    firsts, place_of, counts = np.unique(first_near, return_inverse=True, return_counts=True)
    sums = np.bincount(place_of, residual.real) + 1j * np.bincount(place_of, residual.imag)
    return source[firsts], sums / counts, place_of


def _best_trial(places: Array, residual: Array, canceled: Canceled) -> _Trial | None:
    if len(places) < 4:
        return None
    centres = _centres(places)
    distances = np.abs(centres[:, None] - centres)
    spacing = float(np.median(np.sort(distances, axis=1)[:, 1]))
    trials = []
    for length in np.geomspace(spacing, max(float(distances.max()) / 3, spacing), _LENGTHS).tolist():
        if not canceled():
            trials += _trials(places, residual, centres, length)
    alone = np.abs(regress(places, places + residual, "similarity").left_out) ** 2
    for trial in sorted(trials, key=lambda each: each.error):
        # The best of many trials looks better than it is, so it must win by more than chance.
        gain = alone - np.abs(trial.left_out) ** 2
        if not gain.mean() > _SIGNIFICANT_GAIN * gain.std(ddof=1) / math.sqrt(len(gain)):
            return None
        if _is_tame(trial, float(np.abs(residual).max())):
            return trial
    return None


def _centres(places: Array) -> Array:
    """Up to MAX_CENTRES places, each the farthest from those before it."""
    if len(places) <= MAX_CENTRES:
        return places
    chosen, distance = [0], np.abs(places - places[0])
    while len(chosen) < MAX_CENTRES:
        chosen.append(int(np.argmax(distance)))
        distance = np.minimum(distance, np.abs(places - places[chosen[-1]]))
    return places[chosen]


def _trials(places: Array, residual: Array, centres: Array, length: float) -> list[_Trial]:
    """One for each share of noise. In the eigenvectors' frame, smoothing only scales each column."""
    values, vectors = np.linalg.eigh(covariances(centres, centres, length))
    kept = values > 1e-11 * values[-1]
    to_weights = vectors[:, kept] / np.sqrt(values[kept])
    columns = covariances(places, centres, length) @ to_weights
    strengths, turn = np.linalg.eigh(columns.T @ columns)
    columns, to_weights = columns @ turn, to_weights @ turn
    similarity = regress(places, places + residual, "similarity")
    given = np.column_stack((similarity.residual, similarity.basis))  # all are smoothed in one go
    projected, projected_residual = columns.T @ given, columns.T @ residual
    squares = columns * columns
    trials = []
    for noise in _NOISE_SHARES:
        damping = 1 / (strengths + noise)
        smooth = damping[:, None] * projected
        rough = given - columns @ smooth.real - 1j * (columns @ smooth.imag)
        # Leaving a point out also moves the similarity, and with it the residuals of all the others.
        through_similarity = np.sum(rough[:, 1:] * similarity.basis.conj(), axis=1) * similarity.left_out
        freedom = 1 - squares @ damping
        left_out = (rough[:, 0] + through_similarity) / freedom
        trials.append(_Trial(length, centres, to_weights @ (damping * projected_residual), left_out, freedom))
    return trials


def _is_tame(trial: _Trial, greatest_residual: float) -> bool:
    """Whether the field neither folds the map nor swings out beside the points."""
    # Probes stand at each centre and on three rings round it.
    ring = np.exp(2j * np.pi * np.arange(8) / 8)
    offsets = trial.length * np.concatenate(([0], 0.5 * ring, ring * 1j**0.25, 2 * ring))
    probes, field, step = np.ravel(trial.centres[:, None] + offsets), trial.field, trial.length / 1000
    here, northward, eastward = (
        np.array(field.at(at.real, at.imag)) for at in (probes, probes + step, probes + 1j * step)
    )
    slope = np.sqrt(np.sum((northward - here) ** 2 + (eastward - here) ** 2, axis=0)).max() / step
    return bool(slope <= MAX_SLOPE and np.hypot(*here).max() <= _MAX_OVERSHOOT * greatest_residual)
