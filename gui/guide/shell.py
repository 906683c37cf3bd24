"""The widgets round the steps. Only the step scrolls, so that the verdict and the main button are always in view."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.messages import mark, tr
from ...core.system.verdict import Wording
from ...core.work.state import STEPS
from ..running import Running
from ..widgets import Message, TextList, embolden, open_manual, scrolling, side_by_side, text_label

_TITLES = dict(zip(STEPS, (mark("1 List"), mark("2 Place"), mark("3 Improve"), mark("4 Scans"))))


class GuideShell(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.step_buttons = {key: _step_button(tr(title)) for key, title in _TITLES.items()}
        self.pages, self.running = QStackedWidget(), Running()
        self.problem, self.verdict = Message(), text_label()
        self.verdict.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.details, self.show_details = TextList(), _fold_button(tr("Details"))
        self.show_details.toggled.connect(self.details.setVisible)
        self.try_again, self.main = QPushButton(tr("Try again")), QPushButton()
        embolden(self.main)
        self.remedies, self.export = (QPushButton(), QPushButton()), QPushButton(tr("Export"))
        self.undo = _icon_button("/mActionUndo.svg", tr("Undo (Ctrl+Z)"))
        self.redo = _icon_button("/mActionRedo.svg", tr("Redo (Ctrl+Y)"))
        self.pick = QPushButton(tr("Go on clicking on the map"))  # after the user has taken another map tool
        self.zoom = _icon_button("/mActionZoomToLayer.svg", tr("Show all points"))
        self.help = _icon_button("/mActionHelpContents.svg", tr("Help"))
        self.help.clicked.connect(lambda: open_manual("panel"))
        self._lay_out()

    def add_page(self, page: QWidget) -> None:
        self.pages.addWidget(scrolling(page))

    def show_verdict(self, verdict: Wording | None, is_current: bool) -> None:
        details = list(verdict.details) if verdict else []
        self.verdict.setText(str(verdict or ""))
        self.verdict.setVisible(bool(verdict))
        self.verdict.setEnabled(is_current)
        self.details.show_texts(details, is_wanted=self.show_details.isChecked())
        self.show_details.setVisible(bool(details))

    def _lay_out(self) -> None:
        steps, tools, line = QHBoxLayout(), QHBoxLayout(), QFrame()
        steps.setSpacing(1)
        for button in self.step_buttons.values():
            steps.addWidget(button)
        tools.setSpacing(1)
        for button in (self.undo, self.redo, self.zoom, self.help):
            tools.addWidget(button)
        policy = self.running.sizePolicy()
        policy.setRetainSizeWhenHidden(True)  # so that nothing jumps while it comes and goes
        self.running.setSizePolicy(policy)
        tools.addWidget(self.running, 1)
        line.setFrameShape(QFrame.Shape.HLine)
        line.setFrameShadow(QFrame.Shadow.Sunken)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(4)
        layout.addLayout(steps)
        layout.addWidget(self.pick)
        layout.addWidget(self.pages, 1)
        for widget in (
            line,
            self.problem,
            self.try_again,
            *self.remedies,
            self.verdict,
            self.show_details,
            self.details,
        ):
            layout.addWidget(widget)
        layout.addLayout(tools)
        last = side_by_side(self.main, self.export)
        last.setStretch(0, 1)
        layout.addLayout(last)


def _step_button(text: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setCheckable(True)
    button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return button


def _fold_button(text: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setCheckable(True)
    button.setAutoRaise(True)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setIconSize(QSize(10, 10))
    button.setArrowType(Qt.ArrowType.RightArrow)
    button.toggled.connect(
        lambda is_open: button.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
    )
    return button


def _icon_button(icon: str, tip: str) -> QToolButton:
    button = QToolButton()
    button.setIcon(QgsApplication.getThemeIcon(icon))
    button.setToolTip(tip)
    button.setAccessibleName(tip)
    button.setAutoRaise(True)
    return button
