"""Systematic single changes to a law's text: those that alter what it says, and those that do not."""

import re
import textwrap
from pathlib import Path

TEXTS = {path.stem: path.read_text(encoding="utf-8") for path in sorted(Path(__file__).parent.glob("texts/*.txt"))}

ONCE, THROUGHOUT = "when next it is his turn to call", "whenever it is his turn to call"
LAW = r"\d\d(?:[A-D]\d?)?"

# Each must be reported as a mismatch, wherever in the text it is made.
CHANGES = {
    ONCE: [THROUGHOUT, "twice", "for two rounds", "for the rest of the auction", ""],
    THROUGHOUT: [ONCE, "twice", "for two rounds", "once", ""],
    "(?<=redouble )at that turn": ["for the rest of the auction", ""],
    r"must(?= pass| repeat)": ["may", "must not", "need not", "should"],
    r"may(?= (in turn )?make any)": ["must", "may not", "should"],
    "may not double": ["may double", "must double", "should not double"],
    "(?<=not double) or redouble": [""],
    "must pass": ["must repeat his call", "may make any legal call and must bid"],
    r"must repeat (his|the) (out-of-rotation double or redouble|call( out of rotation)?)": [
        f"must pass {ONCE}",
        "may make any legal call",
    ],
    "make any legal call": ["make any sufficient bid", "make a comparable call", "pass"],
    r"[Oo]ffender's partner(?= must| may)": ["the offender", "offender's LHO", "either member of the offending side"],
    r"[Oo]ffender's partner(?= must)": ["each member of the offending side"],
    r"[Oo]ffender(?= must| may)": ["offender's partner", "offender's RHO"],
    "each member": ["either member"],
    "each member of the offending side": ["the offender", "offender's partner"],
    "RHO": ["LHO", "partner"],
    "LHO": ["RHO"],
    r"(?<=[ (])partner's turn": ["RHO's turn", "LHO's turn", "partner's or RHO's turn"],
    r"(?<=at )(his |offender's )?RHO's turn": ["RHO's or partner's turn", "any turn"],
    r",? or at (his )?LHO's turn to call": [""],
    r",? (if the offender|by a player who) has not previously called": [""],
    "has not previously called": ["has previously called", "has not previously bid"],
    "has previously called": ["has not previously called"],
    "[Bb]efore(?= [Aa]ny| the Director| [Rr]ectification)": ["after"],
    "[Aa]fter(?= [Aa]ny)": ["before"],
    r"(?<=RHO )passes|(?<=opponent )passes": ["bids", "passes or doubles", "does not pass"],
    "(?<=RHO )bids, doubles or redoubles": ["passes", "bids", "bids or doubles", "passes, bids, doubles or redoubles"],
    r"(?<=legal\* )bid, double or redouble": ["bid", "bid or double", "call"],
    "not (a )?comparable": ["a comparable"],
    "(?<!not )a comparable": ["not a comparable"],
    "repeats the denomination": ["does not repeat the denomination"],
    "does not repeat the denomination": ["repeats the denomination"],
    r"(?<=there is )no|(?<=There is )no": ["a"],
    r"(?<!A )(does|do) not apply": ["applies", "may apply"],
    "may apply": ["does not apply", "applies", "may not apply"],
    r"(?<=[\d,] )applies": ["does not apply", "may apply"],
    rf"(?:(?<=Law )|(?<=Laws )|(?<=\d[C], )|(?<=\d[B] and )|(?<=23 and )){LAW}\b": ["24", "27B"],
    "16C2": ["16C1", "16B"],
    "26B": ["26A"],
    "72C": ["23C", "72B"],
    "23C": ["72C", "23B"],
    "23A": ["23B", "23C"],
    "16C, ": [""],
    ", 26B": [""],
    " and 72C": [""],
    r"(,? (and|but) |(?<=\.) )(see )?(The lead restrictions (in|of) )?"
    rf"Law (?!3\d){LAW}( applies| may apply|(?=\.))(?=[.,])": [""],
    rf" Law {LAW} does not apply(?=,| and)": [""],
    "Law 31, not Law 30": ["Law 30, not Law 31", "Law 32, not Law 30"],
    "(is|are) treated as": ["is not treated as"],
    r"A2\(a\) or A2\(b\)": ["A2(a)", "A2(b)", "A1 or A2(b)"],
    "is artificial or ": [""],
    " or is a pass of an artificial call": [""],
    "(?<=pass of )(an|partner's)(?= artificial)": ["an opponent's"],
    "may never be accepted": ["may be accepted"],
    "is not accepted": ["is accepted"],
    "not having been": ["having been"],
    "(is|are) cancelled": ["stands"],
    "calls stand": ["calls are cancelled"],
    rf"(offender's partner|(the )?offender|he) must pass ({ONCE}|{THROUGHOUT})": [""],
}

