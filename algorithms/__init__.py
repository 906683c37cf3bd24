"""The Processing algorithms. They hold no mathematics: each wires parameters to the core."""

from .convert_system import ConvertSystem
from .fit_system import FitSystem
from .gauss import FromGaussSphere, GaussLine, GaussTable, ToGaussSphere
from .geodesics import BesselTable, GeodesicDirect, GeodesicInverse
from .read_ledger import ReadLedger
from .reduce_lines import ReduceLines
from .sheet_grid import SheetGrid
from .system_crs import SystemCrs
from .systems import (
    FromAnySystem,
    FromSchreiber,
    FromSoldner,
    FromTransverse,
    FromTuebingen,
    ToSchreiber,
    ToSoldner,
    ToTransverse,
    ToTuebingen,
)

ALGORITHMS = (
    GeodesicDirect,
    GeodesicInverse,
    BesselTable,
    ToGaussSphere,
    FromGaussSphere,
    GaussLine,
    GaussTable,
    ToSchreiber,
    FromSchreiber,
    ToSoldner,
    FromSoldner,
    ToTransverse,
    FromTransverse,
    ToTuebingen,
    FromTuebingen,
    SheetGrid,
    ReadLedger,
    FromAnySystem,
    ConvertSystem,
    ReduceLines,
    SystemCrs,
    FitSystem,
)
