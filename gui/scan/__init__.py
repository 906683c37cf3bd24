"""The panel's window for placing a scanned sheet by its corners."""
