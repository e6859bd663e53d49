"""What the commands call: each joins a model, a sampler, a run folder, the analysis and the report."""
