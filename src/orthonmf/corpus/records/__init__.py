"""Readers of mail and of bibliographic records."""
