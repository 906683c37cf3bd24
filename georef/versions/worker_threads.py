"""Keeping CRSs that were first made on a worker thread usable.

QGIS shares a CRS between threads, but empties it for all of them when the thread that made it ends (3.22 and 3.40; see
the review of its pull request 33939). Conversions then fail, or QGIS crashes. Qt ends a worker after 30 idle seconds.
"""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

_NEVER = -1


def keep_idle_workers() -> None:
    """Those of tasks, and those that draw the map and so run our expression functions. It must not be undone."""
    for pool in (QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)):
        pool.setExpiryTimeout(_NEVER)
