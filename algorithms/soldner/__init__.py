"""The Toolbox's group “Soldner”."""
