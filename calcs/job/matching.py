"""Find the rows of one version of a list in another."""

from collections.abc import Hashable, Mapping, Sequence
from difflib import SequenceMatcher
from itertools import product
from typing import Any

Record = Mapping[str, Any]
_MOST_PAIRS = 2500


def matched(base: Sequence[Record], later: Sequence[Record], names: Sequence[str]) -> list[int]:
    """Where each row of `base` now stands, or -1: found by its name, or else by its neighbours."""

    def whole(row: Record) -> Hashable:
        return repr(sorted(row.items()))

    def name(row: Record) -> Hashable:
        return tuple(str(row.get(part, "")).casefold() for part in names)

    def kept(index: int, at: int) -> int:
        return sum(later[at].get(key) == value for key, value in base[index].items())

    places = {name(row): at for at, row in enumerate(later) if names and names[0] in row}
    found = [places.pop(name(row), -1) for row in base]
    old = [index for index, at in enumerate(found) if at < 0]
    new = sorted(set(range(len(later))) - set(found))
    matcher = SequenceMatcher(None, [whole(base[i]) for i in old], [whole(later[i]) for i in new])
    for _, start, end, new_start, new_end in matcher.get_opcodes():
        olds, news = old[start:end], new[new_start:new_end]
        is_short = len(olds) * len(news) <= _MOST_PAIRS
        pairs = product(olds, news) if is_short else zip(olds, news, strict=False)
        taken = set()
        for index, at in sorted(pairs, key=lambda pair: -kept(*pair)):
            # A row that shares under half its cells has taken the place of the old one.
            if found[index] < 0 and at not in taken and 2 * kept(index, at) >= len(base[index]):
                found[index] = at
                taken.add(at)
    return found
