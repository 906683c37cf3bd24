"""The manual's picture of four generated scans, and of the map that placesheet makes of them. It runs in QGIS."""

from __future__ import annotations

import importlib
import tempfile
from typing import Any

import numpy as np
import processing
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsLineSymbol,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

SIZE = 620
SHEETS = {"NO 3906": 0, "NO 3907": 1, "NO 3806": 1j, "NO 3807": 1 + 1j}  # by their NW corners: across + i·down
ROADS = ((0.3j, 2 + 1.5j), (1.7j, 2 + 0.55j), (0.55, 0.9 + 2j), (1.6, 1.25 + 2j))


def within(corner: complex) -> list[Any]:
    """The stretch of each road that crosses a sheet."""
    stretches = [np.linspace(*road, 4001) - corner for road in ROADS]
    stretches = [each[np.maximum(abs(each.real - 0.5), abs(each.imag - 0.5)) <= 0.5] for each in stretches]
    return [each[[0, -1]] for each in stretches if len(each)]


def todays_roads() -> QgsVectorLayer:
    drawn = QgsVectorLayer("LineString", "", "memory")
    for road in ROADS:
        feature = QgsFeature()
        ends = [QgsPointXY(20_000 + 4000 * complex(end).real, 156_000 - 4000 * complex(end).imag) for end in road]
        feature.setGeometry(QgsGeometry.fromPolylineXY(ends))
        drawn.dataProvider().addFeature(feature)
    roads = processing.run("classicalgeodesy:fromtuebingen", {"INPUT": drawn, "OUTPUT": "memory:"})["OUTPUT"]
    roads.renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#ff7a00", "width": "0.4"}))
    return roads


def draw(path: str) -> None:
    picture, layers = QImage(2 * SIZE + 20, SIZE, QImage.Format.Format_RGB32), [todays_roads()]
    picture.fill(QColor("white"))
    painter, folder = QPainter(picture), tempfile.TemporaryDirectory()
    painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
    for seed, (name, corner) in enumerate(SHEETS.items(), 3):
        defects = ("stains", "paper edge", "dark edge", "ornament", "gaps")
        drawing = importlib.import_module("scans").Drawing(seed, defects, side=600, roads=within(corner))
        scan, half = drawing.save(f"{folder.name}/{name}.png"), SIZE // 2
        painter.drawImage(QRect(int(corner.real * half), int(corner.imag * half), half - 4, half - 4), QImage(scan))
        values = {"INPUT": scan, "TARGET_CRS": "EPSG:25832", "OUTPUT": f"{folder.name}/{name}.tif"}
        layers.append(QgsRasterLayer(processing.run("classicalgeodesy:placesheet", values)["OUTPUT"]))
        layers[-1].renderer().setContrastEnhancement(None)
    settings, extent = QgsMapSettings(), layers[1].extent()
    extent.combineExtentWith(layers[-1].extent())
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[1].crs())
    settings.setOutputSize(QSize(SIZE, SIZE))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    painter.drawImage(SIZE + 20, 0, job.renderedImage())
    painter.end()
    picture.save(path, quality=80)
