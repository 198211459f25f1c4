"""Races tools for quantifier elimination on classic problems."""
