"""Checks clause-nlsat against other solvers. The manual is docs/trust.md."""
