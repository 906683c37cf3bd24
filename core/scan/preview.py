"""A picture of the scan with the corners that were used: the whole, and each corner in full detail."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..formats.files import drafted
from ..formats.gdal_calls import failing_as
from ..messages import tr
from .picture import Scan

_RED, _BLUE = (220, 30, 30), (27, 111, 184)
_DETAIL = 60  # pixels of the scan round each corner


def write_preview(scan: Scan, corners: Array, path: str) -> None:
    """A PNG. The NW corner is blue, and the others red."""
    picture = _coloured(scan.overview)
    size = min(picture.shape[:2]) // 4
    for start, end in zip(corners, np.roll(corners, -1)):
        _draw(picture, start / scan.reduction, end / scan.reduction, _RED)
    middle = corners.mean()
    for index, corner in enumerate(corners):
        detail = _detail(scan, corner, size, _BLUE if index == 0 else _RED)
        row = picture.shape[0] // 2 - (size if corner.imag < middle.imag else 0)
        column = picture.shape[1] // 2 - (size if corner.real < middle.real else 0)
        picture[row : row + size, column : column + size] = detail
    with drafted(path) as draft, failing_as(lambda cause: tr("Cannot write {path}: {cause}", path=path, cause=cause)):
        dataset = gdal.GetDriverByName("MEM").Create("", picture.shape[1], picture.shape[0], 3)
        for band in range(3):
            dataset.GetRasterBand(band + 1).WriteArray(picture[..., band])
        gdal.GetDriverByName("PNG").CreateCopy(str(draft), dataset).FlushCache()


def _detail(scan: Scan, corner: complex, size: int, colour: tuple[int, int, int]) -> Array:
    column, row = int(corner.real) - _DETAIL // 2, int(corner.imag) - _DETAIL // 2
    pixels = np.arange(size) * _DETAIL // size
    detail = _coloured(scan.grey(column, row, _DETAIL, _DETAIL)[np.ix_(pixels, pixels)])
    mark = (corner - complex(column, row)) * size / _DETAIL
    for arm in (size / 4, 1j * size / 4):
        _draw(detail, mark - arm, mark + arm, colour)
    detail[:2], detail[-2:], detail[:, :2], detail[:, -2:] = (colour,) * 4
    return detail


def _coloured(grey: Array) -> Array:
    return np.repeat((255 * grey / max(float(grey.max()), 1e-6)).astype(np.uint8)[..., None], 3, axis=2)


def _draw(picture: Array, start: complex, end: complex, colour: tuple[int, int, int]) -> None:
    points = np.linspace(start, end, 2 * int(abs(end - start)) + 2)
    for shift in (-0.5 - 0.5j, 0.5 + 0.5j):
        rows = np.clip((points + shift).imag, 0, picture.shape[0] - 1).astype(int)
        picture[rows, np.clip((points + shift).real, 0, picture.shape[1] - 1).astype(int)] = colour
