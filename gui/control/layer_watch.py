"""Hearing of every way in which a layer can change."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer


class LayerWatch(QObject):
    """Calls back once the change is over: an undo or a field calculation sends many signals on its way."""

    def __init__(self, changed: Callable[[], None], parent: QObject) -> None:
        super().__init__(parent)
        self._layer: QgsVectorLayer | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(changed)

    def watch(self, layer: QgsVectorLayer | None) -> None:
        if layer is self._layer:
            return
        if self._layer is not None and not sip.isdeleted(self._layer):
            for signal in _signals(self._layer):
                signal.disconnect(self._note_change)
        self._layer = layer
        if layer is not None:
            for signal in _signals(layer):
                signal.connect(self._note_change)

    def _note_change(self) -> None:
        self._timer.start(0)


def _signals(layer: QgsVectorLayer) -> tuple[Any, ...]:
    return (
        layer.layerModified,  # an edit, or its undo
        layer.afterCommitChanges,  # which renumbers new features
        layer.afterRollBack,
        layer.dataSourceChanged,  # made permanent
        layer.dataChanged,  # reloaded
        layer.subsetStringChanged,
        layer.updatedFields,
        layer.crsChanged,
    )
