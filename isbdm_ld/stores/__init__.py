"""Loading and querying: the embedded store, and SPARQL servers."""
