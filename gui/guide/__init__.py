"""The panel's guided way: open a list, place it, improve it with control points, and add scans."""
