"""Trials, sweeps, and their comparison with the paper."""
