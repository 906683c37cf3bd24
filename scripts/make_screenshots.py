"""Go through the tutorial in the real QGIS desktop, and take the manual's screenshots. `main` runs inside it."""

from __future__ import annotations

import runpy
import sys
import tempfile
from pathlib import Path
from typing import Any

UTM = "EPSG:25832"
ASPERG = "9.14,48.90 [EPSG:4326]"


class Tour:
    def __init__(self, iface: Any, folder: str, root: str) -> None:
        import qgis.utils
        from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

        self.iface, self.folder, self.examples = iface, folder, Path(root, "examples")
        self.window, self.desktop = iface.mainWindow(), qgis.utils.plugins["classical_geodesy"].desktop
        self.window.showNormal()
        for widget in (*self.window.findChildren(QDockWidget), *self.window.findChildren(QToolBar)):
            widget.setVisible(widget.objectName() in ("mPluginToolBar", "mMapNavToolBar"))

    def shoot(self, widget: Any, name: str, width: int, height: int) -> None:
        from qgis.PyQt.QtTest import QTest

        self.iface.messageBar().clearWidgets()
        widget.resize(width, height)
        QTest.qWait(1500)
        widget.grab().save(f"{self.folder}/{name}.png")

    def load(self, algorithm: str, **parameters: Any) -> Any:
        import processing
        from qgis.core import QgsProject

        name = algorithm if ":" in algorithm else f"classicalgeodesy:{algorithm}"
        results = processing.runAndLoadResults(name, {**parameters, "OUTPUT": "TEMPORARY_OUTPUT"})
        return QgsProject.instance().mapLayer(results["OUTPUT"])

    def look_at(self, east: float, north: float, reach: float) -> None:
        from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRectangle
        from qgis.PyQt.QtTest import QTest

        self.window.resize(1200, 900)
        QTest.qWait(500)
        QgsProject.instance().setCrs(QgsCoordinateReferenceSystem(UTM))
        self.iface.mapCanvas().setExtent(QgsRectangle(east - reach, north - reach, east + reach, north + reach))

    def identify(self) -> None:
        import processing

        self.ledger = self.load("readledger", FILE=str(self.examples / "village.csv"))
        parameters = {"INPUT": self.ledger.id(), "NEAR": ASPERG}
        dialog = processing.createAlgorithmDialog("classicalgeodesy:identifysystem", parameters)
        dialog.show()
        self.shoot(dialog, "dialog", 950, 640)
        dialog.close()

    def convert(self) -> None:
        self.load("sheetgrid", EXTENT=f"507000,513000,5414000,5422000 [{UTM}]", TARGET_CRS=UTM)
        self.placed = self.load("fromtuebingen", INPUT=self.ledger, TARGET_CRS=UTM)
        self.desktop.show_panel()
        self.look_at(510_000, 5_417_500, 950)
        form = self.desktop.panel.form
        form.place.setText("150 310,4; 22 148,7")
        form.identify.click()
        form.candidates.linkActivated.emit("0")
        self.shoot(self.window, "panel", 1200, 900)

    def fit(self) -> None:
        from qgis.core import QgsProject, QgsVectorLayer

        QgsProject.instance().removeMapLayer(self.placed)
        panel = self.desktop.panel
        panel.tool.cancelled.emit()
        panel.form.tabs.setCurrentIndex(1)
        panel.control.ledger.setLayer(self.ledger)
        panel.control.set_point.click()
        rows = QgsVectorLayer(str(self.examples / "village-today.geojson")).getFeatures()
        for index, feature in enumerate(rows):
            panel.control.row.setCurrentIndex(index)
            panel.control.tool.picked.emit(feature.geometry().asPoint())
        self.shoot(self.window, "control-points", 1200, 900)

    def scan(self) -> None:
        panel = self.desktop.panel
        panel.form.place_scan.click()
        panel.scan_dialog.file.setFilePath(str(self.examples / "Flurkarte NO 3806.jpg"))
        panel.scan_dialog.file.lineEdit().blockSignals(True)
        panel.scan_dialog.file.lineEdit().setText("Flurkarte NO 3806.jpg")
        self.shoot(panel.scan_dialog, "corners", 1200, 620)
        panel.scan_dialog.hide()

    def model(self) -> None:
        from qgis.PyQt.QtWidgets import QApplication

        self.desktop.actions[2].trigger()
        modeler = next(each for each in QApplication.topLevelWidgets() if type(each).__name__ == "ModelerDialog")
        self.shoot(modeler, "model", 1250, 700)


def main(iface: Any, folder: str, root: str) -> None:
    tour = Tour(iface, folder, root)
    for step in (tour.identify, tour.convert, tour.fit, tour.scan, tour.model):
        step()
    sys.path.append(f"{root}/tests")
    runpy.run_path(f"{root}/scripts/mosaic_picture.py")["draw"](f"{folder}/sheets.jpg")


if __name__ == "__main__":
    from checkout import ROOT
    from scratch_profile import ScratchProfile

    # For a look at another language: make_screenshots.py FOLDER LOCALE
    target, locale = sys.argv[1:] or (str(ROOT / "docs" / "images"), "en")
    with tempfile.TemporaryDirectory() as scratch:
        ScratchProfile(Path(scratch), locale=locale).desktop(Path(__file__).resolve(), folder=target, root=str(ROOT))
