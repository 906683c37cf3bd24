"""Where a layer's data lie, and where a Processing destination will write."""

from __future__ import annotations

import os
import re
import sys
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.gdal_calls import gdal_errors

_WITH_TABLES = (".gpkg", ".sqlite", ".db")  # one table can be replaced, and the others stay
_SERVERS = {"postgres": "postgres", "postgis": "postgres", "mssql": "mssql", "oracle": "oracle", "hana": "hana"}
_WRITTEN_TOGETHER = ((".shp", ".dbf", ".shx"), (".tab", ".dat", ".map", ".id"), (".mif", ".mid"))
_ARCHIVE = re.compile(r"/vsi(?:zip|gzip|tar)/(.+?\.(?:zip|gz|tgz|tar))(?:/|$)", re.IGNORECASE)


class Store(NamedTuple):
    path: str  # of a file, or the address of a database
    table: str = ""  # empty for the whole file
    on_server: bool = False

    def overlaps(self, other: Store) -> bool:
        if self.table and other.table and self.table.casefold() != other.table.casefold():
            return False
        return same_file(self.path, other.path)


def same_file(one: str, other: str) -> bool:
    """Also through links, and for files that are yet to be written."""
    with suppress(OSError, ValueError):
        return os.path.samefile(one, other)
    names = [os.path.normcase(os.path.realpath(path)) for path in (one, other)]
    if sys.platform == "darwin":  # whose disks ignore case, though normcase does not
        names = [name.casefold() for name in names]
    return names[0] == names[1]


def file_and_table_of(provider: str, source: str) -> tuple[str, str]:
    """QGIS cuts a path at any .zip, .tar or .gz in it, also where that is only a part of a folder's name."""
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path = parts.get("path") or ""
    if not parts.get("vsiPrefix"):
        path += parts.get("vsiSuffix") or ""
    return path, parts.get("layerName") or ""


def stores_of_layer(layer: QgsMapLayer) -> list[Store]:
    """With those of the layers that are joined to it."""
    stores = _own_stores(layer)
    if isinstance(layer, QgsVectorLayer):
        for join in layer.vectorJoins():
            if join.joinLayer() is not None:
                stores += _own_stores(join.joinLayer())
    return stores


def stores_of_raster(source: str) -> list[Store]:
    """With the files behind a VRT or a TIFF's page."""
    return [Store(path) for path in (source, *_files_behind(source, gdal.OF_RASTER))]


def stores_of_sink(destination: str) -> list[Store]:
    """The file that is named comes first. A temporary layer has none."""
    if destination in ("", QgsProcessing.TEMPORARY_OUTPUT) or destination.startswith("memory:"):
        return []
    prefixed = re.match(r"(\w{3,}):(.*)", destination)
    provider, address = prefixed.groups() if prefixed else ("", destination)
    if provider in _SERVERS:
        return [_on_server(provider, address)]
    if provider and "dbname=" in address:
        uri = QgsDataSourceUri(address)
        return _in_file(uri.database(), uri.table())
    path, _, table = address.partition("|layername=")
    if table or provider:
        return _in_file(path, table)
    return _in_file(_with_suffix(path), "")


def _with_suffix(path: str) -> str:
    """As Processing completes a name whose format it cannot tell."""
    suffix = Path(path).suffix
    if suffix and QgsVectorFileWriter.driverForExtension(suffix):
        return path
    return f"{path}.{QgsProcessingUtils.defaultVectorExtension()}"


def _own_stores(layer: QgsMapLayer) -> list[Store]:
    provider, source = layer.providerType(), layer.source()
    if provider in _SERVERS:
        return [_on_server(provider, source)]
    if provider == "gdal":
        return stores_of_raster(source)
    path, table = file_and_table_of(provider, source)
    if not path:
        return []
    if archive := _ARCHIVE.match(path):
        return [Store(archive[1])]
    if path.lower().endswith(".vrt"):
        return [store for each in (path, *_files_behind(path, gdal.OF_VECTOR)) for store in _in_file(each, "")]
    if not table and path.lower().endswith(_WITH_TABLES):
        table = _table_at(path, QgsProviderRegistry.instance().decodeUri(provider, source).get("layerId") or 0)
    return _in_file(path, table)


def _in_file(path: str, table: str) -> list[Store]:
    suffix = Path(path).suffix.lower()
    stores = [Store(path, table if suffix in _WITH_TABLES else "")]
    for suffixes in _WRITTEN_TOGETHER:
        if suffix in suffixes:
            for each in (*suffixes, *map(str.upper, suffixes)):
                stores.append(Store(str(Path(path).with_suffix(each))))
    return stores


def _on_server(provider: str, address: str) -> Store:
    uri = QgsDataSourceUri(address)
    database = f"{_SERVERS[provider]}:{uri.service()}{uri.host()}/{uri.database()}"
    return Store(database, f"{uri.schema() or 'public'}.{uri.table()}", on_server=True)


def _table_at(path: str, index: int) -> str:
    """Empty if it cannot be told, which protects the whole file."""
    with gdal_errors(), suppress(RuntimeError, AttributeError, TypeError):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        return str(dataset.GetLayer(index).GetName())
    return ""


def _files_behind(source: str, kind: int) -> list[str]:
    with gdal_errors(), suppress(RuntimeError, AttributeError):
        return list(gdal.OpenEx(source, kind).GetFileList() or ())
    return []
