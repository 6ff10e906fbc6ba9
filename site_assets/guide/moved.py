"""Released anchors whose subject is now elsewhere. Each stays on its page, and leads on."""

import tomllib
from pathlib import Path

from site_assets.shell import markup

MOVED: dict[str, dict[str, str]] = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))


def forwards(page: str) -> str:
    """A link for each, which shows only as the target. index.js follows it."""
    return "".join(
        f'<p class="moved notice" id="{anchor}" data-search-exclude>'
        f'This has moved. <a href="{markup.href(address, page)}">Go to its new place</a>.</p>'
        for anchor, address in MOVED.get(page, {}).items()
    )
