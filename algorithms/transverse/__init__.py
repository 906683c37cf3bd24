"""The Toolbox's group “Transverse axis”."""
