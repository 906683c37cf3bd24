"""Which country a place lies in, by the world map that comes with QGIS."""

from __future__ import annotations

import os
from contextlib import suppress
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsApplication

from ...core.gdal_calls import gdal_errors

_NEIGHBOURHOOD = 8.0  # degrees
_AS_IN_EPSG = {"Czechia": "Czech"}  # which older databases call the Czech Republic


class Lands(NamedTuple):
    """Each by the start of its name. Both are empty if the map is missing."""

    own: str = ""
    neighbours: tuple[str, ...] = ()

    def names_own(self, text: str) -> bool:
        return bool(self.own) and self.own in text

    def names_only_a_neighbour(self, text: str) -> bool:
        return not self.names_own(text) and any(name in text for name in self.neighbours)


def world_map() -> str:
    return os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")


def lands_at(lat: float, lon: float) -> Lands:
    """At sea, the nearest land counts as the place's own."""
    by_distance = sorted(_countries_round(lat, lon))
    names = [_AS_IN_EPSG.get(name) or " ".join(name.split()[:2]).rstrip(".") for _, name in by_distance]
    return Lands(names[0], tuple(names[1:])) if names else Lands()


def _countries_round(lat: float, lon: float) -> list[tuple[float, str]]:
    """Each with its distance. Read by GDAL, as QGIS can deadlock when two threads open layers of one file."""
    with gdal_errors(), suppress(RuntimeError):
        dataset = gdal.OpenEx(world_map(), gdal.OF_VECTOR | gdal.OF_READONLY)
        countries = None if dataset is None else dataset.GetLayerByName("countries")
        if countries is not None and countries.GetLayerDefn().GetFieldIndex("NAME") >= 0:
            place, reach = ogr.CreateGeometryFromWkt(f"POINT ({lon:.9f} {lat:.9f})"), _NEIGHBOURHOOD
            countries.SetSpatialFilterRect(lon - reach, lat - reach, lon + reach, lat + reach)
            named = (country for country in countries if country.GetField("NAME"))
            return [(country.GetGeometryRef().Distance(place), country.GetField("NAME")) for country in named]
    return []
