"""How much a reader takes before it refuses. docs/input.md lists these."""

# ISO 2709 allows 99,999 bytes a record and 9,999 a field. Exports with many holdings overflow both.
RECORD_BYTES = 10_000_000
FIELD_CHARACTERS = 1_000_000
BLOCK_BYTES = 1 << 20

RECORD_TOO_LONG = f"the record is longer than the limit of {RECORD_BYTES:,} bytes"
