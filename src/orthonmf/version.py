"""The version, where any module can read it."""

__version__ = "1.2.0"
