"""The drop-down of a `Choice`. QGIS's own shows the default when a dialog or a batch row is filled with a key."""

from __future__ import annotations

import weakref
from typing import Any

from qgis.core import QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingGui


class ChoiceWidget:
    """Processing makes an instance of this class, and gets QGIS's own wrapper, taught to take keys."""

    def __new__(cls, parameter: Any, dialog: Any, row: int = 0, column: int = 0) -> Any:
        kind, types, registry = type(dialog).__name__, QgsProcessingGui.WidgetType, QgsGui.processingGuiRegistry()
        if kind == "ModelerParametersDialog":  # models hold indexes only
            wrapper = registry.createModelerParameterWidget(dialog.model, dialog.childId, parameter, dialog.context)
        else:
            widget_type = types.Batch if kind == "BatchAlgorithmDialog" else types.Standard
            wrapper = registry.createParameterWidgetWrapper(parameter, widget_type)
            _take_keys(wrapper, list(parameter.metadata()["keys"]))
        wrapper.setDialog(dialog)
        return wrapper


def _take_keys(wrapper: Any, keys: list[str]) -> None:
    reference = weakref.ref(wrapper)  # a cycle would keep the wrapper alive beyond its dialog

    def set_value(value: Any, context: QgsProcessingContext) -> None:
        index = keys.index(value) if isinstance(value, str) and value in keys else value
        alive: Any = reference()
        type(alive).setParameterValue(alive, index, context)

    wrapper.setParameterValue = set_value
