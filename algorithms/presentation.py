"""Making outputs ready to read: field aliases and default styles."""

from __future__ import annotations

from typing import Callable, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..core.system import Axes

Style = Callable[[QgsVectorLayer], None]
_BLUE, _RED, _BROWN = "#1b6fb8", "#d0342c", "#8a4b14"
_SHEET_LABEL_SCALE = 150_000  # a sheet is then 8 mm wide
_LONGEST_RESIDUAL_MM = 15


class Presentation(NamedTuple):
    destination: str
    aliases: dict[str, str]
    style: Style | None = None
    load: bool = True

    def apply(self, layer: QgsVectorLayer) -> None:
        for name, alias in self.aliases.items():
            index = layer.fields().indexOf(name)
            if index >= 0:
                layer.setFieldAlias(index, alias)
        if self.style and layer.isSpatial():
            self.style(layer)


class _Presenter(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, presentation: Presentation) -> None:
        super().__init__()
        self._presentation = presentation

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._presentation.apply(layer)
        layer.triggerRepaint()


# QGIS owns a post-processor but does not keep its Python half alive.
_presenters: list[_Presenter] = []


def present(presentations: list[Presentation], context: QgsProcessingContext) -> None:
    _presenters[:] = [presenter for presenter in _presenters if not sip.isdeleted(presenter)]
    for presentation in presentations:
        destination = presentation.destination
        layer = context.temporaryLayerStore().mapLayer(destination)
        if layer:
            presentation.apply(layer)
        if not context.willLoadLayerOnCompletion(destination):
            continue
        if presentation.load:
            _presenters.append(_Presenter(presentation))
            context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_presenters[-1])
        else:
            layers = context.layersToLoadOnCompletion()
            context.setLayersToLoadOnCompletion({key: details for key, details in layers.items() if key != destination})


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
