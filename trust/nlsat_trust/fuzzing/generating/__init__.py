"""Draws small formulas that aim at the hard spots of a nonlinear solver."""
