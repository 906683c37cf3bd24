"""Schreiber's double projection."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.conversion import FromSystem, ToSystem
from ..framework.parameters.system import SystemParameters


class _Schreiber:
    GROUP = "gauss"
    SYSTEM = SystemParameters("schreiber", "schreiber", fixed=True)
    TAGS = mark("Schreiber,double projection,Prussia,conformal,Gauss,sphere")
    EXAMPLE = mark(
        "The point at latitude 52°42′2.532516″ N, longitude 31° east of Ferro is the origin: x = 0 and y = 0."
    )


class ToSchreiber(_Schreiber, ToSystem):
    ID = "toschreiber"
    TITLE = mark("Map to Schreiber's double projection")
    OUTPUT_NAME = mark("Schreiber coordinates")
    HELP = mark(
        "Gives points, lines and polygons their coordinates in the conformal projection of the Prussian state survey.\n"
        "It maps the ellipsoid onto Gauss's sphere, and that by the transverse Mercator on the meridian 31° east of "
        "Ferro."
    )


class FromSchreiber(_Schreiber, FromSystem):
    ID = "fromschreiber"
    TITLE = mark("Schreiber's double projection to map")
    OUTPUT_NAME = mark("Schreiber list on the map")
    HELP = mark("Puts a list or a drawing in the conformal projection of the Prussian state survey on the map.")
