"""Parts that the plugin can do without, such as those that rest on what QGIS calls unstable."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import Qgis, QgsMessageLog


@contextmanager
def dispensable() -> Iterator[list[Exception]]:
    """Any fault inside goes into QGIS's log and into the list that is yielded, and the rest of the plugin goes on."""
    faults: list[Exception] = []
    try:
        yield faults
    except Exception as fault:
        faults.append(fault)
        QgsMessageLog.logMessage(traceback.format_exc(), "Classical Geodesy", Qgis.MessageLevel.Warning, False)
