"""Put a Württemberg list on the map from a plain Python script: python3 standalone.py FILE"""

from __future__ import annotations

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication

import classical_geodesy


@contextmanager
def qgis_with_the_plugin() -> Iterator[None]:
    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    plugin = classical_geodesy.classFactory(None)
    plugin.initProcessing()
    yield
    plugin.unload()
    application.exitQgis()


def convert(path: str) -> None:
    import processing

    ledger = processing.run("classicalgeodesy:readledger", {"FILE": path, "OUTPUT": "memory:"})["OUTPUT"]
    points = processing.run("classicalgeodesy:fromtuebingen", {"INPUT": ledger, "OUTPUT": "memory:"})["OUTPUT"]
    for point in points.getFeatures():
        print(f"{point['Name']}: {point['sheet']}, {point.geometry().asWkt(4)}")


if __name__ == "__main__":
    with qgis_with_the_plugin():
        convert(sys.argv[1])
