"""What a text of the Laws rules in each situation, however it is worded and numbered.

| Step | Modules |
| --- | --- |
| Each word becomes a symbol, and some runs of symbols become one | `lexicon`, `words`, `groups` |
| A sentence is cut at its marks and conjunctions | `cutting`, `fragments` |
| Each piece gives conditions | `circumstances`, `history` |
| and rulings, or else is unread | `obligations`, `outcomes`, `leftovers`, `pieces`, `timing` |
| It is settled which conditions govern which rulings | `branches`, `limits`, `scope`, `sentences`, `reach`, `rules` |
| One situation is put to the rules | `references`, `hearing`, `precedence`, `provisions`, `book` |

This reading passes over tense, articles and most prepositions. So it can show that a ruling changes, but never that
two wordings are the same: only the fixed phrases of `wording` can clear a change.
"""
