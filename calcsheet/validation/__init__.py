"""Compares the method and the second opinions with laboratory tests."""
