"""The pipeline: records in chunks, through workers, back in order."""
