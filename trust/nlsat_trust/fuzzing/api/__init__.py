"""Fuzzes sequences of calls to z3py, with clause_nlsat.as_default on."""
