"""The editors' workbench, and their reference pages."""
