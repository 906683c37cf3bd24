"""GDAL writes its last rows when a file closes, where QGIS drops any error. So outputs are read back."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from osgeo import gdal

_COUNTABLE = {".gpkg", ".sqlite", ".shp", ".geojson", ".fgb"}


def is_complete(destination: str, count: int) -> bool:
    """Whether a closed output holds `count` rows, as far as its format lets us tell."""
    name, _, layer_name = destination.partition("|layername=")
    path = Path(name)
    if not count or not os.path.isfile(name):
        return True
    usage = shutil.disk_usage(path.parent)
    if usage.total and not usage.free:
        return False
    if path.suffix.lower() == ".csv":
        with open(path, "rb") as file:
            return sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 20), b"")) > count
    if path.suffix.lower() not in _COUNTABLE:
        return True
    try:
        dataset = gdal.OpenEx(name, gdal.OF_VECTOR)
        if dataset is None:
            return False
        layer = dataset.GetLayerByName(layer_name) if layer_name else dataset.GetLayer(0)
        return layer is not None and layer.GetFeatureCount() >= count
    except RuntimeError:
        return False
