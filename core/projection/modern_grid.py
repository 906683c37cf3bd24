"""A projected CRS as a system's projection."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..messages import GeodesyError, shorten, tr
from .projection import Projection

GRID_KIND = "grid"


@dataclass(frozen=True)
class ModernGrid(Projection):
    """North and east are the grid's own coordinates, in metres. `lat0` and `lon0` are a place where it is used."""

    crs: str = ""  # EPSG:n, or the WKT of one that has no such code

    def __post_init__(self) -> None:
        if not re.fullmatch(r"EPSG:\d{1,9}|[A-Z]+CRS\[.*\]", self.crs, re.ASCII | re.DOTALL):
            raise GeodesyError(tr("“{crs}” is no projected CRS of the EPSG database", crs=shorten(self.crs)))
        if not (abs(self.lat0) <= 90 and abs(self.lon0) <= 360) or self.azimuth or self.conformal:
            raise GeodesyError(tr("the origin or the axis azimuth is out of range"))

    @cached_property
    def _formulas(self) -> Any:
        from .by_proj import NearAPlace, by_proj  # the other projections work without GDAL

        return NearAPlace(by_proj(self.crs), self.lat0, self.lon0)
