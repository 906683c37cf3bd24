"""Soldner coordinates."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.conversion import FromSystem, ToSystem
from ..framework.parameters.system import SystemParameters


class _Soldner:
    GROUP = "soldner"
    SYSTEM = SystemParameters("prussia-18", "soldner")
    OFFERS_SERIES = True
    TAGS = mark("Soldner,Cassini,cadastre,ledger,Prussia,Berlin,Bavaria,Baden,Austria")
    EXAMPLE = mark(
        "In the system Müggelberg (Prussia 18), the point at latitude 52°31′ N, longitude 13°24′ E has "
        "x = 10930.128 m and y = −15421.707 m."
    )


class ToSoldner(_Soldner, ToSystem):
    ID = "tosoldner"
    TITLE = mark("Map to Soldner coordinates")
    OUTPUT_NAME = mark("Soldner coordinates")
    HELP = mark(
        "Gives points, lines and polygons their exact Soldner coordinates.\n"
        "The abscissa x runs along the origin's meridian, and the ordinate y along the geodesic at a right angle to it."
    )


class FromSoldner(_Soldner, FromSystem):
    ID = "fromsoldner"
    TITLE = mark("Soldner coordinates to map")
    OUTPUT_NAME = mark("Soldner list on the map")
    HELP = mark(
        "Puts a Soldner list, or a drawing digitised in its coordinates, on the map.\n"
        "The abscissa x usually points north and the ordinate y east. The fields lat and lon are those of the "
        "old survey, for checking against the books. At the end you are told how far off the points may be."
    )
