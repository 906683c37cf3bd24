"""A system's x and y onto the map, with the fields that they get there."""

from __future__ import annotations

from typing import Any

from ...core import conversion
from ...core.arrays import Array
from ...core.earth.units import wrap_longitude
from ...core.historical.methods import Method
from ...core.historical.worksheet import Worksheet
from ...core.sheets import Series
from ...core.system import SurveySystem
from ..front_ends.run_log import RunLog
from ..layers.fields import TODAY
from ..transform.today import Today
from ..transform.transformer import Transformer


class Placer:
    def __init__(self, system: SurveySystem, to_map: Transformer, series: Series | None) -> None:
        self._system, self._to_map, self._series = system, to_map, series
        self._today: Today | None = None

    def add_todays_positions(self, today: Today, log: RunLog) -> None:
        def report() -> None:
            """The verdict speaks of the geometry, so only what is worse than that needs a word."""
            change = today.transformer.change
            if change.has_warnings and change.in_words() != self._to_map.change.in_words():
                log.warn(today.doubt())

        self._today = today
        log.at_end.append(report)

    def place(
        self, x: Array, y: Array, method: Method | None = None, sheet: Worksheet | None = None
    ) -> tuple[conversion.Conversion, dict[str, Any]]:
        """The conversion, and its values by the names of their fields."""
        found = conversion.from_ledger(self._system, x, y, method, sheet)
        columns = {**found.outcome.result._asdict(), "cg_x": x, "cg_y": y, "dev_m": found.outcome.dev_m}
        columns["lon"] = wrap_longitude(columns["lon"])
        columns["map_x"], columns["map_y"] = self._to_map.from_datum(found.map_lat, found.map_lon)
        if self._today:
            columns.update(zip(TODAY, self._today.positions(found.map_lat, found.map_lon)))
        if self._series:
            columns["sheet"] = self._series.names(*self._system.ledger_metres(x, y))
        return found, columns
