"""The panel's windows for placing one scanned sheet, or a folder of them."""
