"""Reviewing an editor's new text against the old one.

Files become text (`files`), and text becomes numbered passages (`laws`). Each situation is put to both texts, to find
the rulings that change (`situations`, `table`), and those can become a draft (`points`, `drafting`).

Passages are paired by their content (`alignment`). A change is cleared only if both sides were fully read and say the
same (`sameness`), and nothing around it has shifted (`numbering`). It is a conflict only if the new words are false of
the rules where the old ones were true (`conflicts`). All else needs review (`verdicts`). One `view` serves the
terminal, the workbench and the `report`.
"""
