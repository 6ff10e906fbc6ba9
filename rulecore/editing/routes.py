"""The ways in which a ruling comes to a clause."""

from collections.abc import Sequence

from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import CONDITIONS, MOMENTS, Situation


def routes_into(edition: Edition, number: str) -> list[tuple[tuple[str, ...], str]]:
    """Each chain of clauses that ends in a deciding clause, with the situations that take it, in words."""
    chains: dict[tuple[str, ...], list[Situation]] = {}
    for route in edition.routes:
        for place, branch in enumerate(route.branches):
            if number in (clause.number for clause in branch.clauses):
                chain = (*(earlier.source("next") for earlier in route.branches[:place]), number)
                chains.setdefault(chain, []).append(route.situation)
    if chains:
        return [(chain, _in_common(situations)) for chain, situations in chains.items()]
    own = edition.clauses[edition.clauses[number].beside or number]
    alternatives = (
        [" or ".join(CONDITIONS[name][value] for value in when[name]) for name in when] for when in own.when
    )
    direct = ["; ".join([MOMENTS[str(own.at)].label, *conditions]) for conditions in alternatives]
    senders = (
        ((clause.number, number), clause.title)
        for clause in edition.clauses.values()
        if (own.at == "change" and clause.then.get("treat_as") == "change-of-call")
        or (own.at == "lead" and "lead" in clause.then)
    )
    return [*(((number,), words) for words in direct), *senders]


def _in_common(situations: Sequence[Situation]) -> str:
    """The conditions that these situations do not leave open."""
    said = []
    for name, labels in CONDITIONS.items():
        found = {each.get(name) for each in situations}
        if None not in found and len(found) < len(labels) and (name, found) != ("artificial", {False}):
            said.append(" or ".join(label for value, label in labels.items() if value in found))
    return "; ".join(said[1:] if all(each.get("artificial") for each in situations) else said)
