"""What a result has to say about itself, in forms that a check can compare."""

import re
from typing import Any


def codes(result: Any) -> list[str]:
    """The codes of its warnings."""
    return [found.code for found in result.warnings]


def warned(result: Any) -> str:
    """Its warnings, as one text."""
    return " ".join(map(str, result.warnings))


def said(result: Any) -> str:
    """Its warnings and its notes, as one text."""
    return " ".join(map(str, (*result.warnings, *result.notes)))


def advised(result: Any) -> dict[str, Any]:
    """The options with which its first warning says to run it again."""
    options = re.findall(r"(?:[Rr]un it again with|Use|use) (\w+=.*?)\.(?: |$)", warned(result))[0]
    return dict(eval(f"dict({options})"))
