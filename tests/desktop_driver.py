"""Runs inside the real QGIS desktop, for test_desktop.py."""

import sys
import time

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QAction, QApplication, QDialogButtonBox, QDockWidget, QMessageBox, QTextEdit

PACKAGE = "classical_geodesy"


def wait_for(condition, seconds=60):
    end = time.monotonic() + seconds
    while not condition():
        for box in QApplication.topLevelWidgets():
            assert not (isinstance(box, QMessageBox) and box.isVisible()), box.text()
        assert time.monotonic() < end, "timed out"
        QApplication.processEvents()
        time.sleep(0.005)


def traces(iface):
    from processing.gui.ProviderActions import ProviderContextMenuActions

    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    window = iface.mainWindow()
    return {
        "provider": QgsApplication.processingRegistry().providerById("classicalgeodesy") is not None,
        "function": QgsExpression.isFunctionName("cg_sheet"),
        "panels": len(window.findChildren(QDockWidget, "classicalGeodesyPanel")),
        "buttons": len(window.findChildren(QAction, "classicalGeodesyPanelAction")),
        "menu": any("Classical" in action.text() for action in iface.pluginMenu().actions()),
        "context actions": len(ProviderContextMenuActions.actions),
        "canvas items": len(iface.mapCanvas().scene().items()),
        "tool": type(iface.mapCanvas().mapTool()).__name__ == "PickTool",
    }


def open_panel(iface):
    iface.mainWindow().findChild(QAction, "classicalGeodesyPanelAction").trigger()
    return traces(iface)


def run_dialog(algorithm):
    import processing
    from samples import required_input

    QgsProject.instance().clear()
    parameters = required_input(algorithm.name())
    before = set(QgsProject.instance().mapLayers())
    dialog = processing.createAlgorithmDialog(algorithm, parameters)
    dialog.show()
    dialog.runButton().click()
    wait_for(lambda: dialog.wasExecuted() or "failed" in dialog.findChild(QTextEdit, "txtLog").toPlainText())
    loaded = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    layers = [layer for layer in loaded if isinstance(layer, QgsVectorLayer)]
    outcome = {
        "ran": bool(dialog.results()),
        "log": dialog.findChild(QTextEdit, "txtLog").toPlainText(),
        "layers": {layer.name(): layer.featureCount() for layer in layers},
        "rasters": [layer.name() for layer in loaded if layer not in layers],
        "aliases": [layer.attributeAlias(len(layer.fields()) - 1) for layer in layers],
        "labelled": any(layer.labelsEnabled() for layer in layers),
    }
    dialog.close()
    return outcome


def run_batch(algorithm, folder):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from samples import sample_parameters

    dialog = BatchAlgorithmDialog(algorithm.create(), parent=qgis.utils.iface.mainWindow())
    dialog.show()
    panel, context = dialog.mainWidget(), QgsProcessingContext()
    context.setProject(QgsProject.instance())
    panel.addRow()
    suffix = "tif" if algorithm.name() == "placesheet" else "gpkg"
    paths = [f"{folder}/{algorithm.name()}-{row}.{suffix}" for row in range(2)]
    for row, path in enumerate(paths):
        values = sample_parameters(algorithm.name())
        for wrapper in filter(None, panel.wrappers[row]):
            name = wrapper.parameterDefinition().name()
            if name in values:
                wrapper.setParameterValue(values[name].id() if name == "INPUT" else values[name], context)
        if "OUTPUT" in panel.parameter_to_column:
            panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(path)
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Ok).click()
    log = dialog.findChild(QTextEdit, "txtLog")
    wait_for(lambda: "Batch execution completed" in log.toPlainText())
    text = log.toPlainText()
    dialog.close()
    return text


def prefilled_keys():
    """What a dialog, a batch row and a model's step show for SYSTEM."""
    import processing
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("classicalgeodesy:fromsoldner")
    dialog = processing.createAlgorithmDialog(algorithm.id(), {"SYSTEM": "baden"})
    batch = BatchAlgorithmDialog(algorithm, parent=qgis.utils.iface.mainWindow())
    row = batch.mainWidget().wrappers[0][batch.mainWidget().parameter_to_column["SYSTEM"]]
    row.setParameterValue("prussia-9", QgsProcessingContext())
    shown = [wrapper.wrappedWidget().currentText() for wrapper in (dialog.mainWidget().wrappers["SYSTEM"], row)]
    model = QgsProcessingModelAlgorithm()
    step = ModelerParametersDialog(algorithm.create(), model)
    shown.append(step.createAlgorithm().parameterSources()["SYSTEM"][0].staticValue())
    for each in (dialog, batch, step):
        each.close()
    return shown


def open_models():
    opened = []
    for action in qgis.utils.plugins[PACKAGE].desktop.actions[1:]:
        action.trigger()
        (dialog,) = (w for w in QApplication.topLevelWidgets() if type(w).__name__ == "ModelerDialog" and w.isVisible())
        opened.append(len(dialog.model().childAlgorithms()))
        dialog.close()
    return opened


def main(iface, archive, tests):
    import pyplugin_installer

    sys.path.append(tests)
    report = {"fresh": traces(iface)}
    pyplugin_installer.instance().installFromZipFile(archive)
    report["installed"] = open_panel(iface)
    algorithms = QgsApplication.processingRegistry().providerById("classicalgeodesy").algorithms()
    report["dialogs"] = {algorithm.name(): run_dialog(algorithm) for algorithm in algorithms}
    folder = archive.rpartition("/")[0]
    report["batches"] = {each.name(): run_batch(each, folder) for each in algorithms if each.groupId() != "models"}
    report["prefilled"] = prefilled_keys()
    report["models"] = open_models()
    del algorithms
    QgsProject.instance().clear()
    qgis.utils.unloadPlugin(PACKAGE)
    report["unloaded"] = traces(iface)
    qgis.utils.loadPlugin(PACKAGE)
    qgis.utils.startPlugin(PACKAGE)
    report["reloaded"] = open_panel(iface)
    report["after reload"] = QgsExpression("cg_sheet(1, 1)").evaluate()
    return report
