"""The checker: an auction, tapped or typed, and its ruling."""
