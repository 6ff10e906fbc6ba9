"""How two rulings on one record differ. Each difference has a kind, which leaves out the seats and the calls."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

Json = dict[str, Any]

# The keys that hold words, at any depth. Every other key holds a fact, so a new key is a fact until it is listed.
WORDS = {
    *("script", "notes", "sentences", "ways", "history", "steps"),
    *("text", "label", "title", "when", "point", "ruling", "reason"),
}
PARTICULAR = {"seat", "call", "card", "answer"}
SEAT_OR_CALL = re.compile(r"\b(?P<seat>North|East|South|West)\b|\b\d(?:[♣♦♥♠]|NT)")


@dataclass(frozen=True)
class Change:
    part: Literal["facts", "words", "additions"]
    kind: str
    before: str = ""
    after: str = ""


def changes(old: Json, new: Json, known_facts: set[str]) -> Iterator[Change]:
    """The differences between two outcomes. `known_facts` are those that the base asks for or offers anywhere."""
    if "failure" in old or "failure" in new:
        before, after = str(old.get("failure", "ruled")), str(new.get("failure", "ruled"))
        if before != after:
            yield Change("facts", f"{before}, and now {after}", old.get("message", before), new.get("message", after))
        elif old["message"] != new["message"]:
            yield Change("words", f"{before}, with another message", old["message"], new["message"])
        return
    old, new = old["ruling"], dict(new["ruling"])
    if old == new:
        return
    offers = [each for each in new.get("answers", []) if each.get("optional") and each["fact"] not in known_facts]
    for offer in offers:
        yield Change("additions", f"an offer of `{offer['fact']}`")
    if offers:
        new["answers"] = [each for each in new["answers"] if each not in offers]
    added: set[str] = set()
    new = without_additions(old, new, "", added)
    yield from (Change("additions", f"`{path}`") for path in added)
    # Where a fact changed, the words are expected to follow.
    yield from list(changed_facts(old, new)) or changed_words(old, new)


def changed_facts(old: Json, new: Json) -> Iterator[Change]:
    for key in old:
        if key not in new:
            yield Change("facts", f"`{key}` is gone", shown(old[key]), "nothing")
        elif key not in WORDS and facts(old[key]) != facts(new[key]):
            yield changed_fact(key, facts(old[key]), facts(new[key]))


def without_additions(old: Any, new: Any, path: str, added: set[str]) -> Any:
    """The new value without the keys that only it has, whose paths are put in `added`."""
    if isinstance(old, dict) and isinstance(new, dict):
        added.update(f"{path}{key}" for key in new if key not in old)
        kept = (key for key in new if key in old)
        return {
            key: new[key] if key in WORDS else without_additions(old[key], new[key], f"{path}{key}.", added)
            for key in kept
        }
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return [without_additions(before, after, path, added) for before, after in zip(old, new, strict=True)]
    return new


def facts(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: facts(each) for key, each in value.items() if key not in WORDS}
    return [facts(each) for each in value] if isinstance(value, list) else value


def changed_fact(key: str, old: Any, new: Any) -> Change:
    how = "differs"
    if key == "question":
        if in_general(old) != in_general(new):
            how = f"was {in_general(old)}, and is {in_general(new)}"
        else:
            return changed_detail(key, old, new)
    elif isinstance(old, list) and isinstance(new, list) and key not in ("auction", "calls"):
        lost, gained = [each for each in old if each not in new], [each for each in new if each not in old]
        if len(lost) == len(gained) == 1 and isinstance(lost[0], dict) and in_general(lost[0]) == in_general(gained[0]):
            return changed_detail(key, lost[0], gained[0])
        ways = [
            f"{verb} {', '.join(sorted(set(map(in_general, items))))}"
            for verb, items in (("loses", lost), ("gains", gained))
            if items
        ]
        how = " and ".join(ways) or "has another order or count"
        if ways and key == "answers":
            old, new = lost, gained
    return Change("facts", f"`{key}` {how}", shown(old), shown(new))


def changed_detail(key: str, old: Json, new: Json) -> Change:
    """The change between two questions, duties or the like that are of one kind."""
    names = [name for name in old | new if old.get(name) != new.get(name)]
    before, after = ({name: each.get(name) for name in names} for each in (old, new))
    return Change(
        "facts", f"`{key}` has {in_general(old)} with another {', '.join(names)}", shown(before), shown(after)
    )


def in_general(value: Any) -> str:
    """A fact without its seats and calls: "pass-once" for a duty, "comparable 31A2" for a question."""
    if isinstance(value, dict):
        names = [each for key, each in value.items() if key not in PARTICULAR and isinstance(each, str)]
        return " ".join(names) or "a seat"
    return "none" if value is None else "a seat" if value in ("N", "E", "S", "W") else str(value)


def changed_words(old: Json, new: Json) -> Iterator[Change]:
    for key in old:
        before, after = list(words(old[key], key in WORDS)), list(words(new[key], key in WORDS))
        if before == after:
            continue
        lost, gained = [each for each in before if each not in after], [each for each in after if each not in before]
        if len(lost) == len(gained):
            pairs = list(zip(lost, gained, strict=True))
        else:
            pairs = [(each, "") for each in lost] + [("", each) for each in gained]
        if not pairs:
            yield Change("words", f"`{key}` has another order or count", " / ".join(before), " / ".join(after))
        for was, now in pairs:
            verb = "rewords" if was and now else "loses" if was else "gains"
            pattern = SEAT_OR_CALL.sub(lambda found: "SEAT" if found["seat"] else "BID", was or now)
            yield Change("words", f"`{key}` {verb} “{pattern}”", was or "nothing", now or "nothing")


def words(value: Any, worded: bool) -> Iterator[str]:
    """Every sentence in a value, each with the clause that it cites."""
    if isinstance(value, dict):
        if worded and "text" in value:
            yield f"{value['text']} ({value.get('clause')}, {value.get('kind')})"
            return
        for key, each in value.items():
            yield from words(each, worded or key in WORDS)
    elif isinstance(value, list):
        for each in value:
            yield from words(each, worded)
    elif worded:
        yield str(value)


def shown(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)
