"""For each algorithm, the least that a user must enter: a layer or a file."""

from pathlib import Path

from checkout import ROOT
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingUtils, QgsProject, QgsRasterLayer, QgsVectorLayer
from scans import Drawing

LEDGER = str(ROOT / "examples" / "wuerttemberg.csv")
WITHOUT_TABLE = ("systemcrs", "placesheet")
_POINTS = {
    "Point (9.0509 48.5197)": [0, 0, 48.5, 9.1],
    "Point (9.17772 48.77647)": [99715.04, 32552.36, 48.7, 9.2],
    "Point (9.73778 49.1125)": [230940.7, 175063.54, 49.1, 9.7],
}


def sample_layer(kind):
    """In the project, so that dialogs and models find it by its id."""
    for layer in QgsProject.instance().mapLayersByName(kind):
        return layer
    fields = "&".join(f"field={name}:double" for name in ("x", "y", "u", "lam"))
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&{fields}", kind, "memory")
    for wkt, values in (_POINTS if kind == "Point" else {"LineString (11.6 51.8, 12 52)": [0] * 4}).items():
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    return QgsProject.instance().addMapLayer(layer)


def sample_legs():
    for layer in QgsProject.instance().mapLayersByName("legs"):
        return layer
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(ROOT / "examples" / "boundary.csv"), "legs"))


def sample_scan():
    for layer in QgsProject.instance().mapLayersByName("scan"):
        return layer
    path = QgsProcessingUtils.generateTempFilename("NO 3806.png")
    return QgsProject.instance().addMapLayer(QgsRasterLayer(Drawing(1, side=400).save(path), "scan"))


def required_input(name):
    if name in ("readledger", "ledgertomap"):
        return {"FILE": LEDGER}
    if name == "placeledger":
        return {"FILE": str(ROOT / "examples" / "village.csv"), "NEAR": "9.14,48.90 [EPSG:4326]"}
    if name == "traverse":
        return {"INPUT": sample_legs().id(), "START": "9.14,48.90 [EPSG:4326]"}
    if name == "placesheet":
        return {"INPUT": sample_scan().id()}
    if name == "placesheets":
        return {"FOLDER": str(Path(sample_scan().source()).parent)}
    if name in ("besseltable", "gausstable", "sheetgrid", "systemcrs"):
        return {}
    return {
        "INPUT": sample_layer("LineString" if name in ("geodesicinverse", "gaussline", "reducelines") else "Point").id()
    }


def sample_parameters(name):
    """Scripts must also give what a dialog fills with an example."""
    examples = {"geodesicdirect": {"AZIMUTH": 30, "DISTANCE": 1000}, "sheetgrid": {"SHEETS": "NO I 1"}}
    examples["placesheets"] = {"OUTPUT_FOLDER": "TEMPORARY_OUTPUT"}
    found = {**required_input(name), **examples.get(name, {})}
    if "INPUT" in found:
        found["INPUT"] = QgsProject.instance().mapLayer(found["INPUT"])
    return found
