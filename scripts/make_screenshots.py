"""Take the manual's screenshots in the real QGIS desktop. `main` is the half that runs inside it."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any


def main(iface: Any, folder: str, ledger: str) -> None:
    import processing
    import qgis.utils
    from qgis.core import (
        QgsCoordinateReferenceSystem,
        QgsPalLayerSettings,
        QgsProject,
        QgsRectangle,
        QgsVectorLayerSimpleLabeling,
    )
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QToolBar

    def shoot(widget: Any, name: str, width: int, height: int) -> None:
        widget.resize(width, height)
        QTest.qWait(1500)
        widget.grab().save(f"{folder}/{name}.png")

    def load(algorithm: str, **parameters: Any) -> Any:
        results = processing.runAndLoadResults(
            f"classicalgeodesy:{algorithm}", {**parameters, "OUTPUT": "TEMPORARY_OUTPUT"}
        )
        return QgsProject.instance().mapLayer(results["OUTPUT"])

    window, desktop = iface.mainWindow(), qgis.utils.plugins["classical_geodesy"].desktop
    window.showNormal()
    for widget in (*window.findChildren(QDockWidget), *window.findChildren(QToolBar)):
        widget.setVisible(widget.objectName() in ("mPluginToolBar", "mMapNavToolBar"))
    table = load("readledger", FILE=ledger)
    load("sheetgrid", EXTENT="508000,518000,5399000,5406000 [EPSG:25832]", TARGET_CRS="EPSG:25832")
    towers = load("fromtuebingen", INPUT=table, TARGET_CRS="EPSG:25832")
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = "Name", 3
    towers.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    towers.setLabelsEnabled(True)
    towers.renderer().symbol().setColor(window.palette().text().color())
    desktop.show_panel()
    QTest.qWait(500)
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:25832"))
    iface.mapCanvas().setExtent(QgsRectangle(0, 0, 5000, 3600))
    form = desktop.panel.form
    form.meridian.setCurrentIndex(1)
    form.place.setText("+ 99 715,04; + 32 552,36")
    form.go.click()
    iface.messageBar().clearWidgets()
    shoot(window, "panel", 1200, 740)

    dialog = processing.createAlgorithmDialog("classicalgeodesy:fromtuebingen", {"INPUT": table.id()})
    dialog.show()
    shoot(dialog, "dialog", 950, 720)
    dialog.close()

    desktop.actions[2].trigger()
    modeler = next(widget for widget in QApplication.topLevelWidgets() if type(widget).__name__ == "ModelerDialog")
    shoot(modeler, "model", 1250, 700)


if __name__ == "__main__":
    from checkout import ROOT
    from scratch_profile import ScratchProfile

    # For a look at another language: make_screenshots.py FOLDER LOCALE
    target, locale = sys.argv[1:] or (str(ROOT / "docs" / "images"), "en")
    with tempfile.TemporaryDirectory() as scratch:
        profile = ScratchProfile(Path(scratch), locale=locale)
        profile.desktop(Path(__file__).resolve(), folder=target, ledger=str(ROOT / "examples" / "wuerttemberg.csv"))
