"""What programs read and write: system files, WKB, PROJ text, spreadsheet cells."""
