"""The examples on the editors' pages. Each is run as the site is built, which fails if one stops being true."""

from rulecore.editing.drafts import published, write_draft
from rulecore.editing.review.nodes import as_html, node
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import marked
from rulecore.editing.review.work import Work

BASE, CLAUSE = "2017", "31A2(b)"
OLD = "If that call is not comparable, partner must pass at his next turn. Laws 16C, 26B and 72C may apply."
EXAMPLES = {
    "cleared": OLD.replace("If", "When").replace("his", "their"),
    "conflict": OLD.replace("at his next turn", "throughout"),
    "needs review": OLD.replace("turn.", "turn unless vulnerable."),
}


def example(verdict: str) -> str:
    """The redline of a change that gets a verdict."""
    [change] = review(Work(f"{CLAUSE} {OLD}", f"{CLAUSE} {EXAMPLES[verdict]}")).changes
    if change.verdict != verdict:
        raise ValueError(f"The example of “{verdict}” no longer runs as it says.")
    return as_html(
        node("blockquote", node("p", *marked(change)), *(node("p", each.message) for each in change.conflicts))
    )


def draft_file() -> str:
    """A draft that takes up the conflict as a change of effect, as the workbench saves it."""
    then = {**published(BASE).edition.clauses[CLAUSE].then, "partner": "pass-throughout"}
    change = {"clause": CLAUSE, "intent": "effect", "wording": EXAMPLES["conflict"], "then": then}
    return f"```toml\n{write_draft({'format': 1, 'base': BASE, 'name': 'A longer silence', 'change': [change]})}```"
