"""The reproduction of the paper: its experiment, verdicts, report, workflow and command."""
