"""Bytes in, records or located problems out."""
