"""The commands that the rules of workflow/rules run, one in each module."""
