"""What makes and serves site/: the release, the Python runtime, the offline copy and the benchmark."""
