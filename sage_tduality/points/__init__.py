"""Sage's linear algebra on kernel data: matrices, weights and polytopes."""
