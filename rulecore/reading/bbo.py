"""Bridge Base Online's LIN text and handviewer links. Only the text is read: nothing is fetched."""

import re

from rulecore.language import ENGLISH, _
from rulecore.reading.games import Part
from rulecore.reading.notation import written_in
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.remarks import file_comment, file_note
from rulecore.reading.tokens import Token, tokenize
from rulecore.reading.transcript import Remark, Transcript, TypedCall
from rulecore.reading.vocabulary import Kind
from rulecore.seats import Seat

_PAIR = re.compile(r"\b([a-z]{2})\|([^|]*+)\|?", re.IGNORECASE)
# The other pairs are passed over inside the pattern, which keeps a large file quick.
_NEXT_MARK = re.compile(
    r"(?:(?!qx|md|ah|mb)[a-z]{2}\|[^|]*+\|?|(?![a-z]{2}\|)[^|]|\|)*+(?:([a-z]{2})\|([^|]*+)\|?((?:mb\|[^|]*+\|)*+)|\Z)",
    re.IGNORECASE,
)
_LINK = re.compile(  # LIN in a link may hold spaces, and a name in it an "&". So may any value but the last.
    r"(?:(?<!\S)[^\s?]*+\?|\[hv=)(?:(?:[^\n&?]{0,2000}+&(?:amp;)?+){0,20}?lin=(.*)"
    r"|(\w++=(?:\([^()\n]*+\)|\{[^{}\n]*+\}|\S| [^&?\n]{0,200}+(?=&(?:amp;)?+\w++=))*+))",
    re.IGNORECASE,
)
_CALL = re.compile(
    r"(?P<call>[1-9](?:nt?|[shdc])|pass|ap|p|xx?|r?dbl|rdb|d|r)|\((?P<alert>[^)]*+)\)|\{(?P<note>[^}]*+)\}"
    r"|[\s,!*?-]++|(?P<other>.)",
    re.IGNORECASE,
)
_DEALERS = dict(zip("1234", "SWNE", strict=True))
_ROOMS = {"o": "Open", "c": "Closed"}


def games(text: str) -> list[Part]:
    """A game starts at `qx`, or where its deal or its heading is given for a second time."""
    parts = [Part(0, len(text))]
    for mark in filter(lambda mark: mark[1], _NEXT_MARK.finditer(text)):
        name, value, part = mark[1].lower(), mark[2], parts[-1]
        if name != "mb" and (name in part.tags or (name == "qx" and part.tags)):
            part.end = mark.start(1)
            parts.append(part := Part(part.end, len(text)))
        part.tags[name] = value
        if name in ("qx", "ah") and (board := re.search(r"(?i)(?:^([oc])|board|deal|hand|^) *+([0-9]{1,4})\b", value)):
            part.tags["board"] = board[2]
            if board[1]:
                part.tags["room"] = _ROOMS[board[1].lower()]
        if len(part.calls) < 7:
            calls = [value] * (name == "mb") + mark[3].split("|")[1::2]
            part.calls += [call.upper() for call in calls if call.strip("- ")]
    return parts


def transcribe_game(text: str, part: Part, transcript: Transcript) -> None:
    transcript.clockwise = in_auction = True
    for pair in _PAIR.finditer(text, part.start, part.end):
        name, value = pair[1].lower(), pair[2].strip()
        if name == "md" and value[:1] in _DEALERS:
            transcript.dealers = [Token(Kind.DEALER, Seat(_DEALERS[value[0]]), text, pair.start(), pair.start(2) + 1)]
        elif name == "mb":
            _add_calls(text, *pair.span(2), transcript)
        elif name == "pc":
            in_auction = False
        elif value and (name == "an" or (name == "nt" and in_auction)):
            _add_remark(file_note(text, *pair.span(2)), transcript)
        elif name == "ub":
            raise error_at(text, *pair.span(), _("A call was taken back here. Type the calls as they were made."))
    for words in re.findall(r"\w[^|\n]*+", _PAIR.sub("|", text[part.start : part.end])):
        transcript.remarks.append(Remark(file_note(words, 0, len(words))))
    if not transcript.dealers and (board := part.tags.get("board")):
        transcript.dealers = [Token(Kind.BOARD, int(board), board, 0, len(board))]


def _add_remark(note: Token, transcript: Transcript) -> None:
    transcript.remarks.append(Remark(note, transcript.calls[-1].token if transcript.calls else None))


def _add_calls(text: str, start: int, end: int, transcript: Transcript) -> None:
    """Calls may be run together, as in "1hp2h(weak)"."""
    for match in _CALL.finditer(text, start, end):
        if match["other"]:
            raise error_at(text, match.start(), end, _("This is not a call."))
        if match["call"]:
            with written_in(ENGLISH):
                call = tokenize(match["call"])[0]
            transcript.calls.append(TypedCall(Token(call.kind, call.value, text, *match.span()), call.value))
        elif match["alert"]:
            _add_remark(file_note(text, *match.span("alert")), transcript)
        elif match["note"]:
            _add_remark(file_comment(text, *match.span()), transcript)


def lin_of(text: str) -> str:
    """The text, with each link replaced by the LIN that it holds or amounts to."""
    lin = _LINK.sub(_lin, text)
    if not re.search(r"(?i)\bm[bd]\|", lin):
        raise Unread(_("The link does not hold the calls, and nothing is fetched. Open it, and paste its LIN text."))
    return lin


def _lin(link: re.Match[str]) -> str:
    if link[1] is not None:
        return _unescaped(link[1])
    fields = {name.lower(): _unescaped(value) for name, value in re.findall(r'\b(\w++)=([^&"\]>]*+)', link[2])}
    dealer = next((digit for digit, seat in _DEALERS.items() if seat == fields.get("d", "")[:1].upper()), "")
    return f"md|{dealer}|ah|{fields.get('b', '')}|mb|{fields['a'].replace('|', ' ')}|" if "a" in fields else link[0]


def _unescaped(value: str) -> str:
    def characters(escapes: re.Match[str]) -> str:
        return bytes.fromhex(escapes[0].replace("%", "")).decode(errors="replace")

    return re.sub("(?:%[0-9a-fA-F]{2})++", characters, value.replace("+", " "))
