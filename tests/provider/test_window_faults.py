"""What QGIS calls unstable may change or go. The Toolbox stays, and the window shows one verdict."""

import pytest
from checkout import HELPERS
from qgis.core import QgsApplication
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget
from scratch_profile import ScratchProfile
from support import layer, run

from classical_geodesy.georef.front_ends.channel import Announcement, announce
from classical_geodesy.gui.verdict_bar import VerdictBar


@pytest.fixture
def bar():
    window = QWidget()
    bar = QgsMessageBar(window)
    verdicts = VerdictBar(bar)
    yield bar
    verdicts.remove()


def shown(bar):
    QTest.qWait(10)
    return [item.widget().text() for item in bar.items()]


def test_each_verdict_replaces_the_last(bar):
    for algorithm in ("fromsoldner", "fromtuebingen"):
        run(algorithm, layer(x=[0.0], y=[0.0]))
        announce(Announcement("", ["The panel's."], False))
    assert shown(bar) == ["The panel's."]
    run("fromtuebingen", layer(x=[0.0], y=[0.0]))
    announce(Announcement("", [], False))  # with which the panel takes back its own
    (text,) = shown(bar)
    assert "Württemberg" in text


def test_a_models_verdict_begins_with_the_system_of_its_input(bar):
    outputs = QgsApplication.processingRegistry().algorithmById("classicalgeodesy:soldnertotransverse")
    sinks = {each.name(): "memory:" for each in outputs.destinationParameterDefinitions()}
    result = run("soldnertotransverse", layer(x=[0.0, 1e3], y=[0.0, 1e4]), SYSTEM=22, **sinks)
    (text,) = shown(bar)
    assert text.startswith("These are coordinates of the system Magdeburg")
    assert "The results are coordinates of the system Dessau" in text
    assert "These are coordinates of the system Dessau" not in result.log
    assert result.warnings == ""


class DialogOfQgis4(QWidget):
    """It has no class that we know, and is no window of its own."""

    def __init__(self, name):
        super().__init__()
        self._name, self._bar = name, QgsMessageBar()
        QVBoxLayout(self).addWidget(self._bar)

    def algorithm(self):
        return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{self._name}")

    def messageBar(self):
        return self._bar


def test_the_verdict_reaches_a_dialog_of_any_class_inside_any_window(bar):
    window, dialogs = QWidget(), [DialogOfQgis4(name) for name in ("fromtuebingen", "fromsoldner")]
    layout = QVBoxLayout(window)
    for dialog in dialogs:
        layout.addWidget(dialog)
    window.show()
    run("fromtuebingen", layer(x=[0.0], y=[0.0]))
    assert [len(shown(dialog.messageBar())) for dialog in dialogs] == [1, 0]
    window.close()


@pytest.mark.long
def test_the_plugin_starts_whatever_qgis_has_dropped(tmp_path):
    report = ScratchProfile(tmp_path).desktop(HELPERS / "faults_driver.py")
    assert len(report) == 7
    for missing, state in report.items():
        has_a_menu = missing != "QgsScrollArea"  # without which no window of ours can be built
        assert state == {"runs": True, "menu": has_a_menu, "warned": not has_a_menu, "unloads": True}, missing
