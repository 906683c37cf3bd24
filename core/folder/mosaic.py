"""One VRT over the placed sheets. GDAL's own builder would skip the grey sheets among coloured ones."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405

from osgeo import gdal

from ..gdal_calls import failing_as
from ..messages import GeodesyError, tr
from ..scan.geotiff import TILE

_LONGEST_SIDE = 2**31 - 1  # pixels
_ROUNDING = 1e-6  # pixels
_HAS_MASKED_SOURCES = 3030000  # GDAL 3.3


class _Sheet(NamedTuple):
    path: Path
    brightest: int
    west: float
    north: float
    x_size: float
    y_size: float
    columns: int
    rows: int
    colours: int
    kind: str


class _Window(NamedTuple):
    """Where a sheet lies in the mosaic, in pixels."""

    left: float
    top: float
    width: float
    height: float


def mosaic_text(folder: Path, sheets: list[tuple[Path, int]], wkt: str) -> str:
    """For a file in `folder`, from each GeoTIFF with the value of its white. A section lies above its whole sheet."""
    parts = sorted((_described(*sheet) for sheet in sheets), key=_area, reverse=True)
    x_size, y_size = min(part.x_size for part in parts), min(part.y_size for part in parts)
    west, north = min(part.west for part in parts), max(part.north for part in parts)
    windows = [
        _Window(
            left=(part.west - west) / x_size,
            top=(north - part.north) / y_size,
            width=part.columns * part.x_size / x_size,
            height=part.rows * part.y_size / y_size,
        )
        for part in parts
    ]
    width = math.ceil(max(window.left + window.width for window in windows) - _ROUNDING)
    height = math.ceil(max(window.top + window.height for window in windows) - _ROUNDING)
    if max(width, height) > _LONGEST_SIDE:
        raise GeodesyError(tr("The sheets lie too far apart for one layer. Check their names."))
    root = Element("VRTDataset", rasterXSize=str(width), rasterYSize=str(height))
    SubElement(root, "SRS").text = wkt
    SubElement(root, "GeoTransform").text = f"{west!r}, {x_size!r}, 0, {north!r}, 0, {-y_size!r}"
    colours = ("Red", "Green", "Blue") if any(part.colours == 3 for part in parts) else ("Gray",)
    for number, colour in enumerate((*colours, "Alpha"), 1):
        band = SubElement(root, "VRTRasterBand", dataType="Byte", band=str(number))
        SubElement(band, "ColorInterp").text = colour
        for part, window in zip(parts, windows):
            _add_source(band, part, window, 0 if colour == "Alpha" else min(number, part.colours), folder)
    return tostring(root, encoding="unicode") + "\n"


def _described(path: Path, brightest: int) -> _Sheet:
    with failing_as(lambda cause: tr("Cannot read {path}: {cause}", path=path, cause=cause)):
        dataset = gdal.Open(str(path))
        west, x_size, _, north, _, y_size = dataset.GetGeoTransform()
        size, kind = (dataset.RasterXSize, dataset.RasterYSize), gdal.GetDataTypeName(dataset.GetRasterBand(1).DataType)
    return _Sheet(path, brightest, west, north, x_size, -y_size, *size, dataset.RasterCount - 1, kind)


def _area(sheet: _Sheet) -> int:
    """In steps of about two, so that the sheets of one size keep their order."""
    return round(math.log2(sheet.columns * sheet.x_size * sheet.rows * sheet.y_size))


def _add_source(band: Element, sheet: _Sheet, window: _Window, colour: int, folder: Path) -> None:
    """`colour` is the sheet's band, or 0 for its alpha band."""
    source = SubElement(band, "ComplexSource")
    SubElement(source, "SourceFilename", relativeToVRT="1").text = sheet.path.relative_to(folder).as_posix()
    SubElement(source, "SourceBand").text = str(colour or sheet.colours + 1)
    # With these GDAL opens a sheet only when it is in view.
    properties = {"RasterXSize": sheet.columns, "RasterYSize": sheet.rows, "BlockXSize": TILE, "BlockYSize": TILE}
    _add(source, "SourceProperties", DataType=sheet.kind, **properties)
    _add(source, "SrcRect", xOff=0, yOff=0, xSize=sheet.columns, ySize=sheet.rows)
    left, top, width, height = (round(each, 6) for each in window)
    _add(source, "DstRect", xOff=left, yOff=top, xSize=width, ySize=height)
    if colour and int(gdal.VersionInfo()) >= _HAS_MASKED_SOURCES:
        SubElement(source, "UseMaskBand").text = "true"
    else:
        SubElement(source, "NODATA").text = "0"
    if not colour:  # the edge of an overview is half transparent, and would show as a seam
        SubElement(source, "LUT").text = "0:0,1:255"
    elif sheet.brightest != 255:
        SubElement(source, "ScaleRatio").text = repr(255 / sheet.brightest)


def _add(parent: Element, tag: str, **attributes: Any) -> None:
    SubElement(parent, tag, {name: str(value) for name, value in attributes.items()})
