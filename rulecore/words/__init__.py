"""Statements put into words: each is given one whole sentence or clause of the catalogue. Nothing is decided here."""

from rulecore.words.called_back import CALLED_BACK, Checklist, checklists
from rulecore.words.full import Account, Sentence, Way
from rulecore.words.leads import lead_choices
from rulecore.words.lines import Line, lay_out, lay_out_notes
from rulecore.words.questions import Option, Question
from rulecore.words.sentences import in_full, spoken

__all__ = [
    "CALLED_BACK",
    "Account",
    "Checklist",
    "Line",
    "Option",
    "Question",
    "Sentence",
    "Way",
    "checklists",
    "in_full",
    "lay_out",
    "lay_out_notes",
    "lead_choices",
    "spoken",
]
