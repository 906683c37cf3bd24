"""Import this checkout as `classical_geodesy`, whatever its folder is called, and start QGIS for scripts."""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
HELPERS = ROOT / "tests" / "helpers"
PACKAGE = "classical_geodesy"
_alive: list[Any] = []


def import_package() -> Any:
    if PACKAGE not in sys.modules:
        spec: Any = importlib.util.spec_from_file_location(PACKAGE, ROOT / "__init__.py")
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[PACKAGE])
    return sys.modules[PACKAGE]


def start_qgis() -> None:
    """QGIS without a window, in a scratch profile, with Processing and the plugin in English."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    profile = tempfile.TemporaryDirectory()
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(application.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    Processing.initialize()
    QgsApplication.setTranslation("en")
    plugin = import_package().classFactory(None)
    plugin.initProcessing()
    _alive.extend((profile, application, plugin))


def leave(status: int = 0) -> None:
    """Exit without Python's tear-down, whose order can crash QGIS."""
    sys.stdout.flush()
    if _alive:
        _alive[0].cleanup()
    os._exit(status)
