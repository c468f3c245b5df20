"""The `orthonmf cluster` and `orthonmf assign` commands."""
