"""Going through a folder of scans, and searching for topographic sheets, by real clicks."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from scan_window import click, scans
from scans import Drawing
from support import near, run


@pytest.fixture
def dialog(window):
    window.press(scans(window).add_folder)
    assert QTest.qWaitForWindowExposed(window.guide.scans.folder_dialog)
    window.choose(window.guide.scans.folder_dialog.series, "wuerttemberg")
    return window.guide.scans.folder_dialog


def press(window, dialog, button):
    window.press(button)
    for _ in range(3000):
        if not dialog.running.is_busy:
            break
        QTest.qWait(20)


def test_the_refused_pictures_are_confirmed_one_after_the_other(window, dialog, tmp_path):
    bare, unnamed = Drawing(2, (), 500, framed=False), Drawing(3, (), 500)
    Drawing(1, (), 500).save(tmp_path / "NO 1 1.png")
    bare.save(tmp_path / "NO 1 2.png")
    (tmp_path / "NO 1 3.png").write_text("no picture")
    unnamed.save(tmp_path / "scan.png")
    dialog.folder.setFilePath(str(tmp_path))
    press(window, dialog, dialog.place)
    (mosaic,) = QgsProject.instance().mapLayers().values()
    assert dialog.title.text() == "1 of 3: NO 1 2.png"
    assert "1 of 4" in dialog.message.text()
    window.press(dialog.start_over)
    assert not dialog.confirm.isEnabled()
    for corner in bare.corners[[0, 3, 2, 1]]:
        click(dialog, corner)
    window.press(dialog.confirm)
    assert "clockwise" in dialog.message.text()
    window.press(dialog.start_over)
    for corner in bare.corners:
        click(dialog, corner)
    window.press(dialog.confirm)
    QTest.mouseDClick(dialog.next, Qt.MouseButton.LeftButton)  # only the second half of a double click
    assert "Cannot read" in dialog.message.text()
    assert not dialog.confirm.isEnabled()
    window.press(dialog.previous)
    assert np.abs(dialog.corners - bare.corners).max() < 0.6
    window.press(dialog.next)
    window.press(dialog.next)
    QTest.keyClicks(dialog.sheet, "NO 1 4")
    QTest.keyClick(dialog.sheet, Qt.Key.Key_Return)
    window.wait(dialog)
    assert np.abs(dialog.corners - unnamed.corners).max() < 0.6
    press(window, dialog, dialog.confirm)
    assert dialog.title.text() == "1 of 1: NO 1 3.png"
    assert "3 of 4" in dialog.message.text()
    assert list(QgsProject.instance().mapLayers().values()) == [mosaic]
    assert mosaic.extent().width() == near(4 * 1146, 20)
    path = mosaic.source()
    QgsProject.instance().removeAllMapLayers()  # GDAL writes to a VRT when it closes it
    assert QgsRasterLayer(path).extent().width() == near(4 * 1146, 20)


def test_all_pictures_can_be_corrected_and_the_work_is_there_next_time(window, dialog, tmp_path):
    drawing = Drawing(1, (), 500)
    drawing.save(tmp_path / "NO 1 1.png")
    dialog.folder.setFilePath(str(tmp_path))
    press(window, dialog, dialog.place)
    assert dialog.title.text() == ""
    assert not dialog.next.isEnabled()
    window.choose(dialog.which, "all")
    close_up = dialog.close_ups[1].viewport()
    QTest.mouseClick(close_up, Qt.MouseButton.LeftButton, pos=close_up.rect().center() + QPoint(10, 0))
    corrected = list(dialog.corners)
    assert np.abs(corrected - drawing.corners) == near([0, 5, 0, 0], 1.2)
    press(window, dialog, dialog.confirm)
    window.press(dialog.stop)
    window.guide.scans.folder_dialog = None
    window.press(scans(window).add_folder)
    dialog = window.guide.scans.folder_dialog
    press(window, dialog, dialog.place)
    window.choose(dialog.which, "all")
    assert np.abs(np.subtract(dialog.corners, corrected)).max() < 0.01


@pytest.mark.long
def test_a_run_can_be_cancelled_and_a_missing_folder_is_named(window, dialog, tmp_path):
    dialog.folder.setFilePath("")
    window.press(dialog.place)
    assert "no such folder" in dialog.message.text()
    for seed in range(1, 9):
        Drawing(seed, (), 400).save(tmp_path / f"NO 1 {seed}.png")
    dialog.folder.setFilePath(str(tmp_path))
    window.press(dialog.place)
    press(window, dialog, dialog.running.cancel)
    assert "was stopped" in dialog.message.text()
    press(window, dialog, dialog.place)
    assert "8 of 8" in dialog.message.text()


def test_the_search_finds_topographic_sheets(window):
    window.choose(window.form.series, "")
    window.enter("7126")
    assert "Choose its series" in window.form.message.text()
    window.enter("Zone 5 Kol. XXIV")
    assert window.values["sheet"] == "3966"
    assert "220 m" in window.form.message.text()
    window.choose(window.form.series, "messtischblatt")
    window.enter("71 26")
    assert window.values["sheet"] == "7126"
    assert "48°48′ N and 48°54′ N" in window.form.message.text()
    assert "old number" not in window.form.message.text()
    sheet = run("sheetgrid", SERIES="messtischblatt", SHEETS="7126", TARGET_CRS="EPSG:25832").row["@"]
    assert window.canvas.center().distance(sheet.centroid().asPoint()) < 10
    window.choose(window.form.series, "")


def test_the_panel_goes_on_where_the_toolbox_stopped(window, tmp_path):
    (tmp_path / "scans").mkdir()
    Drawing(1, (), 400, proportion=1.25).save(tmp_path / "scans" / "W.C.II.14.ag.png")
    Drawing(1, (), 400, framed=False).save(tmp_path / "scans" / "W.C.II.14.ah.png")
    values = {"SERIES": "bohemia", "TARGET_CRS": "EPSG:5514", "OUTPUT_FOLDER": str(tmp_path / "out")}
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    run("placesheets", context=context, FOLDER=str(tmp_path / "scans"), **values)
    placed = list(tmp_path.rglob("*.tif"))
    window.press(scans(window).add_folder)
    dialog = window.guide.scans.folder_dialog
    press(window, dialog, dialog.place)
    assert dialog.title.text() == "1 of 1: W.C.II.14.ah.png"
    assert list(tmp_path.rglob("*.tif")) == placed
    QgsProject.instance().clear()
    window.press(scans(window).add_folder)
    assert window.guide.scans.folder_dialog.folder.filePath() == ""


@pytest.mark.parametrize("is_patient", [True, False])
def test_closing_the_review_early_places_what_was_confirmed_or_says_so(window, dialog, tmp_path, is_patient):
    drawings = [Drawing(seed, (), 500, framed=False) for seed in (2, 4)]
    for column, drawing in enumerate(drawings, 1):
        drawing.save(tmp_path / f"NO 1 {column}.png")
    dialog.folder.setFilePath(str(tmp_path))
    press(window, dialog, dialog.place)
    window.press(dialog.start_over)
    for corner in drawings[0].corners:
        click(dialog, corner)
    press(window, dialog, dialog.confirm)
    window.press(dialog.stop)
    assert "are being placed" in dialog.message.text()
    if not is_patient:
        window.press(dialog.stop)
    window.wait(dialog)
    assert not dialog.isVisible()
    assert ("1 of 2" if is_patient else "may not be on the map yet") in window.guide.scans.message.text()


def test_the_search_knows_the_old_numbers(window):
    window.enter("MTB 2828")
    assert "As an old number it is today's 4868." in window.form.message.text()
    window.choose(window.form.series, "messtischblatt-old")
    window.enter("MTB 2828")
    assert window.values["sheet"] == "2828"
    assert window.values["lon_today"] == near(17.08, 0.01)
    window.enter("KDR 269")
    assert window.form.series.currentData() == "kdr100"
