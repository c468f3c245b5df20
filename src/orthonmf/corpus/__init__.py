"""Files → documents → word counts → weighted matrix."""
