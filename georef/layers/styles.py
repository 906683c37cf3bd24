"""How our layers look when they arrive on the map, from an algorithm or from the panel."""

from __future__ import annotations

from typing import Callable, Dict

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.messages import tr
from ...core.system import Axes

# It takes the layer, and `names`: what our fields are called in it, after any prefix or suffix.
Style = Callable[..., None]
Names = Dict[str, str]

BLUE, RED, ORANGE, GREY = "#1b6fb8", "#d0342c", "#e0600a", "#777777"
GREEN, _BROWN = "#1d7a3a", "#8a4b14"
_SHEET_LABEL_SCALE = 150_000  # a sheet is then 8 mm wide
_MANY_POINTS, _POINT_LABEL_SCALE = 2000, 10_000
_LONGEST_RESIDUAL_MM = 15
_Property = QgsSymbolLayer.Property
_column = QgsExpression.quotedColumnRef


def label_with(layer: QgsVectorLayer, expression: str, colour: str = "black", up_to_scale: float = 0) -> None:
    labels = QgsPalLayerSettings()
    field = QgsExpression(expression)
    is_field = field.isField()
    labels.fieldName = next(iter(field.referencedColumns())) if is_field else expression
    labels.isExpression = not is_field
    labels.scaleVisibility, labels.minimumScale = bool(up_to_scale), up_to_scale
    labels.dist = 1.8
    text = labels.format()
    text.setColor(QColor(colour))
    text.setSize(8)
    text.buffer().setEnabled(True)
    labels.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def dot(colour: str, in_legend: str = BLUE) -> QgsMarkerSymbol:
    """`colour` is an expression."""
    symbol = QgsMarkerSymbol.createSimple(
        {"name": "circle", "size": "2.4", "color": in_legend, "outline_color": "white"}
    )
    symbol.symbolLayer(0).setDataDefinedProperty(_Property.PropertyFillColor, QgsProperty.fromExpression(colour))
    return symbol


def ring(colour: str) -> QgsMarkerSymbol:
    """Round a dot. `colour` is an expression."""
    symbol = QgsMarkerSymbol.createSimple(
        {"size": "4.4", "color": "transparent", "outline_color": ORANGE, "outline_width": "0.5"}
    )
    symbol.symbolLayer(0).setDataDefinedProperty(_Property.PropertyStrokeColor, QgsProperty.fromExpression(colour))
    return symbol


def label_points(layer: QgsVectorLayer, field: str) -> None:
    """So many that placing their labels would stall the map are labelled only at a close look."""
    is_crowded = layer.featureCount() > _MANY_POINTS
    label_with(layer, _column(field), up_to_scale=_POINT_LABEL_SCALE if is_crowded else 0)


def style_geodesics(layer: QgsVectorLayer, names: Names) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": BLUE, "width": "0.6"})))


def style_sheets(layer: QgsVectorLayer, names: Names) -> None:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": _BROWN, "outline_width": "0.3"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label_with(layer, _column(names["sheet"]), _BROWN, _SHEET_LABEL_SCALE)


def style_scans(layer: QgsVectorLayer, names: Names) -> None:
    """Only the sheets that are missing from the map show, in red and with their file's name."""
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": RED, "outline_width": "0.6"})
    layer.setRenderer(
        QgsCategorizedSymbolRenderer(names["status"], [QgsRendererCategory("refused", symbol, tr("Not placed."))])
    )
    label_with(layer, f"if({_column(names['status'])} = 'refused', {_column(names['file'])}, NULL)", RED)


def style_candidates(layer: QgsVectorLayer, names: Names) -> None:
    rank = _column(names["rank"])
    symbol = dot(f"if({rank} = 1, '{ORANGE}', '{GREY}')")
    symbol.setSize(3.2)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    label_with(layer, f"{rank} || '. ' || replace({_column(names['name'])}, '; ', '\\n')")


def residual_style(axes: Axes, longest: float) -> Style:
    """Vectors as on the report's plot, and outliers in red."""

    def style(layer: QgsVectorLayer, names: Names) -> None:
        colour = f"if({_column(names['outlier'])}, '{RED}', '{BLUE}')"
        x, y = _column(names["res_x"]), _column(names["res_y"])
        east, north = f"{axes.y_sign} * {y}", f"{axes.x_sign} * {x}"
        if axes.swapped:
            east, north = north, east
        stick = QgsMarkerSymbol.createSimple({"name": "line", "outline_width": "0.5", "vertical_anchor_point": "2"})
        vector = stick.symbolLayer(0).clone()
        for key, expression in (
            (_Property.PropertySize, f"sqrt({x} ^ 2 + {y} ^ 2) * {_LONGEST_RESIDUAL_MM / max(longest, 0.001)!r}"),
            (_Property.PropertyAngle, f"degrees(atan2({east}, {north}))"),
            (_Property.PropertyStrokeColor, colour),
        ):
            vector.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
        symbol = dot(colour)
        symbol.insertSymbolLayer(0, vector)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    return style
