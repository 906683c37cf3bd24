"""A scan's corners, by real clicks."""

import os

import numpy as np
import pytest
from panel_window import UTM
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMessageBox
from scan_window import click, open_scan, place
from scans import Drawing
from support import failure, near, run


def test_the_detected_corners_are_the_start(window, dialog, tmp_path):
    drawing = Drawing(1, side=1600)
    open_scan(window, dialog, drawing.save(tmp_path / "Flurkarte NO 3806.png"))
    assert dialog.sheet.text() == "NO XXXVIII 6"
    assert np.abs(dialog.corners - drawing.corners).max() < 1
    click(dialog, drawing.corners[2] + 5)
    assert np.abs(dialog.corners - drawing.corners) == near([0, 0, 5, 0], 0.6)
    place(window, dialog)
    (placed,) = QgsProject.instance().mapLayersByName("NO XXXVIII 6")
    sheet = run("sheetgrid", SHEETS="NO 3806", TARGET_CRS=UTM).row["@"].boundingBox()
    assert placed.crs().authid() == UTM
    assert placed.extent().center().distance(sheet.center()) < 2


def test_a_frameless_scan_takes_four_clicks(window, dialog, tmp_path):
    drawing = Drawing(2, framed=False, side=600)
    open_scan(window, dialog, drawing.save(tmp_path / "scan.png"))
    assert "only a guess" in dialog.message.text()
    window.press(dialog.start_over)
    assert not dialog.place.isEnabled()
    for corner in drawing.corners:
        click(dialog, corner)
    place(window, dialog)
    assert "holds no sheet" in dialog.message.text()
    dialog.sheet.setText("SW 1 1")
    place(window, dialog)
    assert "Sheet SW I 1 is on the map" in dialog.message.text()


@pytest.fixture
def like_windows(monkeypatch):
    """A file that this process holds open cannot be replaced."""
    replace = os.replace

    def unless_open(source, target):
        if os.path.realpath(target) in (os.path.realpath(f"/proc/self/fd/{fd}") for fd in os.listdir("/proc/self/fd")):
            raise PermissionError(13, "The file is in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", unless_open)


def test_placing_again_replaces_the_loaded_sheet(window, dialog, tmp_path, like_windows):
    open_scan(window, dialog, Drawing(1, side=600).save(tmp_path / "NO 3806.png"))
    dialog.output.setFilePath(str(tmp_path / "placed"))
    place(window, dialog)
    QTest.qWait(200)
    dialog.sheet.setText("NO 3807")
    place(window, dialog)
    (placed,) = QgsProject.instance().mapLayers().values()
    assert placed.name() == "NO XXXVIII 7"
    assert placed.source() == str(tmp_path / "placed.tif")
    sheet = run("sheetgrid", SHEETS="NO 3807", TARGET_CRS=UTM).row["@"].boundingBox()
    for shown in (placed, QgsRasterLayer(placed.source())):
        assert shown.extent().center().distance(sheet.center()) < 3


def test_the_algorithm_names_a_file_in_use_before_it_starts(tmp_path, like_windows):
    path = tmp_path / "placed.tif"
    frameless = Drawing(2, framed=False, side=300).save(tmp_path / "NO 3806.png")  # which would fail later
    with open(path, "w"):
        assert "in use or protected" in failure("placesheet", frameless, OUTPUT=str(path))


def test_another_file_is_replaced_only_when_asked_and_the_scan_never(window, dialog, tmp_path, monkeypatch):
    scan = Drawing(1, side=600).save(tmp_path / "NO 3806.tif")
    QgsProject.instance().addMapLayer(QgsRasterLayer(scan))
    (tmp_path / "other.tif").write_text("earlier")
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.No)
    open_scan(window, dialog, scan)
    dialog.output.setFilePath(str(tmp_path / "other"))
    place(window, dialog)
    assert (tmp_path / "other.tif").read_text() == "earlier"
    dialog.output.setFilePath(scan)
    place(window, dialog)
    assert "would overwrite the scan" in dialog.message.text()


def test_a_colour_sheet_in_the_place_of_a_grey_one_gets_its_own_style(window, dialog, tmp_path, monkeypatch):
    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Yes)
    drawing = Drawing(1, side=600)
    for name, bands in (("NO 3806.png", 1), ("NO 3806.tif", 3)):
        open_scan(window, dialog, drawing.save(tmp_path / name, [drawing.pixels] * bands))
        dialog.output.setFilePath(str(tmp_path / "placed.tif"))
        place(window, dialog)
    (placed,) = QgsProject.instance().mapLayers().values()
    assert placed.renderer().type() == "multibandcolor"
    assert placed.renderer().alphaBand() == 4


def test_any_sheet_by_the_values_at_its_frame_starts_from_a_guess(window, dialog, tmp_path):
    drawing = Drawing(1, ("ornament",), side=600, proportion=1.1)
    open_scan(window, dialog, drawing.save(tmp_path / "plan.png"))
    assert "only a guess" in dialog.message.text()
    assert np.abs(dialog.corners - drawing.corners).max() < 1
    window.choose(dialog.series, "")
    place(window, dialog)
    assert "Type the four values" in dialog.message.text()
    assert QgsProject.instance().count() == 0
    dialog.bounds_crs.setCrs(QgsCoordinateReferenceSystem(UTM))
    window.type(dialog.bounds, "500000;5400000;501100;5401000")
    place(window, dialog)
    (placed,) = QgsProject.instance().mapLayersByName("plan")
    assert placed.extent().center().distance(500550, 5400500) < 2


def test_a_bavarian_quarter_is_explained_as_soon_as_it_is_opened(window, dialog, tmp_path):
    window.choose(dialog.series, "bavaria")
    open_scan(window, dialog, Drawing(1, side=600).save(tmp_path / "NW X 5 a.png"))
    assert dialog.sheet.text() == ""
    assert "is a quarter of the sheet" in dialog.message.text()


def test_the_frame_is_sought_in_a_task_which_never_overrules_a_click(window, dialog, tmp_path):
    dialog.file.setFilePath(Drawing(1, side=600).save(tmp_path / "NO 3806.png"))
    assert dialog.running.is_busy is True
    assert dialog.corners == []
    click(dialog, 50 + 50j)
    window.wait(dialog)
    assert dialog.corners == [near(50 + 50j, 0.6)]


def test_the_next_scan_gets_its_own_frame_while_the_last_one_is_still_searched(window, dialog, tmp_path):
    first, second = Drawing(1, side=900).save(tmp_path / "NO 3806.png"), Drawing(3, side=500)
    dialog.file.setFilePath(first)
    open_scan(window, dialog, second.save(tmp_path / "NO 3807.png"))
    assert np.abs(dialog.corners - second.corners).max() < 1


@pytest.mark.parametrize("series", ["messtischblatt", "bohemia", "bavaria", ""])
def test_guessed_corners_stay_a_guess_when_the_series_changes(window, dialog, tmp_path, series):
    open_scan(window, dialog, Drawing(2, framed=False, side=600).save(tmp_path / "scan.png"))
    window.choose(dialog.series, series)
    window.wait(dialog)
    assert len(dialog.corners) == 4
    assert "only a guess" in dialog.message.text()
