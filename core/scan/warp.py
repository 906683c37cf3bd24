"""How GDAL is to warp a scan: by control points that follow the system inside the sheet."""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..arrays import Array
from ..messages import GeodesyError, localised, tr
from ..sheets.shape import Shape
from .picture import MAX_PIXELS, Scan

ToMap = Callable[[Array, Array], Array]  # from the shares across and down the sheet to x + i·y
_GOOD_ENOUGH = 0.25  # pixels; GDAL's own approximation may add 0.125
_BEYOND_THE_FRAME = 0.5  # pixels, so that no seam opens beside a neighbour with pixels of another size


class _Method(NamedTuple):
    options: list[str]  # of GDAL's transformer
    points_on_a_side: int
    allowance: float  # pixels by which GDAL may approximate


# The first that is good enough is taken. Only a local fit needs a spline.
_METHODS = (
    _Method(["METHOD=GCP_POLYNOMIAL", "MAX_GCP_ORDER=3"], points_on_a_side=9, allowance=0.125),
    _Method(["METHOD=GCP_TPS"], points_on_a_side=21, allowance=0.02),
    _Method(["METHOD=GCP_TPS"], points_on_a_side=33, allowance=0.02),
)


class _Frame(NamedTuple):
    corners: Array
    shape: Shape

    def at(self, across: Array, down: Array) -> Array:
        return self.shape.on_scan(self.corners, across, down)


class Warp(NamedTuple):
    control_points: list[Any]
    grid: dict[str, Any]  # for gdal.Warp: the extent and the pixels of the result
    options: dict[str, Any]  # and how to warp
    outline: Array | None  # on the map, to clip to
    warnings: list[str]


def plan_warp(scan: Scan, corners: Array, shape: Shape, to_map: ToMap, wkt: str, clip: bool) -> Warp:
    """It sets the working copy's control points."""
    reference = osr.SpatialReference(wkt)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    frame = _Frame(corners, shape)
    low, high = (0.0, 1.0) if clip else _reach_of_scan(scan, corners)
    for method in _METHODS:
        points = _control_points(frame, to_map, np.linspace(low, high, method.points_on_a_side))
        scan.copy.SetGCPs(points, reference)
        deviation = _deviation(scan, frame, to_map, method.options)
        if deviation <= _GOOD_ENOUGH:
            break
    x_size, y_size = _pixel_size(corners, to_map, bool(reference.IsGeographic()))
    beyond = _BEYOND_THE_FRAME / min(abs(corners[1] - corners[0]), abs(corners[3] - corners[0]))
    outline = to_map(*_outline(low - beyond, high + beyond))
    if np.ptp(outline.real) * np.ptp(outline.imag) > 4 * MAX_PIXELS * x_size * y_size:
        raise GeodesyError(
            tr("A sheet cannot be drawn in {crs}. Choose a CRS that covers its region.", crs=reference.GetName())
        )
    grid: dict[str, Any] = {"xRes": x_size, "yRes": y_size, "targetAlignedPixels": True}  # neighbours share a grid
    if clip:
        grid["outputBounds"] = outline.real.min(), outline.imag.min(), outline.real.max(), outline.imag.max()
    options = {
        "transformerOptions": method.options,
        "errorThreshold": method.allowance,
        "resampleAlg": "bilinear",
        "dstAlpha": True,
        # The pixels keep their size. Left to guess that for each strip of a skewed scan, GDAL would blur them.
        "warpOptions": ["NUM_THREADS=ALL_CPUS", "XSCALE=1", "YSCALE=1"],
    }
    return Warp(points, grid, options, outline if clip else None, _warnings(frame, deviation))


def _warnings(frame: _Frame, deviation: float) -> list[str]:
    found = []
    if deviation > _GOOD_ENOUGH:
        found.append(
            tr(
                "Parts of the placed sheet may be up to {pixels} pixels from their exact place.",
                pixels=localised(f"{deviation:.1f}"),
            )
        )
    nw, ne, se, sw = frame.corners
    taper, expected = math.log(abs(ne - nw) / abs(se - sw)), math.log(frame.shape.taper)
    if abs(expected) > 0.012 and taper / expected < 0.5:
        found.append(
            tr(
                "The meridians at this sheet's edges should draw together, but its frame is nearly a rectangle. If it "
                "is a sea chart in Mercator's projection, its middle is misplaced: give its edges in that projection."
            )
        )
    return found


def _control_points(frame: _Frame, to_map: ToMap, shares: Array) -> list[Any]:
    across, down = map(np.ravel, np.meshgrid(shares, shares))
    pairs = zip(to_map(across, down).tolist(), frame.at(across, down).tolist())
    return [gdal.GCP(place.real, place.imag, 0, pixel.real, pixel.imag) for place, pixel in pairs]


def _deviation(scan: Scan, frame: _Frame, to_map: ToMap, options: list[str]) -> float:
    """Measured between the control points, and in the direction in which GDAL warps: from the map to the scan."""
    shares = np.linspace(0, 1, 30)
    across, down = map(np.ravel, np.meshgrid(shares, shares))
    places = [(place.real, place.imag) for place in to_map(across, down).tolist()]
    pixels = np.array(gdal.Transformer(scan.copy, None, options).TransformPoints(1, places)[0])
    return float(np.abs(pixels[:, 0] + 1j * pixels[:, 1] - frame.at(across, down)).max())


def _outline(low: float, high: float) -> tuple[Array, Array]:
    """Shares across and down, in a ring with so many points that it follows a parallel or a local fit."""
    shares, lows, highs = np.linspace(low, high, 64, endpoint=False), np.full(64, low), np.full(64, high)
    back = low + high - shares
    return np.concatenate((shares, highs, back, lows)), np.concatenate((lows, shares, highs, back))


def _reach_of_scan(scan: Scan, corners: Array) -> tuple[float, float]:
    """The least and the greatest share of the sheet that the scan's margins reach to."""
    edges = np.array([0, scan.width, 1j * scan.height, scan.width + 1j * scan.height]) - corners[0]
    shares = np.concatenate([(edges / (corner - corners[0])).real for corner in (corners[1], corners[3])])
    return min(float(shares.min()), 0.0), max(float(shares.max()), 1.0)


def _pixel_size(corners: Array, to_map: ToMap, is_geographic: bool) -> tuple[float, float]:
    """That of the scan, to two digits."""
    nw, ne, sw = to_map(np.array([0.0, 1, 0]), np.array([0.0, 0, 1]))
    across, down = (ne - nw) / abs(corners[1] - corners[0]), (sw - nw) / abs(corners[3] - corners[0])
    sizes = [math.hypot(across.real, down.real), math.hypot(across.imag, down.imag)]
    if not is_geographic:
        sizes = [math.sqrt(sizes[0] * sizes[1])] * 2
    return float(f"{sizes[0]:.2g}"), float(f"{sizes[1]:.2g}")
