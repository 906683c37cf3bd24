"""Runs inside the real QGIS desktop, for test_tutorial.py: the tutorial by real clicks, and what must follow it."""

import sys
from pathlib import Path


def view_of(user):
    """What must hold on a small screen."""
    from qgis.PyQt.QtWidgets import QDockWidget

    panel, guide = user.desktop.panel, user.guide
    shown = [widget for widget in (guide.verdict, guide.main) if widget.isVisible()]
    return {
        "width": panel.width(),
        "height": user.window.height(),
        "cut off": [widget.text() for widget in shown if widget.visibleRegion().boundingRect() != widget.rect()],
        "lines hidden": guide.verdict.isVisible()
        and guide.verdict.heightForWidth(guide.verdict.width()) > guide.verdict.height(),
        "tabbed": user.window.findChild(QDockWidget, "ProcessingToolbox") in user.window.tabifiedDockWidgets(panel),
    }


def state_of(user):
    from qgis.core import QgsProject

    (points,) = QgsProject.instance().mapLayersByName("village")
    return {
        "legend": user.legend(),
        "points": [list(feature.geometry().asPoint()) for feature in points.getFeatures()],
        "control": len(user.guide.open_list.session.work.control),
        "step": user.guide.open_list.session.work.step,
        "verdict": user.guide.verdict.text(),
        "in view": user.guide.isVisible(),
    }


def bar_text(bar):
    return bar.currentItem().widget().text() if bar.currentItem() and bar.currentItem().widget() else ""


def go_through(user, examples, report):
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import Qt

    user.choose_from_the_menu(user.desktop.example_action)
    (today,) = QgsProject.instance().layerTreeRoot().findLayers()
    report["today"] = [list(feature.geometry().asPoint()) for feature in today.layer().getFeatures()]
    user.click_the_map(user.canvas.center())
    report["bar"], report["views"] = bar_text(user.iface.messageBar()), [view_of(user)]
    user.press(user.guide.main)
    for feature in list(today.layer().getFeatures())[:5]:
        user.click_the_map(feature.geometry().asPoint(), miss=(3, -2))
    report["views"].append(view_of(user))
    user.click_the_map(user.canvas.center())  # a misclick
    user.iface.layerTreeView().setFocus()
    user.type_keys(Qt.Key.Key_Z)
    user.press(user.guide.main)
    user.press_and_choose_a_file(user.guide.main, examples / "Flurkarte NO 3806.jpg")
    dialog = user.guide.scans.scan_dialog
    dialog.resize(1, 1)
    report["least scan window"] = dialog.width(), dialog.height()
    user.press(dialog.place)
    report["views"].append(view_of(user))
    report["clicks"], report["done"] = user.clicks, state_of(user)


def keep_and_resume(user, folder, report):
    from qgis.core import QgsProject

    path = str(Path(folder, "village.qgz"))
    QgsProject.instance().write(path)
    report["work beside the project"] = user.guide.open_list.session.file.path.parent == Path(folder)
    user.iface.newProject()
    user.wait()
    report["new project"] = user.guide.open_list is None
    for name, act in (("reopened", lambda: user.iface.addProject(path)), ("reloaded", lambda: None)):
        reload_the_plugin()
        act()
        user.wait()
        report[name] = state_of(user)
    user.iface.addProject(path)  # this time the panel is there already
    user.wait()
    report["reopened again"] = state_of(user)


def own_list_in_an_empty_project(user, examples, report):
    from qgis.core import QgsPointXY, QgsProject, QgsSettings

    for key in ("qgis/connections-xyz/OpenStreetMap/url", "connections/xyz/items/OpenStreetMap/url"):
        QgsSettings().setValue(key, f"{examples.as_uri()}/{{z}}/{{x}}/{{y}}.png")  # no test asks a server
    user.press_the_toolbar_button()
    user.press_and_choose_a_file(user.guide.main, examples / "village.csv")
    user.press(user.guide.place.background)
    user.click_the_map(user.guide.place.to_map(QgsPointXY(9.137, 48.905), "EPSG:4326"))
    report["first points"] = {"clicks": user.clicks, "crs": QgsProject.instance().crs().authid(), **state_of(user)}
    report["first points"]["scale"] = user.canvas.scale()
    user.clicks = 0
    user.iface.newProject()


def run_the_dialog(user, examples, report):
    import processing
    from qgis.PyQt.QtCore import QUrl

    values = {"FILE": str(examples / "village.csv"), "NEAR": "9.14,48.90 [EPSG:4326]"}
    dialog = processing.createAlgorithmDialog("classicalgeodesy:placeledger", values)
    dialog.show()
    user.press(dialog.runButton())
    report["dialog"] = {
        "bars": [bar_text(bar) for bar in (dialog.messageBar(), user.iface.messageBar())],
        "crs": user.iface.mapCanvas().layers()
        and dialog.results()
        and dialog.createProcessingParameters()["TARGET_CRS"].authid(),
        "help": Path(QUrl(dialog.algorithm().helpUrl()).toLocalFile()).read_text(encoding="utf-8"),
    }
    dialog.close()


def a_tasks_crs_after_a_pause():
    """Its WKT. Idle workers are told to end at once, as they do after half a minute unless the plugin prevents it."""
    from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsTask
    from qgis.PyQt.QtCore import QThreadPool
    from qgis.PyQt.QtTest import QTest

    def wkt(task=None):
        return QgsCoordinateReferenceSystem("EPSG:2065").toWkt()

    for pool in (QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)):
        pool.setExpiryTimeout(400)
    reload_the_plugin()
    task = QgsTask.fromFunction("CRS", wkt)
    QgsApplication.taskManager().addTask(task)
    task.waitForFinished()
    wkt()
    QTest.qWait(1200)
    return wkt()


def reload_the_plugin():
    import qgis.utils
    from newcomer import PACKAGE

    qgis.utils.unloadPlugin(PACKAGE)
    qgis.utils.loadPlugin(PACKAGE)
    qgis.utils.startPlugin(PACKAGE)


def main(iface, folder, helpers, theme):
    sys.path.append(helpers)
    import qgis.utils
    from newcomer import PACKAGE, Newcomer
    from qgis.core import QgsApplication

    report = {"crs of a task": a_tasks_crs_after_a_pause()}
    QgsApplication.setUITheme(theme)
    qgis.utils.plugins["processing"].toolbox.show()
    user = Newcomer(iface)
    examples = Path(sys.modules[PACKAGE].__file__).with_name("examples")  # those of the installed zip
    report["menu"] = [action.text() for action in user.desktop.actions[:2]]
    own_list_in_an_empty_project(user, examples, report)
    go_through(user, examples, report)
    keep_and_resume(user, folder, report)
    run_the_dialog(user, examples, report)
    report["bars"] = [item.text() or item.objectName() for item in iface.messageBar().items()]
    report["questions"] = user.unexpected
    return report
