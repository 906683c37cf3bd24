"""Which country a place lies in, by the world map that comes with QGIS."""

from __future__ import annotations

import os
from typing import NamedTuple

from qgis.core import QgsApplication, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer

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


def lands_at(lat: float, lon: float) -> Lands:
    """At sea, the nearest land counts as the place's own."""
    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions()
    options.loadDefaultStyle = False
    countries = QgsVectorLayer(f"{path}|layername=countries", "", "ogr", options)
    if not countries.isValid() or countries.fields().lookupField("NAME") < 0:
        return Lands()
    place, around = QgsGeometry.fromPointXY(QgsPointXY(lon, lat)), QgsRectangle(lon, lat, lon, lat)
    nearby = countries.getFeatures(QgsFeatureRequest(around.buffered(_NEIGHBOURHOOD)))
    by_distance = sorted((country.geometry().distance(place), str(country["NAME"])) for country in nearby)
    names = [_AS_IN_EPSG.get(name) or " ".join(name.split()[:2]).rstrip(".") for _, name in by_distance]
    return Lands(names[0], tuple(names[1:])) if names else Lands()
