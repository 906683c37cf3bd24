"""Runs inside the real QGIS desktop, for test_window_faults.py: starting the plugin without a part of QGIS."""

import sys
from contextlib import contextmanager

import qgis.gui
import qgis.utils
from qgis.core import QgsApplication

PACKAGE = "classical_geodesy"
CLASSES = (
    "QgsProcessingAlgorithmDialogBase",
    "QgsAbstractProcessingParameterWidgetWrapper",
    "QgsMessageBarItem",
    "QgsScrollArea",
)
MODULES = ("processing.gui.ContextAction", "processing.gui.ProviderActions", "processing.modeler.ModelerDialog")


@contextmanager
def without(name):
    holder = vars(qgis.gui) if name in CLASSES else sys.modules
    original, holder[name] = holder[name], None
    if name in CLASSES:
        del holder[name]
    try:
        yield
    finally:
        holder[name] = original


def state_after_a_start(iface):
    import processing

    iface.messageBar().clearWidgets()
    qgis.utils.loadPlugin(PACKAGE)
    qgis.utils.startPlugin(PACKAGE)
    state = {
        "runs": processing.run("classicalgeodesy:besseltable", {"OUTPUT": "memory:"})["OUTPUT"].featureCount() > 0,
        "menu": any("Classical" in action.text() for action in iface.pluginMenu().actions()),
        "warned": any("still in the Toolbox" in item.text() for item in iface.messageBar().items()),
    }
    qgis.utils.unloadPlugin(PACKAGE)
    return {**state, "unloads": QgsApplication.processingRegistry().providerById("classicalgeodesy") is None}


def main(iface):
    qgis.utils.unloadPlugin(PACKAGE)
    report = {}
    for name in (*CLASSES, *MODULES):
        with without(name):
            report[name] = state_after_a_start(iface)
    return report
