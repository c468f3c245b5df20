"""The solvers. Nothing here knows of text, files or Snakemake."""
