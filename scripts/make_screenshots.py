"""Go through the tutorial in the real QGIS desktop, and take the manual's screenshots. `main` runs inside it."""

from __future__ import annotations

import runpy
import sys
import tempfile
from pathlib import Path
from typing import Any

ON_THE_PLAN = {2: 609 + 1134j, 3: 1171 + 630j, 4: 633 + 205j, 6: 149 + 819j}  # by row of the list
COMPUTATIONS = {
    "geodesic": (
        "geodesicdirect",
        {
            "LAT": "50°56′6.7″ N",
            "LON": "0",
            "AZIMUTH": "274°21′3.18″",
            "DISTANCE": "300817.529 toises",
            "ELLIPSOID": "bessel-1825",
        },
    ),
    "gauss-sphere": ("togausssphere", {"LAT": "49°30′ N", "LON": "0"}),
    "soldner": ("tosoldner", {"LAT": "52°31′ N", "LON": "13°24′ E"}),
    "transverse-axis": ("totransverse", {"LAT": "51°20′ N", "LON": "29°48′7.8178″ east of Ferro"}),
    "wuerttemberg": ("fromtuebingen", {"X": "99715.04", "Y": "32552.36", "MERIDIAN": "ferro"}),
}


class Tour:
    def __init__(self, iface: Any, folder: str, root: str) -> None:
        from newcomer import Newcomer
        from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

        self.folder, self.examples = folder, Path(root, "examples")
        for widget in (*iface.mainWindow().findChildren(QDockWidget), *iface.mainWindow().findChildren(QToolBar)):
            widget.setVisible(widget.objectName() in ("mPluginToolBar", "mMapNavToolBar", "Layers"))
        self.user = Newcomer(iface, (1200, 680))

    def shoot(self, widget: Any, name: str, size: tuple[int, int] | None = None) -> None:
        from qgis.PyQt.QtTest import QTest

        self.user.iface.messageBar().clearWidgets()
        if size:
            widget.resize(*size)
        QTest.qWait(1000)
        widget.grab().save(f"{self.folder}/{name}.png")

    def place(self) -> None:
        self.user.choose_from_the_menu(self.user.desktop.example_action)
        self.user.click_the_map(self.user.canvas.center())
        self.shoot(self.user.window, "panel")

    def fit(self) -> None:
        from qgis.core import QgsVectorLayer

        self.user.press(self.user.guide.main)
        for feature in list(QgsVectorLayer(str(self.examples / "village-today.geojson")).getFeatures())[:5]:
            self.user.click_the_map(feature.geometry().asPoint())
        self.shoot(self.user.window, "control-points")

    def scan(self) -> None:
        self.user.press(self.user.guide.main)
        self.user.press_and_choose_a_file(self.user.guide.main, self.examples / "Flurkarte NO 3806.jpg")
        dialog = self.user.guide.scans.scan_dialog
        self._without_its_folder(dialog.file)
        self.shoot(dialog, "corners", (1200, 620))
        dialog.hide()

    def plan(self) -> None:
        self.user.press_and_choose_a_file(self.user.guide.main, self.examples / "Inselkarte.jpg")
        dialog = self.user.guide.scans.scan_dialog
        self.user.press(dialog.no_frame)
        for row, pixel in ON_THE_PLAN.items():
            dialog.view.clicked.emit(pixel)
            dialog.plan.pane.row.activated.emit(row)
        self._without_its_folder(dialog.file)
        self.shoot(dialog, "plan", (1200, 620))
        dialog.hide()

    def _without_its_folder(self, field: Any) -> None:
        field.lineEdit().blockSignals(True)
        field.lineEdit().setText(Path(field.filePath()).name)
        field.lineEdit().blockSignals(False)

    def toolbox(self) -> None:
        from qgis.PyQt.QtWidgets import QDockWidget, QTreeView

        dock = self.user.window.findChild(QDockWidget, "ProcessingToolbox")
        dock.setFloating(True)
        dock.show()
        tree = dock.findChild(QTreeView)
        model = tree.model()
        for row in range(model.rowCount()):
            provider = model.index(row, 0)
            is_ours = provider.data() == "Classical Geodesy"
            tree.setRowHidden(row, provider.parent(), not is_ours)
            if is_ours:
                tree.expandRecursively(provider)
        self.shoot(dock, "toolbox", (440, 800))
        dock.hide()

    def dialog(self) -> None:
        import processing

        dialog = processing.createAlgorithmDialog("classicalgeodesy:placeledger", {"NEAR": "9.14,48.90 [EPSG:4326]"})
        dialog.show()
        self.shoot(dialog, "dialog", (950, 640))
        dialog.close()

    def computations(self) -> None:
        import processing
        from qgis.PyQt.QtTest import QTest
        from qgis.PyQt.QtWidgets import QTabWidget

        for picture, (name, typed) in COMPUTATIONS.items():
            dialog = processing.createAlgorithmDialog(f"classicalgeodesy:{name}", typed)
            dialog.show()
            dialog.resize(950, 700)
            self.user.press(dialog.runButton())
            while not dialog.wasExecuted():
                QTest.qWait(100)
            dialog.findChild(QTabWidget).setCurrentIndex(0)
            self.shoot(dialog, picture)
            dialog.close()

    def calculator(self) -> None:
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtTest import QTest

        panel = self.user.desktop.panel
        page = panel.convert
        panel.show_page(page)
        self.user.press(page.set_out)
        for field, text in ((page.place, "99715.04; 32552.36"), (page.azimuth, "348°30′"), (page.length, "15 km")):
            field.setText(text)
            QTest.keyClick(field, Qt.Key.Key_Return)
        self.shoot(self.user.window, "single-points")

    def model(self) -> None:
        from qgis.PyQt.QtWidgets import QApplication

        self.user.desktop.model_actions[1].trigger()
        modeler = next(each for each in QApplication.topLevelWidgets() if type(each).__name__ == "ModelerDialog")
        self.shoot(modeler, "model", (1250, 700))


def main(iface: Any, folder: str, root: str) -> None:
    sys.path.append(f"{root}/tests/helpers")
    tour = Tour(iface, folder, root)
    for step in (
        tour.place,
        tour.fit,
        tour.scan,
        tour.plan,
        tour.calculator,
        tour.toolbox,
        tour.dialog,
        tour.computations,
        tour.model,
    ):
        step()
    runpy.run_path(f"{root}/scripts/mosaic_picture.py")["draw"](f"{folder}/sheets.jpg")
    runpy.run_path(f"{root}/scripts/origins_picture.py")["draw"](f"{folder}/origins.png")


if __name__ == "__main__":
    from checkout import ROOT
    from scratch_profile import ScratchProfile

    # For a look at another language: make_screenshots.py FOLDER LOCALE
    target, locale = sys.argv[1:] or (str(ROOT / "docs" / "images"), "en")
    with tempfile.TemporaryDirectory() as scratch:
        ScratchProfile(Path(scratch), locale=locale).desktop(Path(__file__).resolve(), folder=target, root=str(ROOT))
