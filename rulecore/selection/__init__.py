"""From a table to statements: which of them make the script, the notes and the full ruling, and in what order."""
