"""The quick ruling: every case that three taps can name, ruled on at build time."""
