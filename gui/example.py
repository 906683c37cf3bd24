"""The tutorial's village, set up as a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsSingleSymbolRenderer, QgsSnappingConfig, QgsTolerance, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer

from ..core.messages import tr
from ..georef.layers.styles import GREEN, dot, label_with
from .drawing import zoom_to

_EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
EXAMPLE_LIST = str(_EXAMPLES / "village.csv")
_SNAPPING_PIXELS = 12


def lay_out_the_village(project: QgsProject, canvas: QgsMapCanvas) -> None:
    """Its landmarks stand in for today's map, and clicks snap to them."""
    today = QgsVectorLayer(str(_EXAMPLES / "village-today.geojson"), tr("The village today (made up)"), "ogr")
    today.setReadOnly(True)
    symbol = dot(f"'{GREEN}'", GREEN)
    symbol.setSize(3.6)
    today.setRenderer(QgsSingleSymbolRenderer(symbol))
    label_with(today, "Name", GREEN)
    project.setCrs(today.crs())
    canvas.setDestinationCrs(today.crs())
    project.addMapLayer(today)
    snapping = project.snappingConfig()
    snapping.setEnabled(True)
    snapping.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    snapping.setTolerance(_SNAPPING_PIXELS)
    snapping.setUnits(QgsTolerance.UnitType.Pixels)
    project.setSnappingConfig(snapping)
    places = [feature.geometry().asPoint() for feature in today.getFeatures()]
    QTimer.singleShot(0, lambda: zoom_to(canvas, places))  # after QGIS has zoomed to a project's first layer
