"""The EXIF orientation, which viewers obey and GDAL does not. It reports none for TIFF and PNG."""

from __future__ import annotations

from typing import Any

from ..messages import GeodesyError, tr
from .tiff_tags import ORIENTATION, short_tags

# By the tag's value; 1 is upright.
_QUARTER_TURNS = {3: 2, 6: 1, 8: 3}
_MIRRORED = (2, 4, 5, 7)


def quarter_turns(path: str, dataset: Any) -> int:
    """How often a viewer turns the stored pixels clockwise."""
    code = dataset.GetMetadataItem("EXIF_Orientation") or ""
    orientation = short_tags(path).get(ORIENTATION, int(code) if code.isdigit() else 1)
    if orientation in _MIRRORED:
        raise GeodesyError(tr("The scan's EXIF orientation mirrors it. Save it upright with an image editor first."))
    return _QUARTER_TURNS.get(orientation, 0)
