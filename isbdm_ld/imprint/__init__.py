"""Reading imprints: brackets and ISBD punctuation, places, names and dates. All are pure functions of text."""
