"""A record in, a Description out."""
