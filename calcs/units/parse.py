"""Read numbers and quantities as people type them. Nothing here evaluates its text."""

import re
from functools import lru_cache

from calcs.units.table import Unit, UnitError, unit

_AS_ASCII = str.maketrans(
    "\u00a0\u202f\u2009\u2007\u3000−–‑－＋．，０１２３４５６７８９", "     ----+.,0123456789"
)
_QUANTITY = re.compile(
    r"([-+]?(?:[0-9.,]|(?<=[0-9])[ '’](?=[0-9]{3}(?![0-9])))+(?:[eE][-+]?[0-9]{1,3})?)\s*(.*)",
    re.DOTALL,
)
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?P<by>[ '’,.])[0-9]{3}(?:(?P=by)[0-9]{3})*")
_PLAIN = re.compile(r"[-+]?[0-9]*")
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[-+]?[0-9]+)?")
_SIMPLE = re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?)(?: ([A-Za-z%][A-Za-z0-9/]{0,9}))?")
_TWO_WAYS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FRACTIONS = str.maketrans(
    {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
    | {"⁄": "/"}
)
_INCHES = re.compile(
    r"(?P<sign>-?)(?:(?P<feet>[0-9]{1,4}) ?(?:['′’]|ft) ?-? ?)?"
    r"(?P<whole>[0-9]{1,4}(?:\.[0-9]{1,6})?)?"
    r"(?:(?(whole)[ -]+| ?)(?P<above>[0-9]{1,2})/(?P<below>[248]|16|32|64))?"
    r"(?P<mark> ?(?:[\"″”]|''|in))?"
)
_LARGEST = 1e30
TWO_READINGS = "Write the one that you mean."


def _not_a_number(text: str) -> UnitError:
    return UnitError(f'"{text[:40]}" is not a number. Type digits, such as 2.5.')


def in_inches(text: str) -> float | None:
    """A length with feet and inches, or with a fraction: 14'-3 1/2". Anything else gives None."""
    found = _INCHES.fullmatch(text.translate(_AS_ASCII).translate(_FRACTIONS).strip())
    if not found or not found["mark"] or not (found["above"] or (found["feet"] and found["whole"])):
        return None
    fraction = int(found["above"] or 0) / int(found["below"] or 1)
    inches = float(found["whole"] or 0) + fraction
    if fraction >= 1 or (found["feet"] and inches >= 12):
        return None
    return (12 * int(found["feet"] or 0) + inches) * (-1 if found["sign"] else 1)


def split_quantity(text: str) -> tuple[str, str]:
    """The number and the unit of "2,5 kN/m2", both still as text."""
    if simple := _SIMPLE.fullmatch(text):
        return simple[1], simple[2] or ""
    tidy = text.translate(_AS_ASCII).strip() if len(text) < 100 else ""
    if (inches := in_inches(tidy)) is not None:
        digits = f"{inches:.12g}"
        return digits + "0" * reads_two_ways(digits), "in"
    if not (match := _QUANTITY.fullmatch(tidy)):
        raise _not_a_number(text)
    return match[1], match[2]


def reads_two_ways(digits: str) -> bool:
    """As 1,250 and 1.250 do: the mark may stand before decimals or between thousands."""
    return bool(_TWO_WAYS.fullmatch(digits))


def two_readings(digits: str) -> UnitError:
    decimal = digits.replace(",", ".")
    return UnitError(
        f'"{digits}" could be {decimal.replace(".", "")} or {decimal}0. {TWO_READINGS}'
    )


def decimal_mark(digits: str) -> str:
    """The last mark, unless it is repeated and so stands between thousands."""
    last, other = (",", ".") if digits.rfind(",") > digits.rfind(".") else (".", ",")
    return last if digits.count(last) <= 1 else other


def with_point(digits: str, decimal: str | None = None) -> str:
    """A number as Python writes one. `decimal` is the decimal mark where a file has settled it."""
    if decimal is None and "," in digits and reads_two_ways(digits):
        raise two_readings(digits)
    mantissa, e, exponent = digits.lower().partition("e")
    whole, mark, fraction = mantissa.partition(decimal or decimal_mark(mantissa))
    if _GROUPED.fullmatch(whole):
        whole = re.sub("[ '’,.]", "", whole)
    number = f"{whole}{'.' * bool(mark)}{fraction}{e}{exponent}"
    if not (_PLAIN.fullmatch(whole) and _NUMBER.fullmatch(number)):
        raise _not_a_number(digits)
    return number


def parse_number(digits: str) -> float:
    return _in_range(float(digits if _NUMBER.fullmatch(digits) else with_point(digits)))


def _in_range(number: float) -> float:
    if not abs(number) < _LARGEST or 0 < abs(number) < 1 / _LARGEST:
        raise UnitError("This is not a number that can be calculated with. Type a usual one.")
    return float(number)


@lru_cache(maxsize=1024)
def unit_like(text: str, wanted: str) -> Unit:
    """Read a unit, which must measure what the unit `wanted` does."""
    given = unit(text)
    if not given.converts_to(unit(wanted)):
        remedy = f"Use a unit like {wanted}." if wanted else "Give a number with no unit."
        if "N" in wanted and {"t", "kg"} & dict(given.terms).keys():
            remedy += " For a weight in t or kg, write tonf or kgf."
        raise UnitError(f'"{text}" is the wrong kind of unit here. {remedy}')
    return given


def parse_quantity(entered: str | float, wanted: str) -> float:
    """The SI value of "250 mm", which must have the dimension of the unit `wanted`."""
    if isinstance(entered, str):
        digits, unit_text = split_quantity(entered)
        number = parse_number(digits)
    else:
        number, digits, unit_text = _in_range(entered), str(entered), ""
    if wanted and not unit(unit_text).terms:
        raise UnitError(f'{digits} has no unit. Write it with one, such as "{digits} {wanted}".')
    given = unit_like(unit_text, wanted)
    size = _in_range(number * given.factor)
    # 12 mm must be 0.012 m and not 0.012000000000000002, or a limit could be missed by a hair.
    return size if given.is_angle else float(f"{size:.15g}")
