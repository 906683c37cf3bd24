"""A scan's corners, by real clicks."""

import numpy as np
import pytest
from panel_window import UTM
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from scans import Drawing
from support import near, run


@pytest.fixture
def dialog(window):
    window.press(window.form.place_scan)
    assert QTest.qWaitForWindowExposed(window.panel.scan_dialog)
    return window.panel.scan_dialog


def click(dialog, place):
    dialog.view.close_up(place)
    QTest.mouseClick(
        dialog.view.viewport(), Qt.MouseButton.LeftButton, pos=dialog.view.mapFromScene(place.real, place.imag)
    )


def place(window, dialog):
    window.press(dialog.place)
    for _ in range(3000):
        if dialog.place.isEnabled():
            break
        QTest.qWait(20)


def test_the_detected_corners_are_the_start(window, dialog, tmp_path):
    drawing = Drawing(1, side=1600)
    dialog.file.setFilePath(drawing.save(tmp_path / "Flurkarte NO 3806.png"))
    assert dialog.sheet.text() == "NO XXXVIII 6"
    assert np.abs(dialog.corners - drawing.corners).max() < 1
    click(dialog, drawing.corners[2] + 5)
    assert np.abs(dialog.corners - drawing.corners) == near([0, 0, 5, 0], 0.6)
    place(window, dialog)
    (placed,) = QgsProject.instance().mapLayersByName("NO XXXVIII 6")
    sheet = run("sheetgrid", SHEETS="NO 3806", TARGET_CRS=UTM).row["@"].boundingBox()
    assert (placed.crs().authid(), placed.extent().center().distance(sheet.center()) < 2) == (UTM, True)


def test_a_frameless_scan_takes_four_clicks(window, dialog, tmp_path):
    drawing = Drawing(2, framed=False, side=600)
    dialog.file.setFilePath(drawing.save(tmp_path / "scan.png"))
    assert ("doubtful" in dialog.message.text(), dialog.place.isEnabled()) == (True, False)
    for corner in drawing.corners:
        click(dialog, corner)
    place(window, dialog)
    assert "holds no sheet" in dialog.message.text()
    dialog.sheet.setText("SW 1 1")
    place(window, dialog)
    assert "Sheet SW I 1 is on the map" in dialog.message.text()
