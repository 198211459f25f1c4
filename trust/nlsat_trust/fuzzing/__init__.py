"""Compares clause-nlsat with other solvers on random formulas."""
