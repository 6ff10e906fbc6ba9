"""The charts, the printed card and the law pages' summary tables, all derived from an edition."""
