"""Putting the state of the table into the words that a director says."""
