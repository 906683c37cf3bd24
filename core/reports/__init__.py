"""Printable HTML reports."""
