"""A place name and its context in, a place or nothing out."""
