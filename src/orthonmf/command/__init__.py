"""The `orthonmf cluster` command."""
