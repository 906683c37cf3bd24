"""Default styles for geodesics, sheets and residuals."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..core.system import Axes
from .framework.presentation import Style

_BLUE, _RED, _BROWN = "#1b6fb8", "#d0342c", "#8a4b14"
_SHEET_LABEL_SCALE = 150_000  # a sheet is then 8 mm wide
_LONGEST_RESIDUAL_MM = 15


def style_geodesics(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": _BLUE, "width": "0.6"})))


def style_sheets(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": _BROWN, "outline_width": "0.3"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    labels = QgsPalLayerSettings()
    labels.fieldName = "sheet"
    labels.scaleVisibility = True
    labels.minimumScale = _SHEET_LABEL_SCALE
    text = labels.format()
    text.setColor(QColor(_BROWN))
    text.setSize(8)
    text.buffer().setEnabled(True)
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def residual_style(names: dict[str, str], axes: Axes, longest: float) -> Style:
    """Vectors as on the report's plot, and outliers in red. `names` maps our field names to the layer's."""

    def style(layer: QgsVectorLayer) -> None:
        outlier = QgsExpression.quotedColumnRef(names["outlier"])
        colour = QgsProperty.fromExpression(f"if({outlier}, '{_RED}', '{_BLUE}')")
        x, y = (QgsExpression.quotedColumnRef(names[name]) for name in ("res_x", "res_y"))
        east, north = f"{axes.y_sign} * {y}", f"{axes.x_sign} * {x}"
        if axes.swapped:
            east, north = north, east
        symbol = QgsMarkerSymbol.createSimple({"name": "circle", "size": "2.4", "outline_color": "white"})
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, colour)
        stick = QgsMarkerSymbol.createSimple({"name": "line", "outline_width": "0.5", "vertical_anchor_point": "2"})
        vector = stick.symbolLayer(0).clone()
        length = f"sqrt({x} ^ 2 + {y} ^ 2) * {_LONGEST_RESIDUAL_MM / max(longest, 0.001)!r}"
        vector.setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, QgsProperty.fromExpression(length))
        angle = QgsProperty.fromExpression(f"degrees(atan2({east}, {north}))")
        vector.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyAngle, angle)
        vector.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeColor, colour)
        symbol.insertSymbolLayer(0, vector)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return style
