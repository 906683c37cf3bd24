"""The window for one scan, by real clicks."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest


def scans(window):
    """The step, with no list open."""
    window.panel.show_page(window.guide)
    window.press(window.guide.step_buttons["scans"])
    return window.guide.scans


def click(dialog, place):
    dialog.view.close_up(place)
    QTest.mouseClick(
        dialog.view.viewport(), Qt.MouseButton.LeftButton, pos=dialog.view.mapFromScene(place.real, place.imag)
    )


def open_scan(window, dialog, path):
    dialog.file.setFilePath(path)
    window.wait(dialog)


def place(window, dialog):
    window.wait(dialog)
    window.press(dialog.place)
    for _ in range(3000):
        if dialog.place.isEnabled():
            break
        QTest.qWait(20)
