"""What the Snakemake workflow needs: settings, stages, jobs and locks."""
