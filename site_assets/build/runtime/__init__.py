"""Bundles Pyodide, the standard modules in use and our own Python for the browser."""