# Words that the check cannot know. The sentence that gains them must not be counted as agreeing.
ADDITIONS = {
    rf"(?<={ONCE})|(?<={THROUGHOUT})": [" unless vulnerable", " if the Director so decides"],
    "(?<=any legal call)": [" except a cue bid", " below game"],
    r"(?<=apply)(?=\.)": [" in pairs events"],
    r"(?<=must )(?=pass|repeat)": ["normally "],
}

# None may be reported at all, wherever in the text it is made.
REWORDINGS = {
    r"\bhis\b": ["their", "his or her", "her"],
    r"\bhe\b": ["they", "he/she"],
    r"\bmust\b": ["shall", "is required to"],
    ONCE: ["at his next turn", "at their next turn to call", "the next time it is his turn to call"],
    THROUGHOUT: ["for the rest of the auction", "for the remainder of the auction", "at every subsequent turn"],
    "LHO": ["left-hand opponent"],
    "RHO": ["right-hand opponent"],
    "out of rotation": ["out of turn"],
    r"\bWhen\b": ["If", "Where"],
    r"\bIf\b": ["When"],
    "cancelled": ["canceled"],
    "may not": ["must not"],
    ",": ["", ";"],
    r"(?<=[a-z])\. (?=Law)": ["; ", ", and "],
    "offender's partner": ["the partner of the offender"],
    rf"must pass {ONCE}": ["must, at his next turn, pass"],
    rf"(offender's partner|the offender) must pass ({ONCE}|{THROUGHOUT})": [r"\2, \1 must pass"],
    "16C, 26B and 72C": ["72C, 16C and 26B"],
    "bids, doubles or redoubles": ["doubles, redoubles or bids"],
    "RHO bids, doubles or redoubles": ["RHO does not pass"],
}


def _each_paragraph(text, change):
    return "\n".join(change(line) for line in text.split("\n"))


def _paged(text):
    lines = _each_paragraph(text, lambda line: textwrap.fill(line, 60)).split("\n")
    furniture = ["", "47", "\fThe Laws of Duplicate Bridge 2017", ""]
    return "\n".join(each for place, line in enumerate(lines) for each in ([line] + furniture * (place % 7 == 6)))


LAYOUTS = {
    "one line": lambda text: " ".join(text.split()),
    "no blank lines": lambda text: re.sub(r"\n+", "\n", text),
    "double spaced": lambda text: text.replace("\n", "\n\n"),
    "Windows": lambda text: text.replace("\n", "\r\n").replace(" ", "\u00a0"),
    "capitals": str.upper,
    "small letters": str.lower,
    "bullets": lambda text: re.sub(r"(?m)^(?=\(?\w{1,2}[.)])", "  • ", text),
    "star bullets": lambda text: re.sub(r"(?m)^(?=\(?\w{1,2}[.)])", "* ", text),
    "markdown": lambda text: re.sub(r"(?m)^([A-C]\. [^.\n]*)$", r"## **\1**", text).replace("must", "*must*"),
    "stray brackets": lambda text: re.sub(r"(?m)^(\(\w+\))", r"\1)", text).replace("apply.", "apply.)"),
    "half brackets": lambda text: re.sub(r"(?m)^\((\w+\))", r"\1", text),
    "hyphenated": lambda text: re.sub(r"(?<=\brec|\bcom|\boff|\brot)(?=[a-z]{4})", "-\n", text),
    "no apostrophes": lambda text: re.sub("['’]", "", text),
    "paged": _paged,
    **{
        f"wrapped at {width}": lambda text, width=width: _each_paragraph(text, lambda line: textwrap.fill(line, width))
        for width in (17, 24, 31, 38, 45, 52, 66, 80)
    },
}


def single_changes(text, table):
    """Each text that differs in one place, with a label that shows the change in its context."""
    text = re.sub(r"(?<=[a-z,])\n+(?=[a-z]{2}|2\d)", " ", text.replace("’", "'"))
    for pattern, replacements in table.items():
        for match in re.finditer(pattern, text):
            before, after = text[: match.start()], text[match.end() :]
            for new in map(match.expand, replacements):
                yield f"{before[-40:]}[{match[0]} -> {new}]{after[:25]}".replace("\n", " "), before + new + after
