"""Runs solvers under limits, here or on a cluster."""
