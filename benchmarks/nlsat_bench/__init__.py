"""Races SMT solvers on nonlinear arithmetic. See docs/benchmarks.md."""
