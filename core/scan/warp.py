"""Writing a scan as a GeoTIFF. GDAL warps, by control points that follow the system inside the sheet."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal, osr

from ..arrays import Array
from ..formats.files import drafted
from ..formats.gdal_calls import failing_as, gdal_options
from ..messages import GeodesyError, tr
from .picture import MAX_PIXELS, Scan
from .progress import Progress, check, part_of
from .shape import Shape

ToMap = Callable[[Array, Array], Array]  # from the shares across and down the sheet to x + i·y
_GOOD_ENOUGH = 0.25  # pixels; GDAL's own approximation may add 0.125
# GDAL's method, the control points on a side, and what it may approximate by. A spline is only for a local fit.
_METHODS = (("GCP_POLYNOMIAL", 9, 0.125), ("GCP_TPS", 21, 0.02), ("GCP_TPS", 33, 0.02))
CREATION_OPTIONS = [
    "TILED=YES",
    "COMPRESS=DEFLATE",
    "PREDICTOR=2",
    "ZLEVEL=3",
    "NUM_THREADS=ALL_CPUS",
    "BIGTIFF=IF_SAFER",
]
_SMALLEST_OVERVIEW = 256
_BEYOND_THE_FRAME = 0.57  # pixels


class _Frame(NamedTuple):
    corners: Array
    shape: Shape

    def at(self, across: Array, down: Array) -> Array:
        return self.shape.on_scan(self.corners, across, down)


class Warp(NamedTuple):
    control_points: list[Any]
    options: dict[str, Any]  # for gdal.Warp
    warnings: list[str]


def plan_warp(scan: Scan, corners: Array, shape: Shape, to_map: ToMap, wkt: str, clip: bool) -> Warp:
    """It sets the working copy's control points."""
    reference = osr.SpatialReference(wkt)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    frame = _Frame(corners, shape)
    low, high = (0.0, 1.0) if clip else _reach_of_scan(scan, corners)
    for method, count, allowance in _METHODS:  # noqa: B007
        points = _control_points(frame, to_map, np.linspace(low, high, count))
        scan.copy.SetGCPs(points, reference)
        transformer = [f"METHOD={method}", "MAX_GCP_ORDER=3"] if method == "GCP_POLYNOMIAL" else [f"METHOD={method}"]
        deviation = _deviation(scan, frame, to_map, transformer)
        if deviation <= _GOOD_ENOUGH:
            break
    outline = to_map(*_outline(0.0, 1.0))
    x_size, y_size = _pixel_size(corners, to_map, bool(reference.IsGeographic()))
    whole = outline if clip else to_map(*_outline(low, high))
    if np.ptp(whole.real) * np.ptp(whole.imag) > 4 * MAX_PIXELS * x_size * y_size:
        raise GeodesyError(tr("A sheet cannot be transformed to {crs}.", crs=reference.GetName()))
    options: dict[str, Any] = {
        "format": "GTiff",
        "transformerOptions": transformer,
        "errorThreshold": allowance,
        "resampleAlg": "bilinear",
        "dstAlpha": True,
        "xRes": x_size,
        "yRes": y_size,
        "targetAlignedPixels": True,  # so that neighbours share a grid
        "creationOptions": [
            *CREATION_OPTIONS,
            "PHOTOMETRIC=RGB" if scan.copy.RasterCount == 3 else "PHOTOMETRIC=MINISBLACK",
            "ALPHA=YES",
        ],
        "warpOptions": ["OPTIMIZE_SIZE=TRUE", "CUTLINE_ALL_TOUCHED=TRUE", "NUM_THREADS=ALL_CPUS"],
    }
    if clip:
        options["outputBounds"] = outline.real.min(), outline.imag.min(), outline.real.max(), outline.imag.max()
        ring = ",".join(f"{point.real:.4f} {point.imag:.4f}" for point in _cutline(frame))
        options["warpOptions"].append(f"CUTLINE=POLYGON(({ring}))")
    return Warp(points, options, _warnings(frame, deviation))


def overview_levels(width: int, height: int) -> list[int]:
    return [2**level for level in range(1, max(math.ceil(math.log2(max(width, height) / _SMALLEST_OVERVIEW)), 1) + 1)]


def write_geotiff(scan: Scan, warp: Warp, path: str, progress: Progress) -> None:
    """Whole or not at all."""
    with drafted(path) as draft:
        try:
            with failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=path, cause=cause)):
                _write(scan, warp, str(draft), progress)
        finally:
            _remove_beside(draft, ".aux.xml")
            check(progress, 1.0)  # GDAL calls a cancelled run an error
    remove_side_files(path)


def remove_side_files(path: str) -> None:
    """Those of an earlier file would overrule a new one."""
    _remove_beside(Path(path), ".aux.xml", ".ovr", ".msk")


def _write(scan: Scan, warp: Warp, path: str, progress: Progress) -> None:
    def callback(start: float, end: float) -> Callable[..., int]:
        return lambda share, *_: int(part_of(progress, start, end)(share))

    Path(path).unlink()
    result = gdal.Warp(path, scan.copy, callback=callback(0, 0.75), **warp.options)
    try:
        levels = overview_levels(result.RasterXSize, result.RasterYSize)
        with gdal_options({"GDAL_NUM_THREADS": "ALL_CPUS", "ZLEVEL_OVERVIEW": "1"}):
            result.BuildOverviews("AVERAGE", levels, callback=callback(0.75, 1))
        result.FlushCache()
    finally:
        del result  # which closes it


def _remove_beside(path: Path, *suffixes: str) -> None:
    for suffix in suffixes:
        path.with_name(path.name + suffix).unlink(missing_ok=True)


def _warnings(frame: _Frame, deviation: float) -> list[str]:
    found = []
    if deviation > _GOOD_ENOUGH:
        found.append(tr("The warp follows the system only to {pixels} pixels.", pixels=f"{deviation:.1f}"))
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
    across, down = map(np.ravel, np.meshgrid(*2 * [np.linspace(0, 1, 30)]))
    places = [(place.real, place.imag) for place in to_map(across, down).tolist()]
    pixels = np.array(gdal.Transformer(scan.copy, None, options).TransformPoints(1, places)[0])
    return float(np.abs(pixels[:, 0] + 1j * pixels[:, 1] - frame.at(across, down)).max())


def _cutline(frame: _Frame) -> Array:
    """Half a pixel beyond the frame, so that no seam opens beside a neighbour with pixels of another size."""
    nw, ne, _, sw = frame.corners
    wider, higher = _BEYOND_THE_FRAME / abs(ne - nw), _BEYOND_THE_FRAME / abs(sw - nw)
    across = np.linspace(-wider, 1 + wider, 2 if frame.shape.taper == 1 else 65)
    north, south = frame.at(across, np.array([[-higher], [1 + higher]]))
    return np.concatenate((north, south[::-1], north[:1]))


def _outline(low: float, high: float) -> tuple[Array, Array]:
    shares = np.linspace(low, high, 17)
    ends = np.repeat([low, high], len(shares))
    return np.concatenate((shares, shares, ends)), np.concatenate((ends, shares, shares))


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
