"""What the control points that are in use say about the list's system."""

from __future__ import annotations

from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...core.fit.plane import unfitted_plane
from ...core.identify.header_hints import Hints
from ...core.messages import GeodesyError
from ...core.system import SurveySystem
from ...core.work.state import Work
from ..fit.fitter import Fitter
from ..search.places import Places
from ..transform.datum import crs_of
from ..transform.transformer import Transformer


class UsedPoints:
    def __init__(self, work: Work, context: QgsCoordinateTransformContext) -> None:
        values = np.array([(point.x, point.y, point.map_x, point.map_y) for point in work.control if point.used]).T
        self._ledger, self._on_map = (values[0], values[1]), (values[2], values[3])
        self._crs, self._context = crs_of(work.control_crs), context

    def contradiction(self, system: SurveySystem) -> float:
        """As `Fitter.contradiction`."""
        fitter = Fitter.of(system, self._crs, self._context)
        places = Transformer(fitter.datum, self._crs, self._context).to_datum(*self._on_map)
        return fitter.contradiction((*self._ledger, *places))

    def system(self, hints: Hints) -> tuple[SurveySystem | None, bool]:
        """A known one, a shifted grid, a solved origin or else a plane; and whether its x is the points' y."""
        places = Places(*self._on_map, self._crs, self._context)
        with suppress(GeodesyError):  # too few to solve for an origin
            answer = places.identify_at(*self._ledger, hints=hints)
            system = answer.system_to_save()
            if system and not (answer.may_be_chance or system.is_plane):
                return system, answer.candidates[0].swapped
        return unfitted_plane() if len(self._ledger[0]) > 1 else None, False
