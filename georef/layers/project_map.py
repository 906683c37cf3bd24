"""The project's map: whether it has one, and a background and a CRS for a project that has none."""

from __future__ import annotations

from collections.abc import Collection
from urllib.parse import quote

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFillSymbol,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.messages import GeodesyError, mark, tr
from .lands import world_map

WEB_MERCATOR = "EPSG:3857"
_BACKGROUND = "classical_geodesy/background"
# Where QGIS keeps its address: from 3.30 on, and before.
_OPENSTREETMAP = "connections/xyz/items/OpenStreetMap/url", "qgis/connections-xyz/OpenStreetMap/url"
NO_CRS = mark(
    "The project has no CRS, so a click has no place on earth. Add a map to the project, or choose a CRS at the bottom "
    "right of the window."
)
TOO_FAR = mark("This place lies too far away for the system or for the map's CRS. Check the place and the system.")


def transformed(
    point: QgsPointXY,
    source: QgsCoordinateReferenceSystem | str,
    target: QgsCoordinateReferenceSystem | str,
    context: QgsCoordinateTransformContext,
) -> QgsPointXY:
    """As QGIS draws one CRS in another."""
    ends = [QgsCoordinateReferenceSystem(crs) for crs in (source, target)]
    if not all(crs.isValid() for crs in ends):
        raise GeodesyError(tr(NO_CRS))
    try:
        return QgsCoordinateTransform(*ends, context).transform(point)
    except QgsCsException:
        raise GeodesyError(tr(TOO_FAR)) from None


def map_layers(project: QgsProject, but: Collection[QgsMapLayer] = ()) -> list[QgsMapLayer]:
    return [layer for layer in project.mapLayers().values() if layer.isSpatial() and layer not in but]


def needs_a_crs(project: QgsProject, crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether it has none, or has no layers of the user's and a CRS that does not measure true metres."""
    is_empty = all(layer.customProperty(_BACKGROUND) for layer in map_layers(project))
    return not crs.isValid() or (is_empty and (crs.isGeographic() or crs.authid() == WEB_MERCATOR))


def metric_crs(lat: float, lon: float) -> QgsCoordinateReferenceSystem:
    """The UTM zone: on ETRS89 in Europe, and on WGS 84 elsewhere."""
    zone = int((lon + 180) // 6) % 60 + 1
    if 29 <= zone <= 37 and lat >= 35:
        return QgsCoordinateReferenceSystem(f"EPSG:{25800 + zone}")
    return QgsCoordinateReferenceSystem(f"EPSG:{(32600 if lat >= 0 else 32700) + zone}")


def add_background(project: QgsProject) -> None:
    """The two maps that QGIS itself offers: OpenStreetMap, and beneath it the borders, which need no internet."""
    layers = []
    address = next(filter(None, (QgsSettings().value(key, "", str) for key in _OPENSTREETMAP)), "")
    if address:
        layers.append(
            QgsRasterLayer(f"type=xyz&zmin=0&zmax=19&url={quote(address, safe=':/')}", "OpenStreetMap", "wms")
        )
    borders = QgsVectorLayer(
        f"{world_map()}|layername=states_provinces", tr("Borders"), "ogr", QgsVectorLayer.LayerOptions(False)
    )
    if borders.isValid():
        borders.setRenderer(
            QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "#f2efe9", "outline_color": "#999999"}))
        )
        borders.setReadOnly(True)
        layers.append(borders)
    layers = [layer for layer in layers if layer.isValid()]
    if not layers:
        raise GeodesyError(tr("This QGIS comes with no map. Add one of your own to the project, or type the place."))
    for layer in layers:
        layer.setCustomProperty(_BACKGROUND, True)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer)
