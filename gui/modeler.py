"""Showing a model in the graphical modeler, which has no stable way in for plugins."""

from __future__ import annotations

import tempfile
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProcessingModelAlgorithm

from ..core.messages import tr


def open_in_modeler(model: QgsProcessingModelAlgorithm, message_bar: Any) -> None:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog

        dialog = ModelerDialog.create(model)
    except (ImportError, AttributeError):  # QGIS 4.4 announces the end of that class
        _hand_over(model, message_bar)
    else:
        dialog.show()


def _hand_over(model: QgsProcessingModelAlgorithm, message_bar: Any) -> None:
    path = Path(tempfile.mkdtemp(prefix="classical-geodesy-")) / "model.model3"
    if model.toFile(str(path)):
        text = tr("A copy of the model is in {path}. Open it in the graphical modeler.", path=path)
    else:
        text = tr("Cannot write {path}: {cause}", path=path, cause=tr("the file is incomplete; is the disk full?"))
    message_bar.pushMessage("Classical Geodesy", escape(text), Qgis.MessageLevel.Info, 0)
