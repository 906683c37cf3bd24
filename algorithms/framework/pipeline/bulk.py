"""Reading and setting one thing on many features.

PyQGIS has no bulk access, and these loops are most of a conversion's time. So most are written as `map` over unbound
methods, which runs without a step of Python for each feature. Nothing outside this file needs such tricks.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from itertools import repeat, takewhile, tee
from operator import itemgetter
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureIterator, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QByteArray

from ....core.arrays import Array


def refill(features: Sequence[QgsFeature], source: QgsFeatureIterator) -> int:
    """Overwrites them with the source's next ones, and returns how many it had. New features would cost more."""
    was_filled = map(source.nextFeature, features)
    return sum(takewhile(bool, was_filled))


def values_of(features: Sequence[QgsFeature], field_index: int) -> list[Any]:
    return list(map(itemgetter(field_index), features))


def wkb_of(features: Sequence[QgsFeature]) -> list[bytes]:
    return list(map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, features))))


def points_of(features: Sequence[QgsFeature]) -> Array:
    """As x + i·y. QGIS raises a ValueError for a null geometry, and a TypeError for one that is no point."""
    # The two copies of the stream advance together, so each of QGIS's points is freed as soon as it is read.
    for_x, for_y = tee(map(QgsGeometry.asPoint, map(QgsFeature.geometry, features)))
    return np.fromiter(map(complex, map(QgsPointXY.x, for_x), map(QgsPointXY.y, for_y)), complex)


def set_rows(features: Sequence[QgsFeature], rows: Iterable[list[Any]]) -> None:
    _run(map(QgsFeature.setAttributes, features, rows))


def set_field_count(features: Sequence[QgsFeature], count: int) -> None:
    _run(map(QgsFeature.resizeAttributes, features, repeat(count)))


def set_values(features: Sequence[QgsFeature], field_index: int, values: Iterable[Any]) -> None:
    _run(map(QgsFeature.setAttribute, features, repeat(field_index), values))


def set_geometries(features: Sequence[QgsFeature], geometries: Iterable[bytes]) -> None:
    """From WKB, through one carrier: making a QgsGeometry for each would cost more than reading the WKB."""
    carrier = QgsGeometry()
    for feature, geometry in zip(features, geometries):
        carrier.fromWkb(geometry)
        feature.setGeometry(carrier)


def _run(calls: Iterable[object]) -> None:
    """A queue without room takes each result and drops it."""
    deque(calls, maxlen=0)
