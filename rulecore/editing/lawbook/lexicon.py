"""The words that the review knows, each as the symbols that it stands for. A word is known in all its forms."""

# These only hold a sentence together, or say where in the book something stands.
IDLE = """
a about accord accordance actually addition additional afford aforesaid afterward afterwards alike alone also always
among amount an anticipate appear applicable are arise arisen arose as assess assimilate at attach attract automatically
avail available be bear became become been being belong both bring brought came carry case cause cf circumstance cite
classify clause come commit committed comparison comply concern confer conform consequence consequently conserve
consider consistent constitute contain contemplate continue correspondingly count course dealt deem define definition
describe did direct directly disposal dispose distinguish do does done down draw duly each effect either elect enforce
enjoy ensue entail entire entirely envisage equally event exactly examination exercise exist explanation expose face
fact faculty find for found from full fully further gave get give given go goes going gone got grant had handle happen
has have having hence here hereafter hereby herein hereinafter hereinbefore hereof hereunder herself himself hold holds
how immediately impose in include including incur indeed inflict instance instruct interpretation intervening into
invariably involve is it item its itself just keep kept laid lay leave left liable lie like likewise list lying made
maintain make making manner matter mean meaning meant meanwhile meet mention merely move name namely note now occur of
off offer on only open operation opt out outcome over own paragraph part per place please prefer prescribe present
procedure proceed produce pronounce protect prove provide provision purpose pursuant put read receive regard regulation
relate relation remain render represent repute respect respective respectively restart restore result resume rise rule
ruling rulings run said satisfy say section seem sense serve set similarly simply situation so solely some somebody
specify state stay step still stipulate straight sub subparagraph subsection subsequently such suffer suffice
susceptible take taken term that the themselves then there thereafter thereby therefore therein thereof thereto
thereupon these this those through thus to together too took treat tried under up usurp very via virtue want was way
well went were what whereupon which who whoever whole whom whose wish with within would yes yourself
"""

# These are idle in talk of procedure and of other laws. In a duty or a condition they could be a limit: "below game".
LIMITING = """
above accordingly account advise against announce answer appropriate ask attempt attention await aware awareness basis
begin below benefit between beyond board capable certain class contrary deal declare element else everything everywhere
exclusion explain extra final finally fit form game general generally ground indicate inform justified kind lastly level
mind moment more nature necessary order particular play point position possible possibly potential precedence principle
priority qualify question range rank really reason relevant relief remind reserve scope show shown sort stage start stop
story table tell test third told towards try type view wait warn warranted
"""

