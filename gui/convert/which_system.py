"""The panel's "Which system?": typed coordinates and the middle of the map."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMapCanvas

from ...core.catalogue import SYSTEMS
from ...core.formats.system_file import write_system
from ...core.identify import Answer, Candidate
from ...core.messages import tr
from ...core.places import parse_pair
from ...core.settings import USUAL_RADIUS
from ...core.system import SurveySystem
from ...core.system.accuracy import WGS84
from ...core.system.distance_words import rough_distance
from ...georef.front_ends.channel import TaskFeedback
from ...georef.layers.project_map import transformed
from ...georef.search.places import Places

_SHOWN = 5


def question(canvas: QgsMapCanvas, text: str) -> Callable[[TaskFeedback], Answer]:
    """For a background task."""
    context, typed = QgsProject.instance().transformContext(), parse_pair(text)
    centre = transformed(canvas.center(), canvas.mapSettings().destinationCrs(), WGS84, context)

    def ask(feedback: TaskFeedback) -> Answer:
        place = Places(np.array([centre.x()]), np.array([centre.y()]), QgsCoordinateReferenceSystem(WGS84), context)
        answer = place.identify_near(np.array([typed.x]), np.array([typed.y]), USUAL_RADIUS)
        if not answer.candidates or answer.candidates[0].system.graticule:
            answer = Answer()
            answer.notes = [tr("The middle of the map must be within {reach} of the point.", reach="10 km")]
        answer.candidates = [each for each in answer.candidates if not each.system.graticule]
        return answer

    return ask


def as_html(answer: Answer) -> str:
    """Each candidate is a link to its index."""
    lines = []
    for index, candidate in enumerate(answer.candidates[:_SHOWN]):
        name = f'<a href="{index}">{escape(candidate.describe())}</a>'
        lines.append(f"{index + 1}. {name} ({rough_distance(candidate.miss)})")
    return "<br>".join(lines)


def summary(answer: Answer) -> str:
    if not answer.candidates:
        return " ".join((answer.headline(), *answer.notes))
    if answer.ambiguous:
        return tr("The system is not certain. Click each candidate, and see which one hits the point.")
    return tr("The first candidate fits. Click it to use it.")


def file_for(candidate: Candidate, system: SurveySystem) -> str:
    """Empty if the catalogue's entry will do; otherwise a file in the user's profile, which a project can refer to."""
    if system == SYSTEMS.get(candidate.key):
        return ""
    parts = ["classical-geodesy", candidate.key.replace(":", "-"), candidate.axes, candidate.unit]
    if system.unit_length:
        parts.append(f"{system.unit_length:g}")
    if system.grid_crs:
        parts += [f"{abs(metres):.0f}" for metres in system.false_origin if metres]
    if system != candidate.system:
        parts.append("uncertain")
    path = Path(QgsApplication.qgisSettingsDirPath()) / f"{'-'.join(parts)}.json"
    write_system(system, path)
    return str(path)
