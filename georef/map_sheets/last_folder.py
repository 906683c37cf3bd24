"""How a folder of scans was last placed, so that the panel can go on where the Toolbox or the panel stopped."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsProject, QgsSettings

from .finder import RoughPlace

_SETTINGS = "classical_geodesy/scans/"
_IN_PROJECT = "ClassicalGeodesy", "placed_folder"


class LastFolder(NamedTuple):
    folder: str
    output_folder: str
    series: str
    system_file: str
    crs: str
    clip: bool
    place: RoughPlace | None = None

    def is_of(self, project: QgsProject) -> bool:
        return bool(project.readEntry(*_IN_PROJECT)[0] == self.output_folder)

    def remember(self, project: QgsProject) -> None:
        project.writeEntry(*_IN_PROJECT, self.output_folder)
        for name, value in {**self._asdict(), "place": " ".join(map(repr, self.place or ()))}.items():
            QgsSettings().setValue(_SETTINGS + name, value)


def last_folder() -> LastFolder:
    """Its texts are empty if there has been none."""
    settings = QgsSettings()
    folder, output_folder, series, system_file, crs = (
        settings.value(_SETTINGS + name, "", str) for name in LastFolder._fields[:5]
    )
    place = [float(number) for number in settings.value(_SETTINGS + "place", "", str).split()]
    clip = settings.value(_SETTINGS + "clip", True, bool)
    return LastFolder(folder, output_folder, series, system_file, crs, clip, RoughPlace(*place) if place else None)
