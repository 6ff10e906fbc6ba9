"""The formatting in a Word file that alters what its words say, before or after tracked changes to it."""

import re
from xml.etree.ElementTree import Element

from rulecore.editing.review.marks import HIDDEN, LOWERED, RAISED, STRUCK, WHITE
from rulecore.editing.review.package import ON, Styles, value

_SYMBOL_FONTS = re.compile(r"Symbol|Wingdings.*|Webdings|(?:ITC )?Zapf ?Dingbats")


def settings(element: Element | None, tag: str, after: bool) -> Element | None:
    """The settings of a run, a paragraph, a cell or a style, before or after a tracked change to them."""
    now = None if element is None else element.find(tag)
    change = None if now is None or after else now.find(f"{tag}Change")
    return now if change is None else change.find(tag)


class Looks:
    """A run's looks come from the run, its styles and the defaults."""

    def __init__(self, styles: Styles, run: Element, of_paragraph: list[Element], after: bool) -> None:
        def layer(sources: list[Element | None] | list[Element]) -> list[Element]:
            return [look for each in sources if (look := settings(each, "rPr", after)) is not None]

        self.own = layer([run])
        self.of_run = layer(styles.based_on(value(settings(run, "rPr", after), "rStyle")))
        self.of_paragraph = layer(of_paragraph)
        self.defaults = layer([styles.defaults])
        self.every = [*self.own, *self.of_run, *self.of_paragraph, *self.defaults]

    def found(self) -> list[str]:
        if not self.every:
            return []
        line, shift = _first(self.every, "vertAlign"), _first(self.every, "position") or "0"
        looks = {
            RAISED: line == "superscript" or shift[0] in "123456789",
            LOWERED: line == "subscript" or shift[0] == "-",
            WHITE: (_first(self.every, "color") or "").upper() == "FFFFFF",
            STRUCK: self._is_on("strike") or _first(self.every, "dstrike") in ON,
            HIDDEN: self._is_on("vanish"),
        }
        return [look for look, is_on in looks.items() if is_on]

    def symbol_font(self) -> str | None:
        fonts = (each.get("ascii") or each.get("hAnsi") for look in self.every for each in look.findall("rFonts"))
        font = next(filter(None, fonts), "")
        return font if _SYMBOL_FONTS.fullmatch(font) else None

    def _is_on(self, tag: str) -> bool:
        """The run's own setting is final. Where both of its styles turn the look on, Word turns it off."""
        if (own := _first(self.own, tag)) is not None:
            return own in ON
        by_run, by_paragraph = (_first(layer, tag) in ON for layer in (self.of_run, self.of_paragraph))
        return by_run != by_paragraph or _first(self.defaults, tag) in ON


def _first(looks: list[Element], tag: str) -> str | None:
    return next((setting for look in looks if (setting := value(look, tag)) is not None), None)
