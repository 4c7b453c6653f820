"""YAML, JSON and schedules into the model, with every fault at its place."""
