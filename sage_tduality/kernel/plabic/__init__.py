"""Algorithms on graphs in a disk."""
