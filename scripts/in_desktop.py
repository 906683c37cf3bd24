"""The half of ScratchProfile.desktop that runs inside QGIS."""

from __future__ import annotations

import json
import os
import runpy
import sys
import traceback
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.PyQt.QtCore import QTimer


def start(call: str) -> None:
    script, arguments, result = json.loads(call)
    errors: list[str] = []

    def record(kind: Any, error: Any, trace: Any, *args: Any, **kwargs: Any) -> None:
        errors.append("".join(traceback.format_exception(kind, error, trace)))

    def run() -> None:
        value = None
        sys.excepthook = qgis.utils.showException = record  # instead of a dialog that waits for a click
        try:
            value = runpy.run_path(script)["main"](qgis.utils.iface, **arguments)
        except BaseException:
            record(*sys.exc_info())
        Path(result).write_text(json.dumps({"value": value, "errors": errors}))
        os._exit(0)

    QTimer.singleShot(0, run)
