"""Putting placed sheets into the project, also in the place of earlier ones."""

from __future__ import annotations

import shutil
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsLayerTree,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.formats.files import drafted, write_atomically
from ...core.messages import GeodesyError
from ...core.scan.geotiff import remove_side_files
from .storage import same_file


def layers_showing(path: str, project: QgsProject | None = None) -> list[QgsRasterLayer]:
    layers = (project or QgsProject.instance()).mapLayers().values()
    return [layer for layer in layers if isinstance(layer, QgsRasterLayer) and same_file(layer.source(), path)]


def add_beneath(layer: QgsRasterLayer, above: Sequence[QgsMapLayer] = ()) -> QgsRasterLayer:
    """Beneath these layers and the points and lines that follow them, but above any map that would hide it."""
    project = QgsProject.instance()
    nodes, ids = project.layerTreeRoot().children(), {each.id() for each in above}
    index = max((place + 1 for place, node in enumerate(nodes) if ids & set(_layer_ids(node))), default=0)
    while index < len(nodes) and all(_hides_nothing(project.mapLayer(each)) for each in _layer_ids(nodes[index])):
        index += 1
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(index, layer).setExpanded(False)
    return layer


def _layer_ids(node: QgsLayerTreeNode) -> list[str]:
    return [node.layerId()] if QgsLayerTree.isLayer(node) else list(node.findLayerIds())


def _hides_nothing(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry


def replace_file(path: str, new_file: str, name: str) -> QgsRasterLayer:
    """Windows cannot replace a file that a layer holds open, so its layers look at the new one meanwhile.

    If the file cannot be replaced all the same, they go on showing the new one, and the error says why.
    """
    layers = layers_showing(path) or [add_beneath(QgsRasterLayer(new_file, name))]
    for layer in layers:
        _show(layer, new_file, name)
    with drafted(path) as draft:
        shutil.copyfile(new_file, draft)
    remove_side_files(path)
    for layer in layers:
        _show(layer, path, name)
    return layers[0]


def redirect_layers(path: str, other: str) -> None:
    """Those that show one file show its copy instead."""
    for layer in layers_showing(path):
        _show(layer, other, layer.name())


def _show(layer: QgsRasterLayer, path: str, name: str) -> None:
    """The layer keeps its style, unless that was made for other bands."""
    before = _bands(layer)
    layer.setDataSource(path, name, "gdal", QgsDataProvider.ProviderOptions())
    if layer.isValid() and _bands(layer) != before:
        fresh = QgsRasterLayer(path)
        layer.setRenderer(fresh.renderer().clone())
    layer.triggerRepaint()


def _bands(layer: QgsRasterLayer) -> list[object]:
    return [layer.dataProvider().dataType(band + 1) for band in range(layer.bandCount())]


def renew_mosaic(path: str, text: str, project: QgsProject) -> bool:
    """Lets the layers of a VRT that was written anew show it. It returns whether there are any.

    When GDAL closes a VRT, it writes back what it has learnt of it, and with that the old list of sheets. So the layers
    look at a copy while the file gets its `text` once more.
    """
    layers, copy = layers_showing(path, project), Path(path).with_name(f".{Path(path).name}")
    if layers:
        write_atomically(copy, text)
        for layer in layers:
            _show(layer, str(copy), layer.name())
        write_atomically(path, text)
        for layer in layers:
            _show(layer, path, layer.name())
        copy.unlink(missing_ok=True)
    return bool(layers)


def reopen_layers(path: str) -> None:
    """After another window has replaced their file."""
    with suppress(OSError, GeodesyError):
        if path.endswith(".vrt"):
            renew_mosaic(path, Path(path).read_text(encoding="utf-8"), QgsProject.instance())
        else:
            redirect_layers(path, path)
