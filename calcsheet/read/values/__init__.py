"""Reads single values as people write them: numbers, words, materials and pictures."""
