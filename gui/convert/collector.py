"""Collecting points from the panel into scratch layers."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.messages import GeodesyError, tr
from ...core.places import TypedPlace
from ...georef.layers.fields import FIELDS, alias
from ...georef.versions.compat import make_fields
from .readout import Readout
from .results import Entry
from .surface import Spot


class Collector:
    """One layer for each system, meridian and method, so that a column never mixes them."""

    def __init__(self) -> None:
        self._layer_ids: dict[object, str] = {}

    def add(self, readout: Readout, spot: Spot, entries: list[Entry], method: str) -> QgsVectorLayer:
        key = readout.system, readout.meridian, readout.series, method
        layer = QgsProject.instance().mapLayer(self._layer_ids.get(key, ""))
        if layer is None:
            layer = _new_layer(readout, spot, entries)
            self._layer_ids[key] = layer.id()
        feature = QgsFeature(layer.fields())
        for entry in entries:
            if layer.fields().indexOf(entry.field) >= 0:  # the user may have deleted it
                feature[entry.field] = entry.value
        x, y = (entry.value for entry in readout.x_and_y(spot))
        placed = spot if spot.crs == layer.crs() else readout.spot_of(TypedPlace("ledger", x, y), layer.crs())
        feature.setGeometry(QgsGeometry.fromPointXY(placed.point))
        sink = layer if layer.isEditable() else layer.dataProvider()
        if not sink.addFeature(feature):
            raise GeodesyError(tr("The point could not be added to the layer."))
        layer.updateExtents()
        layer.triggerRepaint()
        return layer


def _new_layer(readout: Readout, spot: Spot, entries: list[Entry]) -> QgsVectorLayer:
    fields = make_fields({entry.field: FIELDS[entry.field].kind for entry in entries})
    name = tr("Points in {system}", system=tr(readout.system.name))
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, QgsWkbTypes.Type.Point, spot.crs)
    for index, entry in enumerate(entries):
        layer.setFieldAlias(index, alias(entry.field, readout.system.unit, readout.meridian))
    return QgsProject.instance().addMapLayer(layer)