# A symbol, and the words and phrases that stand for it. Two symbols may stand for one phrase.
MEANINGS = {
    # The people.
    "offender": "player at fault|offender|player|offending player|caller|person|bidder|doubler|passer|culprit",
    "partner": "partner",
    "rho": "rho|right hand opponent|righthand opponent|right opponent|opponent on right|opponent to right"
    "|player on right|player to right|opponent on offender right|opponent to offender right|player on offender right"
    "|player to offender right|player before him",
    "lho": "lho|left hand opponent|lefthand opponent|left opponent|opponent on left|opponent to left|player on left"
    "|player to left|opponent on offender left|opponent to offender left|player on offender left"
    "|player to offender left|next player|next opponent|player next in rotation|opponent next in rotation"
    "|next player in rotation|next opponent in rotation|opponent next in turn|player next in turn"
    "|opponent next to call|player next to call|opponent who calls after you|opponent who is next in rotation",
    "opponent": "opponent|non offending side|nonoffending side|non offender|other side|innocent side|declarer",
    "side": "offending side|offending pair|offending partnership|offenders|side|partnership|both players|both partners"
    "|both members|each member|each player|each partner|two players|member",
    "not side": "neither player|neither partner|neither member|neither of them",
    "anyone": "anyone|anybody|any player|some player|someone|somebody|any of players|any of four players",
    "not anyone": "nobody|no one|no player|none of players|noone",
    "he": "he|him|she|they|them|he or she|he she|him or her|that player|this player|latter",
    "his": "his|her|their|his or her|his her|theirs",
    "you": "you",
    "your": "your|yours",
    "director": "director|tournament director|td",
    # The calls.
    "pass": "pass",
    "bid": "bid|bidding",
    "actual": "actual|real|genuine|true",
    "double": "double",
    "redouble": "redouble|re double",
    "call": "relevant call|one made|one which|one that|call|action|act|speak|spoke|spoken",
    "oor call": "fault|infraction|irregularity|offence|offense|offend|infringement|violation",
    "oor": "out of rotation|out of turn|out of sequence|out of order|wrong turn|wrong time|premature|prematurely"
    "|untimely|irregular|early|too early|too soon|mistimed|offending|when it is not his turn|when it was not his turn"
    "|when it is not your turn|when it is not one turn|when it is not their turn",
    "old": "cancel|cancellation|withdraw|withdrawn|withdrawal|original|originally|annul|void|retract|set aside"
    "|take back|taken back|removed|struck out|stands cancelled|stand cancelled",
    "new": "replace|replacement|substitute|substitution|new|fresh|choose|chose|chosen|choice|select|selection|pick"
    "|eventual|eventually",
    "artificial": "artificial|artificially|conventional|conventionally",
    "not artificial": "natural|naturally|nonartificial",
    "legal": "legal|legally|lawful|lawfully|admissible|sufficient|valid|permissible|legitimate",
    "illegal": "not legal|not admissible|illegal|illegally|unlawful|unlawfully|inadmissible|insufficient|invalid"
    "|inadmissibility",
    "comparable": "comparable",
    "not comparable": "noncomparable|incomparable",
    "cheapest": "lowest possible|cheapest possible|lowest level|cheapest level|minimum level|lowest sufficient level"
    "|lowest legal level|lowest possible level|lowest available level|cheapest|lowest|minimum",
    "denomination": "denomination|suit|strain",
    "same": "same|identical|unchanged",
    "repeat": "repeated|repeat|repetition|renew|restate|reinstate|reiterate|remake",
    "again": "again|over again|once more|anew|afresh|second time",
    "change": "change|alter|correct his call",
    "accept": "accept|acceptance|condone|acceptable",
    "option": "option|election|chance",
    "option accept": "right to accept|right of acceptance|choice of accepting|choice to accept"
    "|decides whether to accept",
    "not accept": "unexercised|forgo|forgone|forego|waive|for want of acceptance|rather than accepted"
    "|instead of accepted|decline|refuse|reject|refusal|rejection|unaccepted|decline to accept|refuse to accept",
    "stand": "stand|stood",
    # Time.
    "turn": "was to speak|was to act|was to bid|player to call|one to call|turn to be taken|should have done so"
    "|ought to have done so|rightful caller|rightful player|player whose turn it was|player due to call|player on turn"
    "|player entitled to call|player whose turn it is|turn|turn to call|turn to bid|turn to act|turn to speak"
    "|turns to call|due to call|due to bid|due to act|is to call|was to call|him to call|them to call|on turn"
    "|in rotation|in proper rotation|rotation|round|round of bidding|opportunity|opportunity to call|occasion|time"
    "|should have called|ought to have called|chance to call|in sequence|is to speak",
    "next": "next|immediately following|next following",
    "next turn": "following turn|following round|following opportunity|ensuing turn|coming turn|forthcoming turn"
    "|next chance|next following turn|turn next following|turn immediately following",
    "thatturn": "at that point|that turn|this turn|that round|this round|that occasion|that turn to call"
    "|that opportunity|same turn",
    "first": "first|initial|initially",
    "one": "one|single",
    "many": "two|three|four|twice|several|second|last|consecutive|successive",
    "every": "every|all|each time|each turn|each of|each subsequent|each later|each remaining|each and every"
    "|each further|each succeeding|each occasion|each opportunity|each round",
    "rest": "rest|remainder|balance|duration|remaining|all that remains|what remains|what is left",
    "throughout": "throughout|from then on|from then onwards|from now on|from that point on|from that point onwards"
    "|permanently|for good|henceforth|thenceforth|for as long as auction lasts|as long as auction continues"
    "|so long as auction lasts|so long as auction continues|while auction lasts",
    "whenever": "whenever",
    "until": "until|till|through to",
    "end": "end|close|conclusion|conclude|finish|complete|completion|is over|terminate",
    "auction": "auction and play|auction or play|auction or in play|auction|the bidding|auction period",
    "proper": "proper|properly|correct|due|rightful|rightfully|regular|right turn",
    "comes": "comes|arrive|reach|comes round|comes around|comes back|falls to|gets to|returns|return|revert|goes back"
    "|go back|passes back|back",
    "later": "later|subsequent|succeeding|future",
    "earlier": "earlier|previous|previously|already|prior|yet|so far|theretofore|hitherto|beforehand|preceding|former"
    "|ever|until then|at least once|up to then",
    "earlier not": "yet to|still to",
    "before": "before|prior to",
    "once": "once",
    # Duties.
    "must": "is also to|is then to|are also to|mandatory|compulsorily|held to|hold to|owe"
    "|leaves offender no choice but|leaves him no choice but|must|shall|will|has to|have to|had to|need|require"
    "|requirement|oblige|obligation|obligate|compel|force|bound|duty|constrain|has no choice but|no choice but"
    "|no option but|is to|are to|enforced|compulsory|obligatory",
    "not must": "dispense|need not|needn't|excuse|release|relieve|exempt|no longer required|freed",
    "may": "right to make|right to choose|at liberty|may|can|might|could|free|freely|freedom|liberty|allow|permit"
    "|entitle|let|able|lawful for|is open to",
    "may not": "cannot|can't|mustn't",
    "should": "should",
    "bar": "deny|denied|impossible|excluded|bar|silence|prohibit|forbid|forbidden|preclude|prevent|debar|sit out"
    "|exclude",
    "restriction": "restriction|restrict|constraint|limit|limitation|restraint",
    "not restriction": "unrestricted|unconstrained",
    "not": "leave out|left out|rule out|ruled out|disregard|ignore|free of|free from|in default of|not|no|never|none"
    "|neither|without|non|nothing|absent|absence|failing|fail|doesn't|don't|isn't|hasn't|hadn't|wasn't|didn't|aren't"
    "|in no event|in no case|in no circumstances|under no circumstances|no longer",
    "any": "any|whichever|anything",
    "other": "other|another|different|anything else|something else|all other|every other|any other",
    "otherthan": "other than|apart from|excluding|with exception of",
    # What follows.
    "rectification": "rectification|penalty|penalize|penalise|sanction|further action|further consequence|remedy"
    "|redress|putting right|put right",
    "rectified": "rectify|rectified",
    "not rectification": "no more is done by way of rectification|spares offending side any further rectification"
    "|exhausts rectification|end to all rectification|all rectification ceases|rectification ceases"
    "|none further is due|nothing further is due|unrectified|avoids all further rectification"
    "|avoids further rectification|free of rectification|free from rectification|free from further rectification"
    "|free of further rectification|rectification goes no further|rectifies no further|rectification to end"
    "|rectification ends|nothing further to rectify|nothing to rectify|whole of rectification|extent of rectification"
    "|repairs auction|nothing further|nothing more|nothing else|nothing is rectified|ends matter|closes matter"
    "|matter is closed|matter ends|end of matter|matter is at end|ends rectification|matter rests|that is all"
    "|as if nothing had happened|as though nothing had happened|no consequence|no action|matter is over"
    "|concludes matter|completes rectification|rectification is complete|whole rectification|only rectification"
    "|sole rectification",
    "usual": "usual|usually|normal|normally|ordinary|ordinarily|customary|standard|like any other|separately",
    "lead": "lead|opening lead|lead restriction|lead penalty|restriction on lead|restriction on opening lead"
    "|lead option|lead rectification",
    "information": "information|unauthorized|unauthorised|ui|no advantage|not take advantage|not use information"
    "|not use it|not draw on|not make use|not profit|not act on|not rely on|no use of|not take any advantage"
    "|not use any information",
    "not information": "authorized|authorised",
    "score": "score|adjust|adjustment|award|assign",
    "learn": "teach|taught|learn|learnt|convey|suggest|reveal|infer|inference|gather|derive|knowledge|know|knew|known"
    "|seen|heard|disclose|timing|imply|glean|obtain",
    "damage": "damage|harm|injure|disadvantage|gain|assistance|assist",
    "defend": "defend|defender|defence|defense|on lead",
    "apply": "not affect|unaffected|not affected|not displace|nothing in this section affects|regulate|is valid"
    "|recourse|bind|call upon|called upon|holds good|hold good|resort|apply|applicable|application|govern|control"
    "|operate|cover|extend|use|invoke|see|refer|reference|consult|consider|consideration|observe|follow|go to|turn to"
    "|proceed to|continue with|continue at|send|sent|fall|comes under|come under|settle|determine|have effect"
    "|take effect|comes into play|in force|take over|regard shall be had|have regard|engage|in play|resolve",
    "not apply": "inapplicable|unavailable|disapply|no application|no bearing|outside",
    "subject": "subject|without prejudice|bound by|within limits|within constraints|hold him to",
    "thislaw": "as set out below|set out below|any other part of this law|ordinary rule|general rule|duties below"
    "|answers below|remaining answers|this law|present law|these provisions|these rules|following provisions"
    "|following rules|as follows|provisions following|provisions below|rules below|rest of this law"
    "|remainder of this law|what follows|these consequences|this procedure|this section|this part|this paragraph"
    "|provisions that follow|rules that follow|following consequences",
    "instead": "instead|in its place|in lieu",
    "insteadof": "in advance of|ahead of|instead of|rather than|in place of|to exclusion of|in lieu of",
    "depend": "depend|according to whose|according to whether|vary",
    "decide": "decide|judge|judgement|judgment|establish|ascertain|check|compare|examine|find out|comparability",
    "by": "by|on part of",
    "old call": "repeated call|repeated bid|repeated double",
    "new call": "enforced pass|compulsory pass|forced pass",
    "not everycase": "in neither case|in neither event",
    "any legal": "every legal|all legal|whichever legal|whatever legal|among legal|any of legal",
    "pass call": "the call passed|call that was passed|call it passed|call that it passed",
    "if discretion": "if he wishes|if they wish|if she wishes|if he so chooses|if he so wishes|where appropriate"
    "|if appropriate|where applicable|if applicable|if necessary|where relevant|where necessary|if need be"
    "|if warranted",
    # Each of their words is known, but together they set a limit that no situation has.
    "unknown": "at once|not always|for now|at first|some of|one of laws|one of these laws|just after|other opponent"
    "|both opponents|both sides|as he likes or|last in rotation",
    "rest auction": "whole auction|entire auction|whole of auction",
    # How the pieces of a sentence are joined.
    "if": "if|when|where|wherever|after|upon|so long as|as long as|in event|in case of|in case where|in cases where"
    "|on condition|in so far as|insofar as|assuming|suppose|what if|in case that|because|since|if and only if",
    "following": "following",
    "provided": "provided|providing",
    "unless": "unless|except if|except when|except where|except after|save if|save when|save where|save after"
    "|except as|save as",
    "except": "except|save|exception|proviso|however|nevertheless|nonetheless|none less|even so|all same|exceptionally"
    "|derogation|difference",
    "whether": "whether|whether or not|regardless|irrespective|whatever|no matter|even|albeit|despite|notwithstanding"
    "|in spite of",
    "otherwise": "in any other case|in every other case|in all other cases|in other cases|in contrary case"
    "|in opposite case|in remaining cases|in any other event|in all other circumstances|in any other circumstances"
    "|in any other situation|all other cases|other cases|any other case|in all other situations"
    "|in every other situation|otherwise|failing that|failing which|failing this",
    "whichcase": "in which case|in which event|in that case|in that event|in such case|in this case|if so",
    "everycase": "in all three cases|in each of those cases|in both those cases|in either case|in both cases"
    "|in each case|in every case|in all cases|in any case|in any event|in either event|either way|whichever happens"
    "|in all these cases|in each of these cases|in all such cases|in both events|in all events|in any of these cases",
    "and": "and|as well as|together with|along with|plus|whereas|while|so that|moreover|furthermore",
    "but": "but|although|though",
    "or": "or|and or",
    "nor": "nor",
    "": "is to be read|upon it|rule upon|called upon to|lead to|of offender|of offending player|at any level"
    "|at whatever level|meets test|lasts for|last for|so far as|as far as|on last two|it does not matter"
    "|leaves offender no choice|leaves him no choice|has no choice|bearing in mind|bear in mind|borne in mind"
    "|not just next one|not only next one|not merely next one|not just once|last preceding|for last two|as appropriate"
    "|as case may be|at all|as if|as though|if it were|in particular|of his choice|of their choice|of his choosing"
    "|of your choice|he chooses to|at any time|take place|in any circumstances|under any circumstances|in due course"
    "|in same way|in same manner|law|at his election|at choice of|first of following|choose to|chose to|at end"
    "|at end of play|after play|at same time|go on to|goes on to|went on to",
}

# In a heading these say only what a part is for.
LABELS = """
artificiality assessment basic calls cases category character choices classification common compulsory consequences
continuation continuing duties effects elsewhere enforced exceptions excluded exclusion forced free how interpretation
introduction involving judging main obligations options overview position preliminary procedure qualification question
rectification reference referral remedy replacement responsibility restrictions resumption rights rulings saving scope
selected special standard status summary transfer treatment why
"""
