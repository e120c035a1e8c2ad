"""Streaming writers: the nodes of one record in, text out."""
