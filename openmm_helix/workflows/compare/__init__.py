"""`compare`, which `melt` runs on several peptides."""
