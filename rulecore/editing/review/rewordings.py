"""The only rewordings that can be cleared. Each row is a plain form, and a pattern for what says the same.

The rows apply in order, to small letters with a space around each word and mark. The wording check's own synonyms will
not do here: they drop tense, articles and "only", which is safe for finding a conflict and not for clearing a change.
"""

LAW = r"\d+(?:[a-h]\d*)?(?:\([a-z]+\))*"
_CALL = r"(?:bids?|doubles?|redoubles?)"
_SEAT = r"(?:partner|lho|rho)"
_TIME = r"(?:at his next turn|throughout|in turn)"
_ACT = r"(?:pass|make any legal call)"

SPELLING = (
    ("cancelled", "canceled"),
    ("cancelling", "canceling"),
    ("unauthorized", "unauthorised"),
    (r"\1 not", r"(does|do|is|has)n't"),
    ("out of rotation", "out of turn|outofturn|outofrotation"),
    (r"\1ho\2", r"([lr])(?:eft|ight) ?hand opponent('s)?"),
    (r"\1ho\2", r"([lr])ho('s)? \( \1ho(?:'s)? \)"),
    ("lho", "the opponent next in rotation"),
    ("his", r"(?:his|her|their)(?: (?:or|/) (?:his|her|their))*"),
    ("he is", "they are"),
    ("he was", "they were"),
    ("he has", "they have"),
    (r"he \1s", "they (become|make|call|bid|double|retain)"),
    ("he", r"(?:he|she|they)(?: (?:or|/) (?:he|she|they))*"),
    (r"\1", r"\[ (his|he) \](?: (?:/ )?\[ \1 \])+"),
    (r"offender\1", r"(?:the offender|the offending player)('s)?"),
    (r"offender's \1", f"the ({_SEAT}) of offender"),
    (r"\1", r"the (director(?:'s)?|declarer(?:'s)?|[lr]ho(?:'s)?)"),
    (r"\1", rf"(?:the provisions (?:of|in) )?laws? ({LAW})"),
    (r"\1", rf"(?=\d+[a-h])({LAW}) (?:above|below|preceding|following)(?= [.,;:)]|$| applies)"),
)

PHRASES = (
    (r"\1", "(turn|turn it was) to call"),
    ("as though", "as if"),
    (
        "at his next turn",
        "when next it is his turn|when it is next his turn|when it is his next turn|(?:the )?next time it is his turn"
        "|(?:at|on) (?:his|the) next turn|when his turn next comes|when his next turn comes",
    ),
    (
        "pass throughout",
        "pass (?:(?:whenever|each time|every time) it is his turn|until the end of the auction|throughout the auction"
        "|(?:for|throughout) the (?:rest|remainder) of the auction"
        "|(?:at|on) (?:each|every|all)(?: of)?(?: his)?(?: subsequent| later| remaining)? turns?)",
    ),
    (r"call in turn", "call (?:at|on|in) his (?:proper |correct |own )?turn"),
    ("his proper turn", "his correct turn"),
    (r"made at \1 turn", f"made when it was ({_SEAT}'s) turn"),
    (r"at \1 turn", f"on (his|{_SEAT}'s) turn"),
    ("if", "when|where|provided that|in the event that"),
    ("if it is made", "if made"),
    ("after", "subsequent to"),
    (r"after \1", "following (an?)"),
    ("required", "obliged|compelled"),
    ("must", "is required to|has to"),
    ("may", "is (?:free|allowed|permitted|entitled) to|can(?= make| be accepted)"),
    ("may not be", "(?:may never|can never|cannot|must not|must never) be"),
    (r"elect\1 to", "(?:choose|opt)(s?) to"),
    (r"attempts to", "tries to"),
    ("retains the lead", "keeps the lead"),
    ("together with", "along with"),
    (r"\1 that \2", r"(bid|call|suit|card) which (has|is|was|specifies)"),
    ("must still pass", "must continue to pass"),
    (r"\1 \2 \4 \3", rf"(offender|{_SEAT}) (must|may) (?:, )?({_TIME}) (?:, )?({_ACT})"),
    (r"\2 \3 \4 in turn", rf"(at his proper turn|in turn) (?:, )?(offender|{_SEAT}) (may) (make any legal call)"),
    ("each member of", "both members of|each player of|both players of"),
    ("each member of the offending side must", "(?:both )?offender and partner must(?: both| each)?"),
    ("later", "subsequent"),
    ("all later calls", "(?:any|every) later calls?"),
    ("remainder of", "rest of"),
    ("permitted", "allowed"),
    (r"\1 previously", "(has not|has) (?:already|yet)"),
    ("as long as", "(?:for )?(?:so|as) long as"),
    ("as usual", "in the (?:usual|normal) (?:way|manner)|as normal"),
    ("auction reverts", "auction (?:returns|goes back)"),
    ("auction continues", "auction proceeds"),
    (r"\1 treated as", "(is|are) (?:(?:considered|deemed)(?: to be| as)?|regarded as)"),
    (r"the \1", "(?:this|that|such) (call|prohibition)"),
    ("is made", "has been made"),
    (r"offender \1 at", "offender has (bid|call|pass)(?:ed)? at"),
    (r"offender \1 at", "offender (bid|call|pass)e?s at"),
    (r"\1 comparable", "(is|is not) a comparable (?:call|one)"),
    (r"if the call \1 comparable", "if (?:his|offender's|the replacement) call (is|is not) comparable"),
    ("if the call is comparable", "if offender makes a comparable call"),
    (r"\1 out of rotation", r"out of rotation (call|pass|bid|double or redouble)"),
    (r"a \1 out of rotation", r"an (call|pass|bid|double or redouble) out of rotation"),
    (r"repeat the \1", "repeat (?:the|his) (call|double or redouble)(?: out of rotation)?"),
    ("a pass is substituted", "director substitutes a pass|it is replaced (?:by|with) a pass"),
    (r"there is no \1rectification", "no (further )?rectification (?:applies|follows|is required)"),
    ("26b does not apply", "there are no lead restrictions under 26b"),
    ("26b", "(?:the )?lead restrictions (?:in|of|under) 26b"),
    ("does not apply", "(?:do|must) not apply|(?:is|are) not applicable"),
    (r"\1 applies", f"({LAW}) (?:apply|must apply|is applicable)"),
    (r"unless \1 applies", f"if ({LAW}) does not apply"),
    (r"( see \1 )", rf"\( (?:as defined in|refer to) ({LAW}) \)"),
    (r", but \1", rf"\( but (see {LAW}) \)"),
    (".", r"\. (?:however(?: ,)?|but)"),
    (", but", "[,;] (?:however(?: ,)?|although|though|except that|but)|but|although"),
    (r"\1 applies rather than \2", f"({LAW}) (?:, )?(?:and not|not|rather than) ({LAW}) (?:, )?applies"),
    ("rather than", "(?:, )?(?:rather than|instead of)|, (?:and )?not"),
    (":", "(?:, )?(?:then|and) :"),
    (",", ", then"),
    (r"a \1 or \2", f"a ({_CALL}) or a ({_CALL})(?= for| is| [.,])"),
    (r"\1 or \2 or \3", f"({_CALL}|{LAW}) (?:,|or) (?:a )?({_CALL}|{LAW}) (?:, )?or (?:a )?({_CALL}|{LAW})"),
)
