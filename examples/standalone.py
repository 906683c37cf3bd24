"""Put a Württemberg ledger on the map from a plain Python script: python3 standalone.py LEDGER"""

import os
import sys

from qgis.core import QgsApplication

import classical_geodesy


def convert(path: str) -> None:
    import processing

    ledger = processing.run("classicalgeodesy:readledger", {"FILE": path, "OUTPUT": "memory:"})["OUTPUT"]
    points = processing.run("classicalgeodesy:fromtuebingen", {"INPUT": ledger, "OUTPUT": "memory:"})["OUTPUT"]
    for point in points.getFeatures():
        print(f"{point['Name']}: {point['sheet']}, {point.geometry().asWkt(4)}")


application = QgsApplication([], False)
application.initQgis()
sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
plugin = classical_geodesy.classFactory(None)
plugin.initProcessing()
convert(sys.argv[1])
plugin.unload()
application.exitQgis()
