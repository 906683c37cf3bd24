"""Writing a warped scan as a GeoTIFF, strip by strip. GDAL's own cutline would halve the speed of its warping."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Array
from ..formats import wkb
from ..formats.files import drafted
from ..gdal_calls import failing_as, gdal_options
from ..messages import tr
from ..progress import Progress
from .picture import Scan
from .warp import Warp

TILE = 256
_STRIP_PIXELS = 6_000_000
_CREATION_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2", "ZLEVEL=3", "NUM_THREADS=ALL_CPUS", "ALPHA=YES"]


def write_geotiff(scan: Scan, warp: Warp, path: str, progress: Progress) -> None:
    """Whole or not at all."""
    with drafted(path) as draft:
        try:
            with failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=path, cause=cause)):
                _write(scan, warp, str(draft), progress)
        finally:
            _remove_beside(draft, ".aux.xml")
            progress.reached(1.0)  # GDAL calls a cancelled run an error
    remove_side_files(path)


def creation_options(colours: int) -> list[str]:
    return [*_CREATION_OPTIONS, "BIGTIFF=IF_SAFER", "PHOTOMETRIC=RGB" if colours == 3 else "PHOTOMETRIC=MINISBLACK"]


def remove_side_files(path: str) -> None:
    """Those of an earlier file would overrule a new one."""
    _remove_beside(Path(path), ".aux.xml", ".ovr", ".msk")


def _write(scan: Scan, warp: Warp, path: str, progress: Progress) -> None:
    grid = gdal.Warp("", scan.copy, format="VRT", **warp.grid, **warp.options)
    width, height, bands = grid.RasterXSize, grid.RasterYSize, grid.RasterCount
    kind, options = grid.GetRasterBand(1).DataType, creation_options(bands - 1)
    result = gdal.GetDriverByName("GTiff").Create(path, width, height, bands, kind, options)
    try:
        result.SetGeoTransform(grid.GetGeoTransform())
        result.SetSpatialRef(scan.copy.GetGCPSpatialRef())
        rows = max(_STRIP_PIXELS // width // TILE, 1) * TILE
        for row in range(0, height, rows):
            progress.reached(0.75 * row / height)
            strip = _strip(scan, warp, grid, row, min(rows, height - row))
            result.WriteRaster(0, row, width, strip.shape[1], strip.tobytes())
            result.FlushCache()  # a tile that left the cache half written would be stored twice
        levels = [2**level for level in range(1, max(math.ceil(math.log2(max(width, height) / TILE)), 1) + 1)]
        with gdal_options({"GDAL_NUM_THREADS": "ALL_CPUS", "ZLEVEL_OVERVIEW": "1"}):
            result.BuildOverviews("AVERAGE", levels, callback=_gdal_callback(progress.part(0.75, 1)))
        result.FlushCache()
    finally:
        del result  # which closes it


def _gdal_callback(progress: Progress) -> Callable[..., int]:
    def callback(share: float, message: str, data: object) -> int:
        progress.report(share)
        return 0 if progress.canceled() else 1  # GDAL stops at 0

    return callback


def _strip(scan: Scan, warp: Warp, grid: Any, row: int, count: int) -> Array:
    west, x_size, _, north, _, y_size = grid.GetGeoTransform()
    top, width = north + row * y_size, grid.RasterXSize
    bounds = west, top + count * y_size, west + width * x_size, top
    strip = gdal.Warp("", scan.copy, format="MEM", outputBounds=bounds, width=width, height=count, **warp.options)
    values = strip.ReadAsArray()
    if warp.outline is not None:
        values *= _inside(warp.outline, strip)
    return values


def _inside(outline: Array, like: Any) -> Array:
    """1 for each pixel that the outline holds or touches."""
    mask = gdal.GetDriverByName("MEM").Create("", like.RasterXSize, like.RasterYSize)
    mask.SetGeoTransform(like.GetGeoTransform())
    source = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")  # renamed in GDAL 3.11
    layer = source.CreateLayer("outline")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkb(wkb.polygons(outline.real[None], outline.imag[None])[0]))
    layer.CreateFeature(feature)
    gdal.RasterizeLayer(mask, [1], layer, burn_values=[1], options=["ALL_TOUCHED=TRUE"])
    return np.asarray(mask.ReadAsArray())


def _remove_beside(path: Path, *suffixes: str) -> None:
    for suffix in suffixes:
        path.with_name(path.name + suffix).unlink(missing_ok=True)
