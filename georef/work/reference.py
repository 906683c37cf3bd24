"""How a project refers to its work: by a layer that the legend does not show, so that QGIS keeps the path right."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsVectorLayer

from ...core.gdal_calls import gdal_errors
from ..layers.storage import file_and_table_of, same_file

WORK_TABLE, POINTS_TABLE, CONTROL_TABLE = "classical_geodesy_work", "points", "control_points"


def source_of(path: Path, table: str) -> str:
    return f"{path}|layername={table}"


def file_and_table(layer: QgsMapLayer) -> tuple[str, str]:
    """Empty unless the layer is a table in a file."""
    return file_and_table_of("ogr", layer.source()) if layer.providerType() == "ogr" else ("", "")


def reading_mode(path: Path | str) -> int:
    """After a crash, only a writer can take back the half-done change that SQLite's journal holds."""
    return int(gdal.OF_UPDATE if os.path.exists(f"{path}-journal") else gdal.OF_READONLY)


def holds_work(path: str) -> bool:
    """Asked of GDAL, as QGIS would open anyone's GeoPackage for writing."""
    if path.lower().endswith(".gpkg"):
        with gdal_errors(), suppress(RuntimeError):
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | reading_mode(path), ["GPKG"])
            return dataset is not None and dataset.GetLayerByName(WORK_TABLE) is not None
    return False


def work_of(project: QgsProject) -> Path | None:
    """The one that is open in the panel."""
    return next((Path(file_and_table(layer)[0]) for layer in _references(project)), None)


def works_in(project: QgsProject) -> list[Path]:
    """With those of the lists that were closed, whose layers have stayed."""
    sources = map(file_and_table, project.mapLayers().values())
    paths = dict.fromkeys(path for path, table in sources if table in (WORK_TABLE, POINTS_TABLE, CONTROL_TABLE))
    return [Path(path) for path in paths if Path(path) == work_of(project) or holds_work(path)]


def refer_to(project: QgsProject, path: Path | None) -> None:
    project.removeMapLayers([layer.id() for layer in _references(project)])
    if path:
        layer = QgsVectorLayer(source_of(path, WORK_TABLE), path.name, "ogr")
        layer.setReadOnly(True)
        layer.setFlags(QgsMapLayer.LayerFlag.Private | QgsMapLayer.LayerFlag.Removable)
        project.addMapLayer(layer, False)
    project.setDirty(True)


def redirect(project: QgsProject, old: Path, new: Path) -> None:
    """Every layer of one work's file shows the same table of another, in the style that it has."""
    for layer in project.mapLayers().values():
        path, table = file_and_table(layer)
        if table and same_file(path, str(old)):
            subset = layer.subsetString()
            layer.setDataSource(source_of(new, table), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
            layer.setSubsetString(subset)
            layer.setReadOnly(True)
    project.setDirty(True)


def _references(project: QgsProject) -> list[QgsMapLayer]:
    return [layer for layer in project.mapLayers().values() if file_and_table(layer)[1] == WORK_TABLE]
