"""Flow charts, derived from an edition and drawn by Graphviz."""
