"""Giving outputs their field aliases and styles once QGIS has loaded them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, NamedTuple

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...georef.layers.styles import label_points


class Presentation(NamedTuple):
    destination: str
    aliases: dict[str, str]
    style: Callable[[QgsVectorLayer], None] | None = None
    load: bool = True
    name_field: str = ""  # to label points with

    def apply(self, layer: QgsVectorLayer) -> None:
        for name, alias in self.aliases.items():
            index = layer.fields().indexOf(name)
            if index >= 0:
                layer.setFieldAlias(index, alias)
        if self.style and layer.isSpatial():
            self.style(layer)
        is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        if is_points and self.name_field in layer.fields().names():
            label_points(layer, self.name_field)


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


def present(presentations: Sequence[Presentation], context: QgsProcessingContext) -> None:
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
