"""Keeping one review's signatures apart from another's."""

from collections.abc import Iterable, Sequence

from rulecore.editing.review.alignment import Pair, law_of
from rulecore.editing.review.work import Signature


def belonging(signatures: Iterable[Signature], pairs: Sequence[Pair]) -> tuple[Signature, ...]:
    """Those that were given on these texts, or on an earlier state of them. Any other is from another review."""
    olds = {pair.old.words for pair in pairs if pair.old}
    news = {pair.new.words for pair in pairs if pair.new}
    laws = {law_of(pair.passage.number) for pair in pairs}

    def belongs(signature: Signature) -> bool:
        if not signature.old:  # The passage was added, so the old text cannot show whether this is its review.
            return law_of(signature.clause) in laws
        return signature.old in olds or signature.new in news - {""}

    return tuple(filter(belongs, dict.fromkeys(signatures)))
