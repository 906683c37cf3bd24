"""The Toolbox's group “Gauss sphere”, with Schreiber's double projection."""
