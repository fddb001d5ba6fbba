"""The class of plabic graphs, one topic to a file."""
