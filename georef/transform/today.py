"""Positions as web maps and GPS receivers take them: latitude and longitude on WGS 84."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.messages import tr
from ...core.system.accuracy import WGS84
from .datum import Datum
from .transformer import Transformer


class Today:
    def __init__(self, datum: Datum, context: QgsCoordinateTransformContext) -> None:
        self.transformer = Transformer(datum, QgsCoordinateReferenceSystem(WGS84), context)

    def positions(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """From those on the datum. They are NaN if that is tied to nothing."""
        if self.transformer.datum.bare:
            return np.full(len(lat), np.nan), np.full(len(lat), np.nan)
        east, north = self.transformer.from_datum(lat, lon)
        return north, east

    def doubt(self) -> str:
        """What the step to WGS 84 adds to the doubt of the positions so far."""
        doubt = self.transformer.change.in_words()
        return doubt and tr("Today's latitude and longitude are in WGS 84: {doubt}", doubt=doubt)
