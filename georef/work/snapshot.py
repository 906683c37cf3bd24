"""What a background task may know of the panel."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from qgis.core import QgsCoordinateTransformContext

from ...core.messages import GeodesyError
from ...core.work.state import Work
from ..front_ends.labels import labelling
from .list_copies import copy_of


class Snapshot(NamedTuple):
    """What a task needs of the window and the project, which it must not touch."""

    work: Work
    labels: Mapping[str, str]
    transforms: QgsCoordinateTransformContext

    @contextmanager
    def in_the_panels_words(self) -> Iterator[None]:
        """Messages name the panel's controls, and the user's own file."""
        try:
            with labelling(self.labels, with_ids=False):
                yield
        except GeodesyError as error:
            raise GeodesyError(str(error).replace(str(copy_of(self.work)), self.work.file_name)) from None
