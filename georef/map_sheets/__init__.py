"""Map sheets in their places on the map."""
