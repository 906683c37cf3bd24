import pytest
from checkout import import_package

classical_geodesy = import_package()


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
