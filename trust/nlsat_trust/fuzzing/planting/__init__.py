"""Draws larger formulas around a point that satisfies them."""
