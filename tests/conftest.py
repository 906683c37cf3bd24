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
