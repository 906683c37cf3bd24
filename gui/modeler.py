"""Showing a model in the graphical modeler, which has no stable way in for plugins."""

from __future__ import annotations

import tempfile
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsProcessingModelAlgorithm

from ..core.messages import tr
from ..georef.versions.faults import dispensable


def open_in_modeler(model: QgsProcessingModelAlgorithm, message_bar: Any) -> None:
    with dispensable() as faults:  # QGIS 4.4 announces the end of that class
        from processing.modeler.ModelerDialog import ModelerDialog

        ModelerDialog.create(model).show()
    if faults:
        _hand_over(model, message_bar)


def offer_in_the_toolbox(provider_id: str, open_model: Callable[[str], None]) -> Callable[[], None]:
    """QGIS offers "Edit Model" only for its own providers. It returns what takes our entry away again."""
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions

    class OpenModel(ContextAction):
        def isEnabled(self) -> bool:
            item = getattr(self, "itemData", None)
            return isinstance(item, QgsProcessingModelAlgorithm) and item.id().startswith(f"{provider_id}:")

        def execute(self) -> None:
            open_model(self.itemData.name())

    action = OpenModel()
    action.name = tr("Open in the graphical modeler")
    ProviderContextMenuActions.registerProviderContextMenuActions([action])
    return partial(ProviderContextMenuActions.deregisterProviderContextMenuActions, [action])


def _hand_over(model: QgsProcessingModelAlgorithm, message_bar: Any) -> None:
    path = Path(tempfile.mkdtemp(prefix="classical-geodesy-")) / "model.model3"
    if model.toFile(str(path)):
        text = tr("A copy of the model is in {path}. Open it in the graphical modeler.", path=path)
    else:
        text = tr("Cannot write {path}: {cause}", path=path, cause=tr("the file is incomplete; is the disk full?"))
    message_bar.pushMessage("Classical Geodesy", escape(text), Qgis.MessageLevel.Info, 0)
