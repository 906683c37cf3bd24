"""The manual's map of the catalogue's origins, on the world map that comes with QGIS. It runs in QGIS."""

from __future__ import annotations

import importlib
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointXY,
    QgsProject,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

SIZE, INSET = QSize(1000, 1300), QSize(250, 220)


def origins(keys: Sequence[str]) -> QgsVectorLayer:
    """Each with its key, less its country. Systems of one origin share a point."""
    systems = importlib.import_module("classical_geodesy.core.catalogue").SYSTEMS
    names: dict[tuple[float, float], list[str]] = {}
    for key in keys:
        origin = systems[key].projection
        short = key.partition("-")[2] if systems[key].listing.is_one_of_many else key
        names.setdefault((origin.lon0, origin.lat0), []).append(short)
    layer = QgsVectorLayer("Point?crs=EPSG:4326&field=name:string", "", "memory")
    for position, group in names.items():
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*position)))
        feature["name"] = ", ".join(group)
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    layer.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "#d55e00", "outline_style": "no", "size": "1.8"}))
    labels, text = QgsPalLayerSettings(), QgsTextFormat()
    text.setSize(8)
    labels.fieldName, labels.dist, labels.displayAll = "name", 1, True
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
    return layer


def rendered(points: QgsVectorLayer, crs: str, size: QSize, margin: float) -> QImage:
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    land = QgsVectorLayer(f"{world}|layername=countries")
    land.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#f7f4ec", "outline_color": "#b0b0b0"}))
    land.setLabelsEnabled(False)
    settings, target = QgsMapSettings(), QgsCoordinateReferenceSystem(crs)
    box = QgsCoordinateTransform(points.crs(), target, QgsProject.instance()).transformBoundingBox(points.extent())
    settings.setDestinationCrs(target)
    settings.setOutputSize(size)
    settings.setOutputDpi(96)
    settings.setExtent(box.buffered(margin))
    settings.setLayers([points, land])
    settings.setBackgroundColor(QColor("#dbe9f4"))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


def draw(path: str) -> None:
    systems = importlib.import_module("classical_geodesy.core.catalogue").SYSTEMS
    in_europe = [key for key, system in systems.items() if system.projection.lat0 > 30]
    picture = rendered(origins(in_europe), "EPSG:3035", SIZE, 40e3)
    inset = rendered(origins([key for key in systems if key not in in_europe]), "EPSG:3857", INSET, 520e3)
    painter, left, top = QPainter(picture), SIZE.width() - INSET.width() - 10, SIZE.height() // 2 - 120
    painter.drawImage(left, top, inset)
    painter.drawRect(left, top, INSET.width(), INSET.height())
    painter.drawText(left + 8, top + 18, "Kenya")
    painter.end()
    picture.save(path)
