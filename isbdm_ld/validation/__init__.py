"""SHACL validation: nodes in, findings out."""
