"""Classical Geodesy: the coordinates of the 19th-century surveys on today's map, and back."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is here so that the core also works where there is no QGIS."""
    from .provider.plugin import ClassicalGeodesyPlugin

    return ClassicalGeodesyPlugin(iface)
