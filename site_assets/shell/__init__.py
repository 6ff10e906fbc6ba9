"""What every page shares: the theme, the base styles, the DOM, storage and the worker."""
