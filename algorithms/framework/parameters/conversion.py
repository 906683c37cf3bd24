"""The parameters of a conversion between the map and a ledger, once they are read."""

from __future__ import annotations

from typing import NamedTuple

from ....core.historical.methods import Method
from ....core.sheets import Series
from ....core.system import SurveySystem
from ....georef.transform.datum import Datum


class Setup(NamedTuple):
    """What the parameters ask for."""

    system: SurveySystem
    datum: Datum
    method: Method | None  # None for the exact one
    series: Series | None
    fields: tuple[str, ...]  # the new ones, before any option adds more
