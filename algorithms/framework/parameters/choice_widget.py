"""Teaching QGIS's drop-downs the keys of a `Choice`. Filled with a key, they would silently show the default.

There is no official way that every version has: QGIS 4 is dropping the metadata "class" (pull request 67068), and a
widget factory written in Python crashes older ones (issue 67401). So the method that fills a widget is wrapped.
"""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper as Wrapper

from ....georef.versions.faults import dispensable
from .basic import KEYS


class KeysInDialogs:
    """Until it is removed. Other providers' parameters pass unchanged."""

    def __init__(self) -> None:
        self._own_method = own_method = vars(Wrapper)["setParameterValue"]

        def set_value(wrapper: Any, value: Any, *others: Any, **named: Any) -> None:
            if isinstance(value, str):
                with dispensable():  # every dialog of every provider comes through here
                    keys = wrapper.parameterDefinition().metadata().get(KEYS, ())
                    value = keys.index(value) if value in keys else value
            own_method.__get__(wrapper, Wrapper)(value, *others, **named)

        Wrapper.setParameterValue = self._wrapped = set_value

    def remove(self) -> None:
        if Wrapper.setParameterValue is self._wrapped:  # else another plugin has built on ours
            Wrapper.setParameterValue = self._own_method
