"""The commands that the rules of `quality` and `speed` run, one in each module."""
