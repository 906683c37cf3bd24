"""Finding the system that a list of x and y is counted in. See docs/identifying-method.md."""

from .answer import Answer, Candidate
from .known_positions import from_positions
from .prospects import Prospect, catalogue_prospect
from .rough_place import from_place

Frame, catalogue_frame = Prospect, catalogue_prospect  # as released

__all__ = ["Answer", "Candidate", "Prospect", "catalogue_prospect", "from_place", "from_positions"]
