"""What runs the method many times: picking bars, charts, and comparison with tests."""
