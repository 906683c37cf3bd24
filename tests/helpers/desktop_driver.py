"""Runs inside the real QGIS desktop, for test_desktop.py."""

import inspect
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
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsGui, QgsProcessingGui
from qgis.PyQt.QtCore import QCoreApplication, QEvent, Qt, QTimer
from qgis.PyQt.QtTest import QTest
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
        "keys in dialogs": inspect.isfunction(QgsAbstractProcessingParameterWidgetWrapper.setParameterValue),
        "canvas items": len(iface.mapCanvas().scene().items()),
        "tool": type(iface.mapCanvas().mapTool()).__name__ == "PickTool",
    }


def open_panel(iface):
    iface.mainWindow().findChild(QAction, "classicalGeodesyPanelAction").trigger()
    qgis.utils.plugins[PACKAGE].desktop.convert_action.trigger()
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
        if "OUTPUT_FOLDER" in panel.parameter_to_column:
            panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT_FOLDER"]).setValue(f"{path}.d")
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


def key_without_the_class():
    """As the newest QGIS makes a dialog's widgets."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("classicalgeodesy:fromsoldner")
    parameter, context = algorithm.parameterDefinition("SYSTEM"), QgsProcessingContext()
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        parameter, QgsProcessingGui.WidgetType.Standard
    )
    box = wrapper.createWrappedWidget(context)
    wrapper.setParameterValue("baden", context)
    return box.currentText()


def open_from_the_toolbox(iface, name):
    """Right-click the model, and choose our entry."""
    toolbox = qgis.utils.plugins["processing"].toolbox
    toolbox.show()
    tree = toolbox.algorithmTree
    tree.setFilterString(QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}").displayName())
    QApplication.processEvents()
    index = tree.model().index(0, 0)
    while not (tree.algorithmForIndex(index) and tree.algorithmForIndex(index).name() == name):
        index = tree.indexBelow(index)
        assert index.isValid()

    def choose():
        menu = QApplication.activePopupWidget()
        (action,) = (each for each in menu.actions() if each.text() == "Open in the graphical modeler")
        QTest.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(action).center())

    QTimer.singleShot(100, choose)
    tree.customContextMenuRequested.emit(tree.visualRect(index).center())


def run_in_modeler(name):
    """Press Run in the open modeler, and then in the dialog that it shows."""
    from samples import required_input

    (modeler,) = (w for w in QApplication.topLevelWidgets() if type(w).__name__ == "ModelerDialog" and w.isVisible())
    outcome = {"steps": len(modeler.model().childAlgorithms())}
    QgsProject.instance().clear()
    parameters = required_input(name)
    before = set(QgsProject.instance().mapLayers())

    def press_run():
        (dialog,) = (w for w in QApplication.topLevelWidgets() if hasattr(w, "runButton") and w.isVisible())
        try:
            dialog.setParameters(parameters)
            QTest.mouseClick(dialog.runButton(), Qt.MouseButton.LeftButton)
            log = dialog.findChild(QTextEdit, "txtLog")
            wait_for(lambda: dialog.wasExecuted() or "failed" in log.toPlainText())
            outcome["log"] = log.toPlainText()
        finally:
            dialog.close()

    QTimer.singleShot(200, press_run)
    modeler.findChild(QAction, "mActionRun").trigger()
    wait_for(lambda: "log" in outcome)
    loaded = [layer for key, layer in QgsProject.instance().mapLayers().items() if key not in before]
    outcome["rows"] = sum(layer.featureCount() for layer in loaded)
    modeler.close()
    return outcome


def run_models(iface):
    from classical_geodesy.provider.models import MODELS

    outcomes = {}
    for name, action in zip(MODELS, qgis.utils.plugins[PACKAGE].desktop.model_actions):
        action.trigger()
        outcomes[f"{name} menu"] = run_in_modeler(name)
        open_from_the_toolbox(iface, name)
        outcomes[f"{name} toolbox"] = run_in_modeler(name)
    return outcomes


def main(iface, archive, helpers):
    import pyplugin_installer

    sys.path.append(helpers)
    report = {"fresh": traces(iface)}
    pyplugin_installer.instance().installFromZipFile(archive)
    report["installed"] = open_panel(iface)
    algorithms = QgsApplication.processingRegistry().providerById("classicalgeodesy").algorithms()
    report["dialogs"] = {algorithm.name(): run_dialog(algorithm) for algorithm in algorithms}
    folder = archive.rpartition("/")[0]
    report["batches"] = {each.name(): run_batch(each, folder) for each in algorithms if each.groupId() != "models"}
    report["prefilled"] = prefilled_keys()
    report["key without the class"] = key_without_the_class()
    report["models"] = run_models(iface)
    del algorithms
    QgsProject.instance().clear()
    qgis.utils.unloadPlugin(PACKAGE)
    report["unloaded"] = traces(iface)
    qgis.utils.loadPlugin(PACKAGE)
    qgis.utils.startPlugin(PACKAGE)
    report["reloaded"] = open_panel(iface)
    report["key after reload"] = key_without_the_class()
    report["after reload"] = QgsExpression("cg_sheet(1, 1)").evaluate()
    return report
