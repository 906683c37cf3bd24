"""A system of any family, for models."""

from __future__ import annotations

from ...core.messages import mark
from ..framework.conversion import FromSystem
from ..framework.parameters.system import SystemParameters


class FromAnySystem(FromSystem):
    ID, GROUP = "fromsystem", "everyday"
    SYSTEM = SystemParameters("tuebingen")
    OFFERS_SERIES = True
    TITLE = mark("Any survey system to map")
    OUTPUT_NAME = mark("List on the map")
    TAGS = mark("convert,transform,Soldner,transverse axis,Tübingen,Schreiber,ledger")
    HELP = mark(
        "Puts a list or a drawing in any survey system on the map.\n"
        "Use it when you know the system, or have a system file. The columns for x and y are "
        "recognised by their names, unless you choose them."
    )
    EXAMPLE = mark(
        "In the Tübingen system, x = 0 and y = 0 is the observatory, at the latitude 48°31′12.4″ and the corner of "
        "the sheets NO I 1 and SW I 1."
    )
