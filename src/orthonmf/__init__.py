"""Orthogonal nonnegative matrix factorization."""

__version__ = "1.0.0"
