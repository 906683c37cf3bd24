import os
import subprocess

import pytest
from checkout import import_package

classical_geodesy = import_package()


def take_a_screen_of_its_own():
    """Workers that shared one would take the focus and the pointer from each other. It ends with its last window."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp", "-terminate"]
    screen = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    os.environ["DISPLAY"] = f":{int(screen.stdout.readline())}"
    return screen


if "PYTEST_XDIST_WORKER" in os.environ and os.environ.get("QT_QPA_PLATFORM") == "xcb":
    SCREEN = take_a_screen_of_its_own()  # before pytest-qgis starts QGIS


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing):
    from qgis.core import QgsApplication

    QgsApplication.setTranslation("en")
    plugin = classical_geodesy.classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()


@pytest.fixture
def window():
    from panel_window import Window
    from qgis.core import QgsProject, QgsSettings

    QgsProject.instance().clear()
    QgsSettings().remove("classical_geodesy")
    window = Window()
    yield window
    window.wait()
    window.remove_panel()
    assert len(window.canvas.scene().items()) == window.items
    assert window.canvas.mapTool() is None
    window.main.close()
    QgsProject.instance().clear()


@pytest.fixture
def guided(window, tmp_path, monkeypatch):
    from guided import Guided

    return Guided(window, tmp_path, monkeypatch)


@pytest.fixture
def dialog(window, monkeypatch):
    """The window for one scan."""
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QFileDialog
    from scan_window import scans

    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: ("no such scan", ""))
    step = scans(window)
    window.press(window.guide.main)
    assert QTest.qWaitForWindowExposed(step.scan_dialog)
    return step.scan_dialog
