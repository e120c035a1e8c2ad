"""How much a reader takes before it refuses. docs/input.md lists these."""

# ISO 2709 allows 99,999 bytes a record and 9,999 a field. Exports with many holdings overflow both.
RECORD_BYTES = 10_000_000
FIELD_CHARACTERS = 100_000
IMPRINT_PARTS = 500
ARCHIVE_DEPTH = 3
# Catalogues compress to between a fifth and a fiftieth of their size.
EXPANSION, FREE_EXPANSION_BYTES = 400, 50_000_000
CELL_LINES = 200
BLOCK_BYTES = 1 << 20

RECORD_TOO_LONG = f"the record is longer than the limit of {RECORD_BYTES:,} bytes"
FIELD_TOO_LONG = f"is longer than the limit of {FIELD_CHARACTERS:,} characters"
