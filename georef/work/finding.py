"""Finding the system of the work's list, for a background task."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeedback

from ...core.formats.system_file import system_text
from ...core.identify.refusal import require_pairs
from ...core.messages import GeodesyError, tr
from ...core.system.accuracy import WGS84
from ...core.work.state import Option
from ..front_ends.list_words import nothing_found
from ..layers.project_map import TOO_FAR
from ..search.list_search import ListSearch
from ..search.places import Places, locate
from .reading import ListAsRead, evidence_in
from .snapshot import Snapshot


class Found(NamedTuple):
    options: tuple[Option, ...]
    doubts: tuple[str, ...]
    is_ambiguous: bool


def find_systems(
    as_read: ListAsRead, columns: tuple[str, str], snapshot: Snapshot, feedback: QgsProcessingFeedback
) -> Found:
    """`columns` are empty unless they are settled."""
    near, context, wgs84 = snapshot.work.near, snapshot.transforms, QgsCoordinateReferenceSystem(WGS84)
    with snapshot.in_the_panels_words():
        evidence = evidence_in(as_read.ledger, columns if all(columns) else None, snapshot, feedback)
        require_pairs(evidence, as_read.ledger)
        search = ListSearch(evidence, context)
        if near:
            answer = search.near(Places(np.array([near.lon]), np.array([near.lat]), wgs84, context), 1000 * near.radius)
        else:
            answer = search.by_itself()
        if not answer.candidates:
            raise GeodesyError(nothing_found(answer, has_a_place=bool(near)))
        options = []
        for each in answer.candidates:
            lon, lat = locate(each, wgs84, context)
            if np.isnan(lon + lat):
                raise GeodesyError(tr(TOO_FAR))
            options.append(Option(system_text(answer.with_its_doubt(each)), *each.columns, lat, lon, float(each.miss)))
    return Found(tuple(options), answer.all_doubts, answer.ambiguous)
