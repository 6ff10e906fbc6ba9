"""The renderers that the pages call from their markdown-exec blocks."""
