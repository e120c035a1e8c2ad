"""A Description in, triples out."""
