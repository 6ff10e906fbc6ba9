"""The checker's auction as a scenario. Its name puts it in the editors' bundle, which no ruling has to wait for."""

from rulecore import read
from rulecore.editing.scenarios import export


def scenario(text: str) -> str:
    return export(read(text))
