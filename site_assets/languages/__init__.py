"""The table's pages in other languages, and the upkeep of their catalogues."""
