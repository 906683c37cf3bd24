"""The Toolbox's group “Geodesics”."""
