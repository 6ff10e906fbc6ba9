"""Gherkin scenarios: the steps that they can use, running them, and the ones that the guide publishes."""

from pathlib import Path

from rulecore.editing.scenarios.exporting import export
from rulecore.editing.scenarios.running import Result, Results, check_text
from rulecore.record import EDITIONS

__all__ = ["Result", "Results", "check_text", "export", "published"]


def published(edition: str | None = None) -> dict[str, str]:
    """The text of the guide's feature files, or of one edition's, by names such as "2017/31.feature"."""
    here = Path(__file__).parent
    folder = here / "features" if (here / "features").is_dir() else here.parents[2] / "features"  # Wheel or checkout.
    return {
        f"{name}/{path.name}": path.read_text(encoding="utf-8")
        for name in EDITIONS
        if edition in (None, name)
        for path in sorted((folder / name).glob("*.feature"))
    }
