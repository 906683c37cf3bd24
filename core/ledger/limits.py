"""How large a ledger may be. Anything past these limits is surely another kind of file."""

MAX_LINE = 65_536  # characters
MAX_CELL = 4_096  # characters
MAX_COLUMNS = 500
HEAD_ROWS = 200  # in which the separator and the header are sought
