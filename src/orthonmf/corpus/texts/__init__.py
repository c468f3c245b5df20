"""Readers of files that hold one document each."""
