"""Rulings on calls out of rotation in duplicate bridge."""

__version__ = "0.1.0"
