"""The Toolbox's group “Everyday tools”: reading, identifying, placing and fitting a list."""
