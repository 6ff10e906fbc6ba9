"""A file of several games, and the choice of one."""

from collections import Counter
from dataclasses import dataclass, field

from rulecore.errors import quoted
from rulecore.reading.outcome import Game, Unread
from rulecore.reading.transcript import Transcript

_CALLS_SHOWN = 6
_BOARDS_SHOWN = 40


@dataclass(slots=True)
class Part:
    """Where a game lies in its file."""

    start: int
    end: int
    tags: dict[str, str] = field(default_factory=dict)  # Among them "board", "room" and "table", where given.
    calls: list[str] = field(default_factory=list)  # The first few, roughly, to know it by.


def choose(parts: list[Part], board: str | None, transcript: Transcript) -> Part:
    """A game without a board number goes by its place in the file."""
    played: Counter[str] = Counter()
    games: dict[str, Part] = {}
    for place, part in enumerate(parts, 1):
        number = part.tags.get("board", "").strip().lstrip("0") or str(place)
        if part.calls or len(parts) == 1:
            played[number] += 1
            games[number if played[number] == 1 else f"{number}.{played[number]}"] = part
    if board is None and len(games) == 1:
        return next(iter(games.values()))
    if not games:
        raise Unread(f"None of the file's {len(parts):,} games has an auction.")
    if board is not None and (key := board.removesuffix(".1")) in games:
        if played[board] > 1:
            transcript.doubts.append(
                f"The file has {played[board]} games on board {board}. This is the first; the next is board {board}.2."
            )
        return games[key]
    listed = ", ".join(list(games)[:_BOARDS_SHOWN]) + " …" * (len(games) > _BOARDS_SHOWN)
    problem = f"There are {len(games):,} games" if board is None else f"There is no auction for board {quoted(board)}"
    raise Unread(
        f"{problem}. Choose a board: {''.join(filter(str.isprintable, listed))}.",
        games=tuple(Game(key, _label(key, part)) for key, part in games.items()),
    )


def _label(key: str, part: Part) -> str:
    room, table = part.tags.get("room"), part.tags.get("table")
    names = [f"Board {key.partition('.')[0]}", room and f"{room} room", table and f"table {table}"]
    more = " …" if len(part.calls) > _CALLS_SHOWN else ""
    return f"{', '.join(filter(None, names))}: {' '.join(part.calls[:_CALLS_SHOWN])}{more}"
