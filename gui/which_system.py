"""The panel's "Which system?": typed coordinates and the middle of the map."""

from __future__ import annotations

from html import escape
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapCanvas

from ..core.catalogue import SYSTEMS
from ..core.formats.system_file import write_system
from ..core.identify import Answer, Candidate
from ..core.identify.rough_place import USUAL_RADIUS
from ..core.messages import GeodesyError, tr
from ..core.system.distance_words import rough_distance
from ..core.text.places import parse_pair
from ..georef.identify import Places

_SHOWN = 5


def ask(canvas: QgsMapCanvas, text: str) -> Answer:
    crs, centre = canvas.mapSettings().destinationCrs(), canvas.center()
    if not crs.isValid():
        raise GeodesyError(
            tr(
                "The project has no CRS, so a click has no place on earth. Add a map to the project, or "
                "choose a CRS at the bottom right of the window."
            )
        )
    typed = parse_pair(text)
    place = Places(np.array([centre.x()]), np.array([centre.y()]), crs, QgsProject.instance().transformContext())
    answer = place.identify_near(np.array([typed.x]), np.array([typed.y]), USUAL_RADIUS)
    if not answer.candidates:
        answer.notes = [tr("The middle of the map must be within {reach} of the point.", reach="10 km")]
    return answer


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
        return tr("Not certain. Try each candidate, and see which one hits the point.")
    return tr("The first candidate fits. Click it to use it.")


def file_for(candidate: Candidate) -> str:
    """Empty if the catalogue's entry will do; otherwise a system file in the user's profile."""
    if candidate.system == SYSTEMS.get(candidate.key):
        return ""
    parts = ["classical-geodesy", candidate.key.replace(":", "-"), candidate.axes, candidate.unit]
    if candidate.system.grid_crs:
        parts += [f"{abs(metres):.0f}" for metres in candidate.system.false_origin if metres]
    path = Path(QgsApplication.qgisSettingsDirPath()) / f"{'-'.join(parts)}.json"
    write_system(candidate.system, path)
    return str(path)
