"""A scan's bands as plain grey or RGB."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ..arrays import Array
from ..messages import GeodesyError, tr
from .tiff_tags import PHOTOMETRIC, short_tags

_CMYK, _LAB = 5, (8, 9, 10)  # values of the tag PHOTOMETRIC


class Colours:
    """GDAL turns other colour spaces into RGB itself only if they have 8 bits."""

    def __init__(self, path: str, source: Any) -> None:
        band = source.GetRasterBand(1)
        if band.DataType not in (gdal.GDT_Byte, gdal.GDT_UInt16):
            raise GeodesyError(tr("The scan must have whole numbers of up to 16 bits for its pixels."))
        bits = int(band.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or gdal.GetDataTypeSize(band.DataType))
        self.white, self.count = 255 if bits <= 8 else 65535, 3 if source.RasterCount >= 3 else 1
        is_converted = source.GetMetadataItem("SOURCE_COLOR_SPACE", "IMAGE_STRUCTURE")
        colour_space = None if is_converted else short_tags(path).get(PHOTOMETRIC)
        self._has_alpha = source.GetRasterBand(source.RasterCount).GetColorInterpretation() == gdal.GCI_AlphaBand
        self._is_cmyk = colour_space == _CMYK and source.RasterCount >= 4
        self._is_negative = source.GetMetadataItem("MINISWHITE", "IMAGE_STRUCTURE") == "YES"
        if colour_space in _LAB and self.count == 3:
            raise GeodesyError(
                tr("The scan's colours are stored in a way that cannot be read, such as Lab. Save it as RGB or grey.")
            )
        self._table = None
        if palette := band.GetColorTable():
            entries = np.array([palette.GetColorEntry(index) for index in range(palette.GetCount())])
            colours = 255 - (255 - entries[:, :3]) * entries[:, 3:] // 255
            self.white, self.count = 255, 3 if np.ptp(colours, axis=1).any() else 1
            self._table, self._is_negative = colours.T[: self.count].astype(np.uint8), False
        elif bits not in (8, 16):
            self._table = np.linspace(0, self.white, 2**bits).round().astype(np.min_scalar_type(self.white))

    def plain(self, values: Array) -> Array:
        """Over the full range. What is transparent becomes white paper."""
        if self._table is not None and self._table.ndim == 2:
            colours = np.take(self._table, values[0], axis=-1, mode="clip")
            return self._on_paper(colours, values[-1], np.iinfo(values.dtype).max)
        if self._table is not None:
            values = np.take(self._table, values, mode="clip")
        colours = values[: self.count]
        if self._is_cmyk:
            unprinted = 1 - values[3].astype(np.float32) / self.white
            colours = np.rint((self.white - colours) * unprinted).astype(values.dtype)
        elif self._is_negative:
            colours = self.white - colours
        return self._on_paper(colours, values[-1], self.white)

    def _on_paper(self, colours: Array, alpha: Array, opaque: int) -> Array:
        if not self._has_alpha or alpha.min() == opaque:
            return colours
        opacity = alpha.astype(np.float32) / opaque
        return np.rint(self.white - (self.white - colours) * opacity).astype(colours.dtype)
