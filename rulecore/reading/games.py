"""A file of several games, and the choice of one."""

from collections import Counter
from dataclasses import dataclass, field

from rulecore.language import _
from rulecore.reading.outcome import Game, Unread
from rulecore.reading.transcript import Transcript

NO_CALLS = _("The file holds no auction.")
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
        raise Unread(NO_CALLS)
    if board is not None and (key := board.removesuffix(".1")) in games:
        if played[board] > 1:
            doubt = _("The file has {count} games on board {board}. This is the first; the next is board {board}.2.")
            transcript.doubts.append(doubt.fill(count=played[board], board=board))
        return games[key]
    listed = ", ".join(list(games)[:_BOARDS_SHOWN]) + " …" * (len(games) > _BOARDS_SHOWN)
    if board is None:
        problem = _("There are {count} games. Choose a board: {boards}.", count=len(games))
    else:
        problem = _("There is no auction for board {board}. Choose a board: {boards}.", board=board)
    raise Unread(
        problem.fill(boards="".join(filter(str.isprintable, listed))),
        games=tuple(Game(key, _label(key, part)) for key, part in games.items()),
    )


def _label(key: str, part: Part) -> str:
    room, table = part.tags.get("room"), part.tags.get("table")
    names = [
        _("Board {number}", number=key.partition(".")[0]),
        room and _("{name} room", name=room),
        table and _("table {number}", number=table),
    ]
    more = " …" if len(part.calls) > _CALLS_SHOWN else ""
    return f"{', '.join(str(name) for name in names if name)}: {' '.join(part.calls[:_CALLS_SHOWN])}{more}"
