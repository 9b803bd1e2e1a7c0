"""Numbers, grids, sides and axes in the command's spellings. A test holds the two to the same readings."""

import re

from ._errors import ArgumentError

SIGMA = r"\A(?:\N{GREEK CAPITAL LETTER SIGMA}|\N{N-ARY SUMMATION}|(?i:sigma))[ =]*"
DIGITS = r"(?:[1-9][0-9]{0,2}(?:,[0-9]{3})+|[0-9]+(?:_[0-9]+)*)"
NUMBER = rf"([-+]?)(?=\.?[0-9])({DIGITS})?(?:\^([0-9]+)|(?:\.([0-9]*))?(?:[eE]([-+]?[0-9]+))?)"
LONGEST = 255  # characters of a text, and the greatest exponent that is not cut down
BAR = "~"
TIMES = "[xX\N{MULTIPLICATION SIGN}]"
PLAIN = str.maketrans("\u2212\u2013\u27e8\u27e9\u3008\u3009\u2329\u232a\u0304\u0305\u00a0\u2009\t~", "--<><><>~~   ?")


def _refusal(name: str, text: str, wanted: str) -> ArgumentError:
    return ArgumentError(f"{name} {text[:40]!r} is not {wanted}")


def whole(text: str, name: str) -> int:
    """1000000, 1e6, 10^6, 1_000_000 or 1,000,000."""
    if len(text) <= LONGEST and (found := re.fullmatch(NUMBER, text.translate(PLAIN))):
        sign, digits, power, fraction, exponent = found.groups("")
        size = int(digits.replace(",", "") + fraction) ** min(int(power or 1), LONGEST)
        shift = max(-LONGEST, min(int(exponent or 0) - len(fraction), LONGEST))
        size, rest = divmod(size * 10 ** max(shift, 0), 10 ** max(-shift, 0))
        if rest == 0:
            return int(-size if sign == "-" else size)
    raise _refusal(name, text, "a whole number, such as '100' or '1e6'")


def is_box(text: str) -> bool:
    return bool(re.search(TIMES, text))


def grid(text: str) -> int | list[int]:
    """N, AxB or AxBxC."""
    sides = re.split(TIMES, text)
    if len(sides) > 3:
        raise _refusal("the grid", text, "N, AxB or AxBxC, such as '3x4x5'")
    return [whole(side, "the side of the box") for side in sides] if sides[1:] else whole(text, "the grid size")


def label(text: str) -> str | None:
    """13b or Sigma13b; without letters it is a whole side."""
    rest = re.sub(SIGMA, "", text.strip())
    return rest if re.fullmatch(r"[0-9]+[A-Za-z]*", rest) else None


def sides(text: str) -> int | range:
    """D, or FROM..TO with both its ends."""
    ends = [whole(re.sub(SIGMA, "", end), "the side") for end in text.strip().split("..", 1)]
    if ends[0] > ends[-1]:
        raise ArgumentError(f"the range {text[:40]!r} goes backwards; put the smaller side first")
    return range(ends[0], ends[1] + 1) if ends[1:] else ends[0]


def triple(text: str, name: str, may_run_together: bool = False) -> list[str]:
    """The numbers of 1,-1,0 or [1 -1 0], or of 1-10. A bar over a digit is its minus."""
    plain = text[: LONGEST + 1].translate(PLAIN).strip(" ")
    if plain[:1] + plain[-1:] in ("()", "[]", "{}", "<>"):
        plain = plain[1:-1].strip(" ")
    number = r"([0-9]~|[-+]?(?!0[0-9])\.?[0-9][^ ,;~]*)"  # 1,000,000 is not (1, 0, 0)
    found = re.fullmatch(r"(?: *[,;] *| +|(?<=~))".join([number] * 3), plain)
    if not found and may_run_together:
        found = re.fullmatch(r"([0-9]~|[-+]?[0-9])" * 3, plain)
    if not found or len(text) > LONGEST:
        raise _refusal(name, text, "three numbers, such as '1,-1,0' or '[1 -1 0]'")
    return [f"-{field[0]}" if field.endswith(BAR) else field for field in found.groups()]


def real(text: str, name: str) -> float:
    """A decimal, perhaps with a degree sign; or a whole number."""
    try:
        return float(text.translate(PLAIN).removesuffix("\N{DEGREE SIGN}"))
    except ValueError:
        if "^" not in text or abs(number := whole(text, name)) > 10**LONGEST:
            raise _refusal(name, text, "a number") from None
        return float(number)
