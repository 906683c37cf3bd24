"""A plan without a frame, placed by points on it whose x and y are known."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fit.linear import Regression, regress
from ..messages import GeodesyError, shorten, tr
from ..system import SurveySystem
from ..system.distance_words import rough_distance
from ..text.numbers import parse_number

MIN_POINTS, MAX_POINTS = 2, 500
_SAME_PIXEL, _SAME_PLACE = 2.0, 0.001  # pixels; metres
_FAR_BETTER = 10.0  # in the squared error, for the mirror image
# An affine fit needs a spare point and width across the points, must halve the misses, and may only mend shrinkage.
_AFFINE_POINTS, _AFFINE_WIDTH, _AFFINE_GAIN, _MOST_SHEAR = 4, 0.2, 2.0, 0.1
_CLICK = 1.0  # pixels: a smaller miss needs no mending
_BLUNDER, _HUDDLED = 0.01, 0.15  # of the points' reach; of the picture's diagonal


class PlanPoint(NamedTuple):
    """In pixels from the scan's top left edge, and in the system's axes and unit."""

    column: float
    row: float
    x: float
    y: float


class PlanFit(NamedTuple):
    regression: Regression  # from up + i·across in pixels to north + i·east in the ledger's metres
    is_affine: bool
    warnings: list[str]

    @property
    def misses(self) -> Array:
        """In metres."""
        return np.abs(self.regression.residual)

    @property
    def rms(self) -> float | None:
        """None for two points, which always fit."""
        return math.sqrt(float(np.mean(self.misses**2))) if len(self.misses) > MIN_POINTS else None

    def ledger_metres(self, column: Array, row: Array) -> tuple[Array, Array]:
        place = self.regression.predict(1j * column - row)
        return place.real, place.imag

    def describe(self) -> str:
        if self.rms is None:
            return tr("Two points always fit, so nothing checks them. Add a third, off their line.")
        words = {"count": len(self.misses), "distance": rough_distance(self.rms)}
        if self.is_affine:
            return tr(
                "The plan is stretched unevenly to meet its {count} points, and misses them by {distance}.", **words
            )
        return tr("The plan is turned and scaled to meet its {count} points, and misses them by {distance}.", **words)


def parse_points(text: str) -> list[PlanPoint]:
    parts = [part for part in text.split(";") if part.strip()]
    if not MIN_POINTS <= len(parts) <= MAX_POINTS:
        raise GeodesyError(tr("it takes from 2 to {most} points, joined by semicolons", most=MAX_POINTS))
    return [_point(number, part) for number, part in enumerate(parts, 1)]


def _point(number: int, text: str) -> PlanPoint:
    try:
        return PlanPoint(*(parse_number(value, "point") for value in text.split(",")))
    except (GeodesyError, TypeError):
        raise GeodesyError(
            tr("point {number}, “{text}”, is not column,row,x,y with decimal points", number=number, text=shorten(text))
        ) from None


def fit_plan(
    points: Sequence[PlanPoint], system: SurveySystem, size: tuple[int, int], names: Sequence[str] = ()
) -> PlanFit:
    """`size` is the scan's width and height. Messages call the points by their `names`, or else count them."""
    system.require_a_grid()
    names = names or [str(number) for number in range(1, len(points) + 1)]
    column, row, x, y = np.array(points, dtype=float).T
    north, east = system.ledger_metres(x, y)
    pixels, places = 1j * column - row, north + 1j * east
    _refuse_unusable(points, pixels, places, size, names)
    similar = regress(pixels, places, "similarity")
    scale = abs(1 + similar.coefficients[1])
    is_off = math.sqrt(similar.squared_error / len(points)) > _CLICK * scale
    if is_off and _FAR_BETTER * regress(pixels.conj(), places, "similarity").squared_error < similar.squared_error:
        raise GeodesyError(
            tr(
                "these points would mirror the plan. Check whether x and y are exchanged, or two of the points; or "
                "whether the scan shows the plan from behind"
            )
        )
    affine = _affine_if_supported(pixels, places, similar) if is_off else None
    fit = PlanFit(affine or similar, affine is not None, [])
    reach = float(np.abs(pixels - pixels[:, None]).max())
    if fit.misses.max() > max(_BLUNDER * reach, 3 * _CLICK) * scale:
        fit.warnings.append(_blunder(fit, names))
    if reach < _HUDDLED * math.hypot(*size):
        fit.warnings.append(
            tr("The points lie close together, so the rest of the plan may be far off. Add one far from them.")
        )
    return fit


def _refuse_unusable(
    points: Sequence[PlanPoint], pixels: Array, places: Array, size: tuple[int, int], names: Sequence[str]
) -> None:
    width, height = size
    for name, point in zip(names, points):
        if not (0 <= point.column <= width and 0 <= point.row <= height):
            raise GeodesyError(
                tr(
                    "point {name} lies outside the scan of {width} × {height} pixels",
                    name=name,
                    width=width,
                    height=height,
                )
            )
    for one, other in combinations(range(len(points)), 2):
        pair = {"one": names[one], "other": names[other]}
        if abs(pixels[one] - pixels[other]) < _SAME_PIXEL:
            raise GeodesyError(tr("the points {one} and {other} coincide on the scan; remove one", **pair))
        if abs(places[one] - places[other]) < _SAME_PLACE:
            raise GeodesyError(tr("the points {one} and {other} have the same x and y; remove one", **pair))


def _affine_if_supported(pixels: Array, places: Array, similar: Regression) -> Regression | None:
    centred = pixels - pixels.mean()
    longer, shorter = np.linalg.svd(np.column_stack((centred.real, centred.imag)), compute_uv=False)
    if len(pixels) < _AFFINE_POINTS or shorter < _AFFINE_WIDTH * longer:
        return None
    affine = regress(pixels, places, "affine")
    _, turn, shear = affine.coefficients
    # A point that the others cannot check has no such miss, and the comparison then fails.
    is_better = _AFFINE_GAIN * np.linalg.norm(affine.left_out) < np.linalg.norm(similar.left_out)
    return affine if is_better and abs(shear) < _MOST_SHEAR * abs(1 + turn) else None


def _blunder(fit: PlanFit, names: Sequence[str]) -> str:
    if len(names) == MIN_POINTS + 1:
        return tr("The three points do not agree. One is in the wrong place, or has another's x and y.")
    # The point whose leaving out would help the others most.
    worst = int(np.nanargmax(fit.misses**2 / fit.regression.freedom))
    return tr(
        "Point {name} lies {distance} from where the others put it. Check its place, and its x and y.",
        name=names[worst],
        distance=rough_distance(abs(fit.regression.left_out[worst])),
    )
