"""Has other solvers confirm the lemmas of an audit file."""
