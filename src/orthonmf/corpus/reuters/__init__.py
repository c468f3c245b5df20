"""Find, download and read Reuters-21578."""
