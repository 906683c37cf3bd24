"""A CRS for a survey system's grid (east, north, in the system's unit), and how far it strays from the system."""

from .choice import GOOD_ENOUGH, GridCrs, Keeps, grid_crs, is_grid_crs
from .proj_string import proj_string, proj_text_offset

__all__ = ["GOOD_ENOUGH", "GridCrs", "Keeps", "grid_crs", "is_grid_crs", "proj_string", "proj_text_offset"]
