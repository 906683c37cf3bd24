"""Reading a ledger as people save it: text tables and spreadsheets."""
