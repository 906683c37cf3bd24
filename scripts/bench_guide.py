"""How long the panel holds the window up while it fits and places. `main` runs inside the QGIS desktop."""

from __future__ import annotations

import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

CASES = (1000, 1000, "local"), (50_000, 5, "similarity")  # rows, control points, model


def main(iface: Any, folder: str, helpers: str) -> list[tuple[float, float]]:
    sys.path.append(helpers)
    from newcomer import Newcomer
    from qgis.PyQt.QtCore import QEventLoop, QTimer

    from classical_geodesy.core.work.state import ControlPoint

    user, times = Newcomer(iface), []
    user.press_the_toolbar_button()
    for count, control_count, model in CASES:
        x, y = np.random.default_rng(1).uniform(0, 9000, (2, count))
        path = Path(folder, f"{count}.csv")
        path.write_text("x;y\n" + "".join(f"{a:.2f};{b:.2f}\n" for a, b in zip(x, y)))
        user.guide.opening.open_file(str(path))
        user.wait()
        systems = user.guide.place.choice.system
        systems.setCurrentIndex(systems.findData("tuebingen"))
        systems.activated.emit(systems.currentIndex())
        user.wait()
        session, updater = user.guide.open_list
        rows = updater.rows[:control_count]
        control = tuple(
            ControlPoint(row.name, row.x, row.y, row.map_x + np.sin(row.x / 900), row.map_y) for row in rows
        )
        ticks, loop, timer = [time.perf_counter()], QEventLoop(), QTimer()
        timer.timeout.connect(lambda ticks=ticks: ticks.append(time.perf_counter()))
        timer.timeout.connect(lambda loop=loop: user.guide.running.is_busy or loop.quit())
        session.change(control=control, control_crs=updater.placed.table.crs.authid(), model=model, step="improve")
        timer.start(10)
        loop.exec()
        timer.stop()
        times.append((float(np.diff(ticks).max()), ticks[-1] - ticks[0]))
    return times


def bench_guide(folder: Path) -> None:
    from bench_tools import report
    from checkout import HELPERS
    from scratch_profile import ScratchProfile

    print("The panel: the longest time that the window does not answer, over the time until the points have moved")
    (folder / "guide").mkdir()
    times = ScratchProfile(folder / "guide").desktop(Path(__file__), folder=str(folder), helpers=str(HELPERS))
    for (count, control_count, model), (longest, whole) in zip(CASES, times):
        report(
            f"{count} rows, {control_count} control points, {model}",
            longest / whole,
            None,
            f"{longest:.2f} s, {whole:.1f} s",
        )
