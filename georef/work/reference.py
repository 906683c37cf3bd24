"""How a project refers to its work: by a layer that the legend does not show, so that QGIS keeps the path right."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject, QgsProviderRegistry, QgsVectorLayer

WORK_TABLE = "classical_geodesy_work"


def source_of(path: Path, table: str) -> str:
    return f"{path}|layername={table}"


def file_and_table(layer: QgsMapLayer) -> tuple[str, str]:
    """Empty unless the layer is a table in a file."""
    if layer.providerType() != "ogr":
        return "", ""
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    return parts.get("path") or "", parts.get("layerName") or ""


def work_of(project: QgsProject) -> Path | None:
    return next((Path(file_and_table(layer)[0]) for layer in _references(project)), None)


def refer_to(project: QgsProject, path: Path | None) -> None:
    project.removeMapLayers([layer.id() for layer in _references(project)])
    if path:
        layer = QgsVectorLayer(source_of(path, WORK_TABLE), path.name, "ogr")
        layer.setReadOnly(True)
        layer.setFlags(QgsMapLayer.LayerFlag.Private | QgsMapLayer.LayerFlag.Removable)
        project.addMapLayer(layer, False)
    project.setDirty(True)


def _references(project: QgsProject) -> list[QgsMapLayer]:
    return [layer for layer in project.mapLayers().values() if file_and_table(layer)[1] == WORK_TABLE]
