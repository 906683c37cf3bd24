"""Latitudes and longitudes as output columns, by MERIDIAN and DMS."""

from __future__ import annotations

from typing import Any

from ....core.arrays import Array
from ....core.earth.units import wrap_longitude
from ....core.text.angle_columns import format_positions
from ..job import Job


class AngleColumns:
    def __init__(self, job: Job, suffix: str = "") -> None:
        self._meridian = job.prime_meridian
        self._suffix = suffix
        self.dms_fields = ("lat_dms", "lon_dms") if job.flag("DMS") else ()

    def longitude(self, lon: Array) -> Array:
        return wrap_longitude(lon - self._meridian)

    def columns(self, lat: Array, lon: Array) -> dict[str, Any]:
        lon = self.longitude(lon)
        columns = {f"lat{self._suffix}": lat, f"lon{self._suffix}": lon}
        if self.dms_fields:
            columns["lat_dms"] = format_positions(lat, "latitude")
            columns["lon_dms"] = format_positions(lon, "longitude")
        return columns
