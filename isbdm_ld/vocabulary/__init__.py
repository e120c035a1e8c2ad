"""The standards' terms, read from vocab/."""
