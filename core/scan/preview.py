"""Pictures of the scan with the corners that were used: the whole, and each corner in full detail."""

from __future__ import annotations

import math

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..formats.files import drafted
from ..gdal_calls import failing_as
from ..messages import tr
from .picture import Scan, reduced

_RED, _BLUE = (220, 30, 30), (27, 111, 184)
_DETAIL = 60  # pixels of the scan round each corner
_THUMBNAIL = 400  # pixels on a side


def write_preview(scan: Scan, corners: Array, path: str) -> None:
    """A PNG. The NW corner is blue, and the others red."""
    picture = _whole(scan, corners, 1)
    size = min(picture.shape[:2]) // 4
    row, column = picture.shape[0] // 2 - size, picture.shape[1] // 2 - size
    picture[row : row + 2 * size, column : column + 2 * size] = _details(scan, corners, size, _DETAIL)
    _write(picture, path, "PNG")


def write_thumbnail(scan: Scan, corners: Array | None, path: str) -> None:
    """A small JPEG for a report of many scans, with the corners beside the whole."""
    whole = _whole(scan, corners, math.ceil(max(scan.overview.shape) / _THUMBNAIL))
    picture = np.full((_THUMBNAIL, 2 * _THUMBNAIL + 8, 3), 255, np.uint8)
    picture[: len(whole), : whole.shape[1]] = whole
    if corners is not None:  # a large scan shows more, so that the lines beside the frame are in view
        picture[:, -_THUMBNAIL:] = _details(scan, corners, _THUMBNAIL // 2, _DETAIL * min(scan.reduction, 3))
    _write(picture, path, "JPEG")


def _whole(scan: Scan, corners: Array | None, step: int) -> Array:
    picture = _coloured(reduced(scan.overview[None], step))
    if corners is not None:
        small = corners / (scan.reduction * step)
        for start, end in zip(small, np.roll(small, -1)):
            _draw(picture, start, end, _RED)
    return picture


def _details(scan: Scan, corners: Array, size: int, window: int) -> Array:
    """Each corner in the quarter where it lies on the scan."""
    picture, middle = np.full((2 * size, 2 * size, 3), 255, np.uint8), corners.mean()
    for index, corner in enumerate(corners):
        row, column = size * int(corner.imag >= middle.imag), size * int(corner.real >= middle.real)
        picture[row : row + size, column : column + size] = _detail(
            scan, corner, size, window, _RED if index else _BLUE
        )
    return picture


def _detail(scan: Scan, corner: complex, size: int, window: int, colour: tuple[int, int, int]) -> Array:
    column, row = int(corner.real) - window // 2, int(corner.imag) - window // 2
    pixels = np.arange(size) * window // size
    detail = _coloured(scan.grey(column, row, window, window)[np.ix_(pixels, pixels)])
    mark = (corner - complex(column, row)) * size / window
    for arm in (size / 8, 1j * size / 8):
        _draw(detail, mark - arm, mark + arm, colour)
    detail[:2], detail[-2:], detail[:, :2], detail[:, -2:] = (colour,) * 4
    return detail


def _write(picture: Array, path: str, driver: str) -> None:
    with drafted(path) as draft, failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=path, cause=cause)):
        dataset = gdal.GetDriverByName("MEM").Create("", picture.shape[1], picture.shape[0], 3)
        for band in range(3):
            dataset.GetRasterBand(band + 1).WriteArray(picture[..., band])
        gdal.GetDriverByName(driver).CreateCopy(str(draft), dataset).FlushCache()


def _coloured(grey: Array) -> Array:
    return np.repeat((255 * grey / grey.max(initial=1e-6)).astype(np.uint8)[..., None], 3, axis=2)


def _draw(picture: Array, start: complex, end: complex, colour: tuple[int, int, int]) -> None:
    points = np.linspace(start, end, 2 * int(abs(end - start)) + 2)
    for shift in (-0.5 - 0.5j, 0.5 + 0.5j):
        rows = np.clip((points + shift).imag, 0, picture.shape[0] - 1).astype(int)
        picture[rows, np.clip((points + shift).real, 0, picture.shape[1] - 1).astype(int)] = colour
