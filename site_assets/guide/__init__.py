"""The law pages, and the other pages of prose."""
